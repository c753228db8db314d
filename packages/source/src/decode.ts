import type { Codecs } from "./codecs.ts";

export const maxSourceBytes: number = 16 * 1024 * 1024;

export interface Decoded {
  ok: true;
  text: string;
  /** The name of Python's codec: `utf_8`, `latin_1`, `cp1252`. */
  encoding: string;
  /** Saves a text the way this one was saved. */
  encode(text: string): Uint8Array;
}

export interface Undecodable {
  ok: false;
  /** As much as could be read, so that the fault's line can be shown. */
  text: string;
  fault: { start: number; end: number; message: string; fix?: string };
}

/** Reads a source file's bytes. */
export function decode(bytes: Uint8Array, _codecs?: Codecs): Decoded | Undecodable {
  const text = new TextDecoder().decode(bytes);
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const start = text.indexOf("\ufffd");
    return { ok: false, text, fault: { start, end: start + 1, message: "this file is not in UTF-8" } };
  }
  const mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "\ufeff" : "";
  return { ok: true, text, encoding: "utf_8", encode: (output) => new TextEncoder().encode(mark + output) };
}
