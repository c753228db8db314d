import type { Size } from "@selfsame/compare";
import type { Registry } from "@selfsame/transpiler";

export interface SourceFile {
  name: string;
  source: string;
}

export interface SurveyOptions {
  /** The syntaxes to survey. Defaults to the five main proposals. */
  to?: readonly string[] | undefined;
  /** Defaults to the built-in proposals. */
  registry?: Registry | undefined;
}

/** What some proposals would do to a code base. It is plain data, and is also the JSON form. */
export interface Survey {
  /** Of this format. */
  version: 1;
  codeBase: CodeBase;
  proposals: ProposalSurvey[];
  /** These are in no count. */
  unreadable: Unreadable[];
}

export interface Unreadable {
  file: string;
  line: number | null;
  reason: string;
}

export interface CodeBase extends Size {
  files: number;
  lines: number;
  classes: number;
  methods: { instance: number; class: number; static: number };
  /** The commonest first. The name is null for a method with no named receiver, such as `def f(*args)`. */
  receivers: { kind: "instance" | "class"; name: string | null; count: number }[];
  calls: Calls;
  /** Each call that `calls.unresolved` counts. */
  unresolvedCalls: (Location & { callee: string })[];
}

/** The calls that methods make on their own receiver. */
export interface Calls {
  /** `self.f()` */
  receiver: number;
  /** `super().f()`, with or without arguments to `super`. */
  super: number;
  /** `Base.f(self)`, where the class statement names `Base`. */
  direct: number;
  /** `Base.f(self)`, where the file shows `Base` to be a more distant ancestor. */
  distant: number;
  /** How many of the direct and distant calls name `object`. */
  ofObject: { direct: number; distant: number };
  /** `Own.f(self)`, through the name of the method's own class. */
  ownClass: number;
  /** `X.f(self)`, where only following imports could tell whether `X` is a distant ancestor. */
  unresolved: number;
}

export interface Location {
  file: string;
  line: number;
  /** The qualified name of the method, function or class. Empty at the top level of a module. */
  subject: string;
}

/**
 * - `compatible`: the code means the same as it stands.
 * - `migratable`: it does not, but it translates automatically with nothing lost.
 * - `neither`: some of it does not translate, or may behave differently once it has.
 */
export type Compatibility = "compatible" | "migratable" | "neither";

export interface ProposalSurvey {
  syntax: string;
  /** Whether it does more than spell. Code that it reads as another program may then still behave the same. */
  changesMeaning: boolean;
  compatibility: Compatibility;
  /** Null for a proposal that cannot be written. */
  gain: Gain | null;
  costs: Record<CostKind, Cost>;
}

export interface Gain {
  files: number;
  lines: number;
  /** Separate stretches of text that change. The header of a `def` is one. */
  places: number;
  /** Negative where the translation is longer. */
  saved: Size;
}

/**
 * The costs of migrating:
 * - `unsaid`: left in standard spelling, since the proposal cannot say it.
 * - `doubtful`: translated, with a warning that it may behave differently.
 * - `untranslatable`: the file has no translation that reads back.
 *
 * The costs of not migrating:
 * - `refused`: an error under the proposal.
 * - `changed`: in a file that is accepted, a statement that is read as another.
 */
export type CostKind = "unsaid" | "doubtful" | "untranslatable" | "refused" | "changed";

export interface Cost {
  count: number;
  files: number;
  /** The commonest first. */
  reasons: Reason[];
}

export interface Reason {
  reason: string;
  count: number;
  findings: Finding[];
}

export interface Finding extends Location {
  /** For a silent change, the Python that the line is read as. */
  readAs?: string;
}
