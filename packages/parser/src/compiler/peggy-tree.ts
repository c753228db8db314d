import type peggy from "peggy";

export type Grammar = peggy.ast.Grammar;
export type Rule = peggy.ast.Rule;
export type Location = peggy.LocationRange;

/** Peggy's expression nodes, as loosely as the passes need them. */
export interface Expression {
  type: string;
  location: Location;
  expression?: Expression;
  alternatives?: Expression[];
  elements?: Expression[];
  delimiter?: Expression | null;
  min?: { value: unknown } | null;
  name?: string;
  value?: string;
  ignoreCase?: boolean;
  label?: string | null;
  labelLocation?: Location;
  pick?: boolean;
  code?: string;
  codeLocation?: Location;
}

/** A mistake in a grammar, at its own file and offsets. */
export class GrammarMistake extends Error {
  readonly file: string;
  readonly start: number;
  readonly end: number;

  constructor(message: string, location: Location) {
    super(message);
    this.name = "GrammarMistake";
    this.file = String(location.source);
    this.start = location.start.offset;
    this.end = location.end.offset;
  }
}

export function bodyOf(rule: Rule): Expression {
  return rule.expression as Expression;
}

export function setBody(rule: Rule, body: Expression): void {
  rule.expression = body as Rule["expression"];
}

/** Replaces every expression, innermost first, by what `change` gives for it. */
function rewrite(node: Expression, change: (node: Expression) => Expression): Expression {
  if (node.expression) node.expression = rewrite(node.expression, change);
  if (node.delimiter) node.delimiter = rewrite(node.delimiter, change);
  if (node.alternatives) node.alternatives = node.alternatives.map((child) => rewrite(child, change));
  if (node.elements) node.elements = node.elements.map((child) => rewrite(child, change));
  return change(node);
}

export function rewriteRules(rules: readonly Rule[], change: (node: Expression) => Expression): void {
  for (const rule of rules) setBody(rule, rewrite(bodyOf(rule), change));
}

/** `&{ return test; }`, marked so that the test is written in place of a call to it. */
export function predicate(test: string, location: Location): Expression {
  return { type: "semantic_and", code: `return /* inline */ ${test};`, codeLocation: location, location };
}

/** `(&{ return test; } @expression)` */
export function guarded(test: string, expression: Expression): Expression {
  const { location } = expression;
  const group = { type: "group", expression, location };
  const picked = { type: "labeled", label: null, pick: true, labelLocation: location, expression: group, location };
  // The outer group keeps an action on the expression from being taken for the sequence's own.
  return {
    type: "group",
    expression: { type: "sequence", elements: [predicate(`/* guard */ ${test}`, location), picked], location },
    location,
  };
}
