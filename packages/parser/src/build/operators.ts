import type { BinaryOperator, ComparisonOperator, Expression, UnaryOperator } from "../tree.ts";

const binaryOperators = new Map<string, [BinaryOperator, precedence: number]>([
  ["|", ["BitOr", 1]],
  ["^", ["BitXor", 2]],
  ["&", ["BitAnd", 3]],
  ["<<", ["LShift", 4]],
  [">>", ["RShift", 4]],
  ["+", ["Add", 5]],
  ["-", ["Sub", 5]],
  ["*", ["Mult", 6]],
  ["@", ["MatMult", 6]],
  ["/", ["Div", 6]],
  ["//", ["FloorDiv", 6]],
  ["%", ["Mod", 6]],
  ["**", ["Pow", 7]],
]);

const unaryOperators: Record<string, UnaryOperator> = { not: "Not", "+": "UAdd", "-": "USub", "~": "Invert" };

/** An operator and the operand after it. The offsets include any parentheses, which nodes leave out. */
export interface Step<Operator = string> {
  operator: Operator;
  operand: Expression;
  operandStart: number;
  end: number;
}

export interface Prefix {
  operator: string;
  start: number;
}

function lookUp(symbol: string): [BinaryOperator, number] {
  return binaryOperators.get(symbol) as [BinaryOperator, number];
}

export function augmentedOperator(symbol: string): BinaryOperator {
  return lookUp(symbol.slice(0, -1))[0];
}

export function binary(left: Expression, symbol: string, right: Expression, start: number, end: number): Expression {
  return { kind: "BinOp", left, op: lookUp(symbol)[0], right, start, end, parent: null, spelling: null };
}

/** Groups a flat run of left-associative operators by precedence. */
export function arithmetic(head: Expression, steps: Step[], start: number): Expression {
  let next = 0;
  const climb = (first: Expression, from: number, above: number): Expression => {
    let left = first;
    for (let step = steps[next]; step && lookUp(step.operator)[1] > above; step = steps[next]) {
      next++;
      const right = climb(step.operand, step.operandStart, lookUp(step.operator)[1]);
      left = binary(left, step.operator, right, from, (steps[next - 1] as Step).end);
    }
    return left;
  };
  return climb(head, start, 0);
}

export function unary(prefixes: Prefix[], innermost: Expression, end: number): Expression {
  return prefixes.reduceRight<Expression>((operand, { operator, start }) => {
    const op = unaryOperators[operator] as UnaryOperator;
    return { kind: "UnaryOp", op, operand, start, end, parent: null, spelling: null };
  }, innermost);
}

/** `a ** -b ** c`: groups from the right, and each sign covers all that follows it. */
export function power(base: Expression, steps: Step<Prefix[]>[], start: number, end: number): Expression {
  let exponent: Expression | null = null;
  for (const { operator: signs, operand, operandStart } of steps.toReversed()) {
    exponent = unary(signs, exponent ? binary(operand, "**", exponent, operandStart, end) : operand, end);
  }
  return binary(base, "**", exponent as Expression, start, end);
}

export function comparison(
  left: Expression,
  steps: Step<ComparisonOperator>[],
  start: number,
  end: number,
): Expression {
  const ops = steps.map((step) => step.operator);
  const comparators = steps.map((step) => step.operand);
  return { kind: "Compare", left, ops, comparators, start, end, parent: null, spelling: null };
}

/** `a if p else b if q else c`: groups from the right. A step's operator is its test. */
export function conditional(head: Expression, steps: Step<Expression>[], from: number, end: number): Expression {
  return steps.reduceRight<Expression>(
    (orelse, { operator: test }, index) => {
      const body = steps[index - 1]?.operand ?? head;
      const start = steps[index - 1]?.operandStart ?? from;
      return { kind: "IfExp", test, body, orelse, start, end, parent: null, spelling: null };
    },
    (steps.at(-1) as Step<Expression>).operand,
  );
}
