import { once } from "node:events";
import type { Worker } from "node:worker_threads";
import { pyodideUrl, pythonFolder, startEmbeddedWorker } from "../assets.ts";
import { type Limits, type Outcome, type PythonProgram, Recorder } from "../outcome.ts";

export class EmbeddedBatch {
  private worker: Worker | undefined;

  constructor(private readonly limits: Limits) {}

  async run({ text, runtime, fileName, stdin }: PythonProgram): Promise<Outcome> {
    if (!this.worker) {
      this.worker = startEmbeddedWorker({ workerData: { folder: pythonFolder(), pyodide: pyodideUrl() } });
      await once(this.worker, "message");
    }
    const { worker } = this;
    return new Promise((resolve) => {
      const finish = (status: number | null): void => {
        worker.removeAllListeners("message");
        resolve(recorder.finish(status));
      };
      const recorder = new Recorder(this.limits, () => void this.close().then(() => finish(null)));
      worker.on("message", (message) =>
        message.stream ? recorder.write(message.stream, message.bytes) : finish(message.status),
      );
      worker.postMessage(`${JSON.stringify({ text, runtime, fileName })}\n${stdin ?? ""}`);
    });
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }
}
