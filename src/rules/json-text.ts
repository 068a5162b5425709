import type { Command } from "unbash";
import { commandLineOf } from "../flow/command-line.js";
import { originsOfWord } from "../flow/origins.js";
import { type Origin, originsOf } from "../flow/stream.js";
import { inputOf } from "../flow/upstream.js";
import type { Use } from "../flow/use.js";
import { Walk } from "../flow/walk.js";
import { rowFor } from "../knowledge/command.js";
import { SUBMISSIONS } from "../knowledge/filters.js";
import { isNamed, NAMES } from "../knowledge/names.js";
import type { Program } from "../scripts/syntax/program.js";
import { type Located, ofType } from "../scripts/syntax/tree.js";
import { patternOfCommand, wordsOf } from "../scripts/syntax/words.js";
import { type Reason, reasonAt } from "./grounds.js";

// JSON has escapes that `echo` changes only where it carries free text. Most replies hold numbers, names and links.

const MOST_SOURCES = 16;

const textOfCommand = ({ node }: Located) => (node.type === "Command" ? patternOfCommand(node) : "");

/** The last field that a command such as `jq .user.name` names, or nothing. */
const fieldTakenBy = (at: Located) =>
  textOfCommand(at)
    .match(/(?<=\.)[A-Za-z_]\w*/g)
    ?.at(-1) ?? "";

const goesThroughList = (at: Located) => /\[\]|\b(map|group_by|sort_by)\(/.test(textOfCommand(at));

const isJq = ({ kind, name }: Origin) => kind === "command" && /^(go)?jq$/.test(name);

/** A `jq` only passes on a part of what it gets, so the documents behind it are what counts. */
function documentsBehind(program: Program, origin: Origin): Origin[] {
  const found = new Map([[origin.at, origin]]);
  for (const one of found.values()) {
    const inputs = isJq(one) && found.size < MOST_SOURCES ? inputOf(new Walk(program), one.at, 0, undefined) : [];
    for (const inner of originsOf(inputs)) if (!found.has(inner.at)) found.set(inner.at, inner);
  }
  return [...found.values()].filter((one) => !isJq(one));
}

/** Whether the command asks for something that people write, for whatever the user names, or for the list that the user searches for. */
function mayAskForText(program: Program, at: Located<Command>, isList: boolean): boolean {
  const walk = new Walk(program);
  const { argv } = commandLineOf(walk, at, undefined);
  if (rowFor(SUBMISSIONS, argv)) return false;
  const isUsers = ({ kind, isEmbedded, isPart }: Origin) => kind === "argument" && (isList || (!isEmbedded && !isPart));
  return (
    // A file that is attached to a release is not the release itself.
    argv.slice(1).some((word) => isNamed(word, NAMES.writings) && !word.includes("/download/")) ||
    wordsOf(at.node).some((word) => originsOfWord(walk, { word, at, frame: undefined }).some(isUsers))
  );
}

const isSubmission = (program: Program, { at }: Origin) =>
  ofType([at], "Command").some((one) => rowFor(SUBMISSIONS, commandLineOf(new Walk(program), one, undefined).argv));

/** Against backslashes in the JSON that a server or a program gives. */
export function lacksFreeText(program: Program, origin: Origin, use: Use): Reason | undefined {
  const field = use.consumer?.takesJson ? fieldTakenBy(use.at) : undefined;
  if (field === "message" && isSubmission(program, origin))
    return reasonAt(
      program,
      origin.at,
      "the message that answers a request is mostly a fixed sentence of the server's",
    );
  if (field === undefined || isNamed(field, NAMES.prose)) return undefined;
  if (origin.kind === "command" && isNamed(field, NAMES.status))
    return reasonAt(program, origin.at, "it is the receipt for a request, and the script takes no free text from it");
  const isPlain = ({ kind, isReply, at }: Origin) =>
    (isReply || kind === "command") &&
    !ofType([at], "Command").some((one) => mayAskForText(program, one, goesThroughList(use.at)));
  const documents = documentsBehind(program, origin);
  const isAllPlain = documents.length > 0 && documents.every(isPlain);
  return reasonAt(program, origin.at, isAllPlain && "nothing shows that this JSON carries free text");
}
