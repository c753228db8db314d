// One contender in a process of its own: node contender.js NAME FOLDER. Prints its seconds and peak memory.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { builtInParser } from "@selfsame/builtins";
import { tokenise } from "@selfsame/parser";
import { decode } from "@selfsame/source";
import { type TranspileOptions, transpile } from "@selfsame/transpiler";

type Work = (bytes: Buffer) => unknown;

const syntax = "leading-dot+super-attr";

function whole(options: TranspileOptions): Work {
  return (bytes) => {
    const decoded = decode(bytes);
    const result = transpile(decoded.text, options);
    if (!decoded.ok || !result.ok) throw new Error("a file of the corpus was refused");
    return decoded.encode(result.text);
  };
}

const contenders: Record<string, () => Promise<Work>> = {
  tokenise: async () => (bytes) => tokenise(bytes.toString()),
  parse: async () => (bytes) => builtInParser.parse(bytes.toString()),
  spell: async () => whole({ from: "python", to: syntax }),
  read: async () => whole({ from: syntax }),
  lezer: async () => {
    const { parser } = await import("@lezer/python");
    return (bytes) => parser.parse(bytes.toString());
  },
  treeSitter: async () => {
    const { Language, Parser } = await import("web-tree-sitter");
    await Parser.init();
    const grammar = createRequire(import.meta.url).resolve("tree-sitter-python/tree-sitter-python.wasm");
    const parser = new Parser().setLanguage(await Language.load(grammar));
    return (bytes) => parser.parse(bytes.toString())?.delete();
  },
};

const [name = "", folder = ""] = process.argv.slice(2);
const work = await (contenders[name] as () => Promise<Work>)();
const files = readdirSync(folder).map((file) => readFileSync(join(folder, file)));
const started = performance.now();
for (const bytes of files) work(bytes);
console.log((performance.now() - started) / 1000, process.resourceUsage().maxRSS / 1024);
