import type { CommandPattern } from "./command.js";
import { GIT, GIT_LOG, gitFormat, ONE_COMMIT } from "./grammars.js";

// Commands that usually write several lines, and filters that keep the lines apart.

// biome-ignore format: a row a line
export const LISTERS: readonly CommandPattern[] = [
  { ...GIT, subcommand: /^(diff(-tree|-index)?|ls-files|status|shortlog)$/, unless: "z quiet shortstat", example: "git diff --name-only", counter: "git diff --shortstat" },
  { ...GIT_LOG, when: { anyOf: [gitFormat(/%[bB]/), { operand: /\.\./ }] }, unless: { allOf: [ONE_COMMIT, { not: gitFormat(/%[bB]/) }] }, example: "git log -1 --format=%B", counter: "git log -1 --format=%s" },
];

// biome-ignore format: a row a line
export const KEEPS_LINES: readonly CommandPattern[] = [
  { names: /^[ef]?grep$/, valued: "e m", unless: "c q m l count quiet max-count", example: "grep o", counter: "grep -m 1 o" },
  { names: /^(sort|uniq|cut|tac|rev)$/, unless: "z", example: "sort", counter: "head -n 1" },
  { names: /^sed$/, when: { operand: /^s\W/, index: 0 }, unless: ["n i z in-place", { operand: /\\n/ }], example: "sed s/o/a/", counter: "sed -n 1p" },
  { names: /^[gmn]?awk$/, when: { operand: /\{ ?print [^;]*\}$/, index: -1 }, unless: { word: /END|NR|ORS/ }, example: "awk '{ print $1 }'", counter: "awk 'END { print $1 }'" },
];
