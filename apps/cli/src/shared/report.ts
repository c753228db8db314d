import { printable } from "@selfsame/report";
import { type Diagnostic, renderDiagnostic } from "@selfsame/transpiler";
import { exitStatus } from "./failure.ts";
import { clearProgress } from "./progress.ts";
import { painterFor } from "./terminal.ts";

/** A file's name as the user gave it, and its text. */
export interface Named {
  name: string;
  text: string;
}

/** A fault of a whole file, such as one that cannot be opened, has no place. */
export type Problem = Diagnostic | Pick<Diagnostic, "severity" | "message" | "fix">;

export function renderProblems(problems: readonly Problem[], { name, text }: Named): string {
  const render = (problem: Problem): string =>
    "line" in problem
      ? renderDiagnostic(problem, name, text)
      : `${printable(name)}: ${problem.severity}: ${printable(problem.message)}${problem.fix ? `\n   = ${problem.fix}` : ""}`;
  return problems.map(render).join("\n");
}

/** Prints lines on standard error, clear of any progress line. */
export function tell(lines: string): void {
  if (lines === "") return;
  clearProgress();
  // Work goes on if nobody is reading any more, as after `2>&1 | head`.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  const paint = painterFor(process.stderr);
  const colours = { error: "bad", warning: "caution", note: "accent" } as const;
  const coloured = lines.replace(
    /^(\S.*?:) (error|warning|note):/gm,
    (_, place: string, kind: keyof typeof colours) => `${paint("bold", place)} ${paint(colours[kind], `${kind}:`)}`,
  );
  process.stderr.write(`${coloured}\n`);
}

/** Prints diagnostics. An error among them makes the exit status 1. */
export function printDiagnostics(problems: readonly Problem[], file: Named): void {
  if (problems.length > 0) tell(renderProblems(problems, file));
  if (problems.some((problem) => problem.severity === "error")) process.exitCode = exitStatus.faulty;
}
