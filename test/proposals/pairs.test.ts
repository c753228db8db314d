import { readFileSync } from "node:fs";
import { builtInProposals } from "@selfsame/builtins";
import { read, resolveSyntax, SyntaxNameError, spell, transpile } from "@selfsame/transpiler";
import { expect, test } from "vitest";
import { loadOracle } from "../tools/oracle.ts";

// It gives every proposal something to respell, and avoids what any of them warns that it changes.
const sample = readFileSync(new URL("pair-sample.py", import.meta.url), "utf8");
const reading = read(sample);
const oracle = await loadOracle();
const expected = oracle.output(sample);
const ids = builtInProposals.map(({ id }) => id);

function refusalOf(name) {
  try {
    resolveSyntax(name);
    return null;
  } catch (thrown) {
    if (thrown instanceof SyntaxNameError) return thrown.message;
    throw thrown;
  }
}

function faultIn(syntax) {
  const spelled = spell(reading, { to: syntax });
  const back = spelled.ok ? transpile(spelled.text, { from: syntax }) : spelled;
  if (!back.ok) return back.diagnostics.map(({ line, message }) => `${line}: ${message}`).join("; ");
  if (spelled.text === sample) return "nothing was respelled";
  if (!resolveSyntax(syntax).proposals.some(({ changesMeaning }) => changesMeaning))
    return oracle.programDifference(sample, back.text);
  try {
    const output = oracle.output(back.text, back.runtime);
    return output === expected ? "" : `it prints ${output}`;
  } catch (thrown) {
    return thrown.message.trimEnd().split("\n").at(-1);
  }
}

test.each(ids)("%s works alone, and with each other proposal unless they are refused by name", (id) => {
  expect.soft(faultIn(id)).toBe("");
  const faults = ids
    .filter((other) => other !== id)
    .flatMap((other) => {
      const refusal = refusalOf(`${id}+${other}`);
      expect(refusal === null).toBe(refusalOf(`${other}+${id}`) === null);
      if (refusal) expect(refusal).toMatch(`${id} and ${other} cannot be combined: both decide `);
      const fault = refusal ? "" : faultIn(`${id}+${other}`);
      return fault ? [`${id}+${other}: ${fault}`] : [];
    });
  expect(faults).toEqual([]);
});
