export type { CompareOptions, Comparison } from "@selfsame/compare";
export { compare } from "@selfsame/compare";
export type { ModelJson } from "@selfsame/model";
export type { Survey, SurveyOptions } from "@selfsame/survey";
export { survey } from "@selfsame/survey";
export type { Change, Diagnostic, Modelled, Refused, Transpiled, Unsaid } from "@selfsame/transpiler";
export { renderDiagnostic, SyntaxNameError } from "@selfsame/transpiler";
export { listProposals, type ProposalInfo } from "./proposals.ts";
export { type CheckOptions, check, type ModelOptions, model, type TranspileOptions, transpile } from "./sources.ts";
