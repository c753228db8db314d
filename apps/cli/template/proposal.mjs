// Selfsame supplies this import when it loads the proposal, so there is nothing to install.
import { attributeOf, claims, questions } from "selfsame/proposal";

/** @type {import("selfsame/proposal").Proposal} */
export default {
  id: "my-proposal",
  summary: "An arrow reaches the receiver's attributes.",
  sample: "self->x += dx",
  question: questions.receiver,
  grammars: ["grammar.peggy"],
  // It needs `self` to be written, so it is refused together with a proposal that takes the name away.
  claims: [claims.receiverName],

  // From this syntax to Python: edit what the grammar marked, and keep every statement on its line.
  read(reader) {
    for (const { node } of reader.program.spelled("my-proposal arrow")) reader.replace(node.spelling.arrow, ".");
  },

  // From Python to this syntax. Without `spell`, the proposal can only be read.
  spell(speller) {
    const { program } = speller;
    for (const { node } of program.occurrencesOf("self")) {
      const dot = { start: node.end, end: node.end + 1 };
      if (attributeOf(node) && program.text(dot) === ".") speller.replace(dot, "->");
    }
  },
};
