import { expect, test } from "vitest";
import { Entries } from "../src/repl/entries.ts";

/** The entries that are complete once these lines are in. */
function gather(text: string, isMoreComing = false) {
  const entries = new Entries();
  return text.split("\n").flatMap((line) => entries.add(line, isMoreComing));
}

test.each([
  "x = 1",
  "x = (1,\n\n2)",
  "x = 1 + \\\n2",
  'x = """a\n\n:b"""',
  "x = f'''{\n1}\n'''",
  "x = 'a\\\nb'",
  "match = {1: 2}",
  "iffy = 1",
  "x = 'never closed",
  "x = (1]",
  "  indented",
])("%j is one entry, complete at its last line", (text) => {
  expect(gather(text)).toEqual([`${text}\n`]);
});

test.each([
  "if x: y",
  "if x:\n  y\nelse:\n  z",
  "try:\n  x\n# why\nexcept E:\n  y\nfinally:\n  z",
  "@one\n@two(\n)\nclass A:\n  @three\n  def f(): pass",
  "match x:\n  case 1: pass",
  "def f():\n  return '''\n\nx'''",
])("%j waits for an empty line, or a line that is no part of it", (text) => {
  expect(gather(text)).toEqual([]);
  expect(gather(`${text}\n`)).toEqual([`${text}\n`]);
  expect(gather(`${text}\n\nnext`, true)).toEqual([`${text}\n`, "next\n"]);
});

test("an empty line does not end a block that is being pasted", () => {
  expect(gather("class A:\n  x = 1\n\n  y = 2\nA", true)).toEqual(["class A:\n  x = 1\n\n  y = 2\n", "A\n"]);
});
