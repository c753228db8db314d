import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";

export type Step = { file: string; text: string } | { command: string; output: string };

/** The steps of docs/own-proposal.md: each file that it says to replace, and each command in a `console` block. */
export function tutorialSteps(): Step[] {
  const page = readFileSync(new URL("../../docs/own-proposal.md", import.meta.url), "utf8");
  const blocks = page.matchAll(/^(?:Replace `(.+)` with:\n\n)?```(\w+)\n([\s\S]*?)^```$/gm);
  return [...blocks].flatMap(([, file, language, text = ""]): Step[] => {
    if (file) return [{ file, text }];
    if (language !== "console") throw new Error(`the tutorial does not say what to do with this block:\n${text}`);
    return [...text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command = "", output = ""]) => ({
      command,
      output,
    }));
  });
}

/**
 * Follows the tutorial in an empty folder, with the `selfsame` that is in `bin`. A last line of `...` stands for the rest
 * of a command's output. Throws at the first step that goes otherwise than the page says.
 */
export function followTutorial(folder: string, bin: string): void {
  const env = { ...process.env, PATH: `${bin}${delimiter}${process.env.PATH}`, NO_COLOR: "1", FORCE_COLOR: undefined };
  for (const step of tutorialSteps()) {
    if ("file" in step) {
      writeFileSync(join(folder, step.file), step.text);
      continue;
    }
    const { command, output } = step;
    const { status, stdout, stderr } = spawnSync("sh", ["-c", command], { cwd: folder, env, encoding: "utf8" });
    const shouldFail = output.includes(": error: ");
    const printed = shouldFail ? stderr + stdout : stdout;
    const agrees = output.endsWith("...\n") ? printed.startsWith(output.slice(0, -"...\n".length)) : printed === output;
    if (!agrees || status !== Number(shouldFail))
      throw new Error(`'${command}' gave status ${status}:\n${stdout}${stderr}`);
  }
}
