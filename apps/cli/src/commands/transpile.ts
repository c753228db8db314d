import { transpile } from "@selfsame/transpiler";
import type { Command } from "commander";
import { readInput } from "../shared/input.ts";
import { fromOption } from "../shared/options.ts";
import { writeResult } from "../shared/output.ts";
import { type RegistryOptions, registryFor } from "../shared/registry.ts";
import { printDiagnostics } from "../shared/report.ts";

interface Options extends RegistryOptions {
  from?: string;
  to: string;
  output?: string;
  marker: boolean;
}

export function define(command: Command): void {
  command
    .argument("<path>", "a file, or - for standard input")
    .addOption(fromOption())
    .option("--to <syntax>", "the syntax to write", "python")
    .option("-o, --output <path>", "where to write")
    .option("--no-marker", "add no '# selfsame: SYNTAX' comment")
    .action(run);
}

async function run(path: string, options: Options): Promise<void> {
  const registry = await registryFor(options);
  const input = await readInput(path);
  const result = transpile(input.text, { ...options, fileName: input.name, registry });
  printDiagnostics(result.diagnostics, input);
  if (result.ok) writeResult(input.encode(result.text), options.output);
}
