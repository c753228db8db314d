import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const setting = "SELFSAME_CHROMIUM";
const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const usualPlaces = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** What each system's package manager is told, in order. */
const packageSteps: Record<string, string[][]> = {
  "apt-get": [["update"], ["install", "-y", "--no-install-recommends", "chromium"]],
  dnf: [["install", "-y", "chromium"]],
  apk: [["add", "chromium"]],
};

function onPath(command: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

function installed(): string | undefined {
  return [...commands.map(onPath), chromium.executablePath(), ...usualPlaces].find((path) => path && existsSync(path));
}

/** A failure is told in one line, since another way is tried next. */
function run(...[command = "", ...words]: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const { status, stderr } = spawnSync(command, words, { stdio: ["ignore", "ignore", "pipe"], env, timeout: 300_000 });
  if (status !== 0) console.error(`That failed: ${String(stderr).trim().split("\n")[0] || "it did not finish"}`);
  return status === 0;
}

/** The words that run a command as root with no password asked, if there are any. */
function asRoot(): string[] | null {
  if (process.getuid?.() === 0) return [];
  return spawnSync("sudo", ["-n", "true"]).status === 0 ? ["sudo", "-n"] : null;
}

function downloadWithPlaywright(): void {
  console.error("No Chromium was found. Downloading Playwright's.");
  const folder = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  const playwright = [process.execPath, join(folder, "cli.js")];
  if (!run(...playwright, "install", "chromium", "--no-shell") || process.platform !== "linux") return;
  // A bare Linux lacks the libraries that it needs.
  const root = spawnSync(chromium.executablePath(), ["--version"]).status !== 0 && asRoot();
  if (root) run(...root, ...playwright, "install-deps", "chromium");
}

function installSystemPackage(): void {
  const [manager, steps = []] = Object.entries(packageSteps).find(([name]) => onPath(name)) ?? [];
  const root = manager && asRoot();
  if (!root) return;
  console.error(`Installing the chromium package with ${manager}.`);
  for (const step of steps) run(...root, manager, ...step);
}

/** The path of a Chromium, which is installed first if there is none. Throws if that cannot be done. */
export function findChromium(): string {
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is set to ${chosen}, and there is no such file.`);
  if (chosen) return chosen;
  if (!installed()) downloadWithPlaywright();
  if (!installed()) installSystemPackage();
  const found = installed();
  if (found) return found;
  throw new Error(
    `The site's tests need Chromium or Chrome, and none could be found or installed. Install one, or set ${setting} to its path.`,
  );
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
}
