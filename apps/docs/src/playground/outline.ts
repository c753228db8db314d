import { type Method, methodUses, type Program, qualifiedName, receiverOf, specialMethod } from "@selfsame/model";
import type { NodeOf, Span } from "@selfsame/parser";

/** Something in the model that has a counterpart in every pane. Its spans are in the Python. */
export interface Part {
  /** The cursor is on it anywhere in here. */
  extent: Span;
  /** What lights up. */
  lit: Span;
}

/** The uses of one name in one way, such as every read of `x`. */
export interface UseGroup {
  verb: string;
  name: string;
  parts: Part[];
}

export interface MethodOutline {
  part: Part;
  name: string;
  parameters: string;
  /** `instance method on self; add, reflected`. */
  description: string;
  uses: UseGroup[];
}

export interface ClassOutline {
  part: Part;
  name: string;
  bases: string;
  methods: MethodOutline[];
}

/** The model's objects, in words. */
export function outlineOf(program: Program): ClassOutline[] {
  const uses = methodUses(program);
  const methodOutline = (method: Method): MethodOutline => {
    const groups = new Map<string, UseGroup>();
    const add = (verb: string, name: string, { start, end }: Span): void => {
      const group = groups.get(`${verb} ${name}`) ?? { verb, name, parts: [] };
      groups.set(`${verb} ${name}`, group);
      group.parts.push({ extent: { start, end }, lit: { start, end } });
    };
    const { attributes = [], superUses = [], baseCalls = [] } = uses.get(method) ?? {};
    for (const node of attributes) add(accessOf(node), node.attr, node);
    for (const { node, attribute } of superUses) add("super", attribute ?? "()", (attribute && node.parent) || node);
    for (const { node, base, method: name, relation } of baseCalls)
      add(`${relation} base`, `${base}.${name}`, node.func);

    const { node } = method;
    return {
      part: { extent: extentOf(node), lit: { start: node.header.keyword.start, end: node.args.end } },
      name: node.name,
      parameters: parametersInWords(method),
      description: describe(method),
      uses: [...groups.values()],
    };
  };
  return program.classes.map(({ node, scope, methods }) => ({
    part: { extent: extentOf(node), lit: { start: node.start, end: classNameEnd(program, node) } },
    name: qualifiedName(scope),
    bases: node.bases.map((base) => program.text(base)).join(", "),
    methods: methods.map(methodOutline),
  }));
}

/** Every part, in the order in which the model's view lists them. */
export function partsOf(outline: readonly ClassOutline[]): Part[] {
  return outline.flatMap(({ part, methods }) => [
    part,
    ...methods.flatMap((method) => [method.part, ...method.uses.flatMap((group) => group.parts)]),
  ]);
}

function extentOf(node: Span & { decorator_list: Span[] }): Span {
  return { start: Math.min(node.start, (node.decorator_list[0]?.start ?? Infinity) - 1), end: node.end };
}

function classNameEnd({ tokens }: Program, node: NodeOf<"ClassDef">): number {
  let index = tokens.indexAt(node.start);
  while (index < tokens.count && tokens.kind(index) !== "class") index++;
  return tokens.end(index + 1);
}

function accessOf(node: NodeOf<"Attribute">): string {
  if (node.parent?.kind === "AugAssign" && node.parent.target === node) return "updates";
  return { Load: "reads", Store: "writes", Del: "deletes" }[node.ctx];
}

function parametersInWords(method: Method): string {
  const { posonlyargs, args, vararg, kwonlyargs, kwarg } = method.node.args;
  const named = (list: NodeOf<"arg">[]): string[] =>
    list.filter((item) => item !== receiverOf(method)).map((item) => item.arg);
  const star = vararg ? [`*${vararg.arg}`] : kwonlyargs.length > 0 ? ["*"] : [];
  return [
    ...named([...posonlyargs, ...args]),
    ...star,
    ...named(kwonlyargs),
    ...(kwarg ? [`**${kwarg.arg}`] : []),
  ].join(", ");
}

function describe(method: Method): string {
  const receiver = receiverOf(method);
  const special = specialMethod(method.node.name);
  const kind = `${method.node.kind === "AsyncFunctionDef" ? "async " : ""}${method.kind} method`;
  const role = special && special.role !== "forward" ? `, ${special.role}` : "";
  return `${kind}, ${receiver ? `receiver ${receiver.arg}` : "no receiver"}${special ? `; protocol ${special.protocol}${role}` : ""}`;
}
