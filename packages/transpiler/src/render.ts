import type { Diagnostic } from "./types.ts";

const widest = 72;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these must not reach a terminal
const unprintable = /[\0-\x08\x0a-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const doubleWidth =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;

function printable(text: string): string {
  return text.replaceAll("\t", "    ").replaceAll("\f", " ").replace(unprintable, "\ufffd");
}

function width(text: string): number {
  return [...text].reduce(
    (sum, character) => sum + (/\p{M}/u.test(character) ? 0 : doubleWidth.test(character) ? 2 : 1),
    0,
  );
}

/** `FILE:LINE:COLUMN: error: …`, the line with a caret under the place, and the fix. It has no final line end. */
export function renderDiagnostic(diagnostic: Diagnostic, fileName: string, source: string): string {
  const { start, end, line, column, severity, message, fix } = diagnostic;
  // A long line is cut to the part round the place.
  let before = printable(/[^\r\n]*$/.exec(source.slice(Math.max(0, start - widest), start))?.[0] ?? "");
  const rest = /^[^\r\n]*/.exec(source.slice(start, start + widest + 1))?.[0] ?? "";
  let after = printable(rest);
  const room = widest - Math.min(after.length, 24);
  if (before.length > room || column > widest + 1) before = `…${before.slice(1 - room)}`;
  if (before.length + after.length > widest) after = `${after.slice(0, widest - before.length - 1)}…`;

  const carets = Math.max(1, Math.min(width(printable(rest.slice(0, end - start))), width(after)));
  const gutter = " ".repeat(String(line).length);
  return [
    `${printable(fileName)}:${line}:${column}: ${severity}: ${printable(message)}`,
    ` ${line} | ${before}${after}`.trimEnd(),
    ` ${gutter} | ${" ".repeat(width(before))}${"^".repeat(carets)}`,
    ...(fix ? [` ${gutter} = ${printable(fix)}`] : []),
  ].join("\n");
}
