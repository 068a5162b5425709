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
  explanation: {
    why: "At a last line with no newline, read sets its variable and fails, so a loop drops that line. Every shell does so. Text that is appended to such a line is joined to it.",
    wrong: ["while read -r host; do", '  ping -c 1 "$host"', "done <hosts.conf"],
    right: ['while read -r host || [ -n "$host" ]; do', '  ping -c 1 "$host"', "done <hosts.conf"],
    fix: "Go on when read has failed but has set its variable. Before you append to a file that may lack its last newline, write one.",
  },
  patterns: [file, download, text, input, single, append, runnerMark],
};
