import type { Word, WordPart } from "unbash";
import { factsAtWrite } from "../../flow/facts.js";
import { spellingOf } from "../../flow/files.js";
import type { WriteFacts } from "../../flow/output.js";
import { choosesEchoAt } from "../../flow/shell-options.js";
import { valuesOf } from "../../flow/values.js";
import { Walk } from "../../flow/walk.js";
import { isPath } from "../../knowledge/paths.js";
import { type Edit, insertAt } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { WriteSite } from "../../scripts/syntax/sites.js";
import {
  isEchoFlags,
  literalOf,
  nodesIn,
  partsOf,
  patternOf,
  UNKNOWN,
  variableOf,
  wordsOf,
} from "../../scripts/syntax/words.js";
import type { Candidate, Condition } from "./candidate.js";
import { ESCAPE, inOctal, PORTABLE_ESCAPES } from "./escapes.js";
import { areUsualCommands } from "./names.js";
import { ownEscapesIn } from "./own-escapes.js";

// Rewrites of echo and printf. Where shells differ, a safe one does in every shell what the old line did in bash.

type Rewrite = Pick<Candidate, "edits" | "description" | "conditions">;

const VALUES_APART = "Passes the value as data and not as the format, so it is written as it is.";

const isExpansion = ({ type }: WordPart) => /^(Simple|Parameter|Command|Arithmetic)Expansion$/.test(type);
const unquotedIn = ({ parts = [] }: Word) => parts.filter(isExpansion);

/** Whether a word may become several even in quotes, or by a pattern. `echo` joins those, and one `%s` would not. */
function mayBeSeveral(word: Word): boolean {
  const isList = nodesIn(word).some((node) =>
    node.type === "ParameterExpansion"
      ? !/^[\w*#?$!-]+$/.test(node.parameter) ||
        node.index?.text === "@" ||
        node.prefix === "!" ||
        node.operation?.type === "Unknown"
      : node.type === "SimpleExpansion" && variableOf(node) === "@",
  );
  return isList || (word.parts ?? []).some(({ type }) => /Glob$|^BraceExpansion$/.test(type));
}

const ownEscapes = ({ program, site }: WriteFacts, word: Word, marks = ESCAPE) =>
  ownEscapesIn(program, partsOf(word).filter(isExpansion), site.at, marks);

const hasNoOwnEscapes = (holds: boolean): Condition => ({
  holds,
  risk: "the escapes that the script itself may put into the value: %b expands them, and %s does not",
});

/** Every shell has expanded this value so far, and `echo -e "$KEY"` may be meant to turn \n into newlines. */
const isWantedAsItIs = ({ uses }: WriteFacts): Condition => ({
  holds: uses.length > 0 && uses.every(({ consumer }) => consumer?.takesJson || consumer?.takesSecret),
  risk: "a value whose escapes are meant to be expanded, such as a key with \\n for its line breaks",
});

/** `"key=$value\n"` becomes `'key=%s\n' "$value"`. */
function withValuesApart(word: Word, end = ""): Edit | undefined {
  const parts = partsOf(word);
  const isFit = (part: WordPart) => isExpansion(part) || !/['%]|\\([^nrt]|$)/.test(part.text);
  if (word.parts?.length !== 1 || !/^"[^-]/.test(word.text) || !parts.every(isFit) || mayBeSeveral(word))
    return undefined;
  const format = parts.map((part) => (isExpansion(part) ? "%s" : part.text)).join("");
  const values = parts.filter(isExpansion).map(({ text }) => ` "${text}"`);
  return { start: word.pos, end: word.end, text: `'${format}${end}'${values.join("")}` };
}

/** Whether the text is JSON as it stands, and would not be with its escapes expanded. */
function isJsonForParser({ uses }: WriteFacts, text: string): boolean {
  try {
    JSON.parse(text.replaceAll(UNKNOWN, "0"));
  } catch {
    return false;
  }
  return /^([^\\]|\\.)*\\[bfnrt]/s.test(text) && uses.length > 0 && uses.every((use) => use.consumer?.takesJson);
}

/** A guess at whether the backslashes in the text of a plain `echo` are for its reader, as in `C:\new` or `puts "a\n"`. */
const areForReader = ({ uses }: WriteFacts, text: string) =>
  uses.some((use) => use.consumer?.takesJson || isPath("runner", spellingOf(use))) ||
  /\b[A-Z]:\\|(["'])[^"']*\\[^"']*\1/.test(text);

/** Quotes what the shell would split. Bare words that one space divides read best as one string. */
function quoting(values: readonly Word[]): { strings: (readonly Word[])[]; edits: Edit[] } {
  const isBare = (word: Word, index: number) =>
    /^[^'"\\~`!]+$/.test(word.text) && (values[index + 1]?.pos ?? word.end + 1) === word.end + 1;
  const isOneString = values.length > 1 && values.every(isBare);
  const ranges = isOneString
    ? [{ pos: values[0]?.pos ?? 0, end: values.at(-1)?.end ?? 0 }]
    : values.flatMap(unquotedIn);
  return {
    strings: isOneString ? [values] : values.map((word) => [word]),
    edits: ranges.flatMap(({ pos, end }) => [insertAt(pos, '"'), insertAt(end, '"')]),
  };
}

/** With `areValuesData`, every shell expands a value that the finding says is data. */
function fromEcho(
  [name, ...words]: readonly [Word, ...Word[]],
  facts: WriteFacts,
  areValuesData: boolean,
): Rewrite | undefined {
  const { program, site } = facts;
  const firstValue = words.findIndex((word) => !isEchoFlags(literalOf(word)));
  const [options, values] = firstValue < 0 ? [words, []] : [words.slice(0, firstValue), words.slice(firstValue)];
  const command = { start: name.pos, end: options.at(-1)?.end ?? name.end };
  const allArguments = values.filter(({ text }) => text === '"$@"');
  if (values.some((word) => mayBeSeveral(word) && !allArguments.includes(word))) return undefined;
  if (site.at.node.redirects.some(({ pos }) => command.start < pos && pos < command.end)) return undefined;

  const flags = options.map(literalOf).join("");
  const [mode, end] = [flags.replace(/[-n]/g, "").at(-1), flags.includes("n") ? "" : "\\n"];
  const typed = values.map(patternOf).join(" ");
  const expands = mode ? mode === "e" : !areForReader(facts, typed);
  const own = mode === "E" ? [] : values.map((word) => ownEscapes(facts, word));
  const carriers = values.filter((_, index) => own[index] === "some" && !areValuesData);
  const hasValue = (word: Word) => patternOf(word).includes(UNKNOWN);
  const keepsValues = areValuesData || mode !== "e";
  const isExpanded = (word: Word) =>
    expands && (ESCAPE.test(patternOf(word)) || carriers.includes(word) || (hasValue(word) && !keepsValues));

  const [only] = values;
  const isMixed = only && values.length === 1 && hasValue(only) && isExpanded(only) && carriers.length === 0;
  const apart = isMixed && keepsValues ? withValuesApart(only, end) : undefined;
  const expanded = apart ? [] : values.filter(isExpanded);
  const octal = expanded.map((word) => inOctal(word, "0"));
  const { strings, edits: quotes } = quoting(values);
  const format = strings.map((string) => (string.some(isExpanded) ? "%b" : "%s")).join(" ") + end;
  const edits = apart
    ? [{ ...command, text: "printf" }, apart]
    : [
        { ...command, text: `printf '${format}'` },
        ...allArguments.map(({ pos, end }) => ({ start: pos, end, text: '"$*"' })),
        ...quotes,
        ...octal.flatMap((edits) => edits ?? []),
      ];
  // A lone value that looks like an option is data, unless the script itself gives it.
  const isGivenOption = (word: Word) =>
    valuesOf(new Walk(program), { word, at: site.at, frame: undefined }).some(isEchoFlags);
  const mayBeOption =
    only !== undefined && /^[-\0][-neE\0]*$/.test(patternOf(only)) && (values.length > 1 || isGivenOption(only));
  return {
    edits,
    description: apart
      ? VALUES_APART
      : `Uses printf, which ${expanded.length > 0 ? "expands the escapes" : "writes backslashes as they are"} in every shell.`,
    conditions: [
      {
        holds: values.every((word) => unquotedIn(word).length === 0),
        risk: "the spaces, newlines and wildcards in a value that was not quoted, which are now kept",
      },
      {
        holds: !mayBeOption && allArguments.length === 0,
        risk: "a first value such as -n, which echo took for an option",
      },
      {
        holds: allArguments.length === 0,
        risk: 'what stands between the arguments, which "$*" joins with the first character of IFS',
      },
      {
        holds: mode !== undefined || !ESCAPE.test(typed) || isJsonForParser(facts, typed),
        risk: `the text in the shells that ${expands ? "left its backslashes alone; to keep them, use %s" : "expanded its escapes; to expand them, use %b"}`,
      },
      { holds: !expanded.some(hasValue), risk: "a value that holds a backslash, which %b takes for an escape" },
      hasNoOwnEscapes(own.every((found) => found === "none")),
      {
        holds:
          mode !== "e" ||
          (values.every((word) => PORTABLE_ESCAPES.test(patternOf(word))) && !octal.includes(undefined)),
        risk: "an escape that not every printf knows, such as \\u",
      },
      ...(areValuesData ? [isWantedAsItIs(facts)] : []),
      {
        holds: !choosesEchoAt(program, site.at),
        risk: "the escapes, since the script has chosen how its echo behaves",
      },
      areUsualCommands(program, "printf"),
    ],
  };
}

function fromPrintf(words: readonly Word[], facts: WriteFacts): Rewrite | undefined {
  const [format, ...values] = words[0]?.text === "--" ? words.slice(1) : words;
  if (!format) return undefined;
  const expandsAll = /^[^%\0]*(%b[^%\0]*)+$/.test(patternOf(format));
  const octal = [inOctal(format, ""), ...(expandsAll ? values.map((word) => inOctal(word, "0")) : [])];
  if (octal.some((edits) => edits?.length)) {
    return {
      edits: octal.flatMap((edits) => edits ?? []),
      description: "Writes the same bytes with octal escapes, which every printf knows.",
      conditions: [
        {
          holds: [format, ...(expandsAll ? values : [])].every((word) => !/\0\\/.test(patternOf(word))),
          risk: "the escape, if the value before it ends in a backslash",
        },
      ],
    };
  }
  const apart = values.length === 0 && literalOf(format) === undefined ? withValuesApart(format) : undefined;
  return (
    apart && {
      edits: [apart],
      description: VALUES_APART,
      conditions: [hasNoOwnEscapes(ownEscapes(facts, format, /[\\%]/) === "none"), isWantedAsItIs(facts)],
    }
  );
}

export function usePrintf(program: Program, site: WriteSite, areValuesData = false): Candidate | undefined {
  const [{ at, command }, facts] = [site, { ...factsAtWrite(program, site), program }];
  const [name, ...words] = wordsOf(at.node);
  const rewrite =
    name && (command === "echo" ? fromEcho([name, ...words], facts, areValuesData) : fromPrintf(words, facts));
  return rewrite && { ...rewrite, region: at.node };
}

/** What is encoded changes, which is the point, so this is never more than suggested. */
export function withoutNewline({ at }: WriteSite): Candidate | undefined {
  const [name, value, ...others] = wordsOf(at.node);
  if (!name || !value || others.length > 0 || unquotedIn(value).length > 0 || mayBeSeveral(value)) return undefined;
  return {
    edits: [{ start: name.pos, end: name.end, text: "printf %s" }],
    region: at.node,
    description: "Writes the value with no newline.",
    conditions: [
      {
        holds: false,
        risk: "what the other end gets, which may count on the newline or hold a value that was made with it",
      },
    ],
  };
}
