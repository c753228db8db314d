export const startRules = ["File", "Line"] as const;

/**
 * The code that runs where a grammar's initializer would. It defines what actions can use, and returns from Peggy's
 * `parse` with a function that parses: so the rules' closures are made once, and not for every file.
 */
export function prelude(firstTokens: string): string {
  return `
  const { build, fail } = options;
  const firstTokens = Uint8Array.from("${firstTokens}");
  var tokens, starts, ends, switches;

  function start() { return starts[peg$savedPos]; }
  function end() { return peg$currPos > peg$savedPos ? ends[peg$currPos - 1] : start(); }
  function span() { return { start: start(), end: end() }; }
  function here() { return { start: start(), end: end(), parent: null, spelling: null }; }
  function spelled(form, node, details) { node.spelling = { form, ...details }; return node; }
  function position() { return peg$currPos; }
  function touching() { return ends[peg$currPos - 1] === starts[peg$currPos]; }
  function sourceBetween(from, to) { return to > from ? tokens.source.slice(starts[from], ends[to - 1]) : ""; }
  error = (message) => fail(span(), message);

  return function run(rule, givenTokens, givenSwitches, from) {
    ({ kinds: input, starts, ends } = tokens = givenTokens);
    switches = givenSwitches;
    peg$currPos = peg$maxFailPos = from;
    const result = peg$startRuleFunctions[rule]();
    return { node: result === peg$FAILED ? null : result, furthest: peg$maxFailPos };
  };
`;
}
