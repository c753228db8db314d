import { readdirSync, readFileSync } from "node:fs";
import { mainProposals } from "@selfsame/builtins";
import { compare } from "@selfsame/compare";
import { transpile } from "@selfsame/transpiler";
import { expect, test } from "vitest";
import { loadOracle } from "./tools/oracle.ts";

const oracle = await loadOracle();
const folder = new URL("../examples/", import.meta.url);
const textOf = (name) => readFileSync(new URL(name, folder), "utf8");
const names = readdirSync(folder).filter((name) => /\.(?:self)?py$/.test(name));
const compared = (fileName) => compare(textOf(fileName), { fileName });
const syntaxes = ["python", ...mainProposals.map(({ id }) => id)];

test("there is an example in Python and in each main proposal", () => {
  expect(new Set(names.map((name) => compared(name).from))).toEqual(new Set(syntaxes));
});

test.each(names)("%s prints its expected output on CPython, as written and in every main proposal", (name) => {
  const expected = textOf(name.replace(/\.\w+$/, ".out"));
  const { versions } = compared(name);
  expect(versions.map(({ syntax }) => syntax)).toEqual(syntaxes);
  expect(versions.map(({ text }) => text)).toContain(textOf(name));
  for (const { syntax, text, warnings } of versions) {
    expect(warnings).toEqual([]);
    expect(oracle.output(transpile(text, { from: syntax }).text), syntax).toBe(expected);
  }
});

test("the first example looks different in every main proposal", () => {
  expect(new Set(compared("vector.py").versions.map(({ text }) => text)).size).toBe(syntaxes.length);
});
