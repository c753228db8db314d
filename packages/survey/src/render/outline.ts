import { counted, listed, type Table, thousands } from "@selfsame/report";
import { rankings } from "../rankings.ts";
import type { CodeBase, CostKind, Location, ProposalSurvey, Survey } from "../types.ts";
import { callsTable, costTable, gainTable, receiversTable } from "./tables.ts";

export interface OutlineOptions {
  /** How many places are listed for each reason, and how many receiver names. Defaults to 5. */
  limit?: number | undefined;
}

export interface Item {
  place: string;
  /** Code, such as a method's name. */
  subject: string;
  note: string;
}

/** The report, whatever its format. */
export type Block =
  | { kind: "title" | "heading" | "subheading" | "paragraph"; text: string }
  | { kind: "table"; table: Table }
  | { kind: "terms"; terms: (readonly [term: string, meaning: string])[] }
  | { kind: "list"; title: string; items: Item[]; more: number };

const costs: Record<CostKind, { title: string; meaning: string }> = {
  unsaid: { title: "Unsaid", meaning: "on migrating, it stays in standard spelling" },
  doubtful: { title: "Doubtful", meaning: "on migrating, it may behave differently" },
  untranslatable: { title: "Untranslatable", meaning: "on migrating, it stops its file from being translated" },
  refused: { title: "Refused", meaning: "if not migrated, it is an error" },
  changed: { title: "Silently changed", meaning: "if not migrated, it is accepted, but read as something else" },
};

const classes = {
  compatible: "the code means the same as it stands",
  migratable: "the code must be translated, and a tool can do it",
  neither: "the code must be translated, and a tool cannot vouch for all of it",
};

export function outlineOf(survey: Survey, { limit = 5 }: OutlineOptions): Block[] {
  const { codeBase, proposals, unreadable } = survey;
  const table = costTable(proposals);
  const used = new Set<string>([...table.head, ...proposals.map(({ compatibility }) => compatibility)]);
  const meanings = Object.entries(costs).map(([kind, { meaning }]) => [kind, meaning] as const);
  const items = unreadable.map(({ file, line, reason }) => ({
    place: line === null ? file : `${file}:${line}`,
    subject: "",
    note: reason,
  }));
  const unread: Block[] = [
    { kind: "heading", text: "Unreadable files" },
    { kind: "list", title: `${counted(items.length, "file")}, in no count`, items, more: 0 },
  ];
  const title: Block = { kind: "title", text: `Survey of ${counted(codeBase.files, "file")}` };
  if (codeBase.files === 0) return [title, ...unread];
  return [
    title,
    { kind: "paragraph", text: sizeOf(survey) },
    { kind: "heading", text: "Gain" },
    { kind: "table", table: gainTable(codeBase, proposals) },
    { kind: "heading", text: "Cost" },
    { kind: "table", table },
    { kind: "terms", terms: [...meanings, ...Object.entries(classes)].filter(([term]) => used.has(term)) },
    ...habitsOf(codeBase, limit),
    ...proposals.flatMap((proposal) => detailsOf(proposal, limit)),
    ...(items.length > 0 ? unread : []),
  ];
}

function sizeOf({ codeBase, unreadable }: Survey): string {
  const { lines, tokens, characters, classes, methods } = codeBase;
  const size = listed([counted(lines, "line"), counted(tokens, "token"), counted(characters, "character")]);
  const all = counted(methods.instance + methods.class + methods.static, "method");
  const kinds = listed(Object.entries(methods).map(([kind, count]) => `${thousands(count)} ${kind}`));
  const missed = unreadable.length > 0 ? ` ${counted(unreadable.length, "other file")} could not be read.` : "";
  return `${size}. ${counted(classes, "class", "classes")} with ${all}: ${kinds}.${missed}`;
}

function habitsOf(codeBase: CodeBase, limit: number): Block[] {
  const { calls, receivers, unresolvedCalls } = codeBase;
  if (receivers.length === 0) return [];
  const { direct, distant } = calls.ofObject;
  const sentences = rankings(calls).map(({ text }) => text);
  const ofObject = `The base is object in ${thousands(direct)} of the direct calls and ${thousands(distant)} of the distant.`;
  const unresolved = `${counted(calls.unresolved, "call")} may be to a distant base; only following imports could tell`;
  return [
    { kind: "heading", text: "What receivers are called" },
    { kind: "table", table: receiversTable(codeBase, Math.max(limit, 1)) },
    { kind: "heading", text: "How methods are called" },
    { kind: "table", table: callsTable(codeBase) },
    ...[...(direct + distant > 0 ? [ofObject] : []), ...sentences].map((text): Block => ({ kind: "paragraph", text })),
    ...(calls.unresolved > 0 ? [listOf(unresolved, unresolvedCalls, limit, ({ callee }) => `calls ${callee}`)] : []),
  ];
}

function detailsOf(proposal: ProposalSurvey, limit: number): Block[] {
  const details = (Object.keys(costs) as CostKind[]).flatMap((kind): Block[] => {
    const { count, files, reasons } = proposal.costs[kind];
    if (count === 0) return [];
    return [
      { kind: "subheading", text: `${costs[kind].title}: ${counted(count, "place")} in ${counted(files, "file")}` },
      ...reasons.map(({ reason, count, findings }) =>
        listOf(`${reason} (${thousands(count)})`, findings, limit, ({ readAs }) => (readAs ? `as ${readAs}` : "")),
      ),
    ];
  });
  const notes = [
    ...(proposal.gain ? [] : ["It can be read but not written, so nothing can be migrated to it."]),
    ...(proposal.changesMeaning && proposal.costs.changed.count > 0
      ? ["It changes what happens at run time, so a statement that it reads differently may still behave the same."]
      : []),
    ...(details.length > 0 ? [] : ["It has no cost here."]),
  ];
  return [
    { kind: "heading", text: `${proposal.syntax}: ${proposal.compatibility}` },
    ...notes.map((text): Block => ({ kind: "paragraph", text })),
    ...details,
  ];
}

function listOf<Found extends Location>(
  title: string,
  found: readonly Found[],
  limit: number,
  note: (found: Found) => string,
): Block {
  const items = found
    .slice(0, limit)
    .map((one) => ({ place: `${one.file}:${one.line}`, subject: one.subject, note: note(one) }));
  return { kind: "list", title, items, more: limit > 0 ? found.length - items.length : 0 };
}
