import path from "node:path";
import { isPath } from "../knowledge/paths.js";
import { FILE_PRODUCERS } from "../knowledge/producers.js";
import type { Located } from "../scripts/syntax/tree.js";
import { partsOf, UNKNOWN, variableOf } from "../scripts/syntax/words.js";
import { type Source, type Stream, streamFrom } from "./stream.js";
import { FOLDER, fileKey } from "./symbols.js";
import { type Spot, valueOfWord, valuesOf, wordsGivenTo } from "./values.js";
import { dominates, type Walk } from "./walk.js";

// From a word that names a file to its path, its names, and the kind of source that it is.

export function pathsOf(walk: Walk, spot: Spot, prefix = ""): string[] {
  const moved = walk
    .definitionsOf(FOLDER, spot.at)
    .slice(0, 1)
    .filter(({ at }) => dominates(at, spot.at));
  const [folder] = moved.flatMap(({ at, words }) =>
    words.map((word) => valueOfWord(walk, { word, at, frame: spot.frame })),
  );
  // No file has an empty name, so something that is not followed, such as `eval`, has set the variable.
  return valuesOf(walk, spot).map((value) =>
    pathFrom(value.slice(value.startsWith(prefix) ? prefix.length : 0) || UNKNOWN, folder),
  );
}

/** An unknown start, as in "$ROOT/proc/1/cmdline", is taken for a mount point. */
export function pathFrom(value: string, folder?: string): string {
  const whole = folder && !/^([/\0~]|-$)/.test(value) ? `${folder}/${value}` : value;
  return path.posix.normalize(whole.replaceAll(UNKNOWN, "*").replace(/^\*(?=\/(proc|sys|dev)\/)/, ""));
}

export const producerAt = (name: string) => FILE_PRODUCERS.find((row) => row.path.test(name));

export function streamsOfPath(name: string, at: Located, spot?: Spot): Stream[] {
  if (name === "/dev/tty") return streamFrom({ kind: "keyboard", name: "the terminal", at });
  const producer = producerAt(name);
  return streamFrom({ kind: producer ? "producer" : "file", name, at, producer, spot });
}

export const isSystemText = ({ kind, name }: Source): boolean => kind === "file" && isPath("systemText", name);

/** How a message names a file. An unknown path, or one with blanks, is shown as the script spells it. */
export const spellingOf = ({ name, spot }: Pick<Source, "name" | "spot">): string =>
  spot && /\s|^\W*$/.test(name) ? fileKey(spot.word).replace(/^if=/, "") : name;

/** The variables that hold a word's last part, and those that they were given. */
export function variablesHolding(walk: Walk, { word, at, frame }: Spot): string[] {
  const variable = variableOf(partsOf(word).at(-1));
  if (variable === undefined) return [];
  const given = wordsGivenTo(walk, variable, at, frame);
  return [variable, ...given.flatMap((spot) => (spot ? walk.step([], () => variablesHolding(walk, spot)) : []))];
}

/** What a file is called: its base name where the code shows that, and else the variables that hold it. */
export function namesOfFile(walk: Walk, { name, spot }: Pick<Source, "name" | "spot">): string[] {
  const base = path.posix.basename(name);
  return /\w/.test(base) ? [base] : spot ? variablesHolding(walk, spot) : [];
}
