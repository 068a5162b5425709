import fs from "node:fs";
import path from "node:path";
import { isPath } from "../../knowledge/paths.js";
import { rawFromText, textFromRaw } from "../../util/bytes.js";
import { foldersAbove, homeFolder, isAmong, isInside } from "../../util/paths.js";
import { entriesOf, isPassedOver } from "../repository/listing.js";
import type { Repository } from "../repository/repository.js";

// What scripts must not see, because whatever they read can end up in a finding. Names have one character a byte.

/** Without git, actions/checkout leaves no `.git`, but the workflow's own folder is there. */
const MARKS_OF_A_REPOSITORY = [".git", ".hg", ".svn", ".jj", ".github"];

export interface Wanted {
  readonly scripts: readonly string[];
  /** The files and folders that the user named. */
  readonly named: readonly string[];
}

/** Whether a folder is the home folder, or lies above it. */
export function holdsHome(folder: string): boolean {
  const home = homeFolder() ?? "";
  return path.isAbsolute(home) && fs.existsSync(home) && isInside(folder, fs.realpathSync(home));
}

/** The files and folders to show, where "" is the root. */
function shownIn({ root, tracked }: Repository, { scripts, named }: Wanted): string[] {
  if (!holdsHome(root) && MARKS_OF_A_REPOSITORY.some((mark) => fs.existsSync(path.join(root, mark)))) return [""];
  const folders = new Set(scripts.map((script) => foldersAbove(script).at(-1) ?? ""));
  // A search of the home folder also finds the scripts of programs, beside their settings.
  const isOfProgram = (folder: string) => holdsHome(root) && /(^|\/)\./.test(folder);
  const wanted = [...[...folders].filter((folder) => !isOfProgram(folder)), ...named];
  return [".git", ...tracked, ...scripts, ...wanted.filter((name) => !holdsHome(path.join(root, name)))];
}

function isPrivate(repository: Repository, name: string): boolean {
  if (repository.tracked.has(name)) return false;
  const isIgnored = !repository.lists(name);
  return isPath("secret", name) || (isIgnored && isPath("localSettings", name) && !isPath("buildOutput", name));
}

export function privateFilesIn(repository: Repository, wanted: Wanted): Set<string> {
  const shown = new Set(shownIn(repository, wanted).map(rawFromText));
  const onTheWay = new Set([...shown].flatMap(foldersAbove));
  const asked = new Set([...wanted.scripts, ...wanted.named].map(rawFromText));
  const hiddenBelow = (folder: string): string[] =>
    entriesOf(repository.root, folder).flatMap(({ name, isFolder }) => {
      if (!isAmong(shown, name) && !onTheWay.has(name)) return name;
      if (isPassedOver(name)) return [];
      if (isFolder) return hiddenBelow(name);
      return !asked.has(name) && isPrivate(repository, textFromRaw(name)) ? name : [];
    });
  return new Set(hiddenBelow(""));
}
