#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { description, version } from "../../../package.json";
import { commands } from "./commands.ts";
import { exitStatus, reportFailure } from "./shared/failure.ts";

async function main(words: string[]): Promise<void> {
  const program = new Command("selfsame").description(description).version(version).exitOverride();
  const asked = words[0] === "help" ? words[1] : words[0];
  for (const [name, summary, load] of commands) {
    const command = program.command(name).summary(summary);
    if (name !== asked) continue;
    (await load()).define(command);
    command.option(
      "--proposal <path>",
      "load a proposal of your own (repeatable)",
      (path: string, earlier: string[] = []) => [...earlier, path],
    );
  }
  await program.parseAsync(words, { from: "user" });
}

main(process.argv.slice(2)).catch((thrown: unknown) => {
  if (thrown instanceof CommanderError) process.exitCode = thrown.exitCode === 0 ? 0 : exitStatus.usage;
  else reportFailure(thrown);
});
