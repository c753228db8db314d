import type { Stream, WorkerMessage } from "./messages.ts";

const mostCharacters = 50_000;
const mostWrites = 2000;
const keptOfErrors = 2000;

/** Passes on the start of a program's output, and keeps a digest of it all, so that a flood costs the page nothing. */
export class Transcript {
  private readonly decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  private room = mostCharacters;
  private writes = 0;
  private isFlooded = false;
  private length = 0;
  private hash = 0x811c9dc5;
  private errors = "";

  constructor(private readonly send: (message: WorkerMessage) => void) {}

  write(stream: Stream, bytes: Uint8Array): number {
    if (stream === "stdout") {
      this.length += bytes.length;
      for (const byte of bytes) this.hash = Math.imul(this.hash ^ byte, 0x01000193);
      if (this.isFlooded) return bytes.length;
    }
    const text = this.decoders[stream].decode(bytes, { stream: true });
    if (stream === "stderr") this.errors = (this.errors + text).slice(-keptOfErrors);
    if (this.isFlooded) return bytes.length;
    const shown = ++this.writes > mostWrites ? "" : text.slice(0, this.room);
    this.room -= shown.length;
    this.send({ type: "output", stream, text: shown });
    this.isFlooded = shown.length < text.length;
    if (this.isFlooded) this.send({ type: "flood" });
    return bytes.length;
  }

  finish(status: number): void {
    this.send({ type: "done", status, stdout: `${this.length}:${this.hash}`, stderr: this.errors });
  }
}
