export type { ModelJson } from "@selfsame/model";
export type { Diagnostic, Refused, Transpiled, TranspileOptions } from "@selfsame/transpiler";
export { check, model, renderDiagnostic, SyntaxNameError, transpile } from "@selfsame/transpiler";
