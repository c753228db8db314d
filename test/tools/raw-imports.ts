// Lets a script import text with `?raw`, as the bundle does: `tsx --import ./test/tools/raw-imports.ts SCRIPT`.
import { register } from "node:module";

const hooks = `
  import { readFileSync } from "node:fs";
  export function load(url, context, next) {
    if (!/[?&]raw(&|$)/.test(url)) return next(url, context);
    const source = "export default " + JSON.stringify(readFileSync(new URL(url), "utf8"));
    return { format: "module", source, shortCircuit: true };
  }`;
register(`data:text/javascript,${encodeURIComponent(hooks)}`);
