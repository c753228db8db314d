import { writeFileSync } from "node:fs";
import { record, writeRecording } from "@selfsame/probe";
import { recordingPath, repositoryProbes } from "@selfsame/probe/recorded";
import { runOnPython } from "../src/probe/run.ts";

const report = await runOnPython(repositoryProbes(), process.argv[2]);
const gaps = report.probes.flatMap(({ id, cells }) =>
  cells.filter((cell) => cell.verdict === "not-run").map((cell) => `${id} under ${cell.syntax}: ${cell.reason}`),
);
if (gaps.length > 0) {
  console.error(`Nothing was recorded, as not every program ran:\n${gaps.join("\n")}`);
  process.exitCode = 1;
} else {
  writeFileSync(recordingPath(), writeRecording(record(report)));
  console.log(`Recorded on ${report.interpreter}. Read the diff of probes/recorded.jsonl before you commit it.`);
}
