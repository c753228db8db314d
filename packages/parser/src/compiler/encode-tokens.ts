import { kindOf, NAME, tokenClasses } from "../tokens/kinds.ts";
import { type Expression, type Grammar, GrammarMistake, guarded, rewriteRules } from "./peggy-tree.ts";

/** Makes the grammar read tokens: `"def"` and `NAME` each become the one character whose code is the token's kind. */
export function encodeTokens(grammar: Grammar): void {
  rewriteRules(grammar.rules, (node) => {
    if (node.type === "class" || node.type === "any") {
      throw new GrammarMistake(
        "this grammar reads tokens, not characters: use NAME, NUMBER or a quoted token",
        node.location,
      );
    }
    if (node.type === "literal" && node.value) return encodeLiteral(node, node.value);
    if (node.type !== "rule_ref" || !tokenClasses.some((name) => name === node.name)) return node;
    const code = node.name === "NAME" ? "return tokens.name(peg$savedPos);" : "return peg$savedPos;";
    return withResult(code, token(kindOf(node.name ?? ""), node));
  });
}

function token(kind: number, { location }: Expression): Expression {
  return { type: "literal", value: String.fromCharCode(kind), ignoreCase: false, location };
}

function withResult(code: string, expression: Expression): Expression {
  return { type: "action", code, codeLocation: expression.location, expression, location: expression.location };
}

function encodeLiteral(node: Expression, text: string): Expression {
  if (kindOf(text) >= tokenClasses.length) return token(kindOf(text), node);
  const quoted = JSON.stringify(text);
  if (!/^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text)) {
    const advice = "quote each token by itself, with &{ return touching(); } between two that take no space";
    throw new GrammarMistake(`${quoted} is not one token: ${advice}`, node.location);
  }
  const test = `tokens.${node.ignoreCase ? "isName" : "isWord"}(peg$currPos, ${quoted})`;
  return guarded(test, withResult(`return ${quoted};`, token(NAME, node)));
}
