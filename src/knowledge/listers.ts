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

// biome-ignore format: a row a line
/** What writes a patch, whose last line has to end. */
export const PATCH_WRITERS: readonly CommandPattern[] = [
  { ...GIT, subcommand: /^(diff(-tree|-index|-files)?|format-patch)$/, unless: "name-only name-status stat numstat shortstat raw quiet check summary", example: "git diff HEAD", counter: "git diff --stat" },
  { names: /^g?diff$/, when: "u U c unified", unless: "q brief", example: "diff -u in out", counter: "diff -q in out" },
];

// biome-ignore format: a row a line
/** Searches, which write nothing at all where nothing matches. */
export const SEARCHES: readonly CommandPattern[] = [
  { names: /^(g?find|fd|fdfind|[ef]?grep|rg|pgrep|comm)$/, unless: "c count", example: "grep -l one in", counter: "grep -c one in" },
  { ...GIT, subcommand: /^(diff(-tree|-index)?|ls-files|status|grep)$/, example: "git ls-files -m", counter: "git rev-parse HEAD" },
];

// biome-ignore format: a row a line
/** Filters that leave one line, and its newline. */
export const TAKES_ONE_LINE: readonly CommandPattern[] = [
  { names: /^g?(head|tail)$/, valued: "n lines", when: { anyOf: [{ word: /^-1$/ }, { option: "n lines", value: /^1$/ }] }, example: "head -n 1", counter: "tail -n +1" },
  { names: /^g?sed$/, when: { anyOf: [{ operand: /^1?q$/ }, { allOf: ["n", { operand: /^1p$/ }] }] }, example: "sed -n 1p", counter: "sed 1p" },
];
