import { removeNuls } from "../../fixes/rewrites/capture.js";
import { type CaptureFacts, factsAt } from "../../flow/facts.js";
import type { Stream } from "../../flow/stream.js";
import { fittedShapes, selectedBy } from "../../knowledge/fixtures/fitted.js";
import { type NulRole, roleOfNuls, SHAPES, safestRole } from "../../knowledge/fixtures/shapes.js";
import { stderrRedirect } from "../../scripts/syntax/context.js";
import { splitsAtNul } from "../../scripts/syntax/sites.js";
import { ancestorsOf } from "../../scripts/syntax/tree.js";
import { patternOfCommand } from "../../scripts/syntax/words.js";
import { hasNul, NUL, stripTrailingNewlines, withoutNuls } from "../../util/bytes.js";
import type { Captured, Evidence, Misread, Outcome } from "../evidence.js";
import { type Grounds, isProved } from "../grounds.js";
import { type Case, type Dismissal, harmUnless, type Pattern, shellsThatDiffer, type Verdict } from "../pattern.js";
import { failing, hangNote, holding } from "../phrases.js";
import { type CaptureProbe, probeOf } from "../probe.js";

// What the patterns share in which a NUL reaches a substitution or a read: their samples, words and fix.

export const ADVICE: Readonly<Record<NulRole | "unknown", string>> = {
  terminator: "Delete it with LC_ALL=C tr -d '\\000' before the shell sees it.",
  separator:
    "The NULs separate items, so deleting them would join the items. Turn them into newlines with LC_ALL=C tr '\\000' '\\n'.",
  "word-separator":
    "The NULs separate words, so deleting them would join the words. Turn them into spaces with LC_ALL=C tr '\\000' ' '.",
  data: "Keep this binary data in a temporary file or a pipe, and not in a variable. Deleting its NULs would corrupt it.",
  unknown:
    "Keep the data in a temporary file or a pipe, and not in a variable. " +
    "If this script only ever takes text, say so with the comment: # nul-portability data=text",
};

/** A command is asked for a NUL-separated list because its items can hold newlines. */
function adviceFor({ program, evidence: { site } }: Case<"captured" | "misread">, role: NulRole | "unknown"): string {
  const isListing =
    role === "separator" && factsAt(program, site).inputs.some(({ source }) => source.kind === "producer");
  return isListing
    ? "The NULs separate items, so deleting them would join the items. Pipe the list to xargs -0 instead of keeping it in a variable."
    : ADVICE[role];
}

export const isNotAllText = (source: string) => `${source} can give binary data`;

/** Whether the site must hold what comes to it, and does not take a NUL for its delimiter. */
export const holdsNuls = ({ site, isPrompt }: CaptureFacts): boolean =>
  !isPrompt && !(site.kind === "read" && splitsAtNul(site));

/** Tries a shape, and then one with the text that the stream's filters look for. */
export function probeOfShape(
  stream: Stream,
  name: keyof typeof SHAPES,
  grounds: Grounds,
  about: CaptureProbe["about"] = "nul",
): CaptureProbe | undefined {
  const assumption = `${grounds.source?.name} holds the text that is looked for`;
  const ifMade: Grounds = isProved(grounds) ? { ...grounds, basis: "supported", assumption } : grounds;
  const { producer, argv = [] } = stream.source;
  const usual = producer?.selects ? selectedBy(argv, SHAPES[name]) : SHAPES[name];
  const fitted = fittedShapes(
    usual,
    stream.filters.map(({ argv }) => argv),
  ).map(({ isMade, ...shape }) => ({ name, ...shape, grounds: isMade ? ifMade : grounds }));
  return probeOf(about, stream, [{ name, ...usual, grounds }, ...fitted]);
}

/** What the NULs are for. The built-in fixtures cannot tell: they hold every kind. */
export function roleIn(evidence: Evidence): NulRole | "unknown" {
  const { origin, input } = evidence;
  if (origin.kind === "probe" && origin.pattern === "nul-byte/input") return "unknown";
  if (origin.kind === "probe") return origin.role ?? roleOfNuls(input);
  const roles = [
    ...(origin.tookFixture && origin.fed.fixture.isBuiltIn ? [] : [roleOfNuls(input)]),
    ...("role" in evidence && evidence.role ? [evidence.role] : []),
  ];
  return roles.length > 0 ? safestRole(roles) : "unknown";
}

function redirectNote(evidence: Captured): string {
  if (!evidence.outcomes.some(({ complained, setup }) => complained && setup.shell.kind?.name === "bash")) return "";
  const redirect = stderrRedirect(evidence.site);
  if (redirect === "around")
    return "The redirect of stderr around it hides bash's warning, but the NUL is still lost. ";
  if (evidence.warningSeen === false) return "A redirect of stderr hides bash's warning, but the NUL is still lost. ";
  if (!redirect) return "";
  const why = redirect === "inside" ? "inside it covers the command, not the shell" : "on this command comes too late";
  return `The redirect of stderr ${why}, so it does not hide bash's warning; the NUL would be lost even if it did. `;
}

function fateOfNul(outcome: Outcome, evidence: Captured | Misread): string {
  const { bytes, complained } = outcome;
  const { input } = evidence;
  const nul = input.indexOf(NUL) < input.lastIndexOf(NUL) ? "the NULs" : "the NUL";
  if (hasNul(bytes)) return `keep(s) ${nul}`;
  if (!bytes.equals(stripTrailingNewlines(withoutNuls(input)))) return holding(evidence).behaviour(outcome);
  return `drop(s) ${nul}${complained ? " and warn(s)" : ""}${failing(outcome, evidence)}`;
}

/** Whether every shell drops the NUL, the warning is hidden, and the value is only matched where it stands, so that nothing can show the loss. */
function isSearchedQuietly({ program, evidence: { site, outcomes } }: Case<"captured" | "misread">): boolean {
  const uses = factsAt(program, site).uses();
  return (
    outcomes.every(({ bytes }) => !hasNul(bytes)) &&
    stderrRedirect(site) === "around" &&
    uses.length > 0 &&
    uses.every(({ isCompared, variables }) => isCompared && !variables)
  );
}

/** Whether the substitution is all of a test such as `[ -n "$(…)" ]`, and every shell is left with some of it. Only bash's warning then shows. */
function isOnlyTestedForEmptiness({ evidence: { site, outcomes } }: Case<"captured" | "misread">): boolean {
  const holder = ancestorsOf(site.at).find(({ node }) => node.type !== "DoubleQuoted")?.node;
  const words = holder?.type === "Command" ? patternOfCommand(holder) : "";
  const isTest =
    holder?.type === "TestUnary" ? /^-[nz]$/.test(holder.operator) : /^(\[|test)( -[nz])? \0( \])?$/.test(words);
  return site.kind === "substitution" && isTest && outcomes.every(({ bytes }) => bytes.length > 0);
}

export function verdictOnNul(found: Case<"captured" | "misread">): Verdict | Dismissal {
  const { evidence } = found;
  if (evidence.outcomes.every(({ bytes }) => hasNul(bytes)))
    return { dismissedAs: "every shell that runs this line keeps the NUL" };
  const role = roleIn(evidence);
  const site = evidence.kind === "captured" ? "this command substitution" : evidence.site.command;
  // `read` drops a terminator without a word, which is what the script wants unless the shells differ.
  const isMild = evidence.kind === "misread" && role === "terminator" && shellsThatDiffer(found) !== "common";
  const whySlight = isMild
    ? "bash, dash and busybox all drop the final NUL, which is what the script wants"
    : role === "terminator" &&
      isSearchedQuietly(found) &&
      "the value is only searched for words, and nobody sees the warning";
  const isNoise = found.bytesAre !== "stated" && isOnlyTestedForEmptiness(found);
  return {
    ...harmUnless(found.bytesAre !== "stated" && whySlight, isMild || isNoise ? "changed" : "corrupted"),
    shells: "all",
    diagnosis:
      role === "terminator"
        ? `The NUL that ends this string reaches ${site}; only that terminator is lost.`
        : `A NUL byte reaches ${site}, and most shells cannot keep one in a variable.`,
    given: holding(evidence).given,
    behaviour: (outcome) => fateOfNul(outcome, evidence),
    note: evidence.kind === "captured" ? redirectNote(evidence) : hangNote(evidence),
    advice: adviceFor(found, role),
  };
}

export const HELD_NUL: Omit<Pattern<"captured" | "misread">, "name" | "finds"> = {
  kinds: ["captured", "misread"],
  verdict: verdictOnNul,
  fix({ data, program, evidence: { site } }, cases) {
    const roles = cases.map(({ evidence }) => roleIn(evidence)).map((role) => (role === "unknown" ? "data" : role));
    return site.kind === "substitution" && data !== "exact" ? removeNuls(program, site, safestRole(roles)) : undefined;
  },
};
