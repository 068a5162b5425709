import type { Word, WordPart } from "unbash";
import { factsAtWrite } from "../flow/facts.js";
import type { WriteFacts } from "../flow/output.js";
import type { Source } from "../flow/stream.js";
import type { Program } from "../scripts/syntax/program.js";
import type { WriteSite } from "../scripts/syntax/sites.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import type { Located } from "../scripts/syntax/tree.js";
import { partsOf, patternOfPart, UNKNOWN, variableOf, wordsOf } from "../scripts/syntax/words.js";
import { textFromRaw } from "../util/bytes.js";
import { shellQuote } from "../util/quote.js";
import { showBytes } from "../util/show.js";
import type { Pattern } from "./pattern.js";

// What the patterns share that rest on a demonstration.

/** The writes of a file, if its text has what a pattern needs at all. */
export function writesIn(program: Program, file: SourceFile, needed: RegExp): WriteFacts[] {
  const isRedefined = (site: WriteSite) =>
    !site.at.layer.shell && program.files.some(({ functions }) => functions.has(site.command));
  const sites = file.holds(needed) ? file.sites.filter((site) => site.kind === "write") : [];
  return sites.filter((site) => !isRedefined(site)).map((site) => factsAtWrite(program, site));
}

/** The variables that some words expand. */
export const variablesIn = (words: readonly Word[]): string[] =>
  words.flatMap(partsOf).flatMap((part) => variableOf(part) ?? []);

export const sourceAt = (at: Located, name: string): Source => ({ kind: "text", name, at });

/** The site's own command, with `sample` for one expansion and "1" for the others. */
export function writeWith({ at, command }: WriteSite, sample = "", chosen?: WordPart): string {
  const filled = (word: Word) =>
    word.parts
      ? partsOf(word)
          .map((part) => (part === chosen ? sample : patternOfPart(part)))
          .join("")
      : word.value;
  const args = wordsOf(at.node)
    .slice(1)
    .map((word) => shellQuote(textFromRaw(filled(word).replaceAll(UNKNOWN, "1"))));
  return [command, ...args].join(" ");
}

/** `verb` says what the shells do with the sample, and is followed by their bytes. */
export function shownAs(diagnosis: string, verb: string, advice: string): Pick<Pattern<"shown">, "kinds" | "verdict"> {
  return {
    kinds: ["shown"],
    verdict: ({ evidence }) => ({
      harm: "changed",
      shells: "all",
      diagnosis,
      given: `Given ${showBytes(evidence.input)}`,
      behaviour: ({ bytes }) => `${verb} ${showBytes(bytes, 90)}`,
      advice,
    }),
  };
}
