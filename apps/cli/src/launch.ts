#!/usr/bin/env node
// Compiling the command takes longer than transpiling a small file. So it is also bundled as one script, and V8's
// bytecode for that script is kept beside it, much as Python keeps `__pycache__`.

/** Both are filled in by the bundler. */
declare const scriptDigest: string;
declare const commandModule: string;

if (!process.getBuiltinModule) {
  console.error(`selfsame: error: this needs Node 20.19 or later, and is running on ${process.version}`);
  process.exit(1);
}

// An `import` of these would load every part of them that Node otherwise leaves until it is used.
const { readFileSync, renameSync, rmSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { Script } = process.getBuiltinModule("node:vm");

const words = process.argv.slice(2);
const cache = new URL(
  `command-${scriptDigest}-${process.version}-${process.platform}-${process.arch}.cache`,
  import.meta.url,
);

function runScript(): void {
  let cachedData: Buffer | undefined;
  try {
    cachedData = readFileSync(cache);
  } catch {
    // Bytecode exists only for what has run, so it is taken from a run that has parsed something.
    if (words[0] === "transpile") process.on("exit", (status) => status === 0 && save(script.createCachedData()));
  }
  const source = readFileSync(new URL("command.script.js", import.meta.url), "utf8");
  const script = new Script(source, { filename: "command.script.js", cachedData });
  script.runInThisContext()(load, import.meta.url);
}

function load(name: string): unknown {
  return process.getBuiltinModule(name) ?? process.getBuiltinModule("node:module").createRequire(import.meta.url)(name);
}

function save(bytecode: Buffer): void {
  const temporary = new URL(`${cache.href}.${process.pid}`);
  try {
    try {
      writeFileSync(temporary, bytecode);
      renameSync(temporary, cache);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // The installation is read-only. The command works without the cache.
  }
}

// A script cannot import a user's module, and its minified stack traces are of no use.
if (process.env.SELFSAME_DEBUG || words.some((word) => word.startsWith("--proposal"))) import(commandModule);
else runScript();
