import type { Rule } from "../pattern.js";
import { append } from "./append.js";
import { download } from "./download.js";
import { file } from "./file.js";
import { input } from "./input.js";
import { ADVICE } from "./line-loop.js";
import { runnerMark } from "./runner-mark.js";
import { single } from "./single.js";
import { text } from "./text.js";

export const lastLine: Rule = {
  name: "last-line",
  title: "read loses a last line that has no newline",
  help: `At the end of input without a final newline, read fails, and a loop drops that line. ${ADVICE}`,
  patterns: [file, download, text, input, single, append, runnerMark],
};
