import type { Answerer, Ending } from "../protocol.ts";
import { launch } from "./process.ts";
import { relaySignals } from "./signals.ts";

export async function runOnSystem(python: string, answer: Answerer): Promise<Ending> {
  let stopRelaying: (() => void) | undefined;
  try {
    return await launch({
      python,
      flags: [],
      answer,
      stdio: "inherit",
      started(child): void {
        stopRelaying = relaySignals(child);
      },
    });
  } finally {
    stopRelaying?.();
  }
}
