import { nearest, type Program } from "../scripts/syntax/program.js";
import { hasNul, NEWLINE } from "../util/bytes.js";
import { bytesOf, filesEndingIn, folderToSearch, type TrackedFile } from "./callers.js";
import { originsOfWord } from "./origins.js";
import type { Source } from "./stream.js";
import { Walk } from "./walk.js";

export { callerOf, callerOfFunction } from "./callers.js";

/** The repository's file that a source reads. An unknown start of its path is taken for the script's folder, or one above,
 * or else for any folder that has such a file. */
export function trackedFileOf(program: Program, { kind, name, spot }: Source): TrackedFile | undefined {
  const { repository } = program;
  // In a folder that is named, an unknown part of the file's name may be any that the repository has there.
  const end = /^(?:\*\/)?([^/*][^*]*(?:\/[^/*]+\*[^/*]*)?)$/.exec(name)?.[1];
  if (!end || !spot || (kind !== "file" && kind !== "producer")) return undefined;
  const near = nearest(repository, folderToSearch(program, end), end).find((file) => repository.lists(file));
  const [found, ...others] = near ? [near] : name.startsWith("*/") ? filesEndingIn(repository, end) : [];
  if (!found) return undefined;
  const bytes = bytesOf(repository, found);
  // So loose a match may speak against a fault, but is no grounds for one.
  const isOdd = (some: Buffer | undefined) => !some || hasNul(some) || some.at(-1) !== NEWLINE;
  if (!near && (isOdd(bytes) || others.some((other) => isOdd(bytesOf(repository, other))))) return undefined;
  return bytes
    ? {
        path: found,
        bytes,
        isSure: found === near && !end.includes("*") && originsOfWord(new Walk(program), spot).length === 0,
      }
    : undefined;
}
