import { isNamePart, type Span, SyntaxFault } from "@selfsame/parser";
import type { Change } from "./types.ts";

/** At one offset, wraps that end there come first, then insertions, then wraps that begin, then a replacement. */
export const order = { closing: 0, insertion: 1, opening: 2, replacement: 3 } as const;

export interface Edit extends Span {
  text: string;
  order: number;
  /** For half of a wrap, the offset of its other half. It orders the wraps at one offset, so that they nest. */
  partner: number;
  /** Breaks a tie. Of two wraps round one span, the first is the outer, so its closing half comes last. */
  turn: number;
  author: string;
}

export interface Edited {
  text: string;
  changes: Change[];
}

/** Throws `SyntaxFault` where two edits overlap. */
export function applyEdits(source: string, edits: Edit[]): Edited {
  edits.sort(
    (one, other) =>
      one.start - other.start || one.order - other.order || other.partner - one.partner || one.turn - other.turn,
  );
  const changes: Change[] = [];
  let text = "";
  let at = 0;
  for (let index = 0; index < edits.length; ) {
    // Edits that touch are taken together, so that only their outer edges are checked for joined words.
    const { start } = edits[index] as Edit;
    let end = start;
    let written = "";
    let last = source.charCodeAt(start - 1);
    for (let edit = edits[index]; edit && edit.start <= end; edit = edits[++index]) {
      if (edit.start < end) throw overlap(edits[index - 1] as Edit, edit);
      end = edit.end;
      if (edit.text === "") continue;
      written += joins(last, edit.text.charCodeAt(0)) ? ` ${edit.text}` : edit.text;
      last = edit.text.charCodeAt(edit.text.length - 1);
    }
    if (joins(last, source.charCodeAt(end))) written += " ";
    text += source.slice(at, start);
    changes.push({ source: { start, end }, output: { start: text.length, end: text.length + written.length } });
    text += written;
    at = end;
  }
  return { text: text + source.slice(at), changes };
}

function joins(before: number, after: number): boolean {
  return isNamePart(before) && isNamePart(after);
}

function overlap(one: Edit, other: Edit): SyntaxFault {
  const authors =
    one.author === other.author
      ? `${one.author} rewrites this twice`
      : `${one.author} and ${other.author} both rewrite this`;
  return new SyntaxFault(other, `${authors}, and the edits overlap`);
}
