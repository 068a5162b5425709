import type { Help } from "../help.js";

export const help: Help = {
  why: "In every shell, `read` without `-r` removes backslashes, and `read` without `IFS=` trims blanks. `echo -e`, zsh's `echo` and the `print` of zsh and ksh expand escapes, and so does `printf` when a value is part of its format. This rule reports such a change where the result is used as data.",
  severity: "warning",
  wrong: ['printf "$PASSWORD" | sha256sum'],
  right: ['printf %s "$PASSWORD" | sha256sum'],
  fix: "Read with `IFS= read -r`. Quote the value, and write it with `printf` and a fixed format, or with `print -r --`.",
  notes: [
    "A `read` that splits a line into fields, or whose value only goes to a message or a comparison, is not reported. In a script that has `data=exact`, the patterns `lines`, `secret` and `value` are errors. Disable the rule where you want the trimming.",
  ],
  examples: {
    lines: {
      severity: "warning",
      wrong: 'while read line || [ -n "$line" ]; do printf \'%s\\n\' "$line"; done',
      right: 'while IFS= read -r line || [ -n "$line" ]; do printf \'%s\\n\' "$line"; done',
      readsStdin: true,
    },
    secret: {
      severity: "warning",
      wrong: 'read -s password; login "$password"',
      right: 'read -rs password; login "$password"',
    },
    value: {
      severity: "warning",
      wrong: 'printf "$PASSWORD" | sha256sum',
      right: 'printf %s "$PASSWORD" | sha256sum',
    },
    unquoted: {
      severity: "warning",
      wrong: "notes=$(cat NEWS.md); echo $notes >release.md",
      right: 'notes=$(cat NEWS.md); echo "$notes" >release.md',
    },
    wrapped: {
      severity: "warning",
      wrong: 'curl -H "Authorization: Basic $(printf %s "$API_TOKEN" | base64)" "$2"',
      right: 'curl -H "Authorization: Basic $(printf %s "$API_TOKEN" | base64 | tr -d \'\\n\')" "$2"',
    },
    "runner-value": {
      severity: "warning",
      wrong: 'echo "files=$(git diff --name-only)" >>"$GITHUB_OUTPUT"',
      right: 'echo "files=$(git diff --name-only | paste -sd\' \' -)" >>"$GITHUB_OUTPUT"',
    },
  },
};
