import { Lines } from "@selfsame/parser";
import type { RuntimeModule } from "@selfsame/proposal-kit";
import { type Change, type Diagnostic, renderDiagnostic } from "@selfsame/transpiler";
import type { Accepted, Refusal } from "./protocol.ts";

export interface Output {
  text: string;
  changes?: readonly Change[] | undefined;
  runtime?: readonly RuntimeModule[] | undefined;
}

export function accepted(source: string, { text, changes = [], runtime = [] }: Output, isOnDisk: boolean): Accepted {
  const [inPython, inSource] = [pointFinder(text), pointFinder(source)];
  const points = changes.map(({ output, source: span }) => [
    ...inPython(output.start),
    ...inPython(output.end),
    ...inSource(span.start),
    ...inSource(span.end),
  ]);
  return { ok: true, source, python: text, changes: points, runtime, warnings: "", isOnDisk };
}

export function refusal(source: string, diagnostics: readonly Diagnostic[], name: string): Refusal {
  const first = diagnostics.find(({ severity }) => severity === "error") as Diagnostic;
  const { line, column, endLine, endColumn, message, fix } = first;
  return {
    ok: false,
    message: fix ? `${message}; ${fix}` : message,
    line,
    column,
    endColumn: endLine === line ? Math.max(endColumn, column + 1) : column + 1,
    text: `${new Lines(source).textOf(line)}\n`,
    rendered: rendered(source, diagnostics, name),
  };
}

export function rendered(source: string, diagnostics: readonly Diagnostic[], name: string): string {
  return diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, name, source)).join("\n");
}

/** Gives offsets, which must come in order, as CPython has them: a line, and a column in UTF-8 bytes. */
function pointFinder(text: string): (offset: number) => [number, number] {
  let lines: Lines | undefined;
  let [reached, column] = [0, 0];
  return (offset) => {
    lines ??= new Lines(text);
    const line = lines.lineAt(offset);
    if (lines.startOf(line) > reached) [reached, column] = [lines.startOf(line), 0];
    column += Buffer.byteLength(text.slice(reached, offset));
    reached = offset;
    return [line, column];
  };
}
