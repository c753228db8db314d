import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parentPort, workerData } from "node:worker_threads";

const { loadPyodide } = (await import(workerData.pyodide)) as typeof import("pyodide");

const pyodide = await loadPyodide({ indexURL: fileURLToPath(new URL(".", workerData.pyodide)) });
const scope = pyodide.toPy({ __name__: "capture" });
pyodide.runPython(readFileSync(`${workerData.folder}/capture.py`, "utf8"), { globals: scope });
const writer = (stream: string): { write(bytes: Uint8Array): number } => ({
  write(bytes: Uint8Array): number {
    parentPort?.postMessage({ stream, bytes: bytes.slice() });
    return bytes.length;
  },
});
pyodide.setStdout(writer("stdout"));
pyodide.setStderr(writer("stderr"));
parentPort?.on("message", (input: string) => {
  const lines = [input];
  pyodide.setStdin({ stdin: () => lines.pop(), autoEOF: false });
  const status = pyodide.runPython(
    "import io\nsys.stdin = open(0, closefd=False)\nstatus = capture()\nsys.stdout.flush()\nsys.stderr.flush()\nstatus",
    { globals: scope },
  );
  parentPort?.postMessage({ status });
});
parentPort?.postMessage({});
