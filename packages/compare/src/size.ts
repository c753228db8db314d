import { type Tokens, tokenise } from "@selfsame/parser";
import { findMarker } from "@selfsame/transpiler";
import type { Size } from "./types.ts";

const layout = new Set(["NEWLINE", "INDENT", "DEDENT", "END", "FAULT"]);
const twoUnits = /\r\n|[\ud800-\udbff][\udc00-\udfff]/g;

/** Pass the text's tokens, if they are at hand. */
export function sizeOf(text: string, tokens: Tokens = tokenise(text)): Size {
  let count = 0;
  for (let index = 0; index < tokens.count; index++) if (!layout.has(tokens.kind(index))) count++;
  return { tokens: count, characters: charactersIn(text) - charactersIn(markerLine(text)) };
}

function charactersIn(text: string): number {
  return text.length - (text.match(twoUnits)?.length ?? 0);
}

function markerLine(text: string): string {
  const marker = findMarker(text);
  if (!marker) return "";
  const start = Math.max(text.lastIndexOf("\n", marker.start), text.lastIndexOf("\r", marker.start)) + 1;
  return /^[^\r\n]*(?:\r\n?|\n)?/.exec(text.slice(start))?.[0] ?? "";
}
