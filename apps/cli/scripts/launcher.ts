import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";

const warmUp = `class Till(Base):
    """Counts money."""

    def __init__(self, start: int = 0):
        super().__init__()
        self.total = start + 1  # in pence
        if not start:
            print(f"{self.total}", [item for item in ("a", 2.0)])
`;

/** Writes `dist/selfsame.js`, and the script and bytecode that make it start quickly. See `src/launch.ts`. */
export async function bundleLauncher(common: BuildOptions, dist: string): Promise<void> {
  const [script, launcher] = [join(dist, "command.script.js"), join(dist, "selfsame.js")];
  await build({
    ...common,
    entryPoints: ["src/main.ts"],
    outfile: script,
    format: "cjs",
    minify: true,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "moduleUrl" },
    banner: { js: '(function(require,moduleUrl){"use strict";' },
    footer: { js: "})" },
  });
  const digest = createHash("sha256").update(readFileSync(script)).digest("hex").slice(0, 12);
  await build({
    ...common,
    entryPoints: ["src/launch.ts"],
    outfile: launcher,
    format: "esm",
    define: { scriptDigest: JSON.stringify(digest), commandModule: '"./command.js"' },
    external: ["./command.js"],
  });
  const env = { ...process.env, NODE_OPTIONS: "", SELFSAME_DEBUG: "" };
  execFileSync(process.execPath, [launcher, "transpile", "-", "--to", "leading-dot+super-attr"], {
    input: warmUp,
    env,
  });
}
