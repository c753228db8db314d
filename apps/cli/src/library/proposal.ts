export type { Editor, Proposal, RuntimeModule, Speller } from "@selfsame/proposal-kit";
