import { Interpreter } from "./interpreter.ts";
import type { Job, WorkerMessage } from "./messages.ts";
import { Transcript } from "./transcript.ts";

/** The size of Pyodide's files, which the build fills in. A compressing server's headers would not tell it. */
declare const PYODIDE_BYTES: number;

/** Python that came from a proposal still imports its module after an edit in another pane, so all are at hand. */
declare const RUNTIME_MODULES: Job["runtime"];

const folder = new URL("../pyodide/", import.meta.url);
const send = (message: WorkerMessage): void => postMessage(message);

function fail(thrown: unknown): void {
  send({ type: "failed", reason: thrown instanceof Error ? thrown.message : String(thrown) });
}

/** Pyodide tells nothing of its downloads, and waits for ever on one that fails, so its fetches are watched. */
function watchDownloads(): void {
  const plainFetch = fetch;
  let received = 0;
  const counter = (): TransformStream<Uint8Array, Uint8Array> =>
    new TransformStream({
      transform(chunk: Uint8Array, controller: TransformStreamDefaultController<Uint8Array>): void {
        received += chunk.length;
        send({ type: "progress", share: Math.min(1, received / PYODIDE_BYTES) });
        controller.enqueue(chunk);
      },
    });
  globalThis.fetch = async (address: RequestInfo | URL, options?: RequestInit): Promise<Response> => {
    const name = String(address).replace(/.*\//, "");
    try {
      const response = await plainFetch(address, options);
      if (!response.ok || !response.body) throw new Error(`the site answered ${response.status}`);
      const body = await new Response(response.body.pipeThrough(counter())).blob();
      // Not every server knows this type, and WebAssembly insists on it.
      return new Response(body, { headers: name.endsWith(".wasm") ? { "content-type": "application/wasm" } : {} });
    } catch (thrown) {
      fail(`${name} could not be fetched: ${thrown instanceof Error ? thrown.message : thrown}`);
      throw thrown;
    }
  };
}

try {
  watchDownloads();
  const interpreter = await Interpreter.load(folder);
  addEventListener("message", ({ data }: MessageEvent<Job>) => {
    const transcript = new Transcript(send);
    try {
      const job = { ...data, runtime: [...RUNTIME_MODULES, ...data.runtime] };
      transcript.finish(interpreter.run(job, (stream, bytes) => transcript.write(stream, bytes)));
    } catch (thrown) {
      fail(thrown);
    }
  });
  send({ type: "ready" });
} catch (thrown) {
  fail(thrown);
}
