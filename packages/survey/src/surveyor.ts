import { mainProposals } from "@selfsame/builtins";
import { type Registry, read, resolveSyntax, SyntaxNameError } from "@selfsame/transpiler";
import { CodeBaseTally } from "./code-base.ts";
import { ProposalTally } from "./proposal.ts";
import { Strings } from "./strings.ts";
import { SurveyedFile } from "./surveyed-file.ts";
import type { SourceFile, Survey, SurveyOptions, Unreadable } from "./types.ts";

/** Files are taken one at a time and not kept. A faulty one is listed; a wrong `to` throws `SyntaxNameError`. */
export function survey(files: Iterable<SourceFile>, options: SurveyOptions = {}): Survey {
  const surveyor = new Surveyor(options);
  for (const file of files) surveyor.add(file);
  return surveyor.finish();
}

/** A survey in the making. */
export class Surveyor {
  private readonly registry: Registry | undefined;
  private readonly strings = new Strings();
  private readonly codeBase = new CodeBaseTally();
  private readonly proposals: ProposalTally[];
  private readonly unreadable: Unreadable[] = [];

  constructor({ to = mainProposals.map(({ id }) => id), registry }: SurveyOptions = {}) {
    const syntaxes = new Map(to.map((name) => resolveSyntax(name, registry)).map((syntax) => [syntax.name, syntax]));
    if (syntaxes.has("python")) throw new SyntaxNameError("a survey measures proposals against 'python': name those");
    this.registry = registry;
    this.proposals = [...syntaxes.values()].map((syntax) => new ProposalTally(syntax));
  }

  /** A file that is written in a proposal is surveyed as the Python that it stands for. */
  add({ name, source }: SourceFile): void {
    const { registry } = this;
    let reading = read(source, { fileName: name, registry });
    if (reading.ok && reading.syntax.proposals.length > 0) reading = read(reading.python, { from: "python", registry });
    if (!reading.ok) {
      const error = reading.diagnostics.find(({ severity }) => severity === "error");
      this.addUnreadable({ file: name, line: error?.line ?? null, reason: error?.message ?? "" });
      return;
    }
    const file = new SurveyedFile(this.strings.keep(name), reading, this.strings);
    this.codeBase.add(file);
    for (const proposal of this.proposals) proposal.add(file);
  }

  addUnreadable({ file, line, reason }: Unreadable): void {
    this.unreadable.push({ file: this.strings.keep(file), line, reason: this.strings.keep(reason) });
  }

  finish(): Survey {
    const proposals = this.proposals.map((proposal) => proposal.result());
    return { version: 1, codeBase: this.codeBase.result(), proposals, unreadable: this.unreadable };
  }
}
