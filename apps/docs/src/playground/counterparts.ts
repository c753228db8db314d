import { type Change, spanInOutput } from "@selfsame/transpiler";
import type { Part } from "./outline.ts";

/** The innermost part at an offset of a pane, whose text has these changes from the Python. */
export function partAt(parts: readonly Part[], changes: readonly Change[], offset: number): Part | null {
  let found: Part | null = null;
  const length = ({ extent }: Part): number => extent.end - extent.start;
  for (const part of parts) {
    const { start, end } = spanInOutput(changes, part.extent);
    if (start <= offset && offset <= end && (!found || length(part) < length(found))) found = part;
  }
  return found;
}
