import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";

export const hasPython3: boolean = spawnSync("python3", ["--version"]).status === 0;
if (!hasPython3) console.warn("SKIPPED: there is no python3, so only the embedded interpreter is tested.");

/** `python3`, and any others that SELFSAME_TEST_PYTHONS lists, in the manner of PATH. */
export const systemPythons: string[] = [
  ...(hasPython3 ? ["python3"] : []),
  ...(process.env.SELFSAME_TEST_PYTHONS ?? "").split(delimiter).filter(Boolean),
];

export const allPythons: string[] = [...systemPythons, "embedded"];

/** Waits until a running command has printed something. */
export async function untilPrinted(printed: () => string, wanted: string): Promise<void> {
  const deadline = Date.now() + 120_000;
  while (!printed().includes(wanted)) {
    if (Date.now() > deadline) throw new Error(`'${wanted}' never came, in:\n${printed()}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
