import { read, transpile } from "@selfsame/transpiler";
import { roundTrip, spellingSyntaxes } from "./judge.ts";
import type { Oracle, SourceFile } from "./oracle.ts";

export interface Tally {
  faults: string[];
  /** In Markdown, a row for each syntax. */
  table: string;
}

/** Takes each file into every syntax that only changes spelling, and back. */
export function tallyRoundTrips(oracle: Oracle, files: readonly SourceFile[]): Tally {
  const faults: string[] = [];
  const rows = spellingSyntaxes.map((syntax) => ({ syntax, changed: 0, same: 0, identical: 0, unsaid: 0 }));
  for (const { name, source } of files) {
    const python = read(source, { from: "python" });
    const copy = transpile(source, { from: "python" });
    if (!python.ok || !copy.ok || copy.text !== source) {
      faults.push(`${name}: Python does not come back as it is`);
      continue;
    }
    for (const row of rows) {
      const { fault, isIdentical, spelled } = roundTrip(oracle, python, row.syntax);
      if (fault) faults.push(`${name}: ${row.syntax}: ${fault}`);
      row.changed += Number(spelled?.text !== source);
      row.same += Number(!fault);
      row.identical += Number(isIdentical);
      row.unsaid += spelled?.unsaid.length ?? 0;
    }
  }
  const table = [
    "| syntax | files | spelled differently | back with the same AST and comments | back byte for byte | places left unsaid |",
    "| --- | --: | --: | --: | --: | --: |",
    ...rows.map(
      (row) =>
        `| \`${row.syntax}\` | ${[files.length, row.changed, row.same, row.identical, row.unsaid].join(" | ")} |`,
    ),
  ];
  return { faults, table: table.join("\n") };
}
