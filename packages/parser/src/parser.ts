import * as build from "./build/index.ts";
import { explainFailure } from "./errors/explain-failure.ts";
import { Failure, isLayout } from "./errors/failure.ts";
import { type Span, SyntaxFault } from "./span.ts";
import { tokenise } from "./tokens/tokenise.ts";
import type { Tokens } from "./tokens/tokens.ts";
import type { NodeOf } from "./tree.ts";

interface Attempt {
  node: unknown;
  /** The first token that no alternative could take. */
  furthest: number;
}

type Run = (rule: "File" | "Line", tokens: Tokens, switches: Uint8Array, from: number) => Attempt;

/** What `compileGrammars` generates. */
export interface GeneratedParser {
  parse(input: string, options: object): unknown;
}

export type Parsed =
  | { ok: true; tokens: Tokens; tree: NodeOf<"Module"> }
  | {
      ok: false;
      fault: SyntaxFault;
      /** Whether the faulty line would have been read with these grammars switched on instead. */
      passesWith(grammars: readonly string[]): boolean;
    };

function fail(span: Span, message: string, fix?: string): never {
  throw new SyntaxFault(span, message, fix);
}

/** Python's grammar and a set of additions, any of which can be switched on for a parse. */
export class Parser {
  private readonly run: Run;

  constructor(
    generated: GeneratedParser,
    /** The files that it was generated from, in their order. */
    readonly grammars: readonly string[],
  ) {
    // A bundler's module object is made of getters, so the actions get a plain copy.
    this.run = generated.parse("", { build: { ...build }, fail }) as Run;
  }

  parse(source: string, grammars: readonly string[] = []): Parsed {
    const tokens = tokenise(source);
    const switches = this.switchesFor(grammars);
    const attempt = this.attempt("File", tokens, switches, 0);
    if (!(attempt instanceof SyntaxFault) && attempt.node)
      return { ok: true, tokens, tree: attempt.node as NodeOf<"Module"> };

    const failedAt = attempt instanceof SyntaxFault ? tokens.indexAt(attempt.start) : attempt.furthest;
    const from = statementStart(tokens, failedAt);
    const reach = (changed: Tokens, on: Uint8Array): number => {
      const retry = this.attempt("Line", changed, on, from);
      return retry instanceof SyntaxFault ? changed.indexAt(retry.start) : retry.furthest;
    };
    return {
      ok: false,
      fault:
        attempt instanceof SyntaxFault
          ? attempt
          : explainFailure(new Failure(tokens, failedAt, (changed) => reach(changed, switches))),
      passesWith: (others) => {
        const reached = reach(tokens, this.switchesFor(others));
        for (let index = failedAt; index < reached; index++) if (tokens.kind(index) === "NEWLINE") return true;
        return false;
      },
    };
  }

  private switchesFor(grammars: readonly string[]): Uint8Array {
    const switches = new Uint8Array(this.grammars.length);
    for (const name of grammars) switches[this.grammars.indexOf(name)] = 1;
    return switches;
  }

  private attempt(rule: "File" | "Line", tokens: Tokens, switches: Uint8Array, from: number): Attempt | SyntaxFault {
    try {
      return this.run(rule, tokens, switches, from);
    } catch (thrown) {
      if (thrown instanceof SyntaxFault) return thrown;
      if (!isStackOverflow(thrown)) throw thrown;
      return new SyntaxFault(tokens.span(longestLineStart(tokens)), "this statement is nested too deep to be read");
    }
  }
}

function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof Error && /call stack|too much recursion/.test(thrown.message);
}

/** Brackets and blocks are limited, so only a very long logical line can exhaust the stack. */
function longestLineStart(tokens: Tokens): number {
  let best = { start: 0, length: 0 };
  for (let start = 0, index = 0; index < tokens.count; index++) {
    if (index - start > best.length) best = { start, length: index - start };
    if (isLayout(tokens.kind(index))) start = index + 1;
  }
  return best.start;
}

/** The first token of the top-level statement that holds or precedes the given token. Retries start there. */
function statementStart(tokens: Tokens, before: number): number {
  let start = 0;
  let depth = 0;
  for (let index = 0; index + 1 < before; index++) {
    const kind = tokens.kind(index);
    if (kind === "INDENT") depth++;
    if (kind === "DEDENT") depth--;
    const endsLine = depth === 0 && (kind === "NEWLINE" || kind === "DEDENT");
    const continues =
      /^(?:INDENT|elif|else|except|finally)$/.test(tokens.kind(index + 1)) ||
      (tokens.kind(start) === "@" && kind === "NEWLINE");
    if (endsLine && !continues) start = index + 1;
  }
  return start;
}
