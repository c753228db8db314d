import type { Program } from "@selfsame/model";
import type { FunctionDef, Span, Statement } from "@selfsame/parser";
import type { Editor } from "./proposal.ts";

// Nothing can share a line with a decorator or follow a `def` on its line. So where a proposal's `def` stands for more
// than one statement, the others must go on lines that hold no code.

const usedLines = new WeakMap<Editor, Set<number>>();

/** The statement after this one in its block. */
export function nextStatement(node: Statement): Statement | undefined {
  const { body, orelse, finalbody } = node.parent as {
    body: Statement[];
    orelse?: Statement[];
    finalbody?: Statement[];
  };
  const block = [body, orelse, finalbody].findLast((list) => list?.[0] && list[0].start <= node.start) ?? [];
  let [low, high] = [0, block.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((block[middle] as Statement).start <= node.start) low = middle + 1;
    else high = middle;
  }
  return block[low];
}

/** Where a definition begins: at its first decorator, if it has one. */
export function definitionStart({ tokens }: Program, node: FunctionDef): number {
  const [first] = node.decorator_list;
  if (!first) return node.start;
  let index = tokens.indexAt(first.start);
  while (tokens.kind(index) !== "@") index--;
  return tokens.start(index);
}

/** The lines without code above the token that begins a line, and that token's indentation. */
function gapAbove({ tokens, source }: Program, offset: number): { lines: Span; indentation: string } {
  let previous = tokens.indexAt(offset) - 1;
  while (previous >= 0 && tokens.kind(previous) !== "NEWLINE") previous--;
  const start = previous < 0 ? 0 : tokens.end(previous);
  const length = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))*/.exec(source.slice(start, offset))?.[0].length ?? 0;
  return { lines: { start, end: start + length }, indentation: source.slice(start + length, offset) };
}

function linesIn({ source }: Program, { start, end }: Span): Span[] {
  return [...source.slice(start, end).matchAll(/([^\r\n]*)(?:\r\n?|\n)/g)].map((line) => ({
    start: start + line.index,
    end: start + line.index + (line[1] as string).length,
  }));
}

function lineEndOf({ source }: Program): string {
  return /\r\n?|\n/.exec(source)?.[0] ?? "\n";
}

function writeOn(editor: Editor, line: Span, code: string): boolean {
  const text = editor.program.text(line);
  const used = usedLines.get(editor) ?? new Set<number>();
  usedLines.set(editor, used);
  // These two comments lose their meaning after code.
  if (used.has(line.start) || /selfsame\s*:|coding[:=]/i.test(text) || /[\r\n]/.test(code)) return false;
  used.add(line.start);
  const comment = text.indexOf("#");
  editor.replace(
    comment < 0 ? line : { start: line.start, end: line.start + comment },
    comment < 0 ? code : `${code}  `,
  );
  return true;
}

/** Writes a decorator above a definition without moving a line. False if the line above holds code. */
export function writeAbove(editor: Editor, node: FunctionDef, decorator: string): boolean {
  const { lines, indentation } = gapAbove(editor.program, definitionStart(editor.program, node));
  const line = linesIn(editor.program, lines).at(-1);
  return line !== undefined && writeOn(editor, line, indentation + decorator);
}

/**
 * Writes a statement below a definition without moving a line. False if the line below holds code. Where definitions
 * end together, call it for the inner one first.
 */
export function writeBelow(editor: Editor, node: FunctionDef, statement: string): boolean {
  const { program } = editor;
  const { tokens, source } = program;
  const code = gapAbove(program, definitionStart(program, node)).indentation + statement;
  let next = tokens.indexAt(node.end);
  while (next < tokens.count - 1 && /^(?:NEWLINE|DEDENT|;)$/.test(tokens.kind(next))) next++;
  if (linesIn(program, gapAbove(program, tokens.start(next)).lines).some((line) => writeOn(editor, line, code)))
    return true;
  if (tokens.kind(next) !== "END") return false;
  editor.insert(source.length, /[\r\n]$/.test(source) ? code + lineEndOf(program) : lineEndOf(program) + code);
  return true;
}

/** For spelling: puts a decorator on a new line, before the decorator or `def` that starts at `offset`. */
export function insertDecorator(editor: Editor, offset: number, decorator: string): void {
  const { program } = editor;
  editor.insert(offset, decorator + lineEndOf(program) + gapAbove(program, offset).indentation);
}

/** Empties a line whose only code is the span. The line itself, and any comment on it, stay. */
export function emptyLine(editor: Editor, span: Span): void {
  const { program } = editor;
  const { tokens } = program;
  const rest = program.text({ start: span.end, end: tokens.start(tokens.indexAt(span.end)) });
  const indentation = /[ \t\f]*$/.exec(gapAbove(program, span.start).indentation)?.[0] ?? "";
  const comment = rest.indexOf("#");
  editor.remove(
    comment < 0
      ? { start: span.start - indentation.length, end: span.end }
      : { start: span.start, end: span.end + comment },
  );
}

/** Whether the span is all the code of one line, and that line has no continuation. */
export function fillsLine(program: Program, span: Span): boolean {
  const { tokens } = program;
  const [before, after] = [tokens.indexAt(span.start) - 1, tokens.indexAt(span.end)];
  if (tokens.kind(after) !== "NEWLINE" || (before >= 0 && !/^(?:NEWLINE|INDENT|DEDENT)$/.test(tokens.kind(before))))
    return false;
  const line =
    gapAbove(program, span.start).indentation + program.text({ start: span.start, end: tokens.start(after) });
  return !/[\r\n]/.test(line);
}
