import { readFileSync } from "node:fs";
import { survey } from "@selfsame/survey";
import { describe, expect, test } from "vitest";
import { abridged, figuresPath, otherProposals, pythonVersion, sampleHashes } from "../findings/figures.ts";
import { pagePath, withFigures } from "../findings/page.ts";
import { loadOracle } from "../tools/oracle.ts";

const oracle = await loadOracle();
const files = oracle.standardLibrary();
const result = survey(files);

test("the survey's counts and places equal those made with CPython's ast and tokenize", () => {
  const theirs = JSON.parse(oracle.output(readFileSync(new URL("count.py", import.meta.url), "utf8")));

  const { methods, receivers, calls, unresolvedCalls, ...totals } = result.codeBase;
  const { ofObject, ...ways } = calls;
  const named = (prefix, counts) => Object.entries(counts).map(([name, count]) => [`${prefix} ${name}`, count]);
  const figures = [
    ...Object.entries(totals),
    ...named("methods", methods),
    ...named("calls", ways),
    ...named("calls of object", ofObject),
    ...receivers.map(({ kind, name, count }) => [`receiver ${kind} ${name}`, count]),
    ...result.proposals.map(({ syntax, gain }) => [`${syntax} places`, gain.places]),
    // To count what operator-def saves would be to write the proposal again.
    ...result.proposals
      .filter(({ syntax }) => syntax !== "operator-def")
      .map(({ syntax, gain }) => [`${syntax} tokens`, gain.saved.tokens]),
  ];
  const places = { unresolved: unresolvedCalls };
  for (const { syntax, costs } of result.proposals) {
    for (const [kind, { reasons }] of Object.entries(costs)) {
      for (const { reason, findings } of reasons) {
        const key = kind === "unsaid" ? `${syntax} unsaid: ${reason}` : `${syntax} ${kind}`;
        places[key] = [...(places[key] ?? []), ...findings];
      }
    }
  }

  expect(theirs.figures.files).toBeGreaterThan(500);
  expect(Object.fromEntries(figures.filter(([, count]) => count !== 0))).toEqual(theirs.figures);
  const lines = (findings) => findings.map(({ file, line }) => `${file}:${line}`).sort();
  expect(Object.fromEntries(Object.entries(places).map(([key, found]) => [key, lines(found)]))).toEqual(theirs.places);
});

describe("the findings are current, or 'pnpm run findings' must be run", () => {
  const figures = JSON.parse(readFileSync(figuresPath, "utf8"));

  test("for the code base and the main proposals", () => {
    const stored = { codeBase: figures.codeBase, proposals: figures.proposals.slice(0, result.proposals.length) };
    expect(stored).toEqual(abridged(result));
    expect(figures.python).toBe(pythonVersion(oracle));
  });

  test("for the other proposals, on a sample of the files", () => {
    expect(figures.proposals.slice(result.proposals.length).map(({ syntax }) => syntax)).toEqual(otherProposals);
    expect(figures.sampleHashes).toEqual(sampleHashes(files));
  });

  test("on the page", () => {
    const page = readFileSync(pagePath, "utf8");
    expect(page).toContain("<!-- figures: main -->");
    expect(page).toBe(withFigures(page, figures));
  });
});
