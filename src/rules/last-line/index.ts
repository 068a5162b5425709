import type { Rule } from "../pattern.js";
import { append } from "./append.js";
import { download } from "./download.js";
import { file } from "./file.js";
import { help } from "./help.js";
import { input } from "./input.js";
import { runnerMark } from "./runner-mark.js";
import { single } from "./single.js";
import { text } from "./text.js";

export const lastLine: Rule = {
  name: "last-line",
  title: "read loses a last line that has no newline",
  help,
  patterns: [file, download, text, input, single, append, runnerMark],
};
