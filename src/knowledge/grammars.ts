import type { ArgumentTest } from "./command.js";

// The commands and conditions that rows of several tables share.

export const GIT = { names: /^git$/, valued: "C c S G git-dir work-tree format grep", flags: "cdeilmnorstuvw" };
export const GIT_LOG = { ...GIT, valued: `${GIT.valued} n max-count`, subcommand: /^(log|show)$/ };
export const GREP = { names: /^[gef]?grep$/, valued: "e f m A B C d D regexp file", flags: "abEFGHiIlLnoPrRsUvwx" };
export const OPENSSL = { names: /^openssl$/, syntax: "words", valued: "outform" } as const;
export const TAR = {
  names: /^(g|bsd)?tar$/,
  syntax: "tar",
  valued: "f C T X file directory",
  flags: "ahjJpPSvzZ",
} as const;

export const ONE_COMMIT: ArgumentTest = { anyOf: [{ word: /^-1$/ }, { option: "n max-count", value: /^1$/ }] };

export const gitFormat = (value: RegExp): ArgumentTest => ({ option: "format pretty", value });

/** The second word of a subcommand, such as the `list` of `git stash list`. */
export const action = (operand: RegExp): ArgumentTest => ({ operand, index: 1 });

/** The file name `-`, which stands for stdin or stdout, and any other name. */
export const [DASH, NO_DASH] = [/^-$/, /^(?!-$)/];

export const CIPHER_NAME: ArgumentTest = { word: /^-{0,2}(aes|des|chacha)/ };
