import { type Program, parametersOf } from "@selfsame/model";
import type { Expression, FunctionDef, NodeOf, Span, Statement } from "@selfsame/parser";
import type { Editor, RuntimeModule } from "./proposal.ts";
import { unusedName } from "./receivers.ts";

/** Writes one import into a place that has been found for it. `isFirst` is false if the place holds one already. */
type Place = (editor: Editor, module: string, alias: string, isFirst: boolean) => void;

const importedBy = new WeakMap<Editor, Map<string, string>>();
const classesWithArguments = new WeakSet<NodeOf<"ClassDef">>();

/**
 * Imports a run-time module without moving a line, and gives the expression by which edits can name it anywhere in
 * the file: `_unified` for `selfsame_unified`. Call it before making the edits that use it, and only if there are any.
 */
export function importRuntime(editor: Editor, module: RuntimeModule): string {
  const imported = importedBy.get(editor) ?? new Map<string, string>();
  importedBy.set(editor, imported);
  let name = imported.get(module.name);
  if (name !== undefined) return name;

  editor.require(module);
  const { program } = editor;
  const place = placeIn(program, program.tree.body);
  // One underscore keeps it out of `import *`, and two would be mangled in a class.
  name = place ? unusedName(program, `_${module.name.replace(/^(?:selfsame)?_+/, "")}`) : importCall(module.name);
  // Before Python 3.12, a field cannot hold the quotes of its own string.
  if (!place && program.find("FormattedValue").length > 0) name = `__import__(*{}.__class__(${module.name}=0))`;
  place?.(editor, module.name, name, imported.size === 0);
  imported.set(module.name, name);
  return name;
}

/** Adds a keyword argument, such as `metaclass=M`, to a class's header, with parentheses if it has none. */
export function addClassKeyword(editor: Editor, node: NodeOf<"ClassDef">, keyword: string): void {
  const { tokens } = editor.program;
  const { end } = openArguments(editor, node);
  const followsArgument = classesWithArguments.has(node) || node.bases.length + node.keywords.length > 0;
  const followsComma = !classesWithArguments.has(node) && tokens.kind(tokens.indexAt(end) - 1) === ",";
  editor.insert(end, `${followsComma ? " " : followsArgument ? ", " : ""}${keyword}`);
  classesWithArguments.add(node);
}

/** The header of a class up to where one more argument would go. */
function openArguments(editor: Editor, node: NodeOf<"ClassDef">): Span {
  const { tokens } = editor.program;
  let colon = tokens.indexAt(node.start);
  for (let depth = 0; depth > 0 || tokens.kind(colon) !== ":"; colon++) {
    const kind = tokens.kind(colon);
    if (kind === "(" || kind === "[") depth++;
    if (kind === ")" || kind === "]") depth--;
  }
  if (tokens.kind(colon - 1) === ")") return { start: node.start, end: tokens.end(colon - 2) };
  const end = tokens.end(colon - 1);
  if (!classesWithArguments.has(node)) {
    // These two wraps lie outside whatever else is put here.
    editor.wrap(tokens.span(colon - 1), "", "(");
    editor.wrap({ start: end, end: tokens.end(colon) }, ")", "");
  }
  return { start: node.start, end };
}

function importCall(module: string): string {
  return `__import__("${module}")`;
}

/** The first place where an import fits, provided that nothing which could need it runs earlier. */
function placeIn(program: Program, body: readonly Statement[]): Place | null {
  const isModule = body === program.tree.body;
  const skipped = isModule ? prologueLength(body) : 0;
  for (let index = skipped; index < body.length; index++) {
    const statement = body[index] as Statement;
    const previous = body[index - 1];
    const empty = isModule ? emptyLineBefore(program, statement, previous) : null;
    if (empty !== null) return asStatement(empty, (text, isFirst) => (isFirst ? text : `; ${text}`));
    if (!("body" in statement || "cases" in statement)) return asStatement(statement.start, (text) => `${text}; `);
    if (previous && index === skipped) return asStatement(previous.end, (text) => `; ${text}`);
    if (!runsNothing(program, statement)) return placeInHeader(program, statement);
  }
  return null;
}

function asStatement(offset: number, join: (text: string, isFirst: boolean) => string): Place {
  return (editor, module, alias, isFirst) => editor.insert(offset, join(`import ${module} as ${alias}`, isFirst));
}

/** The docstring and the imports from `__future__`, which must stay first. */
function prologueLength(body: readonly Statement[]): number {
  const belongs = (node: Statement, index: number): boolean =>
    node.kind === "ImportFrom"
      ? node.module === "__future__"
      : index === 0 && node.kind === "Expr" && node.value.kind === "Constant" && node.value.literal === "str";
  const length = body.findIndex((node, index) => !belongs(node, index));
  return length < 0 ? body.length : length;
}

function emptyLineBefore({ source, tokens }: Program, node: Statement, previous: Statement | undefined): number | null {
  const from = previous?.end ?? 0;
  let first = tokens.indexAt(from);
  while (/^(?:NEWLINE|DEDENT|;)$/.test(tokens.kind(first))) first++;
  const gap = source.slice(from, Math.min(tokens.start(first), node.start));
  if (gap.includes("\\")) return null;
  // A comment on the second line may declare the encoding, which it cannot do after code.
  if (!previous && /^(?:\r\n|\n|\r(?!\n))(?![ \t\f]*#)/.test(gap)) return 0;
  const found = /(?:\n|\r(?!\n))(?=[\r\n])/.exec(gap);
  return found ? from + found.index + 1 : null;
}

function defaultsOf({ args }: FunctionDef): Expression[] {
  return [...args.defaults, ...args.kw_defaults].filter((value) => value !== null);
}

/** A plain `def` only makes a function, so the import can wait until after it. */
function runsNothing(program: Program, node: Statement): boolean {
  if (node.kind !== "FunctionDef" && node.kind !== "AsyncFunctionDef") return false;
  const annotations = [...parametersOf(node).map((parameter) => parameter.annotation), node.returns];
  return (
    node.decorator_list.length === 0 &&
    defaultsOf(node).every((value) => value.kind === "Constant") &&
    annotations.every((annotation) => !annotation || !/[.:(]|__/.test(program.text(annotation)))
  );
}

/** No statement can share a line with a header, so the import goes into the first expression that it evaluates. */
function placeInHeader(program: Program, node: Statement): Place | null {
  if (node.kind === "Try" || node.kind === "TryStar") return placeIn(program, node.body);
  const binding = (module: string, alias: string): string => `(${alias} := ${importCall(module)}) and `;
  const first = firstEvaluated(node);
  if (first) {
    const isTight = /^(?:Name|Attribute|Call|Subscript|Constant|List|Compare)$/.test(first.kind);
    return (editor, module, alias, isFirst) => {
      editor.insert(first.start, binding(module, alias));
      if (isFirst && !isTight) editor.wrap(first, "(", ")");
    };
  }
  if (node.kind !== "ClassDef" || node.type_params.length > 0 || program.tree.body.some(isNamedObject)) return null;
  return (editor, module, alias, isFirst) => {
    editor.wrap(openArguments(editor, node), "", binding(module, alias) + (isFirst ? "object" : ""));
    classesWithArguments.add(node);
  };
}

function isNamedObject(node: Statement): boolean {
  return "name" in node && node.name === "object";
}

export function firstEvaluated(node: Statement): Expression | undefined {
  switch (node.kind) {
    case "FunctionDef":
    case "AsyncFunctionDef":
      return node.decorator_list[0] ?? defaultsOf(node)[0];
    case "ClassDef": {
      // The bases of a generic class have a scope of their own, where `:=` is not allowed.
      const argument = node.type_params.length > 0 ? undefined : (node.bases[0] ?? node.keywords[0]?.value);
      return node.decorator_list[0] ?? (argument?.kind === "Starred" ? argument.value : argument);
    }
    case "If":
    case "While":
      return node.test;
    case "For":
    case "AsyncFor":
      return node.iter;
    case "With":
    case "AsyncWith":
      return node.items[0]?.context_expr;
    case "Match":
      return node.subject;
    default:
      return undefined;
  }
}
