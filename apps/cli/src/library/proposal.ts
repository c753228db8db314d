// `selfsame/proposal`: what the built-in proposals are written with.
export type { Class, Method, MethodKind, Occurrence, Program, Scope, Site } from "@selfsame/model";
export {
  attributeOf,
  callOf,
  dottedName,
  firstParameter,
  parametersOf,
  qualifiedName,
  receiverOf,
} from "@selfsame/model";
export type { Expression, FunctionDef, Node, NodeKind, NodeOf, Span, Statement } from "@selfsame/parser";
export * from "@selfsame/proposal-kit";
