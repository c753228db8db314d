import { type Method, type Program, qualifiedName } from "@selfsame/model";
import { type Node, type Span, SyntaxFault } from "@selfsame/parser";
import type { Proposal, RuntimeModule, Speller } from "@selfsame/proposal-kit";
import { applyEdits, type Edit, type Edited, order } from "./edits.ts";
import type { Remark } from "./places.ts";

export interface UnsaidSpan extends Span {
  proposal: string;
  subject: string;
  reason: string;
}

/** Collects what the proposals of one syntax do to one program. */
export class Session implements Speller {
  readonly remarks: Remark[] = [];
  readonly unsaid: UnsaidSpan[] = [];
  readonly runtime = new Map<string, RuntimeModule>();
  private readonly edits: Edit[] = [];
  private readonly taken = new Set<Node>();
  private author = "";

  constructor(readonly program: Program) {}

  run(proposals: readonly Proposal[], step: "declare" | "read" | "spell"): void {
    for (const proposal of proposals) {
      this.author = proposal.id;
      try {
        proposal[step]?.(this);
      } catch (thrown) {
        const reason = thrown instanceof Error ? thrown.message : String(thrown);
        this.error({ start: 0, end: 0 }, `the proposal ${proposal.id} failed in '${step}': ${reason}`);
      }
    }
  }

  /** The edited text, or null if there was an error. */
  finish(): Edited | null {
    if (this.remarks.some((remark) => remark.severity === "error")) return null;
    try {
      return applyEdits(this.program.source, this.edits);
    } catch (thrown) {
      if (!(thrown instanceof SyntaxFault)) throw thrown;
      this.error(thrown, thrown.message);
      return null;
    }
  }

  replace({ start, end }: Span, text: string): void {
    this.add(start, end, text, start === end ? order.insertion : order.replacement, 0);
  }

  remove(span: Span): void {
    this.replace(span, "");
  }

  insert(offset: number, text: string): void {
    this.add(offset, offset, text, order.insertion, 0);
  }

  wrap({ start, end }: Span, before: string, after: string): void {
    if (start === end) {
      this.insert(start, before + after);
      return;
    }
    this.add(start, start, before, order.opening, end);
    this.add(end, end, after, order.closing, start);
  }

  error({ start, end }: Span, message: string, fix?: string): void {
    this.remarks.push({ severity: "error", start, end, message, fix });
  }

  warn({ start, end }: Span, message: string, fix?: string): void {
    this.remarks.push({ severity: "warning", start, end, message, fix });
  }

  require(module: RuntimeModule): void {
    this.runtime.set(module.name, module);
  }

  take(node: Node): boolean {
    return this.taken.size < this.taken.add(node).size;
  }

  cannotSay(what: Method | (Span & { subject: string }), reason: string): void {
    const { start, end } = "subject" in what ? what : what.node.header.name;
    const subject = "subject" in what ? what.subject : qualifiedName(what.scope);
    this.unsaid.push({ start, end, proposal: this.author, subject, reason });
  }

  private add(start: number, end: number, text: string, rank: number, partner: number): void {
    if (!(start >= 0 && start <= end && end <= this.program.source.length) || typeof text !== "string") {
      throw new TypeError("an edit needs a span of the source, and a string");
    }
    if (start === end && text === "") return;
    const turn = rank === order.closing ? -1 - this.edits.length : this.edits.length;
    this.edits.push({ start, end, text, order: rank, partner, turn, author: this.author });
  }
}
