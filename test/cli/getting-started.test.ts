import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith, selfsame } from "../tools/command.ts";

test("the first page of the manual prints what it shows", () => {
  const page = readFileSync(new URL("../../docs/getting-started.md", import.meta.url), "utf8");
  const cwd = folderWith({ "counter.selfpy": /```leading-dot\S*\n([^`]*)```/.exec(page)[1] });
  const sessions = [...page.matchAll(/```console\n\$ selfsame (.*)\n([^`]*)```/g)];
  expect(sessions).toHaveLength(2);
  for (const [, words, stdout] of sessions) {
    expect(selfsame(words.split(" "), { cwd })).toEqual({ status: 0, stdout, stderr: "" });
  }
});
