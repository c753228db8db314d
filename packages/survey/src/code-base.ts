import { receiverOf } from "@selfsame/model";
import { countCalls } from "./calls.ts";
import type { SurveyedFile } from "./surveyed-file.ts";
import type { CodeBase } from "./types.ts";

type Receiver = CodeBase["receivers"][number];

/** The counts that concern no proposal. */
export class CodeBaseTally {
  private readonly receivers = new Map<string, Receiver>();
  private readonly totals: CodeBase = {
    files: 0,
    lines: 0,
    tokens: 0,
    characters: 0,
    classes: 0,
    methods: { instance: 0, class: 0, static: 0 },
    receivers: [],
    calls: {
      receiver: 0,
      super: 0,
      direct: 0,
      distant: 0,
      ofObject: { direct: 0, distant: 0 },
      ownClass: 0,
      unresolved: 0,
    },
    unresolvedCalls: [],
  };

  add(file: SurveyedFile): void {
    const { program, lines, size, strings } = file;
    const { totals } = this;
    totals.files++;
    totals.lines += lines.count - (lines.textOf(lines.count) === "" ? 1 : 0);
    totals.tokens += size.tokens;
    totals.characters += size.characters;
    totals.classes += program.classes.length;
    for (const method of program.methods) {
      const { kind } = method;
      totals.methods[kind]++;
      if (kind === "static") continue;
      const name = receiverOf(method)?.arg ?? "";
      const key = strings.keep(`${kind} ${name}`);
      const receiver = this.receivers.get(key) ?? { kind, name: strings.keep(name) || null, count: 0 };
      receiver.count++;
      this.receivers.set(key, receiver);
    }
    countCalls(file, totals);
  }

  result(): CodeBase {
    return { ...this.totals, receivers: [...this.receivers.values()].sort((one, other) => other.count - one.count) };
  }
}
