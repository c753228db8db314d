import {
  type Field,
  type FunctionDef,
  fieldsByKind,
  limits,
  type Node,
  type NodeOf,
  SyntaxFault,
} from "@selfsame/parser";
import { Scope } from "./scope.ts";

/** A node, and the scope in which it is evaluated. */
export interface Site<Kind extends Node = Node> {
  node: Kind;
  scope: Scope;
}

/** One use, binding or declaration of a name. */
export interface Occurrence extends Site {
  name: string;
}

export interface Analysis {
  /** Every node, parents first, and at the same index its scope. */
  nodes: Node[];
  nodeScopes: Scope[];
  occurrences: Occurrence[];
  /** The scope of each class and function body. */
  definitions: Scope[];
  spelled: Site[];
}

type Comprehension = NodeOf<"ListComp" | "SetComp" | "DictComp" | "GeneratorExp">;

const childFields = new Map<string, readonly Field[]>(
  [...fieldsByKind].map(([kind, fields]) => [kind, fields.filter((field) => field.holdsNodes).reverse()]),
);

/** Finds every scope and name in one walk, and links each node to its parent. Throws `SyntaxFault` on too deep a tree. */
export function analyse(tree: NodeOf<"Module">): Analysis {
  return new Analyser().run(tree);
}

/** The walk keeps its own stack, since a long sum is a deep tree. Children are queued last to first. */
class Analyser {
  private readonly found: Analysis = { nodes: [], nodeScopes: [], occurrences: [], definitions: [], spelled: [] };
  private readonly waiting: Node[] = [];
  private readonly waitingScopes: Scope[] = [];
  private readonly waitingDepths: number[] = [];
  private current: Node | null = null;
  private depth = 0;

  run(tree: NodeOf<"Module">): Analysis {
    this.queue(tree, new Scope("module", tree, null));
    for (let node = this.waiting.pop(); node; node = this.waiting.pop()) {
      const scope = this.waitingScopes.pop() as Scope;
      this.depth = this.waitingDepths.pop() as number;
      if (this.depth > limits.treeDepth)
        throw new SyntaxFault(node, `this is nested more than ${limits.treeDepth} deep`);
      this.current = node;
      this.found.nodes.push(node);
      this.found.nodeScopes.push(scope);
      if (node.spelling) this.found.spelled.push({ node, scope });
      this.visit(node, scope);
    }
    return this.found;
  }

  private queue(node: Node | null, scope: Scope): void {
    if (node === null) return;
    node.parent = this.current;
    this.waiting.push(node);
    this.waitingScopes.push(scope);
    this.waitingDepths.push(this.depth + 1);
  }

  private queueAll(nodes: readonly (Node | null)[], scope: Scope): void {
    for (let index = nodes.length - 1; index >= 0; index--) this.queue(nodes[index] as Node | null, scope);
  }

  private queueChildren(node: Node, scope: Scope): void {
    for (const { name, isList } of childFields.get(node.kind) as Field[]) {
      const value = (node as unknown as Record<string, unknown>)[name];
      if (isList) this.queueAll(value as Node[], scope);
      else this.queue(value as Node | null, scope);
    }
  }

  private queueAnnotation(node: Node | null, scope: Scope): void {
    if (node) this.queue(node, new Scope("annotation", node, scope));
  }

  private bind(name: string | null, node: Node, scope: Scope): void {
    if (name === null) return;
    scope.bind(name);
    this.found.occurrences.push({ node, scope, name });
  }

  private visit(node: Node, scope: Scope): void {
    switch (node.kind) {
      case "Name":
        if (node.ctx !== "Load") bindingScope(node, scope).bind(node.id);
        this.found.occurrences.push({ node, scope, name: node.id });
        break;
      case "Constant":
        break;
      case "Attribute":
      case "Expr":
        this.queue(node.value, scope);
        break;
      case "Call":
        this.queueAll(node.keywords, scope);
        this.queueAll(node.args, scope);
        this.queue(node.func, scope);
        break;
      case "arg":
        this.bind(node.arg, node, scope);
        this.queueAnnotation(node.annotation, scope.parent as Scope);
        break;
      case "arguments":
        this.visitParameters(node, scope);
        break;
      case "FunctionDef":
      case "AsyncFunctionDef":
        this.visitFunction(node, scope);
        break;
      case "ClassDef":
        this.visitClass(node, scope);
        break;
      case "Lambda":
        this.queueChildren(node, new Scope("lambda", node, scope));
        break;
      case "ListComp":
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        this.queueChildren(node, new Scope("comprehension", node, scope));
        break;
      case "comprehension":
        this.queueAll(node.ifs, scope);
        this.queue(node.iter, (scope.node as Comprehension).generators[0] === node ? (scope.parent as Scope) : scope);
        this.queue(node.target, scope);
        break;
      case "AnnAssign":
        this.queue(node.value, scope);
        this.queueAnnotation(node.annotation, scope);
        this.queue(node.target, scope);
        break;
      case "TypeAlias":
        this.queueAll([...node.type_params, node.value], new Scope("annotation", node, scope));
        this.queue(node.name, scope);
        break;
      case "Global":
      case "Nonlocal":
        for (const name of node.names) {
          if (scope.parent) scope.declare(name, node.kind === "Global" ? "global" : "nonlocal");
          this.found.occurrences.push({ node, scope, name });
        }
        break;
      default:
        this.bind(boundName(node), node, scope);
        this.queueChildren(node, scope);
    }
  }

  private visitParameters(node: NodeOf<"arguments">, scope: Scope): void {
    this.queueAll(node.kw_defaults, scope.outer as Scope);
    this.queueAll(node.defaults, scope.outer as Scope);
    this.queue(node.kwarg, scope);
    this.queueAll(node.kwonlyargs, scope);
    this.queue(node.vararg, scope);
    this.queueAll(node.args, scope);
    this.queueAll(node.posonlyargs, scope);
  }

  private visitFunction(node: FunctionDef, scope: Scope): void {
    const header = node.type_params.length > 0 ? new Scope("annotation", node, scope) : scope;
    const body = new Scope("function", node, header);
    this.queueAll(node.body, body);
    this.queueAnnotation(node.returns, header);
    this.queue(node.args, body);
    this.define(node, body, scope);
  }

  private visitClass(node: NodeOf<"ClassDef">, scope: Scope): void {
    const header = node.type_params.length > 0 ? new Scope("annotation", node, scope) : scope;
    const body = new Scope("class", node, header, node.name);
    this.queueAll(node.body, body);
    this.queueAll(node.keywords, header);
    this.queueAll(node.bases, header);
    this.define(node, body, scope);
  }

  private define(node: FunctionDef | NodeOf<"ClassDef">, body: Scope, scope: Scope): void {
    this.queueAll(node.type_params, body.parent as Scope);
    this.queueAll(node.decorator_list, scope);
    this.bind(node.name, node, scope);
    this.found.definitions.push(body);
  }
}

/** A walrus in a comprehension binds in the scope round it. */
function bindingScope(name: NodeOf<"Name">, scope: Scope): Scope {
  if (scope.kind !== "comprehension" || name.parent?.kind !== "NamedExpr") return scope;
  let owner = scope;
  while (owner.kind === "comprehension" || owner.kind === "annotation") owner = owner.parent as Scope;
  return owner;
}

function boundName(node: Node): string | null {
  switch (node.kind) {
    case "alias":
      return node.asname ?? (node.name === "*" ? null : (node.name.split(".")[0] as string));
    case "MatchMapping":
      return node.rest;
    case "ExceptHandler":
    case "MatchAs":
    case "MatchStar":
    case "TypeVar":
    case "ParamSpec":
    case "TypeVarTuple":
      return node.name;
    default:
      return null;
  }
}
