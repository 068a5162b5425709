import type { Rule } from "../pattern.js";
import { help } from "./help.js";

export const failedTest: Rule = {
  name: "failed-test",
  title: "A test of the config file failed",
  help,
  // It rests on a test's result, and not on evidence at a site.
  patterns: [],
};
