import path from "node:path";
import type { Located } from "../syntax/tree.js";
import { UNKNOWN } from "../syntax/words.js";
import { FOLDER } from "./names.js";
import { type Stream, streamFrom } from "./stream.js";
import { FILE_PRODUCERS } from "./tables/producers.js";
import { type Spot, valueOfWord, valuesOf } from "./values.js";
import { dominates, type Walk } from "./walk.js";

// From a word that names a file to the kind of source that the file is.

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
  const whole = folder && !/^[/\0~]/.test(value) ? `${folder}/${value}` : value;
  return path.posix.normalize(whole.replaceAll(UNKNOWN, "*").replace(/^\*(?=\/(proc|sys|dev)\/)/, ""));
}

export function streamsOfPath(name: string, at: Located, spelling: string, isDoubtful = false): Stream[] {
  if (name === "/dev/tty") return streamFrom({ kind: "keyboard", name: "the terminal", at });
  const producer = FILE_PRODUCERS.find((row) => row.path.test(name));
  return streamFrom({
    kind: producer ? "producer" : "file",
    name: name === "*" ? spelling : name,
    at,
    producer,
    spelling: `${spelling} ${name}`,
    isDoubtful: isDoubtful && producer !== undefined,
  });
}
