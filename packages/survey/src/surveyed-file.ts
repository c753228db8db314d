import { type Size, sizeOf } from "@selfsame/compare";
import { type Program, qualifiedName, type Scope } from "@selfsame/model";
import { type FunctionDef, Lines, type Span } from "@selfsame/parser";
import type { Reading } from "@selfsame/transpiler";
import type { Strings } from "./strings.ts";
import type { Location } from "./types.ts";

/** The file being surveyed, with what every count needs of it. */
export class SurveyedFile {
  readonly program: Program;
  readonly lines: Lines;
  readonly size: Size;
  /** From `def` to the closing parenthesis, in source order. */
  readonly headers: Span[];
  private readonly definitions: Scope[];

  constructor(
    readonly name: string,
    /** Of standard Python. */
    readonly reading: Reading,
    readonly strings: Strings,
  ) {
    this.program = reading.program();
    this.lines = new Lines(reading.python);
    this.size = sizeOf(reading.python, this.program.tokens);
    const functions = this.program.functions();
    this.headers = functions.map(({ node }: { node: FunctionDef }) => ({ start: node.start, end: node.args.end }));
    this.definitions = [...functions, ...this.program.classes]
      .map(({ scope }) => scope)
      .sort((one, other) => one.node.start - other.node.start);
  }

  /** Holds nothing of the source, so it can be kept. */
  locate(offset: number): Location {
    let [low, high] = [0, this.definitions.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.definitions[middle] as Scope).node.start <= offset) low = middle + 1;
      else high = middle;
    }
    let scope = this.definitions[low - 1] ?? null;
    while (scope && scope.node.end <= offset) scope = scope.parent;
    const subject = this.strings.keep(scope ? qualifiedName(scope) : "");
    return { file: this.name, line: this.lines.lineAt(offset), subject };
  }
}
