export { type Batch, type BatchOptions, openBatch, runPrograms } from "./batch.ts";
export { findInterpreter, type Interpreter, InterpreterError } from "./interpreter.ts";
export type { Outcome, PythonProgram } from "./outcome.ts";
