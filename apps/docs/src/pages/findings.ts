import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { CodeBase, ProposalSurvey } from "@selfsame/survey";

/** The standard library's survey, as `pnpm run findings` keeps it. */
export interface Findings {
  /** The version of CPython whose library was read. */
  python: string;
  codeBase: Omit<CodeBase, "unresolvedCalls">;
  proposals: ProposalSurvey[];
}

export function readFindings(repository: string): Findings {
  return JSON.parse(readFileSync(join(repository, "docs/findings.json"), "utf8"));
}
