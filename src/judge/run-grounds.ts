import { isAscii } from "node:buffer";
import { factsAtWrite } from "../flow/facts.js";
import { asksForStdin } from "../flow/stdin.js";
import { isPath } from "../knowledge/paths.js";
import type { Evidence, Written } from "../rules/evidence.js";
import { CERTAIN, contested, type Grounds } from "../rules/grounds.js";
import type { Case } from "../rules/pattern.js";
import type { Script } from "../scripts/plan/script.js";
import type { Program } from "../scripts/syntax/program.js";
import type { Place } from "../scripts/syntax/sites.js";
import { hasNul, NEWLINE, toRaw } from "../util/bytes.js";

// What is known of the input that a run brought to a site.

function isWrittenFrom(fixture: Buffer, { site, args }: Written, program: Program): boolean {
  const backslashesIn = (words: readonly string[]) => words.join("").split("\\").length;
  const own = factsAtWrite(program, site).oddArguments;
  return /[\\%\x80-\xff]|^-/.test(toRaw(fixture)) && (!own || backslashesIn(args) > backslashesIn(own));
}

/** Whether the fixture holds bytes of the kind that the evidence is about. If not, they are the script's own. */
function comesFrom(fixture: Buffer, evidence: Evidence, program: Program): boolean {
  switch (evidence.kind) {
    case "captured":
    case "misread":
      return hasNul(evidence.input) ? hasNul(fixture) : !isAscii(fixture);
    case "unterminated":
      return fixture.length > 0 && fixture.at(-1) !== NEWLINE;
    case "written":
      return isWrittenFrom(fixture, evidence, program);
    case "diverged":
      return evidence.cause === "encoding" || (evidence.cause === "nul" && hasNul(fixture));
    default:
      return evidence.kind !== "lacking";
  }
}

export function whoseBytes({ program, settings }: Script, evidence: Evidence): Case["bytesAre"] {
  const { origin } = evidence;
  if (origin.kind === "probe") return "probed";
  const { fixture, isGuess } = origin.fed;
  if (origin.isOfTest) return "stated";
  if (isGuess) return "unasked";
  if (!origin.tookFixture || !comesFrom(fixture.decoded ?? fixture.bytes, evidence, program)) return "own";
  if (settings.feed || settings.data === "exact" || !fixture.isBuiltIn) return "stated";
  if ("role" in evidence && evidence.role && hasNul(evidence.input)) return "own";
  const site = evidence.kind === "diverged" || evidence.site.kind === "word" ? undefined : evidence.site;
  return asksForStdin(program, site) ? "asked" : "unasked";
}

export function groundsOf({ evidence: { origin, kind }, program, bytesAre }: Case, place: Place): Grounds {
  const because = (text: string | false) => (text ? [{ text, place }] : []);
  if (origin.kind === "probe") return origin.grounds;
  if (bytesAre === "own")
    return { ...CERTAIN, for: because(kind !== "diverged" && "the bytes come from the script's own code") };
  if (bytesAre === "stated")
    return { ...CERTAIN, basis: "stated", for: because("your settings give the script this input") };
  if (bytesAre === "asked") {
    const isHook = isPath("gitHook", program.main.path) && "git gives this hook whole lines of text";
    return contested({ ...CERTAIN, for: because("the script reads stdin, which can hold any bytes") }, because(isHook));
  }
  const why = origin.fed.isGuess
    ? "the check only guessed that $1 names an input file (if it does, add the comment # nul-portability feed=argument)"
    : "the run gave the command no file, so it read stdin";
  return contested(CERTAIN, because(why));
}
