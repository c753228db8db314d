import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pythonFolder } from "./assets.ts";
import { InterpreterError } from "./interpreter.ts";
import { type Limits, type Outcome, type PythonProgram, Recorder } from "./outcome.ts";

export async function captureOnSystem(python: string, program: PythonProgram, limits: Limits): Promise<Outcome> {
  const cwd = program.folder ?? mkdtempSync(join(tmpdir(), "selfsame-"));
  try {
    return await new Promise((resolve, reject) => {
      const child = spawn(python, ["-B", "-u", "-X", "utf8", join(pythonFolder(), "capture.py")], { cwd });
      const recorder = new Recorder(limits, () => child.kill("SIGKILL"));
      child.stdout.on("data", (bytes: Buffer) => recorder.write("stdout", bytes));
      child.stderr.on("data", (bytes: Buffer) => recorder.write("stderr", bytes));
      child.on("error", (error) => reject(new InterpreterError(`cannot start ${python}: ${error.message}`)));
      child.on("close", (status) => resolve(recorder.finish(status)));
      child.stdin.on("error", () => undefined);
      const { text, runtime, fileName } = program;
      child.stdin.end(`${JSON.stringify({ text, runtime, fileName })}\n${program.stdin ?? ""}`);
    });
  } finally {
    if (!program.folder) rmSync(cwd, { recursive: true, force: true });
  }
}
