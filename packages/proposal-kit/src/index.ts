export { explicitDefGrammar, isExplicit, readExplicitDefs, spellExplicitDef, withSpacesAfter } from "./explicit-def.ts";
export { hasComment, insertFirstParameter, removeFirstParameter } from "./parameter-edits.ts";
export type { Editor, Proposal, RuntimeModule, Speller } from "./proposal.ts";
export { isQuoted } from "./quoted-text.ts";
export {
  addReceiver,
  hiddenReceiverGrammars,
  methodsWithHiddenReceiver,
  repeatedParameter,
  unusedName,
  usualReceiverName,
  whyReceiverCannotHide,
  whyReceiverIsNotPlain,
} from "./receivers.ts";
export { addClassKeyword, importRuntime } from "./runtime-import.ts";
export { claims, questions } from "./vocabulary.ts";
