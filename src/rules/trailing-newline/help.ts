import type { Help } from "../help.js";

export const help: Help = {
  why: "A command substitution strips every newline at the end of its value, and `echo` adds one. That changes a digest, an encoding or a key file.",
  severity: "warning",
  wrong: ['page=$(curl -s "$1")', 'printf %s "$page" | sha256sum'],
  right: ['curl -s "$1" | sha256sum'],
  fix: "Pass the bytes through a pipe or a file. Where they must be in a variable, write one more character inside the substitution and take it off afterwards: `v=$(cat && echo /); v=${v%/}`. Where no newline may be added, use `printf %s` in place of `echo`.",
  notes: [
    "The pattern `input` is only a notice, because a script often wants the newlines gone. In a script that has `data=exact`, it is an error.",
    "The pattern `beside-nul` is an error: of `a<LF><NUL><LF>`, ksh93 keeps one newline and dash keeps none. It goes away when you fix or disable the `nul-byte` finding on the same line.",
  ],
  examples: {
    key: {
      severity: "warning",
      wrong: 'pem=$(cat /run/secrets/deploy); printf %s "$pem" >~/.ssh/id_rsa',
      right: "cp /run/secrets/deploy ~/.ssh/id_rsa",
    },
    patch: {
      severity: "warning",
      wrong: 'changes=$(git diff); printf %s "$changes" >wip.patch',
      right: "git diff >wip.patch",
    },
    pieces: {
      severity: "warning",
      wrong: 'for part in part-*; do text+=$(jq -r .text "$part"); done',
      right: "text=$(jq -j .text part-*)",
    },
    "stored-key": {
      severity: "warning",
      wrong: 'printf %s "$SSH_KEY" >key',
      right: "printf '%s\\n' \"$SSH_KEY\" >key",
    },
    added: {
      severity: "warning",
      wrong: 'echo "$USER:$PASSWORD" | base64 -w0',
      right: 'printf %s "$USER:$PASSWORD" | base64 -w0',
    },
    clipboard: {
      severity: "warning",
      wrong: 'echo "$password" | pbcopy',
      right: 'printf %s "$password" | pbcopy',
    },
    "empty-list": {
      severity: "warning",
      wrong: 'mapfile -t locks <<<"$(find . -name \'*.lock\')"; echo "${#locks[@]}"',
      right: "mapfile -t locks < <(find . -name '*.lock'); echo \"${#locks[@]}\"",
    },
  },
};
