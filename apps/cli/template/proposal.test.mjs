import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { fileURLToPath } from "node:url";

// Where Selfsame is not installed, the test uses the copy that made this folder.
const { loadProposals, transpile } = await import("selfsame").catch(() => import("LIBRARY_URL"));

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const registry = await loadProposals(beside("proposal.mjs"));
const source = readFileSync(beside("example.selfpy"), "utf8");
const python = readFileSync(beside("example.py"), "utf8");

test("example.selfpy is read as example.py", () => {
  const result = transpile(source, { registry });
  assert.deepEqual(result.diagnostics, []);
  assert.equal(result.text, python);
});

test("example.py is spelled as example.selfpy", () => {
  assert.equal(transpile(python, { to: "my-proposal", registry }).text, source);
});
