import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export type Interpreter = { kind: "system"; path: string } | { kind: "embedded" };

/** The Python that was asked for is missing, or cannot be started. */
export class InterpreterError extends Error {
  override name = "InterpreterError";
}

const isWindows = process.platform === "win32";

/**
 * `choice` is `embedded`, a path, or a command on PATH. Without it: the active virtual environment's Python, else
 * `python3` from PATH, else the embedded one.
 */
export function findInterpreter(choice?: string): Interpreter {
  if (choice === "embedded") return { kind: "embedded" };
  if (choice === undefined) {
    const path = inVirtualEnvironment() ?? onPath("python3") ?? (isWindows ? onPath("python") : undefined);
    return path ? { kind: "system", path } : { kind: "embedded" };
  }
  const path = /[\\/]/.test(choice) ? [resolve(choice)].find(isProgram) : onPath(choice);
  if (path) return { kind: "system", path };
  throw new InterpreterError(`there is no Python at '${choice}'; give the path of one, or 'embedded'`);
}

function inVirtualEnvironment(): string | undefined {
  const home = process.env.VIRTUAL_ENV;
  return home ? [join(home, "bin", "python3"), join(home, "Scripts", "python.exe")].find(isProgram) : undefined;
}

function onPath(command: string): string | undefined {
  const name = isWindows && !/\.exe$/i.test(command) ? `${command}.exe` : command;
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, name)).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
