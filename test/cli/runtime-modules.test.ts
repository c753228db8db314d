import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentsOf, folderWith, selfsame } from "../tools/command.ts";

const cat =
  '# selfsame: unified\nclass Cat:\n    sound = "miaow"\n    def talk(): return .sound\nprint(Cat().talk())\n';
const project = {
  "in/src/main.py": "import zoo.pets.cat\n",
  "in/src/zoo/__init__.py": "",
  "in/src/zoo/pets/__init__.py": "",
  "in/src/zoo/pets/cat.selfpy": cat,
};
const runtimeIn = (folder: string) => Object.keys(contentsOf(folder)).filter((name) => name.includes("selfsame_"));

test("a file gets its run-time module beside it, and standard output a note", () => {
  const cwd = folderWith({ "cat.selfpy": cat });
  expect(selfsame(["transpile", "cat.selfpy"], { cwd }).stderr).toContain("note: the output imports selfsame_unified");
  expect(runtimeIn(cwd)).toEqual([]);
  selfsame(["transpile", "cat.selfpy", "-o", "out/cat.py"], { cwd });
  expect(runtimeIn(cwd)).toEqual(["out/selfsame_unified.py"]);
});

test("in a folder it is found from a script, and from a nested package", (context) => {
  context.skip(spawnSync("python3", ["-V"]).status !== 0, "python3 is not installed");
  const cwd = folderWith(project);
  selfsame(["transpile", "in", "-o", "out"], { cwd });
  for (const script of ["out/src/main.py", "out/src/zoo/pets/cat.py"]) {
    expect(spawnSync("python3", ["-B", script], { cwd, encoding: "utf8" })).toMatchObject({
      stdout: "miaow\n",
      stderr: "",
    });
  }
});

test("it is not transpiled when the output is taken further", () => {
  const cwd = folderWith({ "in/cat.selfpy": cat });
  selfsame(["transpile", "in", "-o", "out"], { cwd });
  selfsame(["transpile", "out", "--to", "def-self", "-o", "further"], { cwd });
  expect(contentsOf(join(cwd, "further"))).toEqual({
    "cat.selfpy": expect.stringContaining("selfsame_unified"),
    "selfsame_unified.py": contentsOf(join(cwd, "out"))["selfsame_unified.py"],
  });
});
