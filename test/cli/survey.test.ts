import { builtInProposals } from "@selfsame/builtins";
import { expect, test } from "vitest";
import { folderWith, selfsame } from "../tools/command.ts";

const files = {
  "=a.py": "class A:\n    def next(self): return self.x\n",
  "old/print.py": "print 'x'\n",
  "old/latin.py": Buffer.from("x = 1\ny = '\xe9'\n", "latin1"),
  ".venv/pyvenv.cfg": "",
  ".venv/skipped.py": "class B: pass\n",
  "notes.txt": "not Python",
};
const surveyed = (...words) => selfsame(["survey", ".", ...words], { cwd: folderWith(files) });

test("the text gives each finding's place, and lists unreadable files without failing", () => {
  const { status, stdout, stderr } = surveyed();
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^Survey of 1 file\n/);
  expect(stdout).toContain("a plain method becomes a special one (1)\n    =a.py:2  A.next  as def __next__(self):");
  expect(stdout).toMatch(/old.latin\.py:2[\s\S]*old.print\.py:1/);
  expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test("Markdown", () => {
  const { stdout } = surveyed("--format", "markdown", "--to", "operator-def");
  expect(stdout).toContain("## operator-def: migratable");
  expect(stdout).toContain("  - `=a.py:2` `A.next` as def \\_\\_next\\_\\_(self): return self.x\n");
});

test("CSV holds no formula", () => {
  const rows = surveyed("--format", "csv", "--to", "operator-def,def-self").stdout.split("\r\n");
  expect(rows[0]).toBe("record,syntax,name,value,share,file,line,subject,detail");
  expect(rows).toContain("gain,def-self,tokens saved,-1,-0.076923,,,,");
  expect(rows).toContain(
    "changed,operator-def,a plain method becomes a special one,1,,'=a.py,2,A.next,def __next__(self): return self.x",
  );
});

test("JSON, for every proposal", () => {
  const { version, proposals, unreadable } = JSON.parse(surveyed("--format", "json", "--to", "all").stdout);
  expect([version, unreadable.length]).toEqual([1, 2]);
  expect(proposals.map(({ syntax }) => syntax)).toEqual(builtInProposals.map(({ id }) => id));
});

test.each([
  [["old"], 1],
  [["missing"], 2],
  [[".", "--to", "python"], 2],
  [[".", "--limit", "few"], 2],
])("survey %j ends with status %i", (words, status) => {
  expect(selfsame(["survey", ...words], { cwd: folderWith(files) }).status).toBe(status);
});
