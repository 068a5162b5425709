import type { Located } from "../syntax/tree.js";
import { isEchoFlags } from "../syntax/words.js";
import { namesLog } from "./hints.js";
import { fileKey } from "./names.js";
import type { Consumer } from "./tables/consumers.js";
import { type Spot, valueOfWord } from "./values.js";
import type { Walk } from "./walk.js";

export interface Use {
  /** `output` is the script's stdout, `filter` any other command's stdin, and `word` an argument, a path or a test. */
  readonly kind: Consumer["kind"] | "file" | "output" | "message" | "filter" | "word";
  readonly name: string;
  readonly at: Located;
  /** It gets the value and nothing else, but perhaps a newline. */
  readonly isWhole?: boolean | undefined;
  /** No part of the value was cut or replaced on its way. */
  readonly isUnchanged?: boolean | undefined;
  readonly addsNewline?: boolean | undefined;
  /** Words stand beside the value, as in a sentence about it. */
  readonly isInProse?: boolean | undefined;
  /** The value is tested for words or by a regular expression. */
  readonly isMatched?: boolean | undefined;
  /** A file's path, with `UNKNOWN` for what the code does not show. */
  readonly path?: string;
  /** A substitution took the output in on its way. */
  readonly isCaptured?: boolean;
  /** The names of the variables that held it on its way. */
  readonly variables?: readonly string[];
}

export const MOST_USES = 48;

export const isConsumer = ({ kind }: Use): boolean => !/^(file|output|message|filter|word)$/.test(kind);

/** It takes the bytes as data, with no substitution on the way. */
export const takesAsData = (use: Use): boolean => !use.isCaptured && (isConsumer(use) || use.kind === "file");

/** The value is written out again as it is, and not just mentioned. */
export const isCopy = ({ kind, isUnchanged, isInProse }: Use): boolean =>
  (kind === "output" || kind === "file") && isUnchanged === true && !isInProse;

export const amended = (uses: readonly Use[], amend: (use: Use) => Partial<Use>) =>
  uses.slice(0, MOST_USES).map((use) => ({ ...use, ...amend(use) }));

export function fileUse(walk: Walk, spot: Spot, appends: boolean): Use {
  const [name, value] = [fileKey(spot.word), valueOfWord(walk, spot)];
  if (/^\/(proc|sys)\//.test(value)) return { kind: "filter", name, at: spot.at };
  const isMessage = /^\/dev\/(null|stderr|tty|console|kmsg|fd\/2)/.test(value) || namesLog(name);
  return { kind: isMessage ? "message" : "file", name, path: value, at: spot.at, isWhole: !appends, isUnchanged: true };
}

/** How an `echo` or a `printf` writes one of its words. */
export function mannerOf([name, ...args]: readonly string[]): {
  isAlone: boolean;
  addsNewline: boolean;
  isInProse: boolean;
} {
  const flags =
    name === "echo"
      ? args.slice(
          0,
          Math.max(
            0,
            args.findIndex((word) => !isEchoFlags(word)),
          ),
        )
      : args.filter((word) => word === "--");
  const values = args.slice(flags.length);
  const typed = values.join(" ").replace(/\\(033|e|x1b)\[[\d;]*m|\\.|%[-\d.]*[a-z]/gi, "");
  const isAlone = name === "echo" ? values.length === 1 : values.length === 2 && /^%[sb](\\n)?$/.test(values[0] ?? "");
  return {
    isAlone,
    addsNewline: name === "echo" ? !flags.join().includes("n") : /\\n$/.test(values[0] ?? ""),
    isInProse: /[a-z]{2}/i.test(typed),
  };
}
