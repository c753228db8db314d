// Surveys the standard library under every built-in proposal, and rewrites docs/findings.json and docs/findings.md.
import { readFileSync, writeFileSync } from "node:fs";
import { mainProposals } from "@selfsame/builtins";
import { survey } from "@selfsame/survey";
import { loadOracle } from "../tools/oracle.ts";
import { abridged, type Figures, figuresPath, otherProposals, pythonVersion, sampleHashes } from "./figures.ts";
import { pagePath, withFigures } from "./page.ts";

const oracle = await loadOracle();
const files = oracle.standardLibrary();
const to = [...mainProposals.map(({ id }) => id), ...otherProposals];
console.error(`Surveying ${files.length} files under ${to.length} proposals.`);

const whole = survey(files, { to });
const figures: Figures = {
  version: whole.version,
  python: pythonVersion(oracle),
  ...abridged(whole),
  sampleHashes: sampleHashes(files),
};
const page = withFigures(readFileSync(pagePath, "utf8"), figures);
writeFileSync(figuresPath, `${JSON.stringify(figures, null, 2)}\n`);
writeFileSync(pagePath, page);
