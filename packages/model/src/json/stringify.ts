import type { ModelJson } from "./types.ts";

const deepestIndent = 40;

/** Indented JSON. `JSON.stringify` would overflow the stack on a deep tree, and its indentation the memory. */
export function stringifyModel(model: ModelJson): string {
  const parts: string[] = [];
  const waiting: (string | { value: unknown; depth: number })[] = [{ value: model, depth: 0 }];
  const lineAt = (depth: number): string => `\n${"  ".repeat(Math.min(depth, deepestIndent))}`;
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (typeof next === "string") {
      parts.push(next);
      continue;
    }
    const { value, depth } = next;
    const entries = isObject(value) ? Object.entries(value) : [];
    if (!entries.some(([, item]) => isObject(item))) {
      parts.push(JSON.stringify(value));
      continue;
    }
    const isList = Array.isArray(value);
    waiting.push(lineAt(depth) + (isList ? "]" : "}"));
    for (const [index, [key, item]] of [...entries.entries()].reverse()) {
      const before = index > 0 ? "," : isList ? "[" : "{";
      waiting.push({ value: item, depth: depth + 1 }, before + lineAt(depth + 1) + (isList ? "" : `"${key}": `));
    }
  }
  return `${parts.join("")}\n`;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
