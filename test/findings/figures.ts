import { createHash } from "node:crypto";
import { builtInProposals, mainProposals } from "@selfsame/builtins";
import {
  type CodeBase,
  type Cost,
  type CostKind,
  type ProposalSurvey,
  type SourceFile,
  type Survey,
  survey,
} from "@selfsame/survey";
import type { Oracle } from "../tools/oracle.ts";

/** What docs/findings.json holds: the standard library's survey, with only the first few findings of each reason. */
export interface Figures {
  version: Survey["version"];
  /** The version of CPython whose library was read. */
  python: string;
  codeBase: Omit<CodeBase, "unresolvedCalls">;
  /** The five main proposals come first. */
  proposals: ProposalSurvey[];
  /** For each of the other proposals, a hash of its survey of some of the files. A test can afford to repeat that. */
  sampleHashes: Record<string, string>;
}

const findingsKept = 6;
const sampleStep = 32;

export const figuresPath: URL = new URL("../../docs/findings.json", import.meta.url);

export const otherProposals: string[] = builtInProposals
  .filter((proposal) => !mainProposals.includes(proposal))
  .map(({ id }) => id);

export function pythonVersion(oracle: Oracle): string {
  return oracle.output("import platform; print(platform.python_version())").trim();
}

export function abridged({ codeBase, proposals, unreadable }: Survey): Pick<Figures, "codeBase" | "proposals"> {
  if (unreadable.length > 0) throw new Error(`${unreadable[0]?.file} cannot be read: ${unreadable[0]?.reason}`);
  const { unresolvedCalls: _, ...totals } = codeBase;
  const cut = (cost: Cost): Cost => ({
    ...cost,
    reasons: cost.reasons.map((reason) => ({ ...reason, findings: reason.findings.slice(0, findingsKept) })),
  });
  const cutAll = ({ costs }: ProposalSurvey): Record<CostKind, Cost> =>
    Object.fromEntries(Object.entries(costs).map(([kind, cost]) => [kind, cut(cost)])) as Record<CostKind, Cost>;
  return { codeBase: totals, proposals: proposals.map((proposal) => ({ ...proposal, costs: cutAll(proposal) })) };
}

export function sampleHashes(files: readonly SourceFile[]): Figures["sampleHashes"] {
  const sample = files.filter((_, index) => index % sampleStep === 0);
  const hash = (data: ProposalSurvey): string =>
    createHash("sha256").update(JSON.stringify(data)).digest("hex").slice(0, 16);
  return Object.fromEntries(survey(sample, { to: otherProposals }).proposals.map((one) => [one.syntax, hash(one)]));
}
