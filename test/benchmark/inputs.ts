import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check } from "@selfsame/transpiler";
import { pythonFilesIn } from "../tools/python-files.ts";

export function python(code: string): string {
  return execFileSync("python3", ["-c", code], { encoding: "utf8" }).trim();
}

/** Makes a flat folder of Python files, and gives its size in megabytes. */
export function writeFolder(folder: string, sources: readonly string[]): number {
  mkdirSync(folder, { recursive: true });
  for (const [index, source] of sources.entries()) writeFileSync(join(folder, `file_${index}.py`), source);
  return sources.reduce((sum, source) => sum + Buffer.byteLength(source), 0) / 1e6;
}

/** python3's standard library with its tests, but for the files that are faulty on purpose or in a legacy encoding. */
export function standardLibrary(): string[] {
  return pythonFilesIn(python("import sysconfig; print(sysconfig.get_path('stdlib'))"))
    .map(({ source }) => source)
    .filter(
      (source) =>
        !/^(?:.*\n)?#.*coding[:=](?!\s*utf-8)/i.test(source) && check(source, { from: "python" }).length === 0,
    );
}

const method = (index: number): string =>
  `    def m${index}(self, x):\n        self.a${index} = super().m${index}(x) + self.b\n        return [self.c for _ in x]\n`;
const repeated = (count: number, part: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => part(index)).join("");

/** Inputs that grow in one direction. At a scale of 10, each is some 3 to 5 MB. */
export const shapes: Record<string, (scale: number) => string[]> = {
  "one file": (scale) => [repeated(400 * scale, (index) => `class C${index}(B):\n${repeated(10, method)}`)],
  "one class": (scale) => [`class C(B):\n${repeated(4000 * scale, method)}`],
  "one line": (scale) => [
    `class C:\n    def f(self): return [${repeated(20_000 * scale, (index) => `self.a${index}, `)}]\n`,
  ],
  "the number of files": (scale) => Array.from({ length: 400 * scale }, () => `class C(B):\n${repeated(10, method)}`),
};
