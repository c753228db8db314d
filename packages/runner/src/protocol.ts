import type { RuntimeModule } from "@selfsame/proposal-kit";

// Python asks, and the host (this process) answers. A question is a JSON array of strings, the first of which names it:
//   job                    the Job, with every run-time module seen so far
//   translate PATH BYTES   a Translation; the bytes are sent as Latin-1
//   banner, prompt, line   the REPL's: see `repl/session.ts`
//   setting, sleep, interrupted
//                          the embedded interpreter's, which its worker answers: see `embedded/machine.ts`

export type Answerer = (question: readonly string[]) => unknown;

export type Job = { argv: readonly string[]; importFolder: string } & (
  | { kind: "program"; path: string; translation: Translation }
  | { kind: "module"; module: string }
  | { kind: "folder" }
  | { kind: "repl"; isTerminal: boolean }
);

export type Translation = Accepted | Refusal;

export interface Accepted {
  ok: true;
  source: string;
  python: string;
  /** Four points each, as line and UTF-8 column: a change's start and end in `python`, and then in `source`. */
  changes: number[][];
  runtime: readonly RuntimeModule[];
  /** Rendered. Python prints them, so that they keep their order among the program's own output. */
  warnings: string;
  /** Whether Python can read `source` from the file, to show it in tracebacks. */
  isOnDisk: boolean;
}

/** The first error, as the fields of a SyntaxError, and all of them rendered. */
export interface Refusal {
  ok: false;
  message: string;
  line: number;
  column: number;
  endColumn: number;
  text: string;
  rendered: string;
}

/** How a program ended. One that a signal ended has the status that a shell would give it. */
export interface Ending {
  status: number;
  signal: NodeJS.Signals | null;
}
