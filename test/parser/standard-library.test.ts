import { model } from "@selfsame/transpiler";
import { expect, test } from "vitest";
import { loadOracle } from "../tools/oracle.ts";

const oracle = await loadOracle();

test("every file of the 3.14 standard library has CPython's tree, values and positions", () => {
  const files = oracle.standardLibrary();
  expect(files.length).toBeGreaterThan(500);
  const differences = files.flatMap(({ name, source }) => {
    const result = model(source, { from: "python", positions: true });
    const difference = result.ok ? oracle.treeDifference(source, result.model.tree) : result.diagnostics[0].message;
    return difference ? [`${name}: ${difference}`] : [];
  });
  expect(differences).toEqual([]);
});
