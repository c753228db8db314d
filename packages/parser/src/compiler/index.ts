import peggy from "peggy";
import { addAlternatives } from "./add-alternatives.ts";
import { checkActions } from "./check-actions.ts";
import { dispatchOnFirstToken } from "./dispatch-on-first-token.ts";
import { encodeTokens } from "./encode-tokens.ts";
import { expandHere } from "./expand-here.ts";
import { type Grammar, GrammarMistake, type Location } from "./peggy-tree.ts";
import { prelude, startRules } from "./prelude.ts";
import { readTokenArray } from "./read-token-array.ts";

export { GrammarMistake };

export interface GrammarFile {
  name: string;
  text: string;
}

/**
 * Generates one parser from the base grammar, which comes first, and any number of additions. The result is a
 * JavaScript expression whose value the `Parser` class takes. Throws `GrammarMistake`.
 */
export function compileGrammars(files: readonly GrammarFile[]): string {
  const names = files.map((file) => file.name);
  const plugin: peggy.Plugin = {
    use({ passes }: peggy.Config): void {
      const { prepare } = passes as typeof passes & { prepare: peggy.Pass[] };
      // The passes pluck where a grammar's author may not, so that check comes before them.
      const plucking = passes.check.filter((pass) => pass.name === "reportIncorrectPlucking");
      passes.check = passes.check.filter((pass) => !plucking.includes(pass));
      prepare.unshift(
        ...plucking,
        checkActions,
        (grammar) => addAlternatives(grammar, names),
        encodeTokens,
        expandHere,
      );
      // Merging would turn a choice of tokens into a regular expression.
      passes.transform = passes.transform.filter((pass) => pass.name !== "mergeCharacterClasses");
      passes.transform.unshift((grammar) => addPrelude(grammar, dispatchOnFirstToken(grammar)));
    },
  };
  const sources = files.map(({ name, text }) => ({ source: name, text }));
  try {
    const allowedStartRules = [...startRules];
    return readTokenArray(
      peggy.generate(sources, { output: "source", format: "bare", allowedStartRules, plugins: [plugin] }),
    );
  } catch (thrown) {
    const { location, message } = thrown as { location?: Location; message: string };
    throw location ? new GrammarMistake(message, location) : thrown;
  }
}

function addPrelude(grammar: Grammar, firstTokens: string): void {
  const { location } = grammar;
  const own = [grammar.initializer ?? []].flat();
  grammar.initializer = [...own, { type: "initializer", code: prelude(firstTokens), codeLocation: location, location }];
}
