import { renameSync, rmSync, writeFileSync } from "node:fs";
import { Failure, systemReason } from "./failure.ts";
import { printable } from "./terminal.ts";

/** Writes a command's result to the file that `-o` names, or to standard output without one. */
export function writeResult(data: string | Uint8Array, path?: string): void {
  if (path === undefined || path === "-") process.stdout.write(data);
  else writeAtomically(path, data);
}

/** The file is either as it was or complete. Throws a `Failure` that names it. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, data);
    renameSync(temporary, path);
  } catch (thrown) {
    rmSync(temporary, { force: true });
    throw new Failure(`${printable(path)}: error: cannot be written: ${systemReason(thrown)}`);
  }
}
