import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, readlinkSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { contentsOf, folderWith, selfsame } from "../tools/command.ts";

const python = "class A:\n    def f(self):\n        return self.x\n";
const dotted = "class A:\n    def f():\n        return .x\n";
const marked = `# selfsame: leading-dot\n${dotted}`;
const generated = `# selfsame: python\n${python}`;

test("the tree is mirrored, without version control, environments and caches", () => {
  const cwd = folderWith({
    "in/main.py": python,
    "in/pkg/data.bin": "\0data",
    "in/run.sh": "exit",
    "in/venv/__init__.py": "",
    "in/env/pyvenv.cfg": "",
    "in/.git/HEAD": "",
    "in/pkg/__pycache__/a.pyc": "",
  });
  for (const name of ["main.py", "run.sh"]) chmodSync(join(cwd, "in", name), 0o750);
  expect(selfsame(["transpile", "in", "--to", "leading-dot", "-o", "out"], { cwd })).toEqual({
    status: 0,
    stdout: "",
    stderr: "Transpiled 2 files to leading-dot in out\n  copied 2 other files\n  left out .git, env, __pycache__\n",
  });
  expect(contentsOf(join(cwd, "out"))).toEqual({
    "main.selfpy": marked,
    "pkg/data.bin": "\0data",
    "run.sh": "exit",
    "venv/__init__.selfpy": "# selfsame: leading-dot\n",
  });
  for (const name of ["main.selfpy", "run.sh"]) expect(statSync(join(cwd, "out", name)).mode & 0o777).toBe(0o750);
});

test("a faulty file is reported, and the others are written", () => {
  const cwd = folderWith({ "in/a.py": "if\n", "in/b.selfpy": marked });
  const { status, stderr } = selfsame(["transpile", "in", "-o", "out", "--source-map"], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^in\/a\.py:1:3: error:.*1 file failed/s)]);
  expect(contentsOf(join(cwd, "out"))).toEqual({
    "b.py": generated,
    "b.py.map": expect.stringContaining("../in/b.selfpy"),
  });
});

test("--from leaves the plain Python of a mixed project as Python", () => {
  const cwd = folderWith({ "mixed/a.selfpy": dotted, "mixed/b.py": python, "all/c.py": dotted });
  for (const folder of ["mixed", "all"]) selfsame(["transpile", folder, "--from", "leading-dot", "-o", "out"], { cwd });
  expect(contentsOf(join(cwd, "out"))).toEqual({ "a.py": python, "b.py": python, "c.py": python });
});

describe("inputs are safe", () => {
  test("an output folder inside the input is not read", () => {
    const cwd = folderWith({ "a.selfpy": marked });
    for (const _ of [1, 2]) expect(selfsame(["transpile", ".", "-o", "build"], { cwd }).status).toBe(0);
    expect(contentsOf(cwd)).toEqual({ "a.selfpy": marked, "build/a.py": generated });
  });

  test("an output folder above the input does not reach into it", () => {
    const files = { "src/a.py": "outer = 1\n", "src/src/a.py": "inner = 1\n" };
    const cwd = folderWith(files);
    const { status, stderr } = selfsame(["transpile", "src", "-o", "."], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringContaining("src is part of the input")]);
    expect(contentsOf(cwd)).toEqual({ ...files, "a.py": "outer = 1\n" });
  });

  test("links in the output do not lead back to them", () => {
    const cwd = folderWith({ "in/a.selfpy": marked, "in/pkg/b.selfpy": marked, "out/keep": "" });
    symlinkSync("../in/a.selfpy", join(cwd, "out/a.py"));
    symlinkSync("../in/pkg", join(cwd, "out/pkg"));
    expect(selfsame(["transpile", "in", "-o", "out"], { cwd }).status).toBe(1);
    expect(contentsOf(join(cwd, "in"))).toEqual({ "a.selfpy": marked, "pkg/b.selfpy": marked });
  });

  test("two sources with one output are both refused", () => {
    const files = { "a.py": "mine = 1\n", "a.selfpy": marked };
    const cwd = folderWith(files);
    const { status, stderr } = selfsame(["transpile", ".", "-o", "."], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringContaining("a.selfpy: error: not written: a.py would also")]);
    expect(contentsOf(cwd)).toEqual(files);
  });

  test("in place, earlier output is renewed", () => {
    const cwd = folderWith({ "a.py": "# selfsame: python\nold = 1\n", "a.selfpy": marked });
    expect(selfsame(["transpile", ".", "-o", "."], { cwd }).status).toBe(0);
    expect(contentsOf(cwd)).toEqual({ "a.py": generated, "a.selfpy": marked });
  });
});

test("links stay links, loops included, and a pipe is left out", () => {
  const cwd = folderWith({ "in/pkg/a.selfpy": marked, "far/data": "far" });
  const links = { "pkg/up": "..", tool: "pkg/a.selfpy", "b.selfpy": "pkg/a.selfpy", far: "../far", knot: "knot" };
  for (const [name, to] of Object.entries(links)) symlinkSync(to, join(cwd, "in", name));
  execFileSync("mkfifo", [join(cwd, "in/pipe.py")]);
  const { status, stderr } = selfsame(["transpile", "in", "-o", "deep/out"], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/in\/knot: warning: .*loop\nin\/pipe\.py: warning/)]);
  const out = (name: string) => join(cwd, "deep/out", name);
  expect(["pkg/up", "tool", "knot"].map((name) => readlinkSync(out(name)))).toEqual(["..", "pkg/a.py", "knot"]);
  expect(["b.py", "far/data"].map((name) => readFileSync(out(name), "utf8"))).toEqual([generated, "far"]);
});

test("threads give the same files, and the same messages in the same order", () => {
  const sources = Array.from({ length: 120 }, (_, index) => [
    `in/${index % 7}/m${index}.py`,
    index % 9 === 0 ? "if\n" : `${python.repeat(index * 2)}class B:\n    def f(this): pass\n`,
  ]);
  const [one, several] = ["1", "3"].map((threads) => {
    const options = { cwd: folderWith(Object.fromEntries(sources)), env: { SELFSAME_THREADS: threads } };
    const transpiled = selfsame(["transpile", "in", "--to", "leading-dot", "-o", "out"], options);
    return { transpiled, files: contentsOf(join(options.cwd, "out")) };
  });
  expect(several).toEqual(one);
  expect(one?.transpiled.stderr).toContain("106  the receiver has another name");
});

test("a worker really takes a share, and a task that it dies on is done again", () => {
  // The main thread waits until the worker has met the proposal, however slow the machine.
  const proposal = `
    import { existsSync, writeFileSync } from "node:fs";
    import { isMainThread } from "node:worker_threads";
    export default { id: "mine", summary: "Meets a worker.", read() {}, spell() {
      if (!isMainThread) writeFileSync("met", ""), process.exit(1);
      for (const end = Date.now() + 60_000; !existsSync("met") && Date.now() < end; ) {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      }
    } };`;
  const cwd = folderWith({ "mine.mjs": proposal, "in/a.py": "a\n", "in/b.py": "b\n" });
  const words = ["transpile", "in", "--proposal", "mine.mjs", "--to", "mine", "--no-marker", "-o", "out"];
  expect(selfsame(words, { cwd, env: { SELFSAME_THREADS: "2" } }).status).toBe(0);
  expect(contentsOf(cwd)).toMatchObject({ met: "", "out/a.selfpy": "a\n", "out/b.selfpy": "b\n" });
});
