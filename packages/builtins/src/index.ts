import { defSelf } from "@selfsame/def-self";
import { implicitSelf } from "@selfsame/implicit-self";
import { leadingDot } from "@selfsame/leading-dot";
import { operatorDef } from "@selfsame/operator-def";
import { Parser } from "@selfsame/parser";
import type { Proposal } from "@selfsame/proposal-kit";
import { shortLambda, shortLambdaDef } from "@selfsame/short-lambda";
import { superAttr } from "@selfsame/super-attr";
import { generatedParser, grammarNames } from "../generated/parser.js";

/** These come first wherever proposals are listed, and are the default wherever several are shown. */
export const mainProposals: readonly Proposal[] = [implicitSelf, defSelf, operatorDef, leadingDot, superAttr];

export const builtInProposals: readonly Proposal[] = [...mainProposals, shortLambda, shortLambdaDef];

/** Generated at build time from every file in `grammars/`. */
export const builtInParser: Parser = new Parser(generatedParser, grammarNames);
