import type { Rule } from "../pattern.js";
import { help } from "./help.js";
import { literal } from "./literal.js";
import { unexpanded } from "./unexpanded.js";
import { value } from "./value.js";

export const escapeRule: Rule = {
  name: "escape",
  title: "echo or printf writes different bytes in different shells",
  help,
  patterns: [literal, value, unexpanded],
};
