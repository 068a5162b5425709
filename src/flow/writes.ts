import type { Word, WordPart } from "unbash";
import { memoized } from "../base/memoized.js";
import type { Program } from "../syntax/program.js";
import type { WriteSite } from "../syntax/sites.js";
import type { SourceFile } from "../syntax/source-file.js";
import { scopeOf, textOf } from "../syntax/tree.js";
import { isEchoFlags, partsOf, patternOf, patternOfPart, UNKNOWN, variableOf, wordsOf } from "../syntax/words.js";
import { isContents } from "./captures.js";
import { namesMessage, namesOneValue, namesSecret } from "./hints.js";
import { type Flow, type Landmark, landmarkOf } from "./probe.js";
import { outsideSourcesIn, outsideSourcesOfPart } from "./sources.js";
import type { Source } from "./stream.js";
import { isConsumer, takesAsData, type Use } from "./use.js";
import { destinationsOf } from "./uses.js";
import { valueOfWord } from "./values.js";
import type { Walk } from "./walk.js";

// What to try at an `echo` or a `printf`.

/** What written text is for. A `value` is captured or filtered, and `output` goes to stdout and is not plainly a message. */
export type Purpose = "data" | "value" | "output" | "message";

export interface WriteProbes {
  readonly purpose: Purpose;
  readonly consumer: Landmark | undefined;
  /** Its arguments with a plain word for each unknown, if they hold anything that shells may write differently. */
  readonly literal: readonly string[] | undefined;
  /** Its arguments with `ESCAPES` for a value from outside that goes on to be used as data. */
  readonly outside: { readonly args: readonly string[]; readonly flow: Flow } | undefined;
  /** A value that the code does not show stands where a backslash would count. */
  readonly hasUnknown: boolean;
}

export const ESCAPES = "one\\ttwo\\\\three\\nfour";
const COLOUR = /(\\(0?33|[eE]|x1[bB]|u001[bB])|\x1b)[[\](c]/;
const PLAIN = /^(?!-)(?:[^%\\]|%[s%]|\\[nrt\\])*$/;
/** A script that sets these has chosen how its echo behaves, which a replay does not know. */
const CHOOSES_ECHO = /\b(xpg_echo|ECHO_STYLE|bsd_?echo|emulate|alias +echo)\b/i;

const setsEcho = memoized(({ text }: SourceFile) => CHOOSES_ECHO.test(text));
export const choosesEcho = ({ files }: Program): boolean => files.some(setsEcho);
export const isColoured = (args: readonly string[]): boolean => args.some((word) => COLOUR.test(word));

function isForPeople(walk: Walk, { at }: WriteSite, args: readonly string[]): boolean {
  const scope = scopeOf(at)?.node;
  const text = args.join(" ").replace(/^-\w+ |\\[a-z]/g, " ");
  const reads = walk.namesAt(at).calls.get("read") ?? [];
  const isBeforeRead =
    /[?:>\])] *$/.test(text) && reads.slice(0, 64).some(({ start }) => start > at.end && start < at.end + 40);
  return (
    isBeforeRead ||
    (scope?.type === "Function" && namesMessage(scope.name.text)) ||
    /\b(usage|error|warning|done|failed)\b|\.\.\.|\r|([a-z]{2,}[,:]? +){2}[a-z]{2}/i.test(text) ||
    args.some((word) => /^\\r/.test(word))
  );
}

function purposeOf(walk: Walk, site: WriteSite, args: readonly string[], uses: readonly Use[]): Purpose {
  if (isColoured(args) || uses.every(({ kind }) => kind === "message")) return "message";
  if (uses.some(takesAsData)) return "data";
  const isShown = ({ kind, isCaptured, isInProse }: Use) =>
    kind === "message" || (kind === "output" && (!isCaptured || isInProse));
  if (!uses.every(isShown)) return "value";
  return isForPeople(walk, site, args) ? "message" : "output";
}

/** Whether backslashes are ordinary in what a source gives, given where it goes. */
function holdsEscapes(source: Source, variable: string | undefined, use: Use): boolean {
  if (variable !== undefined && namesSecret(variable))
    return use.kind !== "message" && use.kind !== "word" && use.kind !== "filter";
  if (use.isCaptured || (variable !== undefined && namesOneValue(variable))) return false;
  if (use.kind === "parser") return true;
  // An argument or a setting that is hashed or encoded is mostly a name. What a command stores is mostly one too.
  if (use.name === "iconv" && !isContents(source)) return false;
  if (isConsumer(use))
    return use.isWhole === true && (!source.isDoubtful || source.kind !== "command" || use.kind === "cipher");
  return (
    use.kind === "file" &&
    use.isWhole === true &&
    isContents(source) &&
    !/^\/(proc|sys)\//.test(source.name) &&
    !source.isPart
  );
}

function outsideProbe(
  walk: Walk,
  site: WriteSite,
  words: readonly Word[],
  uses: readonly Use[],
): WriteProbes["outside"] {
  const { at } = site;
  for (const word of words) {
    for (const part of partsOf(word).filter(({ type }) => /^(Simple|Parameter|Command)Expansion$/.test(type))) {
      const variable = variableOf(part);
      if (!uses.some((use) => isConsumer(use) || use.kind === "file") && !namesSecret(variable ?? "")) continue;
      for (const source of outsideSourcesOfPart(walk, part, at, undefined)) {
        // A setting from the environment that is only a piece of a word is mostly a name.
        const isName = /^\$[A-Z]/.test(source.name) && source.kind === "command" && patternOf(word) !== UNKNOWN;
        const isDigest = source.kind === "download" && /\.(sha\d*|md5)(sum)?\b/.test(textOf(source.at));
        if (isDigest || (isName && !namesSecret(variable ?? ""))) continue;
        const use = uses.find((one) => holdsEscapes(source, variable, one));
        if (!use) continue;
        const filled = (own: Word) =>
          own === word
            ? partsOf(own)
                .map((one) => (one === part ? ESCAPES : patternOfPart(one)))
                .join("")
            : patternOf(own);
        const landmark = landmarkOf(walk, source);
        const assumption = `what ${landmark.name} gives holds backslashes`;
        return {
          args: wordsOf(at.node).slice(1).map(filled),
          flow: { fixture: "backslashes", source: landmark, consumer: landmarkOf(walk, use), assumption },
        };
      }
    }
  }
  return undefined;
}

/** Whether an expansion gives only digits, or the path of the script. */
const isPlainPart = (part: WordPart) => !part.type.endsWith("Expansion") || /^\$(\(\(|\{#|[?#$!0]|\{0)/.test(part.text);

export function writeProbes(walk: Walk, site: WriteSite): WriteProbes {
  const { at, command } = site;
  const words = wordsOf(at.node).slice(1);
  const args = words.slice(0, 32).map((word) => valueOfWord(walk, { word, at, frame: undefined }));
  const format = args[0] === "--" ? 1 : 0;
  const expanded = command === "echo" || /%[-\d.]*b/.test(args[format] ?? "") ? words : words.slice(format, format + 1);
  const isOdd =
    command === "echo"
      ? isEchoFlags(args[0]) || args.some((word) => word.includes("\\"))
      : !PLAIN.test(args[format] ?? "");
  const unknown = expanded.filter(
    (word) => args[words.indexOf(word)]?.includes(UNKNOWN) && !partsOf(word).every(isPlainPart),
  );
  const uses = destinationsOf(walk, at, undefined);
  const consumer = uses.find(takesAsData);
  return {
    purpose: purposeOf(walk, site, args, uses),
    consumer: consumer && landmarkOf(walk, consumer),
    literal: isOdd && !(command === "printf" && args[format] === UNKNOWN) ? args : undefined,
    outside: outsideProbe(walk, site, unknown, uses),
    hasUnknown: unknown.some((word) => outsideSourcesIn(walk, { word, at, frame: undefined }).length > 0),
  };
}
