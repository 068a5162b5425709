import type { Rule } from "../pattern.js";
import { binaryFile } from "./binary-file.js";
import { byteRange } from "./byte-range.js";
import { cleaned } from "./cleaned.js";
import { contents } from "./contents.js";
import { decoded } from "./decoded.js";
import { input } from "./input.js";
import { producer } from "./producer.js";
import { unread } from "./unread.js";
import { untraced } from "./untraced.js";
import { word } from "./word.js";

export const nulByte: Rule = {
  name: "nul-byte",
  title: "A NUL byte reaches a command substitution or read",
  help:
    "No shell variable can hold a NUL portably: shells drop it, cut the value at it, or keep it. " +
    "Delete a NUL that only ends a string, and turn one that separates items into a newline. Keep binary data in a temporary file or a pipe, or encode it first.",
  explanation: {
    why: "No shell variable can hold a NUL portably. bash and dash drop it, ksh93 and yash cut the value at it, and zsh keeps it. Hiding bash's warning does not save the NUL.",
    wrong: ["model=$(cat /proc/device-tree/model)"],
    right: ["model=$(LC_ALL=C tr -d '\\000' </proc/device-tree/model)"],
    fix: "Delete a NUL only where it ends a string. Where NULs separate a list, pipe it to xargs -0. Keep binary data in a pipe or a temporary file, or encode it with od or base64.",
    isMootForText: true,
  },
  patterns: [producer, input, binaryFile, byteRange, decoded, contents, cleaned, unread, word, untraced],
};
