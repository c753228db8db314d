import { type Program, parametersOf } from "@selfsame/model";
import { type FunctionDef, fieldsByKind, Lines, type Node, type Statement } from "@selfsame/parser";
import type { Reading } from "@selfsame/transpiler";
import type { SurveyedFile } from "./surveyed-file.ts";

/** A statement that a proposal reads as another. */
export interface Difference {
  /** In the Python as it stands. */
  offset: number;
  reason: string;
  readAs: string;
}

type Fields = Record<string, unknown>;

const longestQuote = 100;

/**
 * Where the file, read as a proposal, is not the program that it is in Python. Trees are compared, since an edit
 * may change nothing, as dropping the parentheses of `(super).f` does. Reading moves no line, so lines pair statements.
 */
export function differencesOf(file: SurveyedFile, other: Reading): Difference[] {
  if (other.changes.length === 0) return [];
  const otherLines = new Lines(other.python);
  const unmatched = new Map<number, Statement[]>();
  for (const statement of statementsOf(other.program())) {
    const line = otherLines.lineAt(statement.start);
    if (!isRuntimeImport(statement, other) && !unmatched.get(line)?.push(statement)) unmatched.set(line, [statement]);
  }

  const changed = statementsOf(file.program).filter((statement) => {
    const candidates = unmatched.get(file.lines.lineAt(statement.start)) ?? [];
    const index = candidates.findIndex((candidate) => isSameStatement(statement, candidate));
    if (index >= 0) candidates.splice(index, 1);
    return index < 0 && !isRuntimeImport(statement, other);
  });
  // What differs may be in a decorator above the statement, or on one of its later lines.
  const quote = (statement: Statement): string => {
    const [first = statement] = "decorator_list" in statement ? statement.decorator_list : [];
    const last = otherLines.lineAt(statement.end);
    let line = otherLines.lineAt(first.start);
    while (line < last && otherLines.textOf(line) === file.lines.textOf(line)) line++;
    return shortened(otherLines.textOf(line).trim());
  };
  const differences = changed.map((statement) => {
    const line = file.lines.lineAt(statement.start);
    const counterpart = unmatched.get(line)?.shift();
    const readAs = counterpart ? quote(counterpart) : shortened(otherLines.textOf(line).trim());
    return { offset: statement.start, reason: reasonFor(statement, counterpart), readAs };
  });
  for (const statement of changed) unmatched.delete(file.lines.lineAt(statement.start));
  for (const [line, [added]] of unmatched) {
    if (added)
      differences.push({ offset: file.lines.startOf(line), reason: "a statement is added", readAs: quote(added) });
  }
  return differences.sort((one, another) => one.offset - another.offset);
}

/** Whether two programs have one tree, wherever their lines are. */
export function isSameProgram(one: Program, other: Program): boolean {
  return isSameTree(one.tree, other.tree, () => true);
}

function isSameStatement(one: Statement, other: Statement): boolean {
  return isSameTree(one, other, (node, field) => !holdsStatements(node, field));
}

function isSameTree(one: Node, other: Node, counts: (node: Node, field: string) => boolean): boolean {
  const waiting: unknown[] = [one, other];
  while (waiting.length > 0) {
    const [left, right] = [waiting.pop(), waiting.pop()];
    if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) {
      if (left !== right) return false;
    } else if (Array.isArray(left) && Array.isArray(right)) {
      if (left.length !== right.length) return false;
      for (const [index, item] of left.entries()) waiting.push(item, right[index]);
    } else {
      const node = left as Node;
      if (node.kind !== (right as Node).kind) return false;
      for (const { name } of fieldsByKind.get(node.kind) ?? []) {
        if (counts(node, name)) waiting.push((left as Fields)[name], (right as Fields)[name]);
      }
    }
  }
  return true;
}

function holdsStatements({ kind }: Node, field: string): boolean {
  return (field === "body" || field === "orelse" || field === "finalbody") && kind !== "IfExp" && kind !== "Lambda";
}

/** Every statement at any depth, in source order. */
function statementsOf({ tree }: Program): Statement[] {
  const statements: Statement[] = [];
  const waiting: Node[] = tree.body.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.kind !== "ExceptHandler" && node.kind !== "match_case") statements.push(node as Statement);
    for (const field of ["finalbody", "orelse", "handlers", "cases", "body"]) {
      const inner = (node as unknown as Fields)[field] as Node[] | undefined;
      for (let index = (inner?.length ?? 0) - 1; index >= 0; index--) waiting.push(inner?.[index] as Node);
    }
  }
  return statements;
}

function isRuntimeImport(statement: Statement, { runtime }: Reading): boolean {
  const isRuntime = (name: string | null): boolean => runtime.some((module) => module.name === name);
  if (statement.kind === "ImportFrom") return isRuntime(statement.module);
  return statement.kind === "Import" && statement.names.every(({ name }) => isRuntime(name));
}

function isFunction(node: Node | undefined): node is FunctionDef {
  return node?.kind === "FunctionDef" || node?.kind === "AsyncFunctionDef";
}

function reasonFor(was: Statement, is: Statement | undefined): string {
  if (isFunction(was) && isFunction(is)) {
    if (was.name !== is.name)
      return /^__\w+__$/.test(is.name) ? "a plain method becomes a special one" : "a function gets another name";
    if (parametersOf(is).length > parametersOf(was).length) return "a hidden receiver comes before the parameters";
    if (is.decorator_list.length > was.decorator_list.length) return "a function gains a decorator";
  }
  if (isFunction(was)) return "a function is defined differently";
  if (was.kind === "ClassDef") return "a class is defined differently";
  return was.kind === is?.kind ? "a statement has another meaning" : "a statement becomes one of another kind";
}

function shortened(text: string): string {
  const characters = [...text.slice(0, 2 * longestQuote + 1)];
  return characters.length > longestQuote ? `${characters.slice(0, longestQuote - 1).join("")}…` : text;
}
