import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../tools/command.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Runs Node in a project outside the checkout, which has the built package and nothing else. */
function inProject(files: Record<string, string>, words: string[]) {
  const cwd = folderWith(files);
  for (const name of ["dist", "package.json"]) {
    cpSync(join(root, name), join(cwd, "node_modules/selfsame", name), { recursive: true });
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: "utf8" });
  return { status, printed: stdout + stderr };
}

test("the types stand alone", () => {
  const use = `
    import { check, type Diagnostic, listProposals, model, transpile } from "selfsame";
    import { type Proposal, receiverOf } from "selfsame/proposal";
    const result = transpile("", { to: listProposals()[0]?.id });
    export const text: string = result.ok ? result.text : "";
    export const found: Diagnostic[] = [...check(""), ...model("").diagnostics];
    // @ts-expect-error A refusal has no text.
    result.text;
    export const mine: Proposal = {
      id: "mine",
      summary: "",
      // @ts-expect-error A parameter is not a number.
      read: (reader) => reader.program.methods.map((method): number => receiverOf(method)),
    };`;
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, types: [], lib: ["es2022"] };
  const files = { "use.mts": use, "tsconfig.json": JSON.stringify({ compilerOptions }) };
  expect(inProject(files, [join(root, "node_modules/typescript/bin/tsc")])).toEqual({ status: 0, printed: "" });
});

test("it transpiles, checks and refuses", () => {
  const use = `
    import assert from "node:assert/strict";
    import { check, compare, listProposals, model, renderDiagnostic, SyntaxNameError, survey, transpile } from "selfsame";
    const source = "\\ufeffclass A:\\n  def f(): return .x\\n";
    const { text, changes } = transpile(source, { from: "leading-dot" });
    assert.equal(text, "\\ufeffclass A:\\n  def f(self): return self.x\\n");
    assert.deepEqual(changes.map(({ output }) => text.slice(output.start, output.start + 4)), ["self", "self"]);
    assert.deepEqual(model(source, { from: "leading-dot" }), model(text));
    assert.deepEqual(compare(text), compare(text.slice(1)));
    assert.deepEqual(survey([{ name: "a.py", source: text }]).unreadable, []);
    assert.equal(listProposals().filter(({ main }) => main).length, 5);
    assert.throws(() => transpile("", { to: "nothing" }), SyntaxNameError);
    assert.throws(() => check(Buffer.from("")), /must be a string/);
    console.log(renderDiagnostic(check(source)[0], "a.py", source));`;
  expect(inProject({ "use.mjs": use }, ["use.mjs"])).toEqual({
    status: 0,
    printed: expect.stringMatching(/^a\.py:2:18: error: .*leading-dot.*\n.*\n {3}\| {18}\^/),
  });
});
