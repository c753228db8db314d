import { kindNames } from "../tokens/kinds.ts";

/**
 * Adapts the code that Peggy generated to an array of token kinds. It also drops Peggy's lists of expected tokens:
 * errors are explained afterwards, from the furthest token reached. This depends on Peggy's exact version.
 */
export function readTokenArray(generated: string): string {
  const inlined = new Map<string, string>();
  return (
    generated
      // Write the passes' own predicates in place of the calls to them.
      .replace(
        /function (peg\$f\d+)\([^)]*\) \{\s*return \/\* inline \*\/ (.*?);\s*\}/g,
        (_, name: string, test: string) => {
          inlined.set(name, test);
          return "";
        },
      )
      .replace(/peg\$savedPos = peg\$currPos;\s*(s\d+) = (peg\$f\d+)\([^)]*\);/g, (call, slot: string, name: string) =>
        inlined.has(name) ? `${slot} = ${inlined.get(name)};` : call,
      )
      // A guard's own result is never used, so it can be the condition itself.
      .replace(
        /(s\d+) = \/\* guard \*\/ (.*);\s*if \(\1\) \{\s*\1 = undefined;\s*\} else \{\s*\1 = peg\$FAILED;\s*\}\s*if \(\1 !== peg\$FAILED\)/g,
        "if ($2)",
      )
      .replace(/ *if \(peg\$silentFails === 0\) \{ peg\$fail\(peg\$e\d+\); \}\n| *const peg\$[ce]\d+ = .*\n/g, "")
      // A token gives its own text, not the character that stands for it.
      .replace(
        /input\.charCodeAt\(peg\$currPos\) === (\d+)\) \{\s*(s\d+) = peg\$c\d+;\s*peg\$currPos\+\+;/g,
        (_, kind: string, slot: string) =>
          `input[peg$currPos] === ${kind}) { ${slot} = ${JSON.stringify(kindNames[Number(kind)])}; ` +
          "if (++peg$currPos > peg$maxFailPos) peg$maxFailPos = peg$currPos;",
      )
      .replace(/input\.substring\((s\d+|peg\$savedPos), peg\$currPos\)/g, "sourceBetween($1, peg$$currPos)")
      // A closure checks a `let` for being initialised at every use, and a `var` never.
      .replace(/\b(?:let|const) (peg\$(?:currPos|savedPos|maxFailPos|silentFails)) =/g, "var $1 =")
  );
}
