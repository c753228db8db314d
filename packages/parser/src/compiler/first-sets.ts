import { bodyOf, type Expression, type Grammar } from "./peggy-tree.ts";

/** The kinds of token that a match can begin with, as bits. */
export type FirstSet = bigint;

type Measure = [FirstSet, mayBeEmpty: boolean];

export class FirstSets {
  private readonly bodies: Map<string, Expression>;
  private readonly known = new Map<string, Measure>();

  constructor(grammar: Grammar) {
    this.bodies = new Map(grammar.rules.map((rule) => [rule.name, bodyOf(rule)]));
  }

  /** Null if the expression can match without taking a token. */
  of(node: Expression): FirstSet | null {
    const [first, mayBeEmpty] = this.measure(node);
    return mayBeEmpty ? null : first;
  }

  /** If the expression is a fixed number of tokens, each out of a set: those sets. */
  tokenRun(node: Expression): FirstSet[] | null {
    if (node.type === "group") return this.tokenRun(node.expression as Expression);
    const parts = node.elements ?? [node];
    return parts.every((part) => this.isOneToken(part)) ? parts.map((part) => this.measure(part)[0]) : null;
  }

  private isOneToken(node: Expression): boolean {
    if (node.type === "rule_ref") return this.isOneToken(this.bodies.get(node.name ?? "") as Expression);
    if (node.alternatives) return node.alternatives.every((child) => this.isOneToken(child));
    if (node.type === "group" || node.type === "action") return this.isOneToken(node.expression as Expression);
    return node.type === "literal" && node.value !== "";
  }

  private measure(node: Expression): Measure {
    switch (node.type) {
      case "literal":
        return node.value ? [1n << BigInt(node.value.charCodeAt(0)), false] : [0n, true];
      case "rule_ref":
        return this.measureRule(node.name ?? "");
      case "choice": {
        const measures = (node.alternatives ?? []).map((child) => this.measure(child));
        return [measures.reduce((all, [first]) => all | first, 0n), measures.some(([, mayBeEmpty]) => mayBeEmpty)];
      }
      case "sequence":
        return this.measureSequence(node.elements ?? []);
      case "simple_not":
      case "semantic_and":
      case "semantic_not":
        return [0n, true];
      default: {
        const [first, mayBeEmpty] = this.measure(node.expression as Expression);
        const least = node.min?.value;
        const isOptional = node.type === "repeated" && !(typeof least === "number" && least > 0);
        return [first, mayBeEmpty || isOptional || node.type === "optional" || node.type === "zero_or_more"];
      }
    }
  }

  private measureRule(name: string): Measure {
    const measured = this.known.get(name) ?? this.measure(this.bodies.get(name) as Expression);
    this.known.set(name, measured);
    return measured;
  }

  private measureSequence(elements: Expression[]): Measure {
    let all = 0n;
    for (const element of elements) {
      const [first, mayBeEmpty] = this.measure(element);
      all |= first;
      if (!mayBeEmpty) return [all, false];
    }
    return [all, true];
  }
}
