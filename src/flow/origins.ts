import type { Word, WordPart } from "unbash";
import { type Located, ofType, scopeOf } from "../scripts/syntax/tree.js";
import { nameOf, partsOf, variableOf, wordsOf } from "../scripts/syntax/words.js";
import { flatMap } from "../util/lists.js";
import { type Origin, originsOf } from "./stream.js";
import type { Definition } from "./symbols.js";
import { inputOf, outputOf } from "./upstream.js";
import { pointerIn, referentsIn, referentsOf, type Spot, wordsGivenTo } from "./values.js";
import { dominates, type Frame, type Walk } from "./walk.js";

// Follows a value back to the sources outside the script that it is made from.

const PARAMETER = /^([1-9@*]|OPTARG)$/;
/** The shell sets these itself, to a number or to where the script is. */
const SHELLS_OWN = /^(\W|0|PWD|BASH_SOURCE|RANDOM|LINENO|SECONDS|E?UID)$/;

export function originsOfWord(walk: Walk, { word, at, frame }: Spot): Origin[] {
  const origins = flatMap(partsOf(word), (part) => originsOfPart(walk, part, at, frame));
  return partsOf(word).length > 1 ? origins.map((origin) => ({ ...origin, isEmbedded: true })) : origins;
}

/** What a definition gives that has no one word: the input of a `read`, the list of a loop, or shifted arguments. */
function originsOfDefinition(walk: Walk, { at, words, isReference }: Definition, frame: Frame | undefined): Origin[] {
  const [command] = ofType([at], "Command");
  const name = command && nameOf(command.node);
  if (command && name === "read")
    return originsOf(inputOf(walk, command, 0, frame)).map((origin) => ({ ...origin, reader: command }));
  if (command && name === "printf")
    return flatMap(wordsOf(command.node).slice(3), (word) => originsOfWord(walk, { word, at, frame }));
  if (isReference)
    return flatMap(words, (word) => referentsOf(walk, { word, at, frame })).flatMap((one) =>
      walk.step([], () => originsOfVariable(walk, one.name, one.at, one.frame, one.at.start)),
    );
  if (at.node.type !== "For" || words.length > 0) return [];
  const list: readonly Word[] | undefined = at.node.wordlist;
  if (list) return list.flatMap((word) => originsOfWord(walk, { word, at, frame: undefined }));
  return at.scope ? originsOfVariable(walk, "@", at, frame, at.start) : [argumentAt(at, "@")];
}

const argumentAt = (at: Located, name: string): Origin => ({ kind: "argument", name: `$${name}`, at });

/** After `set -- $line`, the parameters are pieces of those words, and no longer what the caller gave. */
function originsOfReset(walk: Walk, at: Located, offset: number): Origin[] | undefined {
  const { before } = walk.symbolsAt(at).definitions.around("@", scopeOf(at), offset, 9);
  const reset = ofType(
    before.map((one) => one.at),
    "Command",
  ).find(({ node }) => nameOf(node) === "set");
  const words = reset && dominates(reset, at) ? wordsOf(reset.node) : [];
  if (!reset || words.length === 0) return undefined;
  const origins = words.flatMap((word) => originsOfWord(walk, { word, at: reset, frame: undefined }));
  // `set -- a "$@"` keeps the caller's words, and so does what `getopt` makes of them.
  const mayKeep = origins.some(({ kind }) => kind === "argument") || walk.symbolsAt(at).calls.has("getopt");
  return mayKeep ? undefined : origins.map((origin) => ({ ...origin, isPart: true }));
}

function originsOfVariable(walk: Walk, name: string, at: Located, frame: Frame | undefined, offset: number): Origin[] {
  const reset = /^[1-9@*]$/.test(name) ? originsOfReset(walk, at, offset) : undefined;
  if (reset) return reset;
  const given = wordsGivenTo(walk, name, at, frame, offset);
  const followed = flatMap(given, (spot) => (spot ? originsOfWord(walk, spot) : []));
  if (PARAMETER.test(name))
    return given.length > 0 && (at.scope || followed.length > 0) ? followed : [argumentAt(at, name)];
  if (given.length === 0) return [{ kind: "setting", name: `$${name}`, at }];
  return [
    ...followed,
    ...flatMap(walk.definitionsOf(name, at, offset), (one) =>
      originsOfDefinition(walk, one, scopeOf(one.at) === scopeOf(at) ? frame : undefined),
    ),
  ];
}

/** `${!i}` is the variable that `i` names. Where the code counts with `i`, it is an argument. */
function originsThrough(walk: Walk, pointer: string, at: Located, frame: Frame | undefined): Origin[] {
  const referents = referentsIn(walk, pointer, at, frame);
  if (referents.length > 0)
    return flatMap(referents, ({ name, ...place }) =>
      originsOfVariable(walk, name, place.at, place.frame, place.at.start).map((origin) => heldBy(name, origin)),
    );
  const counts = ({ node }: Located) => node.type.startsWith("Arithmetic");
  const { before, after } = walk.symbolsAt(at).mentions.around(pointer, scopeOf(at), at.start, 4);
  const isCounter = /^(#|OPTIND)$/.test(pointer) || [...before, ...after].some((mention) => counts(mention.at));
  if (!isCounter) return [{ kind: "setting", name: `\${!${pointer}}`, at }];
  return at.scope ? originsOfVariable(walk, "@", at, frame, at.start) : [argumentAt(at, "@")];
}

const heldBy = (name: string, origin: Origin): Origin => ({
  ...origin,
  variables: [name, ...(origin.variables ?? [])],
});

export function originsOfPart(walk: Walk, part: WordPart, at: Located, frame: Frame | undefined): Origin[] {
  const name = variableOf(part);
  return walk.step<Origin[]>([], () => {
    const body = part.type === "CommandExpansion" ? walk.locate(at, part.script) : undefined;
    if (body) return originsOf(outputOf(walk, body, frame));
    const pointer = pointerIn(part);
    if (pointer !== undefined) return originsThrough(walk, pointer, at, frame);
    if (name === undefined || (SHELLS_OWN.test(name) && !PARAMETER.test(name))) return [];
    return originsOfVariable(walk, name, at, frame, at.layer.start(part.pos)).map((origin) => heldBy(name, origin));
  });
}
