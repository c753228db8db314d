import { findChromium } from "../../scripts/chromium.ts";

/** Once, before the test files, so that two of them never install it at the same time. */
export function setup(): void {
  findChromium();
}
