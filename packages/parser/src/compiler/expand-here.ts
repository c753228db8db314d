import { type Grammar, rewriteRules } from "./peggy-tree.ts";

/** Writes `...here()` out in place. A spread would cost an object and a copy for every node. */
export function expandHere(grammar: Grammar): void {
  rewriteRules(grammar.rules, (node) => {
    if (node.code === undefined) return node;
    return {
      ...node,
      code: node.code.replaceAll("...here()", "start: start(), end: end(), parent: null, spelling: null"),
    };
  });
}
