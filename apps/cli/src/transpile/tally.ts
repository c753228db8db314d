import { basename } from "node:path";
import { counted, printable, thousands } from "@selfsame/report";
import type { Outcome } from "./perform.ts";
import type { Task } from "./plan.ts";

/** What became of a folder's files. */
export class Tally {
  transpiled = 0;
  copied = 0;
  failed = 0;
  warnings = 0;
  reached = 0;
  /** Not begun, because the run was stopped. */
  unreached = 0;
  readonly runtime = new Set<string>();
  private readonly unsaid = new Map<string, number>();

  constructor(private readonly leftOut: readonly string[]) {}

  add(task: Task, outcome: Outcome): void {
    this.reached++;
    this[outcome.isWritten ? (task.kind === "transpile" ? "transpiled" : "copied") : "failed"]++;
    this.warnings += outcome.warnings;
    for (const reason of outcome.unsaid) this.unsaid.set(reason, (this.unsaid.get(reason) ?? 0) + 1);
  }

  summary(to: string, output: string): string {
    const lines = [`Transpiled ${counted(this.transpiled, "file")} to ${to} in ${output}`];
    if (this.copied > 0) lines.push(`  copied ${counted(this.copied, "other file")}`);
    if (this.runtime.size > 0) lines.push(`  added ${[...this.runtime].join(", ")}, which the output imports`);
    if (this.leftOut.length > 0) lines.push(`  left out ${someNames(this.leftOut)}`);
    const reasons = [...this.unsaid].sort(([, one], [, other]) => other - one);
    const places = reasons.reduce((sum, [, count]) => sum + count, 0);
    if (places > 0) lines.push(`  could not say ${counted(places, "place")}:`);
    for (const [reason, count] of reasons)
      lines.push(`${thousands(count).padStart(4 + thousands(places).length)}  ${reason}`);
    if (this.warnings > 0) lines.push(`  ${counted(this.warnings, "warning")}`);
    if (this.failed > 0)
      lines.push(`  ${counted(this.failed, "file")} failed, and ${this.failed === 1 ? "was" : "were"} not written`);
    if (this.unreached > 0) lines.push(`  stopped with ${counted(this.unreached, "file")} to go`);
    return lines.map(printable).join("\n");
  }
}

function someNames(paths: readonly string[]): string {
  const names = [...new Set(paths.map((path) => basename(path)))];
  return names.length > 4 ? `${names.slice(0, 3).join(", ")} and ${names.length - 3} more` : names.join(", ");
}
