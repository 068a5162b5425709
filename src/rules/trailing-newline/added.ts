import type { SyntaxNode, Word } from "unbash";
import { withoutNewline } from "../../fixes/rewrites/printf.js";
import { destinationsOf, intakeOf, mannerOf } from "../../flow/downstream.js";
import { factsAtWrite } from "../../flow/facts.js";
import type { Use } from "../../flow/use.js";
import { type Spot, Walk } from "../../flow/walk.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { Site, WordSite, WriteSite } from "../../scripts/syntax/sites.js";
import { ancestorsOf, type Located, nextInPipeline, ofType } from "../../scripts/syntax/tree.js";
import { literalOf, nodesIn, patternOf, wordsOf } from "../../scripts/syntax/words.js";
import { isRewritable } from "../escape/written-text.js";
import { assuming, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import type { CodeProbe } from "../probe.js";
import { nameSays } from "../reasons.js";
import { givenWords, probeOfSample, shownAs, sourceAt, variablesIn } from "../samples.js";

// `echo`, or a here-string, adds a newline to one line of text on its way to an encoder, an HMAC or a key.

const SAMPLE = "one:two";

/** A command's words, or those of the commands in a pipeline or a list, as far as the code shows them. */
const argumentsOf = (node: SyntaxNode): string =>
  nodesIn(node)
    .flatMap((inner) => (inner.type === "Word" ? [patternOf(inner)] : []))
    .join(" ");

const drawsRandomBytes = (program: Program, at: Located) =>
  program
    .fileWithRoot(at.root ?? at)
    .sites.some(
      (site) =>
        site.kind === "substitution" &&
        at.start <= site.offset &&
        site.offset < at.end &&
        /\/dev\/u?random|openssl rand/.test(argumentsOf(site.body.node)),
    );

/** Whether a `tr` or a `sed` in the same pipeline replaces the + and / of base64. */
const isMadeFitForUrl = ({ parent }: Located) =>
  parent?.node.type === "Pipeline" &&
  parent.node.commands.some((command) => /^(tr (\+\/|\/\+)|sed .*\+\/-)/.test(argumentsOf(command)));

/** Whether the next command keeps the first characters of an encoding, on which its last byte has no effect. */
function keepsOnlyStart({ kind, at }: Use): boolean {
  const next = nextInPipeline(at);
  return kind === "encoder" && next !== undefined && /^(cut -[bc] ?1?-\d+|head -c ?\d+)$/.test(argumentsOf(next));
}

/** A digest that only names something is as good with a newline, so it counts only if it has a key. */
function whyExact({ kind, name, at, isChanged }: Use): string | false {
  const line = argumentsOf(at.node);
  // The command of these uses is the one that writes, so its words say nothing of what reads them.
  if (isChanged || kind === "output" || kind === "file" || kind === "message") return false;
  if (/ -hmac\b|^\S*openssl mac\b|-mac HMAC/i.test(line)) return "an HMAC is of exactly these bytes";
  if (kind === "cipher")
    return /--key-file[ =]-|(^| )-d -( |$)/.test(line) && `${name} takes the newline for a part of the key`;
  return kind === "encoder" && /base(64|32)/.test(`${name} ${line}`) && `${name} encodes the newline too`;
}

function whyOneLine(program: Program, spots: readonly Spot[], consumer: Use): Reason | undefined {
  const { at } = consumer;
  const typed = spots.map(({ word }) => patternOf(word)).join(" ");
  if (/\n|\\n/.test(typed)) return undefined;
  const given = givenWords(new Walk(program), spots).map(({ word }) => word);
  const names = variablesIn(given);
  const isRandom = names.some((name) =>
    new Walk(program).definitionsOf(name, at).some((one) => drawsRandomBytes(program, one.at)),
  );
  const onward = destinationsOf(new Walk(program), at, undefined);
  const variables = onward.flatMap(({ variables = [] }) => variables.slice(0, 1));
  const around = argumentsOf((ofType(ancestorsOf(at), "Statement").at(1) ?? at).node);
  const isPair = [typed, ...given.map(patternOf)].some((text) => /^\0*[\w.-]*:\0+$|^\0+:/.test(text));
  const isHeader = /\bBasic /.test(around) || onward.some(({ role }) => role === "header");
  return (
    reasonAt(program, at, consumer.kind !== "encoder" && "a signed text or a key has no newline at its end") ??
    reasonAt(program, at, isPair && "the text is a user and a password") ??
    reasonAt(program, at, isHeader && "the result is a Basic credential") ??
    reasonAt(program, at, isMadeFitForUrl(at) && "the result is made fit for a URL, as a token is") ??
    reasonAt(program, at, isRandom && "the text is a random token") ??
    nameSays(program, at, "credential", [...names, ...variables]) ??
    nameSays(program, at, "oneLine", names)
  );
}

function probeAt(
  program: Program,
  site: WriteSite | WordSite,
  words: readonly Word[],
  uses: readonly Use[],
  code: string,
): CodeProbe | undefined {
  const consumer = uses.find((use) => !use.isCaptured && whyExact(use));
  if (!consumer || words.every((word) => literalOf(word) === "")) return undefined;
  const grounds = assuming(program, {
    that: () => "the text is meant without a newline",
    source: sourceAt(site.at, site.kind === "write" ? site.command : "a here-string"),
    consumer,
    gives: whyOneLine(
      program,
      words.map((word) => ({ word, at: site.at, frame: undefined })),
      consumer,
    ),
    harms: reasonAt(program, consumer.at, whyExact(consumer)),
    against: [reasonAt(program, consumer.at, keepsOnlyStart(consumer) && "only the start of the result is kept")],
  });
  return probeOfSample(code, SAMPLE, grounds, (text) => text === `${SAMPLE}\n`);
}

function probeOfSite(program: Program, site: Site | WordSite): CodeProbe | undefined {
  if (site.kind === "write") {
    const { uses } = factsAtWrite(program, site);
    const addsNewline = site.command !== "printf" && !site.heldFlags?.length && mannerOf(site.at.node).addsNewline;
    return addsNewline ? probeAt(program, site, wordsOf(site.at.node).slice(1), uses, `echo ${SAMPLE}`) : undefined;
  }
  if (site.kind !== "word" || site.at.node.type !== "Command") return undefined;
  const words = site.at.node.redirects.flatMap((from) => (from.type === "HereString" && from.target) || []);
  return probeAt(program, site, words, intakeOf(new Walk(program), site.at, undefined), `cat <<<${SAMPLE}`);
}

export const added: Pattern<"shown"> = {
  name: "trailing-newline/added",
  finds: "a newline that echo or <<< adds to a credential before base64 or an HMAC",
  atSite: probeOfSite,
  ...shownAs(
    "A newline is added to text that is then encoded, signed or used as a key.",
    "hand(s) on",
    'Use printf %s "$value", which adds none.',
  ),
  fix: ({ evidence: { site } }) => (isRewritable(site) ? withoutNewline(site) : undefined),
};
