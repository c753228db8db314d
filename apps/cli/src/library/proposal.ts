// `selfsame/proposal`: what the built-in proposals are written with.
export type { Class, Method, MethodKind, Occurrence, Program, Scope, Site } from "@selfsame/model";
export {
  arithmeticProtocols,
  attributeOf,
  callOf,
  dottedName,
  firstParameter,
  methodUses,
  parametersOf,
  qualifiedName,
  receiverOf,
} from "@selfsame/model";
export type { Expression, FunctionDef, Node, NodeKind, NodeOf, Span, Statement } from "@selfsame/parser";
export * from "@selfsame/proposal-kit";
