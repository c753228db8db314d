import { bodyOf, type Expression, type Grammar, guarded, type Rule, rewriteRules, setBody } from "./peggy-tree.ts";

/**
 * Composes the grammars. A rule that has a base rule's name becomes that rule's first alternative, tried only when
 * its file is switched on. Any other rule is new: all files can use it, and a file's own wins over a namesake.
 */
export function addAlternatives(grammar: Grammar, files: readonly string[]): void {
  const rulesOf = (file: string | undefined): Rule[] => grammar.rules.filter((rule) => rule.location.source === file);
  const kept = rulesOf(files[0]);
  const base = new Map(kept.map((rule) => [rule.name, rule]));
  const taken = new Set(base.keys());

  for (const [index, file] of [...files.entries()].slice(1)) {
    const rules = rulesOf(file);
    const clashing = new Set(rules.map((rule) => rule.name).filter((name) => taken.has(name) && !base.has(name)));
    const ownName = (name: string): string => (clashing.has(name) ? `${name}_${index}` : name);
    rewriteRules(rules, (node) => (node.type === "rule_ref" ? { ...node, name: ownName(node.name ?? "") } : node));

    for (const rule of rules) {
      const extended = base.get(rule.name);
      if (extended) {
        setBody(extended, prepend(guarded(`switches[${index}] === 1`, bodyOf(rule)), bodyOf(extended)));
      } else {
        rule.name = ownName(rule.name);
        taken.add(rule.name);
        kept.push(rule);
      }
    }
  }
  grammar.rules = kept;
}

function prepend(alternative: Expression, body: Expression): Expression {
  return { type: "choice", alternatives: [alternative, ...(body.alternatives ?? [body])], location: body.location };
}
