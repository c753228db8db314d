import { defineConfig } from "vitest/config";

// These need the built site and a browser, so they are kept apart from the other tests.
export default defineConfig({
  root: import.meta.dirname,
  test: {
    include: ["*.browser.ts"],
    globalSetup: "./find-browser.ts",
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    expect: { poll: { timeout: 60_000 } },
  },
});
