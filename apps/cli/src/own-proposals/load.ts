import type { Registry } from "@selfsame/transpiler";
import { UsageError } from "../shared/failure.ts";

export async function loadProposals(_paths: readonly string[]): Promise<Registry> {
  throw new UsageError("--proposal is not available yet");
}
