import { builtInParser, builtInProposals } from "@selfsame/builtins";
import type { Registry } from "./types.ts";

export const builtInRegistry: Registry = { proposals: builtInProposals, parser: builtInParser };
