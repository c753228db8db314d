import { sizeOf } from "@selfsame/compare";
import { findMarker, type Transpiled } from "@selfsame/transpiler";
import type { SurveyedFile } from "./surveyed-file.ts";
import type { Gain } from "./types.ts";

/** Adds what a file's translation changes and saves. */
export function addGain(gain: Gain, file: SurveyedFile, { text, changes }: Transpiled): void {
  const { headers, lines } = file;
  const marker = findMarker(file.reading.python);
  const spans = changes.map(({ source }) => source).filter(({ start }) => start !== marker?.start);
  if (spans.length === 0) return;

  let [header, countedHeader, countedLine] = [0, -1, 0];
  for (const { start, end } of spans) {
    while ((headers[header]?.end ?? Infinity) < start) header++;
    const isInHeader = (headers[header]?.start ?? Infinity) <= start;
    if (!isInHeader || header !== countedHeader) gain.places++;
    if (isInHeader) countedHeader = header;

    const lastLine = lines.lineAt(Math.max(start, end - 1));
    gain.lines += lastLine - Math.max(countedLine, lines.lineAt(start) - 1);
    countedLine = lastLine;
  }
  const size = sizeOf(text);
  gain.files++;
  gain.saved.tokens += file.size.tokens - size.tokens;
  gain.saved.characters += file.size.characters - size.characters;
}
