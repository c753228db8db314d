import { csv } from "@selfsame/report";
import type { CodeBase, ProposalSurvey, Survey } from "../types.ts";

const columns = ["record", "syntax", "name", "value", "share", "file", "line", "subject", "detail"] as const;

type Entry = Partial<Record<(typeof columns)[number], string | number | null>>;

/** One long table, with a row for every figure and every finding. The first column tells them apart. */
export function surveyAsCsv({ version, codeBase, proposals, unreadable }: Survey): string {
  const entries: Entry[] = [
    { record: "format", name: "version", value: version },
    ...codeBaseEntries(codeBase),
    ...proposals.flatMap((proposal) =>
      proposalEntries(proposal, codeBase).map((entry) => ({ ...entry, syntax: proposal.syntax })),
    ),
    ...unreadable.map(({ file, line, reason }) => ({ record: "unreadable", name: reason, value: 1, file, line })),
  ];
  return csv([columns, ...entries.map((entry) => columns.map((column) => entry[column] ?? null))]);
}

function figure(record: string, name: string | null, value: number, whole: number = 0): Entry {
  return { record, name, value, share: whole > 0 ? Number((value / whole).toFixed(6)) : null };
}

function codeBaseEntries({ methods, receivers, calls, unresolvedCalls, ...totals }: CodeBase): Entry[] {
  const { ofObject, ...ways } = calls;
  const allCalls = Object.values(ways).reduce((sum, count) => sum + count, 0);
  return [
    ...Object.entries(totals).map(([name, count]) => figure("total", name, count)),
    ...Object.entries(methods).map(([kind, count]) => figure("methods", kind, count)),
    ...receivers.map(({ kind, name, count }) => ({ ...figure("receiver", name, count, methods[kind]), detail: kind })),
    ...Object.entries(ways).map(([way, count]) => figure("calls", way, count, allCalls)),
    ...Object.entries(ofObject).map(([way, count]) => figure("calls of object", way, count)),
    ...unresolvedCalls.map(({ callee, ...location }) => ({
      record: "unresolved",
      name: callee,
      value: 1,
      ...location,
    })),
  ];
}

function proposalEntries({ compatibility, gain, costs }: ProposalSurvey, totals: CodeBase): Entry[] {
  const gains = gain && [
    figure("gain", "places", gain.places),
    figure("gain", "files", gain.files, totals.files),
    figure("gain", "lines", gain.lines, totals.lines),
    figure("gain", "tokens saved", gain.saved.tokens, totals.tokens),
    figure("gain", "characters saved", gain.saved.characters, totals.characters),
  ];
  const findings = Object.entries(costs).flatMap(([record, { reasons }]) =>
    reasons.flatMap(({ reason, findings }) =>
      findings.map(({ readAs, ...location }) => ({ record, name: reason, value: 1, ...location, detail: readAs })),
    ),
  );
  return [
    { record: "class", name: compatibility },
    ...(gains ?? []),
    ...Object.entries(costs).map(([kind, { count }]) => figure("cost", kind, count)),
    ...findings,
  ];
}
