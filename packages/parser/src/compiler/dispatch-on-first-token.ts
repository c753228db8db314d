import { kindNames } from "../tokens/kinds.ts";
import { type FirstSet, FirstSets } from "./first-sets.ts";
import { type Expression, type Grammar, guarded, predicate, rewriteRules } from "./peggy-tree.ts";

/**
 * Puts a table look-up before each alternative, option and repetition, so that none is entered unless the next
 * token can begin it. A lookahead over plain tokens becomes look-ups alone. Returns the table, as 0s and 1s.
 */
export function dispatchOnFirstToken(grammar: Grammar): string {
  const sets = new FirstSets(grammar);
  const measured = new Map<Expression, { first: FirstSet | null; run: FirstSet[] | null }>();
  rewriteRules(grammar.rules, (node) => {
    measured.set(node, { first: sets.of(node), run: sets.tokenRun(node) });
    return node;
  });

  const rows: FirstSet[] = [];
  const test = (first: FirstSet, ahead = 0): string => {
    const row = rows.includes(first) ? rows.indexOf(first) : rows.push(first) - 1;
    return `firstTokens[${row * kindNames.length} + input[peg$currPos${ahead ? ` + ${ahead}` : ""}]] === 1`;
  };
  const guard = (node: Expression): Expression => {
    const first = measured.get(node)?.first;
    return !first || beginsWithToken(node) ? node : guarded(test(first), node);
  };

  rewriteRules(grammar.rules, (node) => {
    const inner = node.expression as Expression;
    if (node.alternatives) node.alternatives = node.alternatives.map(guard);
    if (["optional", "zero_or_more", "one_or_more"].includes(node.type)) node.expression = guard(inner);
    const run = node.type === "simple_and" || node.type === "simple_not" ? measured.get(inner)?.run : null;
    if (!run) return node;
    return predicate(`${node.type === "simple_not" ? "!" : ""}(${run.map(test).join(" && ")})`, node.location);
  });
  return rows.map((row) => kindNames.map((_, kind) => (row >> BigInt(kind)) & 1n).join("")).join("");
}

function beginsWithToken(node: Expression): boolean {
  if (node.type === "literal") return true;
  const first = node.elements?.[0] ?? (["action", "labeled", "group"].includes(node.type) ? node.expression : null);
  return first ? beginsWithToken(first) : false;
}
