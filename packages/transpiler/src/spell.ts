import type { Span } from "@selfsame/parser";
import { composeChanges, spanInSource } from "./changes.ts";
import { applyEdits, type Edited, order } from "./edits.ts";
import { findMarker, newMarker } from "./marker.ts";
import { diagnose, placer } from "./places.ts";
import { Session } from "./session.ts";
import { resolveTarget } from "./syntax.ts";
import type { Change, Reading, Refused, SpellOptions, Syntax, Transpiled } from "./types.ts";

/** Writes a source that has been read in any syntax. Throws `SyntaxNameError` for a wrong `to`. */
export function spell(reading: Reading, options: SpellOptions = {}): Transpiled | Refused {
  const { source, syntax: from } = reading;
  const to = resolveTarget(options.to ?? "python", reading.registry);
  const result: Transpiled = {
    ok: true,
    text: reading.python,
    from: from.name,
    to: to.name,
    diagnostics: reading.diagnostics,
    unsaid: [],
    changes: reading.changes,
    runtime: reading.runtime,
  };

  if (to.proposals.length > 0) {
    const session = new Session(reading.program());
    session.run(to.proposals, "spell");
    const edited = session.finish();
    const inSource = <Item extends Span>(item: Item): Item => ({ ...item, ...spanInSource(reading.changes, item) });
    result.diagnostics = [...reading.diagnostics, ...diagnose(source, session.remarks.map(inSource))];
    if (!edited) return { ok: false, diagnostics: result.diagnostics };
    const place = placer(source);
    result.unsaid = session.unsaid
      .map((item) => ({ ...item, ...place(inSource(item)) }))
      .sort((one, other) => one.start - other.start);
    result.runtime = [...new Set([...reading.runtime, ...session.runtime.values()])];
    follow(result, edited);
    if (isSameSyntax(from, to))
      Object.assign(result, { text: source, changes: [], diagnostics: reading.diagnostics, runtime: [] });
  }

  const marked = withMarker(result.text, to, options.marker ?? false);
  if (marked) follow(result, marked);
  if (from.proposals.length > 0 && to.proposals.length > 0) {
    result.changes = result.changes.filter((change) => isReal(change, source, result.text));
  }
  return result;
}

function follow(result: Transpiled, { text, changes }: Edited): void {
  result.text = text;
  result.changes = composeChanges(result.changes, changes);
}

/** A source that is already in the syntax asked for is left as its author wrote it. */
function isSameSyntax(one: Syntax, other: Syntax): boolean {
  return (
    one.proposals.length === other.proposals.length &&
    one.proposals.every((proposal) => other.proposals.includes(proposal))
  );
}

/** Reading may undo something that spelling then does again. */
function isReal({ source, output }: Change, sourceText: string, outputText: string): boolean {
  return sourceText.slice(source.start, source.end) !== outputText.slice(output.start, output.end);
}

function withMarker(text: string, { name }: Syntax, mayAdd: boolean): Edited | null {
  const edit = (start: number, end: number, written: string): Edited =>
    applyEdits(text, [
      { start, end, text: written, order: order.replacement, partner: 0, turn: 0, author: "the marker" },
    ]);
  const marker = findMarker(text);
  if (marker) return marker.syntax.toLowerCase() === name ? null : edit(marker.start, marker.end, name);
  if (!mayAdd || name === "python") return null;
  const added = newMarker(text, name);
  return edit(added.at, added.at, added.text);
}
