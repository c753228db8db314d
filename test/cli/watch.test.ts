import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentsOf, folderWith, startSelfsame } from "../tools/command.ts";

const source = (name: string) => `# selfsame: leading-dot\nclass A:\n    def f(): return .${name}\n`;
const python = (name: string) => `# selfsame: python\nclass A:\n    def f(self): return self.${name}\n`;
const soon = <Value>(look: () => Value) => expect.poll(look, { timeout: 60_000 });

function saveByRenaming(path: string, text: string) {
  writeFileSync(`${path}~`, text);
  renameSync(`${path}~`, path);
}

test("a file is followed through saves of each kind, and past a faulty one", async () => {
  const cwd = folderWith({ "a.selfpy": source("one") });
  const { child, printed, finished } = startSelfsame(["transpile", "a.selfpy", "-o", "a.py", "--watch"], { cwd });
  const output = () => contentsOf(cwd)["a.py"];
  await soon(output).toBe(python("one"));
  saveByRenaming(join(cwd, "a.selfpy"), source("("));
  await soon(() => printed.stderr).toMatch(/a\.selfpy:3:\d+: error:/);
  expect(output()).toBe(python("one"));
  saveByRenaming(join(cwd, "a.selfpy"), source("two"));
  await soon(output).toBe(python("two"));
  writeFileSync(join(cwd, "a.selfpy"), source("three"));
  await soon(output).toBe(python("three"));
  child.kill("SIGINT");
  expect((await finished).status).toBe(130);
});

test("a folder is followed as files come, change and go", async () => {
  const cwd = folderWith({ "a.selfpy": source("one"), "bad.py": "if\n", "out/mine.txt": "" });
  const { printed } = startSelfsame(["transpile", ".", "-o", "out", "--watch"], { cwd });
  const output = () => contentsOf(join(cwd, "out"));
  await soon(output).toEqual({ "a.py": python("one"), "mine.txt": "" });
  mkdirSync(join(cwd, "new"));
  writeFileSync(join(cwd, "new/b.selfpy"), source("two"));
  writeFileSync(join(cwd, ".a.selfpy.swp"), "");
  saveByRenaming(join(cwd, "a.selfpy"), source("three"));
  await soon(output).toEqual({ "a.py": python("three"), "new/b.py": python("two"), "mine.txt": "" });
  rmSync(join(cwd, "a.selfpy"));
  await soon(output).toEqual({ "new/b.py": python("two"), "mine.txt": "" });
  expect(printed.stderr.match(/bad\.py:1/g)).toHaveLength(1);
});

test("in place, its own output is not taken for a source", async () => {
  const cwd = folderWith({ "a.py": "x = 1\n" });
  const { printed } = startSelfsame(["transpile", ".", "-o", ".", "--to", "def-self", "--watch"], { cwd });
  await soon(() => printed.stderr).toContain("Watching");
  saveByRenaming(join(cwd, "a.py"), "x = 2\n");
  await soon(() => contentsOf(cwd)).toEqual({ "a.py": "x = 2\n", "a.selfpy": "# selfsame: def-self\nx = 2\n" });
  expect(printed.stderr).not.toContain("error");
});
