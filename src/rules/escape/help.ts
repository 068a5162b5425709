import type { Help } from "../help.js";

export const help: Help = {
  why: "dash's `echo` expands backslashes, and bash's does not. yash and the `sh` of macOS print `-n` as text. In dash, `printf` does not know `\\x41`.",
  severity: "warning",
  wrong: ['json=$(curl -s "$1")', 'echo "$json" | jq .'],
  right: ['json=$(curl -s "$1")', "printf '%s\\n' \"$json\" | jq ."],
  fix: "Use `printf` with a fixed format: `%s` writes a value as it is, and `%b` expands its escapes. Write bytes in octal, such as `\\033`.",
  notes: [
    "A finding becomes an error when a run shows that bash, dash or busybox corrupts the script's data. In a message for a person, such as a prompt or a colour, the difference is only a notice. Output that is piped to a program or written to a file counts as data, however it is worded.",
    "An `echo` is not reported in a branch that the script chose by testing how `echo` behaves.",
  ],
  examples: {
    value: {
      severity: "warning",
      wrong: 'json=$(curl -s "$2"); echo "$json" | jq .',
      right: 'json=$(curl -s "$2"); printf %s "$json" | jq .',
    },
    literal: {
      severity: "warning",
      wrong: "echo -n obj/ | cksum",
      right: "printf %s obj/ | cksum",
    },
    unexpanded: {
      severity: "warning",
      wrong: "bash -c 'echo \"[user]\\nname=me\" >config'",
      right: "bash -c 'printf \"[user]\\nname=me\\n\" >config'",
    },
  },
};
