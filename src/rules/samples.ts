import type { Word, WordPart } from "unbash";
import type { Source } from "../flow/stream.js";
import { wordsGivenTo } from "../flow/values.js";
import { type Spot, Walk } from "../flow/walk.js";
import type { Program } from "../scripts/syntax/program.js";
import type { WriteSite } from "../scripts/syntax/sites.js";
import type { Located } from "../scripts/syntax/tree.js";
import { partsOf, patternOfPart, soleVariableIn, UNKNOWN, variableOf, wordsOf } from "../scripts/syntax/words.js";
import { toRaw } from "../util/bytes.js";
import { inWords } from "../util/lists.js";
import { showBytes } from "../util/show.js";
import type { Outcome } from "./evidence.js";
import type { Grounds } from "./grounds.js";
import { losesExactData, type Pattern } from "./pattern.js";
import { type CodeProbe, commandWith } from "./probe.js";

// What the patterns share whose fault lies between a site and its consumer, such as a newline that `echo` adds.

/** A probe whose `code` shows the fault if `isFaulty` holds for what every common shell writes. */
export function probeOfSample(
  code: string,
  sample: string,
  grounds: Grounds,
  isFaulty: (output: string) => boolean,
): CodeProbe {
  const shows = (outcomes: readonly Outcome[]) => outcomes.every(({ bytes }) => isFaulty(toRaw(bytes)));
  return { kind: "shown", code, args: [sample], fixture: "sample", grounds, shows };
}

/** The variables that some words expand. */
export const variablesIn = (words: readonly Word[]): string[] =>
  words.flatMap(partsOf).flatMap((part) => variableOf(part) ?? []);

/** The variables that some words expand, and those that their callers filled their parameters from. */
export function namesBehind(program: Program, spots: readonly Spot[]): string[] {
  return givenWords(new Walk(program), spots).flatMap(({ word }) => variablesIn([word]));
}

/** Some words, and the arguments that the parameters in them stand for, also where a variable has taken one over. */
export function givenWords(walk: Walk, spots: readonly Spot[]): Spot[] {
  return spots.flatMap((spot) => {
    const given = variablesIn([spot.word]).flatMap((name) =>
      wordsGivenTo(walk, name, spot.at, spot.frame).filter(
        (one): one is Spot => one !== undefined && (isParameter(name) || isParameter(soleVariableIn(one.word))),
      ),
    );
    return [spot, ...walk.step([], () => givenWords(walk, given))];
  });
}

const isParameter = (name = "") => /^[1-9@*]$/.test(name);

export const sourceAt = (at: Located, name: string): Source => ({ kind: "text", name, at });

/** The site's own command, with `sample` for one expansion and "1" for the others. */
export function writeWith({ at, command, heldFlags = [] }: WriteSite, sample = "", chosen?: WordPart): string {
  const filled = (word: Word) =>
    word.parts
      ? partsOf(word)
          .map((part) => (part === chosen ? sample : patternOfPart(part)))
          .join("")
      : word.value;
  const args = wordsOf(at.node)
    .slice(1)
    .map((word) => filled(word).replaceAll(UNKNOWN, "1"));
  return commandWith(command, [...heldFlags, ...args]);
}

/** `verb` says what the shells do with the sample, and is followed by their bytes. */
export function shownAs(diagnosis: string, verb: string, advice: string): Pick<Pattern<"shown">, "kinds" | "verdict"> {
  return {
    kinds: ["shown"],
    verdict(found) {
      const { evidence } = found;
      const grounds = evidence.origin.kind === "probe" ? evidence.origin.grounds : undefined;
      // Without grounds, nearly every `echo` would get a notice.
      if (grounds?.basis === "assumed")
        return {
          dismissedAs: `it is a fault only if ${grounds.assumption}, and ${inWords(grounds.against.map(({ text }) => text))}`,
        };
      return {
        harm: losesExactData(found) ? "corrupted" : "changed",
        shells: "all",
        diagnosis,
        given: `Given ${showBytes(evidence.input)}`,
        behaviour: ({ bytes }) => `${verb} ${showBytes(bytes, 90)}`,
        advice,
      };
    },
  };
}
