import { keepLastLine } from "../../fixes/rewrites/last-line.js";
import type { CaptureFacts, SiteInput } from "../../flow/facts.js";
import { Walk } from "../../flow/walk.js";
import { isPath } from "../../knowledge/paths.js";
import { loopOf, type ReadSite, stopsAtNewline } from "../../scripts/syntax/sites.js";
import { type Located, scopeOf, textOf } from "../../scripts/syntax/tree.js";
import { textFromRaw, toBytes } from "../../util/bytes.js";
import { showBytes } from "../../util/show.js";
import { contested, type Grounds, type Reason, reasonAt } from "../grounds.js";
import { type Case, losesExactData, type Pattern, type Verdict } from "../pattern.js";
import { type CaptureProbe, probeOf } from "../probe.js";

// What the patterns share in which a `read` loop meets a last line with no newline: their probe, words and fix.

const ADVICE = 'Keep going when read fails but has set its variable: read -r line || [ -n "$line" ]';

const UNENDED = { name: "lines-no-final-newline", bytes: toBytes("one two\nthree=four") };

export const lacksNewline = (source: string) => `the last line of ${source} has no newline`;

export function actsOnLines({ program, site, uses }: CaptureFacts): Reason | undefined {
  const areOnlyShown = uses().length > 0 && uses().every(({ kind }) => kind === "message");
  return reasonAt(program, site.at, !areOnlyShown && "the loop acts on each line");
}

function isOnlyCompleted({ program, site }: CaptureFacts): Reason | undefined {
  const { path, text } = program.fileOf(site);
  const isCompletion = isPath("completion", path) || text.startsWith("#compdef");
  return reasonAt(program, site.at, isCompletion && "only a suggestion for the Tab key would be missing");
}

function isTakenAfter({ program, site: { at } }: CaptureFacts, loop: Located, variable: string): boolean {
  const { mentions, definitions } = new Walk(program).symbolsAt(at);
  const [next] = mentions.around(variable, scopeOf(at), loop.end, 1).after;
  const [setAgain] = definitions.around(variable, scopeOf(at), loop.end, 1).after;
  return next !== undefined && !(setAgain && setAgain.start <= next.start);
}

/** The loop's own test, as code that writes each line. Undefined where it goes on in a way that is taken to work. */
function readerOf(facts: CaptureFacts, site: ReadSite): { code: string | undefined } | undefined {
  const { at, variables, options } = site;
  const found = stopsAtNewline(site) ? loopOf(site) : undefined;
  // Where a name is built, nothing tells whether the variable is looked at after the loop.
  if (!found || !variables.every((name) => /^\w+$/.test(name))) return undefined;
  const names = variables.length > 0 ? variables : ["REPLY"];
  const [first = ""] = options.has("a") ? [options.get("a")] : names;
  if (isTakenAfter(facts, found.loop, first)) return undefined;
  const tests = found.fallback.map((node) => textFromRaw(textOf(at, node)));
  if (tests.length === 0) return { code: undefined };
  const isOwnTest = (test: string) => /^(\[\[?|test) [^`(]*$/.test(test) && test.includes(first);
  if (options.has("a") || !tests.every(isOwnTest)) return undefined;
  // The shell may give a meaning to the script's own names, as it does to `_`.
  const renamed = (code: string) =>
    code.replace(/(?<![-\w])\w+/g, (word) => (variables.includes(word) ? `np_${word}` : word));
  const condition = [renamed(names.join(" ")), ...tests.map((test) => test.replace(/\$\{?#?\w+/g, renamed))].join(
    " || ",
  );
  return { code: `while IFS= read -r ${condition}; do printf '%s\\n' "$${renamed(first)}"; break; done` };
}

/** Tries the loop on a last line with no newline, if this stream's end is the end of its input. */
export function probeOfLoop(
  facts: CaptureFacts,
  input: SiteInput,
  groundsOf: () => Grounds | undefined,
  sample = UNENDED,
): CaptureProbe | undefined {
  const { site, isPrompt } = facts;
  const reader = site.kind === "read" && !isPrompt && !input.isFollowed ? readerOf(facts, site) : undefined;
  const own = reader && groundsOf();
  const grounds = own && contested(own, [isOnlyCompleted(facts)]);
  return grounds && probeOf("last-line", input, [{ ...sample, grounds }], reader?.code);
}

export function verdictOnLastLine(found: Case<"unterminated">): Verdict {
  const { input, origin } = found.evidence;
  return {
    harm: losesExactData(found) ? "corrupted" : "changed",
    shells: "all",
    diagnosis: "This read loses the last line if no newline follows it.",
    given: `Given the last line ${showBytes(input)} with no newline`,
    behaviour: () => "lose(s) it",
    note: origin.kind === "run" ? "When a newline was added to the input, the script's output changed." : "",
    advice: ADVICE,
  };
}

export const LINE_LOOP: Omit<Pattern<"unterminated">, "name" | "finds"> = {
  kinds: ["unterminated"],
  verdict: verdictOnLastLine,
  fix({ program, data, evidence, isCommon }, cases) {
    // The next fixture of a script that reads them is invalid UTF-8, so there yash counts even if it is not named.
    const isFed = cases.some(
      ({ evidence: { origin } }) => origin.kind === "run" && origin.tookFixture && !origin.fed.isGuess,
    );
    const meetsYash =
      data !== "text" &&
      evidence.outcomes.some(({ setup }) => setup.shell.kind?.name === "yash" && (isFed || isCommon(setup)));
    return evidence.site.kind === "read" ? keepLastLine(program, evidence.site, meetsYash) : undefined;
  },
};
