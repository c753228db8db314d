import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { setImmediate } from "node:timers/promises";
import type { StandardInput } from "../standard-input.ts";
import { addToHistory, historySize, loadHistory } from "./history.ts";

export type Typed = { kind: "line"; line: string } | { kind: "interrupt" | "end" };

/** Edits one line at a time. Between lines the terminal is as it was, and is the running entry's to read. */
export class LineEditor {
  private history = loadHistory();

  constructor(private readonly input: StandardInput) {}

  async read(prompt: string): Promise<Typed> {
    const output = process.stdout.isTTY ? process.stdout : process.stderr;
    // Readline is fed by hand, or it would swallow the lines that were pasted after this one.
    const keys = Object.assign(new PassThrough(), { setRawMode: (isRaw: boolean) => process.stdin.setRawMode(isRaw) });
    const editor = createInterface({ input: keys, output, prompt, history: this.history, historySize, terminal: true });
    let typed: Typed | undefined;
    editor.on("history", (history) => {
      this.history = history;
    });
    editor.on("line", (line) => {
      typed ??= { kind: "line", line };
      if (line.trim() !== "") addToHistory(line);
    });
    editor.on("SIGINT", () => {
      typed ??= { kind: "interrupt" };
    });
    editor.on("close", () => {
      typed ??= { kind: "end" };
    });
    editor.on("SIGTSTP", () => {
      process.stdin.setRawMode(false);
      // The whole job stops, Python with it, and this call returns when it is continued.
      process.kill(0, "SIGTSTP");
      process.stdin.setRawMode(true);
      editor.prompt(true);
    });

    if (output.isTTY) output.write(freshLine(output.columns));
    editor.prompt();
    while (!typed) {
      const bytes = await this.input.read();
      if (bytes.length === 0 && process.stdin.readable) typed = { kind: "interrupt" };
      else if (bytes.length === 0) editor.close();
      else keys.write(bytes.toString() === "\t" ? "    " : bytes);
      await setImmediate();
    }
    editor.close();
    if (typed.kind !== "line") output.write("\n");
    return typed;
  }
}

/** The prompt clears its line, which may hold output without a line end. These spaces wrap only if it does. */
function freshLine(columns: number): string {
  return `${" ".repeat(columns)}\r`;
}
