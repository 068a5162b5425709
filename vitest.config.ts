import { defineConfig } from "vitest/config";

export default defineConfig({
  logLevel: "error",
  test: {
    include: ["test/**/*.test.ts"],
    // One check already keeps every core busy.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 900_000,
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
