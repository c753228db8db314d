import { colonCall } from "@selfsame/colon-call";
import { defSelf, defSelfAssign, defSelfStatic } from "@selfsame/def-self";
import { implicitSelf, implicitSelfHelpers } from "@selfsame/implicit-self";
import { leadingDot } from "@selfsame/leading-dot";
import { memberFunction } from "@selfsame/member-function";
import { operatorDef } from "@selfsame/operator-def";
import { Parser } from "@selfsame/parser";
import { plainSpecials } from "@selfsame/plain-specials";
import type { Proposal } from "@selfsame/proposal-kit";
import { proto } from "@selfsame/proto";
import { shortLambda, shortLambdaDef } from "@selfsame/short-lambda";
import {
  superAttr,
  superAttrDunder,
  superAttrOfSelf,
  superAttrParameter,
  superAttrSelfArg,
  superAttrThisClass,
} from "@selfsame/super-attr";
import { superCall, superCallForward, superCallSelfArg } from "@selfsame/super-call";
import { unified } from "@selfsame/unified";
import { uniformCall } from "@selfsame/uniform-call";
import { withObject, withObjectDotted } from "@selfsame/with-object";
import { generatedParser, grammarNames } from "../generated/parser.js";

/** These come first wherever proposals are listed, and are the default wherever several are shown. */
export const mainProposals: readonly Proposal[] = [implicitSelf, defSelf, operatorDef, leadingDot, superAttr];

export const builtInProposals: readonly Proposal[] = [
  ...mainProposals,
  implicitSelfHelpers,
  defSelfStatic,
  defSelfAssign,
  superAttrSelfArg,
  superAttrOfSelf,
  superAttrDunder,
  superAttrThisClass,
  superAttrParameter,
  superCall,
  superCallForward,
  superCallSelfArg,
  shortLambda,
  shortLambdaDef,
  withObject,
  withObjectDotted,
  unified,
  proto,
  memberFunction,
  colonCall,
  uniformCall,
  plainSpecials,
];

/** Generated at build time from every file in `grammars/`. */
export const builtInParser: Parser = new Parser(generatedParser, grammarNames);
