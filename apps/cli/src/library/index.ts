export type { CompareOptions, Comparison } from "@selfsame/compare";
export { compare } from "@selfsame/compare";
export type { ModelJson } from "@selfsame/model";
export type { Survey, SurveyOptions } from "@selfsame/survey";
export { survey } from "@selfsame/survey";
export type { Diagnostic, Refused, Transpiled, TranspileOptions } from "@selfsame/transpiler";
export { check, model, renderDiagnostic, SyntaxNameError, transpile } from "@selfsame/transpiler";
