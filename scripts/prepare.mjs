// Builds dist/ when npm installs from a git URL, and when the package is packed. It is plain JavaScript because nothing
// may be installed yet, and it gets pnpm through npx because npm cannot install the workspace.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const { npm_config_user_agent: agent = "", npm_command: command = "" } = process.env;
const isPnpmInstalling = agent.startsWith("pnpm/") && command !== "pack" && command !== "publish";

/** @type {(words: string) => void} */
function pnpm(words) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  // These say how the user's own install is to go, and would misdirect this one.
  const misleading = /^(?:npm_config_(?:global|location|omit|production|dry_run|json|force)|NODE_ENV)$/i;
  const inherited = Object.entries(process.env).filter(([name]) => !misleading.test(name));
  // With CI set, pnpm replaces the node_modules that npm made without asking.
  const env = { ...Object.fromEntries(inherited), CI: "1", TURBO_TELEMETRY_DISABLED: "1" };
  // `npm pack` keeps standard output for the tarball's name.
  execSync(`npx --yes ${packageManager} ${words}`, { env, stdio: ["ignore", 2, 2] });
}

if (!isPnpmInstalling) {
  const onlyTheCommand = "--filter selfsame --filter @selfsame/cli...";
  if (!existsSync("apps/cli/node_modules")) pnpm(`install --frozen-lockfile --ignore-scripts ${onlyTheCommand}`);
  pnpm("run build");
}
