import type { Help } from "../help.js";

export const help: Help = {
  why: "At a last line with no newline, `read` sets its variable but fails, so a loop drops that line. Every shell does so. Text that is appended to such a line is joined to it.",
  severity: "warning",
  wrong: ["while read -r host; do", '  ping -c 1 "$host"', "done <hosts.conf"],
  right: ['while read -r host || [ -n "$host" ]; do', '  ping -c 1 "$host"', "done <hosts.conf"],
  fix: "Keep going when `read` has failed but has set its variable. Before you append to a file that may lack its last newline, write one.",
  notes: [
    "In a script that has `data=exact`, a run that loses the last line is an error. Disable the rule where the input always ends in a newline.",
    "In yash, the repaired loop never ends on input that is not valid UTF-8. The fix is therefore only suggested if you name yash in `shells`, or if an `sh` script reads its input and does not have `data=text`.",
  ],
  examples: {
    input: {
      severity: "warning",
      wrong: "while IFS= read -r line; do printf '> %s\\n' \"$line\"; done",
      right: 'while IFS= read -r line || [ -n "$line" ]; do printf \'> %s\\n\' "$line"; done',
      readsStdin: true,
    },
    file: {
      severity: "warning",
      wrong: 'while read -r host; do ping "$host"; done <hosts.conf',
      right: 'while read -r host || [ -n "$host" ]; do ping "$host"; done <hosts.conf',
    },
    download: {
      severity: "warning",
      wrong: 'curl -s "$2" | while read -r name; do mkdir "$name"; done',
      right: 'curl -s "$2" | grep . | while read -r name; do mkdir "$name"; done',
    },
    text: {
      severity: "warning",
      wrong: 'git log --pretty=format:%h | while read -r id; do git show "$id"; done',
      right: 'git log --format=%h | while read -r id; do git show "$id"; done',
    },
    single: {
      severity: "warning",
      wrong: "read -r edition <.edition || exit",
      right: 'read -r edition <.edition || [ -n "$edition" ] || exit',
    },
    append: {
      severity: "warning",
      wrong: "grep -q ^MODE= .env || echo MODE=dev >>.env",
      right: "grep -q ^MODE= .env || printf '\\nMODE=dev\\n' >>.env",
    },
    "runner-mark": {
      severity: "warning",
      wrong: '{ echo \'reply<<END\'; curl -s "$2"; echo END; } >>"$GITHUB_OUTPUT"',
      right: '{ echo \'reply<<END\'; curl -s "$2"; echo; echo END; } >>"$GITHUB_OUTPUT"',
    },
  },
};
