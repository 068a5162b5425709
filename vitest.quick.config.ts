import fs from "node:fs";
import { defineConfig } from "vitest/config";
import whole from "./vitest.config.js";

/** A test that imports one of these starts shells, a sandbox or the bundle. */
const STARTS_PROCESSES =
  /from "[^"]*(support\/(check|process|sandbox)|src\/(check|sandbox\/(un)?confined)|child_process)(\.js)?"/;

const unitTests = fs
  .readdirSync("test", { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".test.ts") && !name.includes("node_modules"))
  .map((name) => `test/${name}`)
  .filter((file) => !STARTS_PROCESSES.test(fs.readFileSync(file, "utf8")));

export default defineConfig({ ...whole, test: { ...whole.test, include: unitTests, fileParallelism: true } });
