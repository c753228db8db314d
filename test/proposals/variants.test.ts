import { readFileSync } from "node:fs";
import { read } from "@selfsame/transpiler";
import { expect, test } from "vitest";
import { roundTrip, spellingSyntaxes } from "../tools/judge.ts";
import { loadOracle } from "../tools/oracle.ts";

// Valid Python that uses the very forms which the variants take over, and layouts that are hard to put back.
const programs = readFileSync(new URL("variant-corners.txt", import.meta.url), "utf8").split("---\n");
const layouts = {
  "as written": (text) => text,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replaceAll("    ", "\t"),
  "no last line end": (text) => text.trimEnd(),
};
const oracle = await loadOracle();

test.each(spellingSyntaxes)("%s gives back the awkward programs", (syntax) => {
  let changed = 0;
  for (const [name, layOut] of Object.entries(layouts)) {
    for (const source of programs.map(layOut)) {
      const { fault, spelled } = roundTrip(oracle, read(source), syntax);
      expect(fault, `${name}:\n${spelled?.text ?? source}`).toBe("");
      changed += Number(spelled.text !== source);
    }
  }
  expect(changed).toBeGreaterThan(0);
});
