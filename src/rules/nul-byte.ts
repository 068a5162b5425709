import { countOf, hasNul, NUL, stripTrailingNewlines, without } from "../bytes/bytes.js";
import { type NulRole, roleOfNuls, safestRole } from "../fixtures/shapes.js";
import { stderrRedirect } from "../syntax/context.js";
import { type Captured, type Evidence, lanesDiffer, type Misread, type Outcome } from "./evidence.js";
import { failing, hangNote, holding, runNote, running } from "./phrases.js";
import { amongCommon, type Rule } from "./rule.js";

const ENCODE = "keep it in a temporary file or a pipe, or encode it first (od, base64, uuencode)";
const ADVICE: Readonly<Record<NulRole | "unknown", string>> = {
  terminator: "Delete it with tr -d '\\000' before the shell sees it.",
  separator:
    "The NULs separate items, and deleting them would join those. Turn them into newlines with tr, or pipe the list to xargs -0.",
  "word-separator":
    "The NULs separate words, and deleting them would join those. Turn them into spaces with tr '\\000' ' '.",
  data: `This is binary data, which deleting NULs would corrupt: ${ENCODE}.`,
  unknown:
    `If the data can be binary, ${ENCODE}. If the NUL only ends a string, delete it with tr -d '\\000'. ` +
    "If the script takes only text, say so with the comment: # nul-portability data=text",
};

/** What the NULs are for. The built-in fixtures cannot tell: they hold every kind. */
export function roleIn(evidence: Evidence): NulRole | "unknown" {
  const { origin, input } = evidence;
  if (origin.kind === "probe") return origin.flow.role ?? roleOfNuls(input);
  const roles = [
    ...(origin.tookFixture && origin.fed.fixture.isBuiltIn ? [] : [roleOfNuls(input)]),
    ...("role" in evidence && evidence.role ? [evidence.role] : []),
  ];
  return roles.length > 0 ? safestRole(roles) : "unknown";
}

function redirectNote(evidence: Captured): string {
  if (!evidence.outcomes.some(({ complained, lane }) => complained && lane.shell.kind?.name === "bash")) return "";
  const redirect = stderrRedirect(evidence.site);
  if (redirect === "around") return "The redirect of stderr around it hides bash's warning, and cures nothing. ";
  if (redirect && evidence.warningSeen !== false) {
    const why =
      redirect === "inside"
        ? "inside it covers the command, not the shell, so it"
        : "on this command comes too late, so it";
    return `The redirect of stderr ${why} does not hide bash's warning; hiding it would cure nothing. `;
  }
  return evidence.warningSeen === false ? "A redirect of stderr hides bash's warning, and cures nothing. " : "";
}

function fateOfNul(outcome: Outcome, evidence: Captured | Misread): string {
  const { bytes, complained } = outcome;
  const { input } = evidence;
  const nul = countOf(input, NUL) > 1 ? "the NULs" : "the NUL";
  if (hasNul(bytes)) return `keep(s) ${nul}`;
  if (!bytes.equals(stripTrailingNewlines(without(input, NUL)))) return holding(evidence).behaviour(outcome);
  return `drop(s) ${nul}${complained ? " and warn(s)" : ""}${failing(outcome, evidence)}`;
}

export const nulByte: Rule = {
  name: "nul-byte",
  title: "A NUL byte reaches a command substitution or read",
  help:
    "No shell variable can hold a NUL portably: shells drop it, cut the value at it, or keep it. " +
    `Delete a NUL that only ends a string, turn a separator into a newline, and for binary data, ${ENCODE}.`,
  judge(evidence, promised) {
    if (evidence.kind === "diverged" && evidence.cause === "nul")
      return {
        severity: "error",
        diagnosis: "A NUL is lost.",
        ...running(evidence),
        note: runNote(evidence),
        advice: ADVICE.unknown,
      };
    if (evidence.kind === "unread")
      return {
        severity: "error",
        diagnosis: "This read stops at the first NUL, and leaves the rest unread.",
        ...holding(evidence),
        advice: roleIn(evidence) === "data" ? ADVICE.data : "Read the items in a loop, or with mapfile -d ''.",
      };
    const isKept = evidence.outcomes.every(({ bytes }) => hasNul(bytes));
    if (evidence.kind === "cut-word" && !isKept)
      return {
        severity: "error",
        diagnosis: "A word cannot hold a NUL, so this one is cut short.",
        ...holding(evidence),
        advice:
          "Let the command decode the escape, as in tr -d '\\000' or grep -aP '\\x00', or write it with printf '\\000'.",
      };
    if ((evidence.kind !== "captured" && evidence.kind !== "misread") || !hasNul(evidence.input) || isKept)
      return undefined;
    const role = roleIn(evidence);
    const isMild =
      evidence.kind === "misread" && role === "terminator" && !lanesDiffer(amongCommon(evidence, promised));
    const site = evidence.kind === "captured" ? "this command substitution" : evidence.site.command;
    return {
      severity: isMild ? "warning" : "error",
      diagnosis:
        role === "terminator"
          ? `The NUL that ends this string reaches ${site}; only that terminator is lost.`
          : `A NUL reaches ${site}, and no variable can hold one portably.`,
      given: holding(evidence).given,
      behaviour: (outcome) => fateOfNul(outcome, evidence),
      note: evidence.kind === "captured" ? redirectNote(evidence) : hangNote(evidence),
      advice: ADVICE[role],
    };
  },
};
