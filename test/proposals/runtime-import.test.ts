import { addClassKeyword, importRuntime, type Proposal } from "@selfsame/proposal-kit";
import { builtInRegistry, transpile } from "@selfsame/transpiler";
import { expect, test } from "vitest";

/** Turns the name `id` into an attribute of a run-time module, and gives classes named `K…` a keyword. */
const user = (id: string): Proposal => ({
  id,
  summary: "",
  read(reader) {
    const name = importRuntime(reader, { name: `selfsame_${id}`, source: "" });
    for (const { node } of reader.program.occurrencesOf(id)) reader.wrap(node, `${name}.`, "");
    for (const { node } of reader.program.classes) if (node.name === "K") addClassKeyword(reader, node, `${id}=1`);
  },
});
const registry = { ...builtInRegistry, proposals: [user("a"), user("b")] };
const A = "import selfsame_a as _a";
const B = "import selfsame_b as _b";
const a = '(_a := __import__("selfsame_a")) and';
const b = '(_b := __import__("selfsame_b")) and';

test.each([
  ["a", "a\n", `${A}; _a.a\n`],
  ["a+b", "a + b", `${A}; ${B}; _a.a + _b.b`],
  ["a", "_a = a\n", `${A}_; _a = _a_.a\n`],
  ["a+b", '"doc"\r\n\r\nif a: b\r\n', `"doc"\r\n${A}; ${B}\r\nif _a.a: _b.b\r\n`],
  ["a", '"doc"\r\nif a: 1\r\n', `"doc"; ${A}\r\nif _a.a: 1\r\n`],
  ["a", "from __future__ import annotations\nif a: 1\n", `from __future__ import annotations; ${A}\nif _a.a: 1\n`],
  ["a", "\n# coding: latin-1\na\n", `\n# coding: latin-1\n${A}; _a.a\n`],
  ["a", "def f(): a\nf()\n", `def f(): _a.a\n${A}; f()\n`],
  ["a", "def f(): a\n", 'def f(): __import__("selfsame_a").a\n'],
  ["a", "@a\n\ndef f(): 1\n", `@${a} _a.a\n\ndef f(): 1\n`],
  ["a", "for x in a, 1: 1\n", `for x in ${a} (_a.a, 1): 1\n`],
  ["a", "try:\n\n  a\nfinally: 1\n", `try:\n\n  ${A}; _a.a\nfinally: 1\n`],
  ["a", "class C: a\n", `class C(${a} object): _a.a\n`],
  ["a+b", "class K: a\n", `class K(${b} ${a} object, a=1, b=1): _a.a\n`],
  ["a+b", "class K(): a\n", `class K(${b} ${a} object, a=1, b=1): _a.a\n`],
  ["a+b", "class K(a,): 1\n", `class K(${a} ${b} _a.a, a=1, b=1): 1\n`],
  ["a", "class K[T: int]: a\n", 'class K[T: int](a=1): __import__("selfsame_a").a\n'],
])("%s imports its module in %j", (from, source, python) => {
  expect(transpile(source, { from, registry })).toMatchObject({ ok: true, text: python });
});
