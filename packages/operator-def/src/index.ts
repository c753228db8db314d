import { claims, explicitDefGrammar, type Proposal, questions } from "@selfsame/proposal-kit";
import { read } from "./read.ts";
import { spell } from "./spell.ts";

export const operatorDef: Proposal = {
  id: "operator-def",
  summary: "A special method's header is written like its use.",
  sample: "def self + other: ...",
  credit: "Nathan Dunn, 2016",
  question: questions.specials,
  grammars: [explicitDefGrammar, "operator-def.peggy"],
  includes: ["def-self"],
  claims: [claims.methodHeader, claims.specialName],
  read,
  spell,
};
