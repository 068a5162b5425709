import type { CommandPattern } from "./command.js";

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
  { names: /^g?cat$/, unless: "v A e t n b s E T", copies: true, example: "cat" },
  { names: /^g?tee$/, readsStdinOnly: true, copies: true, example: "tee copy" },
  { names: /^pv$/, valued: "s L N i", copies: true, example: "pv -q" },
  // `tail -c 1` asks whether a text ends in a newline.
  { ...ENDS, when: "c bytes", unlessLine: /(^| )-c ?1( |$)/, isBytewise: true, example: "head -c 9" },
  { ...ENDS, example: "head -n 2" },
  { names: /^g?dd$/, unlessLine: /(^| )of=/, isBytewise: true, example: "dd bs=1 count=9" },
  { names: /^[gef]?grep$/, valued: "e f m A B C regexp file", line: /(^| )(-[a-zA-Z]*a[a-zA-Z]*|--text|--binary-files=text)( |$)/, unless: "q c l L f r R quiet count", programs: 1, programFlags: "e regexp", isBytewise: true, example: "grep -a b" },
  { names: /^g?sed$/, valued: "e f expression file", unless: "i f in-place file", programs: 1, programFlags: "e expression", example: "sed s/x/y/" },
  { names: /^[gmn]?awk$/, valued: "F v f", unless: "f", programs: 1, example: "awk 1" },
  { names: /^perl$/, valued: "e E", when: "p n", unless: "i", needsArguments: true, example: "perl -pe s/x/y/" },
  { names: /^g?tr$/, readsStdinOnly: true, needsArguments: true, example: "tr x y" },
  { names: /^g?cut$/, valued: "d f c b", example: "cut -c1-9" },
  { names: /^g?sort$/, valued: "k t S T o", unless: "o output c C", example: "sort" },
  { names: /^g?(uniq|tac|rev|fold|paste|nl|expand|fmt|cat|dos2unix)$/, valued: "w d t", example: "uniq" },
  { names: /^iconv$/, valued: "f t o", unless: "o output", needsArguments: true, example: "iconv -f latin1 -t utf-8" },
];

// biome-ignore format: a row a line
/** What fetches or opens whole contents from elsewhere, which may be any bytes. */
export const DOWNLOADS: readonly CommandPattern[] = [
  { names: /^curl$/, valued: "o w H d X u A", unless: "o O I w output head write-out remote-name", example: "curl -fsSL url" },
  { names: /^wget$/, line: /(-\w*O ?|--output-document[= ])(-|\/dev\/stdout)( |$)/, example: "wget -qO- url" },
  { names: /^(gpg2?|r?age|sops)$/, when: "d decrypt", example: "gpg -d secret" },
  { names: /^git$/, line: /(^| )(show \S*:|cat-file (-p|blob) )/, example: "git show HEAD:in" },
  { names: /^(aws|gsutil|rclone|gcloud)$/, line: /(^| )(cp \S+ -|cat \S+)( |$)/, example: "aws s3 cp url -" },
  { names: /^(unzip|(g|bsd)?tar)$/, line: /^-p |^-?\w*x\w*O|(^| )(-O|--to-stdout)( |$)/, example: "tar -xOf a.tar in" },
  { names: /^openssl$/, line: /^s_client .*-quiet/, example: "openssl s_client -quiet -connect host:1965" },
  { names: /^(pbpaste|wl-paste|xclip|xsel)$/, example: "wl-paste" },
];
