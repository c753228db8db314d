import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith, selfsame } from "../tools/command.ts";

const root = fileURLToPath(new URL("../../", import.meta.url));

test("what 'npm start' shows fits 80 columns, and its six versions agree", () => {
  const { start } = JSON.parse(readFileSync(`${root}package.json`, "utf8")).scripts;
  const { status, stdout, stderr } = selfsame(start.split("selfsame.js ")[1].split(" "), { cwd: root });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain("Output\n  to 3 4\n  6 8\n\nAll 6 versions ran on CPython, and agree.\n");
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test("a version that behaves differently is reported, and fails the command", () => {
  const source = [
    "import sibling",
    "class A:",
    "    def f(",
    "        self,",
    "    ): pass",
    "print(sibling.word, (lambda: 0).__code__.co_firstlineno)",
  ];
  const cwd = folderWith({ "app/a.py": source.join("\n"), "app/sibling.py": "word = 'line'" });
  const { status, stdout } = selfsame(["compare", "app/a.py", "--run", "--to", "def-self", "--format", "json"], {
    cwd,
  });
  expect(JSON.parse(stdout).versions.map(({ run }) => [run.stdout, run.agrees])).toEqual([
    ["line 6\n", true],
    ["line 5\n", false],
  ]);
  expect(status).toBe(1);
});

test("colour follows the environment, and the width COLUMNS", () => {
  const shown = (env) => selfsame(["compare", "examples/vector.py"], { cwd: root, env }).stdout;
  expect(shown({ FORCE_COLOR: "1" })).toContain("\x1b[");
  const plain = shown({ FORCE_COLOR: "1", NO_COLOR: "1", COLUMNS: "200" });
  expect(plain).not.toContain("\x1b");
  expect(plain).toMatch(/python \(source\).*super-attr/);
});

test.each([
  [["--format", "markdown"], "x = 1\n", 0, "```python\nx = 1\n```"],
  [["--format", "html"], "", 0, "<title>&#60;stdin&#62; in 6 syntaxes</title>"],
  [[], "def f(:\n", 1, "<stdin>:1:"],
  [["--to", "leading-dit"], "", 2, "did you mean 'leading-dot'?"],
  [["--time-limit", "soon"], "", 2, "a number above 0"],
  [["--python", "./no-such-python"], "", 2, "no-such-python"],
])("compare - %j", (words, input, expected, text) => {
  const { status, stdout, stderr } = selfsame(["compare", "-", ...words], { input });
  expect(expected === 0 ? stdout : stderr).toContain(text);
  expect(status).toBe(expected);
});
