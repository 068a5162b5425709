import type { RuleName } from "../config/rule-names.js";

/** What `--explain` says of a rule. */
interface RuleHelp {
  readonly why: string;
  /** What each pattern finds, by its name. */
  readonly patterns: Readonly<Record<string, string>>;
  /** The lines of a script for `sh`. The tests check both. */
  readonly wrong: readonly string[];
  readonly right: readonly string[];
  readonly fix: string;
  readonly isMootForText?: true;
}

export const RULE_HELP: Readonly<Record<RuleName, RuleHelp>> = {
  "nul-byte": {
    why: "No shell variable can hold a NUL portably. bash and dash drop it, ksh93 and yash cut the value at it, and zsh keeps it. To hide bash's warning cures nothing.",
    patterns: {
      input: "stdin that the script asks for, or the input that you gave it",
      producer: "a literal, a tracked file, or a command that writes NULs, such as find -print0",
      word: "$'\\0' in a word, which cuts the word short",
      unread: "a single read -d '' that leaves the rest unread",
      untraced: "a NUL in code that is built as text, as for eval",
      "binary-file": "a disk, a program, a *.der file and the like",
      "byte-range": "some bytes of a file, from head -c or dd, that are used as data",
      decoded: "a decoder's output that is used as bytes",
      cleaned: "a reply that is rid of its NULs only after it was captured",
      contents: "a download or a file that is captured, and then hashed, encoded or compared",
    },
    wrong: ["model=$(cat /proc/device-tree/model)"],
    right: ["model=$(tr -d '\\000' </proc/device-tree/model)"],
    fix: "Delete a NUL only where it ends a string. Where NULs separate a list, pipe it to xargs -0. Keep binary data in a pipe or a temporary file, or encode it with od or base64.",
    isMootForText: true,
  },
  "trailing-newline": {
    why: "A command substitution strips every newline at the end of its value, and echo adds one. That changes a digest, an encoding or a key file.",
    patterns: {
      contents: "a download, stdin or a file that is captured whole, and then hashed, encoded, compared or stored",
      key: "a private key or decrypted text that is captured, and then stored",
      "stored-key": "an SSH key that is written with no final newline",
      added: "a newline that echo or <<< adds to a credential before base64 or an HMAC",
      input: "newlines that a run saw stripped from the script's input",
      "beside-nul": "newlines next to a NUL, which shells strip differently",
    },
    wrong: ['page=$(curl -s "$1")', 'printf %s "$page" | sha256sum'],
    right: ['curl -s "$1" | sha256sum'],
    fix: "Pass the bytes through a pipe or a file. Where they must be in a variable, write one more character inside the substitution and take it off afterwards. Where no newline may be added, use printf %s in place of echo.",
  },
  escape: {
    why: "dash's echo expands backslashes and bash's does not. The sh of macOS prints -n as text. In dash, printf does not know \\x41.",
    patterns: {
      literal: "the script's own text, with an escape or a flag that shells disagree on",
      value: "a value that may hold backslashes, such as JSON, given to echo",
      unexpanded: "\\n that is meant as a newline, where the script's shell does not expand it",
    },
    wrong: ['json=$(curl -s "$1")', 'echo "$json" | jq .'],
    right: ['json=$(curl -s "$1")', `printf '%s\\n' "$json" | jq .`],
    fix: "Use printf with a fixed format: %s writes a value as it is, and %b expands its escapes. Write bytes in octal, such as \\033.",
  },
  "unsupported-read": {
    why: "dash, yash and posh reject read -d. In those and in busybox, $(<file) is empty, with no message.",
    patterns: { lacking: "either of them, in a script whose shebang promises such a shell" },
    wrong: ["name=$(</etc/hostname)"],
    right: ["name=$(cat /etc/hostname)"],
    fix: "Read a file with cat, and a list with NULs with xargs -0 or find -exec. If the script needs these features, change its shebang to bash.",
  },
  "last-line": {
    why: "At a last line with no newline, read sets its variable and fails, so a loop drops that line. Every shell does so. Text that is appended to such a line is joined to it.",
    patterns: {
      file: "a loop over a file that people edit or pass, or that lacks the newline",
      download: "a loop over a reply from a server",
      text: "a loop over text with no final newline, as from printf %s or jq -j",
      input: "a loop over stdin, where the newline changes what a run does",
      single: "one read of such a file, whose failure ends the script",
      append: "a line that >> joins to the last one of a list such as .env",
      "runner-mark": "a closing mark in $GITHUB_OUTPUT or $GITHUB_ENV that is joined to the value",
    },
    wrong: ["while read -r host; do", '  ping -c 1 "$host"', "done <hosts.conf"],
    right: ['while read -r host || [ -n "$host" ]; do', '  ping -c 1 "$host"', "done <hosts.conf"],
    fix: "Go on when read has failed but has set its variable. Before you append to a file that may lack its last newline, write one.",
  },
  encoding: {
    why: "Shells and locales disagree on bytes outside ASCII. yash cuts a value at the first byte that it cannot decode, and bash's read joins two lines if the first ends in half a character.",
    patterns: {
      held: "such bytes in a command substitution or a read",
      formatted: "such bytes in what printf writes",
      "whole-run": "any other difference that they make, as in the length of a value",
    },
    wrong: ["data=$(tr -d '\\000')", `printf '%s\\n' "$data"`],
    right: ["tr -d '\\000'"],
    fix: "Keep bytes that may not be text in a pipe or a file, or encode them.",
    isMootForText: true,
  },
  "arg-limit": {
    why: "mksh and posh run printf as a program, and Linux limits each argument of a program to 128 KiB. A longer value is not written at all.",
    patterns: { "long-value": "a long value given to printf, in a script that has data=exact" },
    wrong: ["# nul-portability data=exact", "hex=$(od -An -v -tx1)", `printf '%s\\n' "$hex" | wc -c`],
    right: ["# nul-portability data=exact", "hex=$(od -An -v -tx1)", "wc -c <<END", "$hex", "END"],
    fix: "Write a long value with a here-document, or keep it in a pipe or a file.",
  },
  "shell-difference": {
    why: "The shells that the shebang promises print or write different things, or only some of them fail. Most often the cause is a feature of bash under #!/bin/sh.",
    patterns: {
      extension: "a line that a common shell rejects, or expands differently",
      conversion: "a value that is no number, given to printf for %d or the like",
      other: "a difference for which no line is at fault",
    },
    wrong: ["if [[ -d /tmp ]]; then echo folder; fi"],
    right: ["if [ -d /tmp ]; then echo folder; fi"],
    fix: "Write the line in POSIX sh, or name the shell that it needs in the shebang. Fix this first: a shell that stops here never gets to the lines after it.",
  },
  "unused-disable": {
    why: "A disable that covers nothing would hide a fault that is added later.",
    patterns: {},
    wrong: ["# nul-portability disable=nul-byte -- the input is text", "sum=$(cksum)"],
    right: ["sum=$(cksum)"],
    fix: "Remove it, or move it above the command that it was meant for.",
  },
  "mangled-text": {
    why: "In every shell, read without -r eats backslashes, and read without IFS= trims blanks. echo -e expands escapes, and so does printf with a value in its format.",
    patterns: {
      lines: "lines that a plain read changes before they are copied or used",
      secret: "a password that is read without -r",
      value: "JSON, a secret or a message that goes through echo -e or a format",
      unquoted: "a document that an echo with no quotes writes to a file",
      wrapped: "base64 that is broken after 76 characters, in a header or a URL",
      "runner-value": "several lines written as name=value to $GITHUB_OUTPUT or $GITHUB_ENV",
    },
    wrong: ['printf "$PASSWORD" | sha256sum'],
    right: ['printf %s "$PASSWORD" | sha256sum'],
    fix: "Read with IFS= read -r. Quote the value, and write it with printf and a fixed format.",
  },
};
