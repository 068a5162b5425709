import { commandsIn, nameOf, partsOf, variableOf } from "../syntax/words.js";
import { namesEditedFile, namesInternalScript, namesPlainText, namesScratchFile } from "./hints.js";
import { fileKey } from "./names.js";
import type { Source } from "./stream.js";
import { type Spot, wordsGivenTo } from "./values.js";
import type { Walk } from "./walk.js";

// Whether people edit a file. A program ends each line that it writes, and an editor may not.

export const KEPT_BY_PROGRAMS =
  /^\/(proc|sys|dev|run|tmp|usr\/(?!local\/etc)\w+|System|Library)\/|\/var\/|\/lib\/modules\/|\.(db|headers|plist|viminfo|sha\d*|md5)$|^\*?\/etc\/(passwd|group|g?shadow|mtab|sub[ug]id|os-release|shells)$|\.git\/|^\$(0|BASH_SOURCE\S*)$/;

export const mayBeEdited = ({ kind, name, spelling = "" }: Source): boolean =>
  kind === "file" && !KEPT_BY_PROGRAMS.test(name) && !namesScratchFile(spelling);

/** Settings are edited by hand even where a script writes them too. */
export function plainNameOf({ name }: Source): string | undefined {
  const base = name.slice(name.lastIndexOf("/") + 1);
  const isSettings = base.startsWith(".")
    ? namesEditedFile(base)
    : /conf|cfg|ini$|env$|rc$|\.(ya?ml|toml|list)$|^(hosts|fstab|crypttab)$/.test(base);
  return isSettings ? undefined : base;
}

/** These hand on a path that they were given, or find one that is there. */
const RELAYS_A_PATH = /^(g?(realpath|readlink|find|ls)|cygpath|wslpath|echo|printf|eval|cd|git)$/;
const ANY_FILE = /^\$([\d@*]|[a-z]|_*(file|path|file_?(name|path)))$/i;

/** The variables that a path went through, and whether the script always works it out by a command. */
function historyOf(walk: Walk, { word, at, frame }: Spot): { names: string[]; isComputed: boolean } {
  const [part, ...others] = partsOf(word);
  if (part?.type === "CommandExpansion" && part.script && others.length === 0) {
    const names = commandsIn(part.script).map((command) => nameOf(command) ?? "");
    return { names, isComputed: !names.some((name) => RELAYS_A_PATH.test(name)) };
  }
  if (part?.type === "ParameterExpansion" && part.prefix === "!") return { names: [part.parameter], isComputed: true };
  const variable = others.length === 0 ? variableOf(part) : undefined;
  const nothing = { names: [], isComputed: false };
  if (variable === undefined) return { ...nothing, names: partsOf(word).flatMap((one) => variableOf(one) ?? []) };
  const given = wordsGivenTo(walk, variable, at, frame)
    .filter((spot) => spot?.word.value !== "")
    .map((spot) => (spot ? walk.step(nothing, () => historyOf(walk, spot)) : nothing));
  return {
    names: [variable, ...given.flatMap(({ names }) => names)],
    isComputed: given.length > 0 && given.every(({ isComputed }) => isComputed),
  };
}

/** What says that a file which may be edited is more likely a program's own. It follows "because". */
export function signOfOwnFile(walk: Walk, { name, spot, at }: Source): string | undefined {
  if (!spot) return undefined;
  const { names, isComputed } = historyOf(walk, spot);
  const scratch = names.find((one) => /cache|te?mp(_|$|dir)/i.test(one));
  if (scratch) return `the name ${scratch} says that a program writes this file`;
  const base = name.slice(name.lastIndexOf("/") + 1);
  if ([base, ...names].some(namesEditedFile) || /(^|\/)(etc|\.config|\w+\.d)\//.test(name)) return undefined;
  const key = fileKey(spot.word);
  if (!ANY_FILE.test(key) && walk.namesAt(at).writings.has(key)) return "the script writes this file itself";
  if (base.startsWith(".") || [base, ...names].some(namesPlainText)) return undefined;
  if (isComputed || /^\*.*\/.*\w/.test(name))
    return "the script chooses this file, and its name does not say that people edit it";
  return namesInternalScript(walk.program.main.path) ? "what is in libexec gets its files from programs" : undefined;
}
