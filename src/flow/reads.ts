import { textFromRaw, toBytes } from "../bytes/bytes.js";
import { shellQuote } from "../bytes/quote.js";
import { loopOf, type ReadSite, splitsAtNul, stopsAtNewline } from "../syntax/sites.js";
import { ancestorsOf, redirectsOf, scopeOf, textOf } from "../syntax/tree.js";
import { commandsIn, nameOf, ownAssignment, UNKNOWN } from "../syntax/words.js";
import { isContents } from "./captures.js";
import { KEPT_BY_PROGRAMS, mayBeEdited, plainNameOf, signOfOwnFile } from "./edited.js";
import { namesOneValue, namesSecret } from "./hints.js";
import { isTextFile, nulProbes } from "./nuls.js";
import { assuming, assumingBinary, landmarkOf, type Probe } from "./probe.js";
import { signOfDisplay } from "./signs.js";
import type { Stream } from "./stream.js";
import { isConsumer, isCopy, type Use } from "./use.js";
import { valueOfWord, valuesOfVariable } from "./values.js";
import type { Walk } from "./walk.js";

// What to try at a `read` or a `mapfile`.

const UNENDED = { name: "lines-no-final-newline", bytes: toBytes("one two\nthree=four") };
const UNEVEN = { name: "blanks-and-backslashes", bytes: toBytes("  one\\ttwo\\\\three \n") };

/** Each line is written out again, and not just mentioned or used as an argument. */
function copyOfLines(uses: readonly Use[]): Use | undefined {
  const isItem = uses.some(({ kind, name }) => kind === "word" && name !== "a test" && name !== "Case");
  return isItem ? undefined : uses.find((use) => isCopy(use) && !use.isCaptured && !use.variables?.some(namesOneValue));
}

function lastLineProbes(walk: Walk, site: ReadSite, stream: Stream, uses: () => readonly Use[]): Probe[] {
  const { source } = stream;
  const found = stopsAtNewline(site) ? loopOf(site) : undefined;
  if (!found || stream.isFollowed) return [];
  const isEdited = mayBeEdited(source);
  const copy =
    source.kind === "stdin" && !source.isDoubtful ? (uses().find(isConsumer) ?? copyOfLines(uses())) : undefined;
  const variables = site.variables.filter((name) => /^\w+$/.test(name));
  // Where the name is built, nothing tells whether the variable is looked at after the loop.
  if (site.variables.some((name) => name.includes("$"))) return [];
  const [first = site.options.get("a") ?? "REPLY"] = variables;
  const fallback = found.fallback.map((node) => ` || ${textFromRaw(textOf(site.at, node))}`).join("");
  // Any other way of going on, such as a flag or a look at the variable after the loop, is taken to work.
  const isOwnTest = found.fallback.every(
    (node) => /^(\[\[?|test) [^`(]*$/.test(textOf(site.at, node)) && textOf(site.at, node).includes(first),
  );
  const { mentions, definitions } = walk.namesAt(site.at);
  const [[next], [setAgain]] = [
    mentions.around(first, scopeOf(site.at), found.loop.end, 1).after,
    definitions.around(first, scopeOf(site.at), found.loop.end, 1).after,
  ];
  const isTakenAfter = next && !(setAgain && setAgain.start <= next.start);
  if (
    (!isEdited && !copy && source.kind !== "download") ||
    !isOwnTest ||
    isTakenAfter ||
    (fallback && site.options.has("a"))
  )
    return [];
  const reader = fallback
    ? `while IFS= read -r ${variables.join(" ") || first}${fallback}; do printf '%s\\n' "$${first}"; done`
    : undefined;
  const assumption = `the last line of ${landmarkOf(walk, source).name} has no newline${isEdited ? ", as some editors leave it" : ""}`;
  const doubts = {
    unlikely: signOfDisplay(site, uses()) ?? (isEdited ? signOfOwnFile(walk, source) : undefined),
    editedFile: isEdited ? plainNameOf(source) : undefined,
  };
  return assuming(walk, "last-line", stream, UNENDED, assumption, copy, doubts).map((probe) =>
    reader ? { ...probe, reader } : probe,
  );
}

/** What the read splits and trims by. Undefined for the usual blanks, and `UNKNOWN` where the code does not show it. */
function separatorsOf(walk: Walk, { at }: ReadSite): string | undefined {
  const own = ownAssignment(at.node, /^IFS$/);
  if (own) return own.value.type === "Word" ? valueOfWord(walk, { word: own.value, at, frame: undefined }) : UNKNOWN;
  const [value, ...others] = valuesOfVariable(walk, "IFS", at);
  return others.length > 0 ? UNKNOWN : value;
}

function manglingProbes(
  walk: Walk,
  site: ReadSite,
  stream: Stream,
  uses: () => readonly Use[],
  isTyped: boolean,
): Probe[] {
  const { source } = stream;
  const [variable, ...others] = site.variables;
  const isRaw = site.options.has("r");
  if (site.command !== "read" || others.length > 0 || ["a", "n", "N"].some((flag) => site.options.has(flag))) return [];
  const isSecret = variable !== undefined && (namesSecret(variable) || (isTyped && site.options.has("s")));
  const isOutside =
    isContents(source) || source.kind === "keyboard" || (source.kind === "command" && (!isRaw || stream.isStored));
  // Blanks around a typed answer are seldom meant, but a backslash in a secret is.
  if (!isOutside || KEPT_BY_PROGRAMS.test(source.name.replace("/tmp/", "")) || (isTyped && isRaw)) return [];
  const consumer = uses().find(
    (use) =>
      isConsumer(use) && use.isUnchanged && (!isRaw || use.kind !== "parser") && !use.variables?.some(namesOneValue),
  );
  const secret =
    isSecret && !isRaw ? uses().find(({ kind, name }) => kind !== "message" && name !== "a test") : undefined;
  const use = consumer ?? secret ?? (!isTyped && loopOf(site) ? copyOfLines(uses()) : undefined);
  const separators = separatorsOf(walk, site);
  // A secret is data wherever it goes, also where that is the environment.
  if ((!use && !(isSecret && isTyped)) || (separators?.includes(UNKNOWN) && isRaw)) return [];
  const prefix = separators === undefined ? "" : `IFS=${shellQuote(separators.replaceAll(UNKNOWN, ""))} `;
  const reader = `${prefix}read${isRaw ? " -r" : ""} ${variable ? 'v; printf %s "$v"' : '; printf %s "$REPLY"'}`;
  const assumption = `${isTyped ? "what is typed" : `a line of ${landmarkOf(walk, source).name}`} holds backslashes${isTyped ? "" : ", or blanks at an end"}`;
  const doubts = { unlikely: isTyped ? undefined : signOfDisplay(site, uses()) };
  return assuming(walk, "mangling", { ...stream, filters: [] }, UNEVEN, assumption, use, doubts).map((probe) => ({
    ...probe,
    reader,
  }));
}

/** One `read -d ''` stops at the first NUL. That is right for a string, or for the first of a list. */
function unreadProbes(walk: Walk, site: ReadSite, stream: Stream, uses: () => readonly Use[]): Probe[] {
  const isRepeated =
    [...ancestorsOf(site.at)].some(({ node }) => /^(While|For|ArithmeticFor)$/.test(node.type)) &&
    redirectsOf(site.at).length === 0;
  const sharesInput =
    redirectsOf(site.at).length === 0 &&
    commandsIn(site.at.parent?.parent?.node ?? site.at.node).filter((command) => nameOf(command) === "read").length > 1;
  if (site.command !== "read" || isRepeated || sharesInput) return [];
  const wantsAll =
    site.options.has("a") || site.variables.length > 1 || site.variables.some((name) => /[^s]s$|list|^all/i.test(name));
  const known = nulProbes(walk, site.at, stream, uses).filter(
    ({ fixtures }) => wantsAll || fixtures[0]?.flow.role === "data",
  );
  if (known.length > 0 || !isContents(stream.source) || isTextFile(stream.source))
    return known.map((probe) => ({ ...probe, about: "unread" }));
  const use = uses().find((one) => one.isWhole && (isConsumer(one) ? one.kind !== "parser" : one.kind === "file"));
  return use ? assumingBinary(walk, "unread", stream, use) : [];
}

function isOverwritten(walk: Walk, { at, variables }: ReadSite, uses: readonly Use[]): boolean {
  const isSetAgain = (name: string) =>
    walk.namesAt(at).definitions.around(name, scopeOf(at), at.end, 1).after.length > 0;
  return uses.length === 0 && variables.length > 0 && variables.every(isSetAgain);
}

export function readProbes(
  walk: Walk,
  site: ReadSite,
  stream: Stream,
  uses: () => readonly Use[],
  isTyped: boolean,
): Probe[] {
  if (isTyped)
    return /^(stdin|keyboard)$/.test(stream.source.kind) ? manglingProbes(walk, site, stream, uses, true) : [];
  // To write a NUL, read it back and never look at the value is to try the shell out.
  if (stream.source.kind === "literal" && isOverwritten(walk, site, uses())) return [];
  if (splitsAtNul(site)) return unreadProbes(walk, site, stream, uses);
  // In a loop, -n only keeps a line from being too long.
  const takesBytes =
    site.options.has("N") || (site.options.has("n") && (!loopOf(site) || site.options.get("n") === "1"));
  const nuls = nulProbes(walk, site.at, stream, uses, takesBytes);
  return nuls.length > 0
    ? nuls
    : [...lastLineProbes(walk, site, stream, uses), ...manglingProbes(walk, site, stream, uses, false)];
}
