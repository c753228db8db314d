// Writes five modules of the standard library in each main proposal, imports them as .selfpy files through
// `selfsame run`, and compares CPython's own tests of them, one by one, with a run on the untranslated modules.
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const modules = ["fractions", "argparse", "collections", "enum", "dataclasses"];
const proposals = ["implicit-self", "def-self", "operator-def", "leading-dot", "super-attr"];

/** The only differences that are allowed: a test, and the source text that it reads. */
const readsSourceText: Record<string, string> = {
  "test.test_argparse.TestEncoding.test_argparse_module_encoding": "argparse.py, by that name, beside the module",
};

type Report = Record<string, { files: string[]; tests: Record<string, [outcome: string, detail: string]> }>;

const python = process.argv[2] ?? "python3";
const command = fileURLToPath(new URL("../../dist/selfsame.js", import.meta.url));
const faults: string[] = [];

function output(program: string, words: string[], cwd?: string): string {
  return execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
}

/** The driver is copied into the folder, whose modules then come before the standard library's. */
function runSuites(folder: string, [program = "", ...words]: string[]): Report {
  mkdirSync(folder, { recursive: true });
  copyFileSync(new URL("suites.py", import.meta.url), join(folder, "suites.py"));
  output(program, [...words, "suites.py", "report.json", ...modules], folder);
  return JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));
}

/** Gives the translation's path, and how many of its lines differ from the original's. */
function translate(original: string, module: string, proposal: string, folder: string): [string, number] {
  const path = join(folder, original.endsWith("__init__.py") ? `${module}/__init__.selfpy` : `${module}.selfpy`);
  mkdirSync(dirname(path), { recursive: true });
  output(process.execPath, [command, "transpile", original, "--to", proposal, "-o", path]);
  const submodule = join(dirname(original), "abc.py");
  if (module === "collections" && existsSync(submodule)) copyFileSync(submodule, join(dirname(path), "abc.py"));
  const before = new Set(readFileSync(original, "utf8").split("\n"));
  const after = readFileSync(path, "utf8").split("\n");
  return [path, after.filter((line) => !before.has(line) && !line.startsWith("# selfsame:")).length];
}

function prove(proposal: string, expected: Report, folder: string): string[] {
  const written = modules.map((module) => translate(expected[module]?.files[0] ?? "", module, proposal, folder));
  const actual = runSuites(folder, [process.execPath, command, "run", "--python", python]);
  return modules.map((module, index) => {
    const [path, changedLines] = written[index] as [string, number];
    const { files = [], tests = {} } = actual[module] ?? {};
    const wanted = expected[module]?.tests ?? {};
    if (files.join() !== path) faults.push(`${proposal}: ${module} was loaded from ${files.join(", ")}`);
    const differing = Object.keys({ ...wanted, ...tests }).filter((id) => tests[id]?.[0] !== wanted[id]?.[0]);
    for (const id of differing) {
      const [outcome = "missing", detail = ""] = tests[id] ?? [];
      const difference = `${proposal}: ${id}: ${outcome}, not ${wanted[id]?.[0] ?? "missing"}`;
      if (readsSourceText[id]) console.error(`${difference}; it reads ${readsSourceText[id]}`);
      else faults.push(`${difference}\n${detail}`);
    }
    return `${changedLines} / ${differing.length}`;
  });
}

function printRow(title: string, cells: readonly (string | number)[]): void {
  console.log(`| ${[title, ...cells].join(" | ")} |`);
}

function proveAll(scratch: string): void {
  const expected = runSuites(join(scratch, "python"), [python]);
  const outcomes = modules.map((module) => Object.values(expected[module]?.tests ?? {}).map(([outcome]) => outcome));
  const passes = outcomes.map((each) => each.filter((outcome) => outcome === "passed").length);
  if (passes.includes(0)) faults.push("a suite has no test that passes on the untranslated module");
  console.log(`${output(python, ["--version"])}. A proposal's cells are lines rewritten / tests that differ.\n`);
  printRow("", modules);
  printRow("---", Array(modules.length).fill("---:"));
  printRow(
    "tests",
    outcomes.map((each) => each.length),
  );
  printRow("passed, untranslated", passes);
  for (const proposal of proposals) printRow(proposal, prove(proposal, expected, join(scratch, proposal)));
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "selfsame-modules-")));
try {
  proveAll(scratch);
} catch (thrown) {
  faults.push(`This needs a Python that has CPython's 'test' package.\n${(thrown as Error).message}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
