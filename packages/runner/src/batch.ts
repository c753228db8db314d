import { EmbeddedBatch } from "./embedded/batch.ts";
import { findInterpreter, type Interpreter } from "./interpreter.ts";
import type { Outcome, PythonProgram } from "./outcome.ts";
import { captureOnSystem } from "./system-capture.ts";

export interface BatchOptions {
  /** `embedded`, or the path of a Python. Defaults to `python3`, or the embedded one where there is none. */
  python?: string | undefined;
  /** For each program, without the time that the embedded interpreter takes to load. Defaults to 10 seconds. */
  timeLimitMs?: number | undefined;
  /** Bytes of standard output and error together, for each program. Defaults to a million. */
  outputLimit?: number | undefined;
}

/** Runs programs one at a time, in the order given. None sees what another did to the interpreter. */
export interface Batch {
  readonly interpreter: Interpreter;
  run(program: PythonProgram): Promise<Outcome>;
  close(): Promise<void>;
}

/** Throws `InterpreterError` if the Python asked for is missing. */
export function openBatch({ python, timeLimitMs = 10_000, outputLimit = 1_000_000 }: BatchOptions = {}): Batch {
  const interpreter = findInterpreter(python);
  const limits = { timeLimitMs, outputLimit };
  const embedded = new EmbeddedBatch(limits);
  let queue: Promise<unknown> = Promise.resolve();
  return {
    interpreter,
    run(program: PythonProgram): Promise<Outcome> {
      const outcome = queue.then(() =>
        interpreter.kind === "system" ? captureOnSystem(interpreter.path, program, limits) : embedded.run(program),
      );
      queue = outcome.catch(() => undefined);
      return outcome;
    },
    close: (): Promise<void> => queue.then(() => embedded.close()),
  };
}

export async function runPrograms(programs: readonly PythonProgram[], options?: BatchOptions): Promise<Outcome[]> {
  const batch = openBatch(options);
  try {
    return await Promise.all(programs.map((program) => batch.run(program)));
  } finally {
    await batch.close();
  }
}
