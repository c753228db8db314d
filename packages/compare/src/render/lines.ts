import type { Cell, Mark, Row } from "../types.ts";

export interface RenderOptions {
  /** The file's name. */
  title?: string | undefined;
  /** Leave out the lines that are the same in every version. */
  changedOnly?: boolean | undefined;
}

export interface Piece {
  text: string;
  marked: boolean;
}

/** A cell's text, cut at its marks. Where something was only taken out, the character beside the gap is marked. */
export function piecesOf({ text, marks }: Cell): Piece[] {
  const pieces: Piece[] = [];
  let at = 0;
  for (const mark of marks) {
    const { start, end } = mark.start < mark.end ? mark : besideGap(text, mark.start);
    if (start > at) pieces.push({ text: text.slice(at, start), marked: false });
    if (end > at) pieces.push({ text: text.slice(Math.max(at, start), end), marked: true });
    at = Math.max(at, end);
  }
  if (at < text.length) pieces.push({ text: text.slice(at), marked: false });
  return pieces;
}

/** The bracket in `f(x)`, and the dot in `.x`. */
function besideGap(text: string, at: number): Mark {
  const before = /\S$/u.exec(text.slice(Math.max(0, at - 2), at))?.[0];
  const [after = ""] = text.slice(at, at + 2);
  return before && after !== "." ? { start: at - before.length, end: at } : { start: at, end: at + after.length };
}

/** `~` for a changed line, `-` for one that the version lacks, `+` for one that Python lacks. */
export function signOf({ cells }: Row, index: number): "~" | "-" | "+" | " " {
  const cell = cells[index];
  if (!cell) return cells[0] ? "-" : " ";
  if (!cell.changed) return " ";
  return cells[0] ? "~" : "+";
}

/** The rows to show for some of the versions. */
export function rowsFor(rows: readonly Row[], shown: readonly number[], { changedOnly }: RenderOptions): Row[] {
  const differs = (row: Row): boolean => row.cells.some((_, index) => signOf(row, index) !== " ");
  const isShown = (row: Row): boolean => row.line !== null || shown.some((index) => row.cells[index]);
  return rows.filter((row) => isShown(row) && (!changedOnly || differs(row)));
}
