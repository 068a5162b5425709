import { MAKEFILE } from "../../embedded/make-includes.js";
import { factsAtWrite } from "../../flow/facts.js";
import type { WriteFacts } from "../../flow/output.js";
import { asksForStdin } from "../../flow/stdin.js";
import { mayMeetMac } from "../../flow/system.js";
import { isConsumer, takesAsData } from "../../flow/use.js";
import { isWorded } from "../../knowledge/wording.js";
import type { Program } from "../../scripts/syntax/program.js";
import { triesFirst } from "../../scripts/syntax/shell-questions.js";
import type { WriteSite } from "../../scripts/syntax/sites.js";
import { ancestorsOf, nextInPipeline, nodesOfCode, ofType } from "../../scripts/syntax/tree.js";
import { isEchoFlags, nameOf, patternOf, wordsOf } from "../../scripts/syntax/words.js";
import { toRaw } from "../../util/bytes.js";
import { bytesDiffer, type Outcome, type Written } from "../evidence.js";
import { CERTAIN, contested, namedPlaceOf, type Reason, reasonAt } from "../grounds.js";
import { type Case, type Harm, harmUnless, type Pattern, shellsThatDiffer } from "../pattern.js";
import { atWrites, type CodeProbe, callOf } from "../probe.js";
import { isAboutEscapes, verdictOnText, WRITTEN_TEXT } from "./written-text.js";

// The script's own text holds a flag or an escape that shells write differently.

const ONLY_RARE = "bash, dash and busybox agree, and only a less common shell differs";

/** Whether stdout is the product of a run: the script works on an input, or spells bytes that are no text. */
function isProduct({ evidence: { origin, shows, args }, program }: Case<"written">): boolean {
  if (origin.kind !== "run" || !shows) return false;
  return (origin.tookFixture && !origin.fed.isGuess && asksForStdin(program)) || isWorded("bytes", args.join(" "));
}

/** Where output goes decides whether it is a message. Only for what ends on the screen does its wording count. */
function whyMessage(found: Case<"written">): string | false {
  const { audience, uses } = factsAtWrite(found.program, found.evidence.site);
  const text = found.evidence.args.join(" ");
  const isPiped = uses.some((use) => (use.kind === "filter" || isConsumer(use)) && !use.isCaptured);
  if (isWorded("comment", text)) return "the text is a comment, and only its end differs";
  if (audience === "person" || (!isPiped && isWorded("terminalCode", text))) return "the text is for a person to read";
  if (!uses.every(({ kind }) => kind === "output" || kind === "message")) return false;
  const prose = text.replace(/^-\w+ |\\(x[\da-fA-F]{1,2}|[a-z])/g, " ");
  if (isWorded("sentence", prose) || isWorded("question", prose)) return "the text reads as a message";
  return audience === "stdout" && !isProduct(found) && "nothing says that a program reads this output";
}

/** Whether the text is shell code with no escape but a `\n` or `\t` in a quoted format, which means the same once it is expanded. */
function isCodeEitherWay({ site, args }: Written): boolean {
  const text = args.join(" ");
  if (site.command !== "echo" || isEchoFlags(args[0]) || !text.includes("printf")) return false;
  const formats = ofType(nodesOfCode(text), "Command").flatMap(({ node }) => {
    const [name, format] = wordsOf(node);
    return name?.text === "printf" && format && /^("[^"]*"|'[^']*')$/.test(format.text) ? [format.text] : [];
  });
  return (formats.join("").match(/\\[nt]/g)?.length ?? 0) === text.split("\\").length - 1;
}

/** Whether the only escape is `\n`, and the next command is a `sed` that expands it where `echo` has not. */
function isExpandedNext({ site: { at, command }, args }: Written): boolean {
  const next = nextInPipeline(at);
  const [name, program = ""] = next?.type === "Command" ? wordsOf(next).map(patternOf) : [];
  const hasOnlyNewlines = command === "echo" && !isEchoFlags(args[0]) && !/\\[^n]/.test(args.join(" "));
  return hasOnlyNewlines && name === "sed" && /^s(.)\\\\n\1\\n\1g$/.test(program);
}

/** A run can show that data which differs leaves no trace, and that a value which differs does. */
function harmOf({ evidence: { origin, shows, site }, program }: Case<"written">): Harm {
  const isData = origin.kind === "run" ? shows : factsAtWrite(program, site).audience === "data";
  return isData ? "corrupted" : "changed";
}

/** Whether a shell wrote as text a flag or an escape that it does not know. */
function isMisunderstood({ command }: WriteSite, [first = ""]: readonly string[], { bytes }: Outcome): boolean {
  if (command === "echo") return isEchoFlags(first) && toRaw(bytes).startsWith(`${first} `);
  const hexEscape = /(?<!\\)\\x[\da-f]/i.exec(first)?.[0];
  return hexEscape !== undefined && bytes.includes(hexEscape);
}

/** Portable code hides what is meant for one shell in an `eval`, and runs that only when it applies. */
function isKeptForOneShell(program: Program, { at }: WriteSite): Reason | undefined {
  const around = ancestorsOf(at);
  const start = around.findIndex(({ node, layer }) => layer !== at.layer && node.type === "Command");
  const [command] = ofType(around.slice(start, start + 1), "Command");
  const isOptional = around.slice(start).some(({ node }) => /^(If|Case|Function)$/.test(node.type));
  const isHidden = command && nameOf(command.node) === "eval" && isOptional;
  return command && reasonAt(program, command, isHidden && "it is in an eval, as code for one shell often is");
}

/**
 * Why a difference of a rare shell, in text that goes to a file, matters little. Every contributor runs a Makefile, on a
 * Mac too. A script mostly runs where its author does.
 */
function whyRareShellIsUnmet({ program, evidence: { site } }: Case<"written">): string | false {
  const meetsMac = MAKEFILE.test(site.path) || mayMeetMac(program, site.at);
  const isOnlyStored = !factsAtWrite(program, site).uses.some(isConsumer);
  return isOnlyStored && !meetsMac && `${ONLY_RARE}, and nothing shows that the script meets one`;
}

function probeOfLiteral({ program, site, oddArguments, uses }: WriteFacts): CodeProbe | undefined {
  if (!oddArguments) return undefined;
  const consumer = uses.find(takesAsData);
  const call = callOf(site, oddArguments);
  return {
    ...call,
    kind: "written",
    fixture: "literal",
    grounds: contested({ ...CERTAIN, consumer: consumer && namedPlaceOf(program, consumer) }, [
      isKeptForOneShell(program, site),
    ]),
    shows: (outcomes) =>
      bytesDiffer(outcomes) || outcomes.every((outcome) => isMisunderstood(site, call.args, outcome)),
  };
}

export const literal: Pattern<"written"> = {
  ...WRITTEN_TEXT,
  name: "escape/literal",
  finds: "the script's own text, with an escape or a flag that shells disagree on",
  claims: ({ evidence, program, bytesAre }) =>
    isAboutEscapes(evidence) && bytesAre === "own" && factsAtWrite(program, evidence.site).oddArguments !== undefined,
  atSite: atWrites(probeOfLiteral),
  verdict(found) {
    if (!isAboutEscapes(found.evidence))
      return { dismissedAs: "what differs depends on a value that the code does not show" };
    if (triesFirst(found.program.fileOf(found.evidence.site), found.evidence.site))
      return {
        dismissedAs: `the script has tried out its ${found.evidence.site.command}, and goes by the answer here`,
      };
    if (isCodeEitherWay(found.evidence))
      return { dismissedAs: "the text is shell code that does the same with its escapes expanded" };
    if (isExpandedNext(found.evidence))
      return { dismissedAs: "the next command expands the escapes where echo has not" };
    const isRare = shellsThatDiffer(found, bytesDiffer) === "rare";
    const isTrifle = isRare && factsAtWrite(found.program, found.evidence.site).audience !== "data";
    // Every `echo -n` would be one, since yash prints the flag.
    if (isTrifle && found.bytesAre === "probed")
      return { dismissedAs: `${ONLY_RARE}, and the output is not used as data` };
    const whySlight = whyMessage(found) || (isTrifle && ONLY_RARE) || (isRare && whyRareShellIsUnmet(found));
    return verdictOnText(found, harmUnless(whySlight, harmOf(found)));
  },
};
