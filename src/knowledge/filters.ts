import type { CommandPattern } from "./command.js";
import { action, DASH, GIT, GREP, OPENSSL, TAR } from "./grammars.js";

// What hands on the bytes of its files or its stdin, changed or not. A probe really runs these.

export interface Filter extends CommandPattern {
  /** How many operands stand before the files, unless one of the `programFlags` is given. */
  readonly programs?: number;
  readonly programFlags?: string;
  /** Its operands are no files. */
  readonly readsStdinOnly?: true;
  /** What it does to a NUL depends on its arguments, so it cannot be run with one that is not known. */
  readonly needsArguments?: true;
  /** It takes bytes and not lines, as is done with a file that is not text. */
  readonly isBytewise?: true;
  /** It changes nothing, so it is not run. */
  readonly copies?: true;
}

const ENDS = { names: /^g?(head|tail)$/, valued: "n c bytes lines", unless: "f F follow" };

// biome-ignore format: a row a line
export const FILTERS: readonly Filter[] = [
  { names: /^g?cat$/, unless: "v A e t n b s E T", copies: true, example: "cat", counter: "cat -v" },
  { names: /^g?tee$/, readsStdinOnly: true, copies: true, example: "tee copy", counter: "tree" },
  { names: /^pv$/, valued: "s L N i", copies: true, example: "pv -q", counter: "pvs" },
  // `tail -c 1` asks whether a text ends in a newline.
  { ...ENDS, when: "c bytes", unless: [ENDS.unless, { option: "c bytes", value: /^1$/ }], isBytewise: true, example: "head -c 9", counter: "head -c 1" },
  { ...ENDS, example: "head -n 2", counter: "tail -f" },
  { names: /^g?dd$/, unless: { operand: /^of=/ }, isBytewise: true, example: "dd bs=1 count=9", counter: "dd of=out" },
  { ...GREP, when: { anyOf: ["a text", { option: "binary-files", value: /^text$/ }] }, unless: "q c l L f r R quiet count", programs: 1, programFlags: "e regexp", isBytewise: true, example: "grep -a b", counter: "grep b" },
  { names: /^g?sed$/, valued: "e f expression file", unless: "i f in-place file", programs: 1, programFlags: "e expression", example: "sed s/x/y/", counter: "sed -i s/x/y/ in" },
  { names: /^[gmn]?awk$/, valued: "F v f", unless: "f", programs: 1, example: "awk 1", counter: "awk -f program" },
  { names: /^perl$/, valued: "e E", when: "p n", unless: "i", needsArguments: true, example: "perl -pe s/x/y/", counter: "perl -e exit" },
  { names: /^g?tr$/, readsStdinOnly: true, needsArguments: true, example: "tr x y", counter: "true" },
  { names: /^g?cut$/, valued: "d f c b", example: "cut -c1-9", counter: "cuts" },
  { names: /^g?sort$/, valued: "k t S T o", unless: "o output c C", example: "sort", counter: "sort -o out" },
  { names: /^g?(uniq|tac|rev|fold|paste|nl|expand|fmt|cat|dos2unix)$/, valued: "w d t", example: "uniq", counter: "unexpand" },
  { names: /^iconv$/, valued: "f t o", unless: "o output", needsArguments: true, example: "iconv -f latin1 -t utf-8", counter: "iconv -o out" },
];

// biome-ignore format: a row a line
/** What fetches or opens whole contents from elsewhere, which may be any bytes. A reply is a server's. */
export const DOWNLOADS: readonly (CommandPattern & { readonly isReply?: true })[] = [
  { names: /^curl$/, valued: "o w H d X u A", unless: "o O I w output head write-out remote-name", isReply: true, example: "curl -fsSL url", counter: "curl -o out url" },
  { names: /^wget$/, valued: "O output-document", when: { option: "O output-document", value: /^(-|\/dev\/stdout)$/ }, isReply: true, example: "wget -qO- url", counter: "wget url" },
  { names: /^(gpg2?|r?age|sops)$/, when: "d decrypt", example: "gpg -d secret", counter: "gpg --verify a.sig" },
  { ...GIT, subcommand: /^show$/, when: action(/^\S*:/), example: "git show HEAD:in", counter: "git show HEAD" },
  { ...GIT, subcommand: /^cat-file$/, when: { anyOf: ["p", action(/^blob$/)] }, example: "git cat-file -p HEAD:in", counter: "git cat-file -t HEAD" },
  { names: /^(aws|gsutil|rclone|gcloud)$/, when: { anyOf: [{ operand: /^cat$/ }, { allOf: [{ operand: /^cp$/ }, { operand: DASH, index: -1 }] }] }, isReply: true, example: "aws s3 cp url -", counter: "aws s3 cp url out" },
  { ...TAR, when: "O to-stdout", example: "tar -xOf a.tar in", counter: "tar -xf a.tar" },
  { names: /^unzip$/, when: "p", example: "unzip -p a.zip in", counter: "unzip a.zip" },
  { ...OPENSSL, subcommand: /^s_client$/, when: "quiet", isReply: true, example: "openssl s_client -quiet -connect host:1965", counter: "openssl s_client -connect host:443" },
  { names: /^(pbpaste|wl-paste|xclip|xsel)$/, example: "wl-paste", counter: "wl-copy" },
];

// biome-ignore format: a row a line
/** Filters that leave no backslash, whatever they are given. */
export const NARROWERS: readonly CommandPattern[] = [
  { names: /^g?tr$/, when: ["d", "c", { operand: /^[\w.,:+=/[\]-]+$/ }], unless: { operand: /A-z|\[:(print|graph|punct):\]/ }, example: "tr -dc A-Z0-9", counter: "tr -dc A-z" },
];

// biome-ignore format: a row a line
/** Requests that send something, and mostly get a short receipt back. */
export const SUBMISSIONS: readonly CommandPattern[] = [
  { names: /^curl$/, valued: "X request H o u", when: { anyOf: ["d data data-raw data-binary data-urlencode F form json", { option: "X request", value: /^(POST|PUT|PATCH|DELETE)$/ }] }, unless: "G get", example: "curl -X POST url", counter: "curl -G -d a=b url" },
];
