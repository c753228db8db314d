import { builtInProposals } from "@selfsame/builtins";
import {
  type Diagnostic,
  type Reading,
  type Refused,
  read,
  type Syntax,
  spanInSource,
  spell,
  type Transpiled,
} from "@selfsame/transpiler";
import { differencesOf, isSameProgram } from "./differences.ts";
import { addGain } from "./gain.ts";
import type { SurveyedFile } from "./surveyed-file.ts";
import type { Compatibility, Cost, CostKind, Finding, Gain, ProposalSurvey } from "./types.ts";

/** What one syntax would do to the files seen so far. */
export class ProposalTally {
  private readonly gain: Gain | null;
  private readonly changesMeaning: boolean;
  private readonly findings: Record<CostKind, Map<string, Finding[]>> = {
    unsaid: new Map(),
    doubtful: new Map(),
    untranslatable: new Map(),
    refused: new Map(),
    changed: new Map(),
  };

  constructor(private readonly syntax: Syntax) {
    const canBeWritten = syntax.proposals.every((proposal) => proposal.spell);
    this.gain = canBeWritten ? { files: 0, lines: 0, places: 0, saved: { tokens: 0, characters: 0 } } : null;
    this.changesMeaning = syntax.proposals.some((proposal) => proposal.changesMeaning);
  }

  add(file: SurveyedFile): void {
    const unmigrated = this.read(file, file.reading.python);
    if (unmigrated.ok) {
      for (const { offset, reason, readAs } of differencesOf(file, unmigrated))
        this.note("changed", file, offset, reason).readAs = file.strings.keep(readAs);
    } else {
      this.noteAll("refused", file, errorsOf(unmigrated));
    }
    if (this.gain) this.migrate(file, this.gain, unmigrated);
  }

  result(): ProposalSurvey {
    const entries = Object.entries(this.findings).map(([kind, byReason]) => [kind, costOf(byReason)]);
    const costs = Object.fromEntries(entries) as ProposalSurvey["costs"];
    const { gain, changesMeaning } = this;
    return { syntax: this.syntax.name, changesMeaning, compatibility: compatibilityOf(costs, gain), gain, costs };
  }

  private migrate(file: SurveyedFile, gain: Gain, unmigrated: Reading | Refused): void {
    const translated = spell(file.reading, { to: this.syntax.name });
    if (!translated.ok) {
      this.noteAll("untranslatable", file, errorsOf(translated));
    } else if (this.readsBack(file, translated, unmigrated)) {
      addGain(gain, file, translated);
      for (const { start, reason } of translated.unsaid) this.note("unsaid", file, start, reason);
      this.noteAll("doubtful", file, translated.diagnostics);
    }
  }

  /** The laws' tests vouch for the built-in proposals that only spell. Any other translation is checked here. */
  private readsBack(file: SurveyedFile, { text, changes }: Transpiled, unmigrated: Reading | Refused): boolean {
    if (!this.changesMeaning && this.syntax.proposals.every((proposal) => builtInProposals.includes(proposal)))
      return true;
    const back = changes.length === 0 ? unmigrated : this.read(file, text);
    if (!back.ok) {
      for (const error of errorsOf(back))
        this.note("untranslatable", file, spanInSource(changes, error).start, error.message);
      return false;
    }
    if (this.changesMeaning || back.python === file.reading.python || isSameProgram(file.program, back.program()))
      return true;
    this.note("untranslatable", file, 0, "the translation reads back as another program");
    return false;
  }

  private read(file: SurveyedFile, text: string): Reading | Refused {
    return read(text, { from: this.syntax.name, registry: file.reading.registry });
  }

  private noteAll(kind: CostKind, file: SurveyedFile, diagnostics: readonly Diagnostic[]): void {
    for (const { start, message } of diagnostics) this.note(kind, file, start, message);
  }

  private note(kind: CostKind, file: SurveyedFile, offset: number, reason: string): Finding {
    const finding = file.locate(offset);
    const byReason = this.findings[kind];
    if (!byReason.get(reason)?.push(finding)) byReason.set(file.strings.keep(reason), [finding]);
    return finding;
  }
}

function errorsOf({ diagnostics }: Refused): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

function costOf(byReason: ReadonlyMap<string, Finding[]>): Cost {
  const reasons = [...byReason].map(([reason, findings]) => ({ reason, count: findings.length, findings }));
  const files = new Set<string>();
  for (const { findings } of reasons) for (const { file } of findings) files.add(file);
  return {
    count: reasons.reduce((sum, { count }) => sum + count, 0),
    files: files.size,
    reasons: reasons.sort((one, other) => other.count - one.count),
  };
}

function compatibilityOf(costs: ProposalSurvey["costs"], gain: Gain | null): Compatibility {
  if (costs.refused.count + costs.changed.count === 0) return "compatible";
  return gain && costs.untranslatable.count + costs.doubtful.count === 0 ? "migratable" : "neither";
}
