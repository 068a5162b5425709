import type { Word } from "unbash";
import { withoutNewline } from "../../fixes/rewrites/printf.js";
import { destinationsOf, intakeOf, mannerOf } from "../../flow/downstream.js";
import { factsAtWrite } from "../../flow/facts.js";
import type { Use } from "../../flow/use.js";
import { Walk } from "../../flow/walk.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { WordSite, WriteSite } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { ancestorsOf, ofType, textOf } from "../../scripts/syntax/tree.js";
import { literalOf, patternOf, wordsOf } from "../../scripts/syntax/words.js";
import { shownAs, sourceAt, variablesIn, writesIn } from "../demonstrated.js";
import { assuming, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import type { Demonstration } from "../probe.js";
import { nameSays } from "../reasons.js";

// `echo`, or a here-string, adds a newline to one line of text on its way to an encoder, an HMAC or a key.

const SAMPLE = "one:two";

/** A digest that only names something is as good with a newline, so it counts only if it has a key. */
function whyExact({ kind, name, at, isChanged }: Use): string | false {
  const line = textOf(at);
  if (isChanged) return false;
  if (/-hmac\b|^\S*openssl mac\b|-mac HMAC/i.test(line)) return "an HMAC is of exactly these bytes";
  if (kind === "cipher")
    return /--key-file[ =]-|(^| )-d -( |$)/.test(line) && `${name} takes the newline for a part of the key`;
  return kind === "encoder" && /base(64|32)/.test(`${name} ${line}`) && `${name} encodes the newline too`;
}

function whyOneLine(program: Program, words: readonly Word[], consumer: Use): Reason | undefined {
  const { at } = consumer;
  const typed = words.map((word) => patternOf(word)).join(" ");
  const names = variablesIn(words);
  const isRandom = names.some((name) =>
    new Walk(program).definitionsOf(name, at).some((one) => /\/dev\/u?random|openssl rand/.test(textOf(one.at))),
  );
  const holders = destinationsOf(new Walk(program), at, undefined).flatMap(({ variables = [] }) =>
    variables.slice(0, 1),
  );
  const around = textOf(ofType(ancestorsOf(at), "Statement").at(1) ?? at);
  if (/\n|\\n/.test(typed)) return undefined;
  return (
    reasonAt(program, at, consumer.kind !== "encoder" && "a signed text or a key has no newline at its end") ??
    reasonAt(program, at, /^\0*[\w.-]*:\0+$|^\0+:/.test(typed) && "the text is a user and a password") ??
    reasonAt(program, at, /\bBasic /.test(around) && "the result is a Basic credential") ??
    reasonAt(
      program,
      at,
      /\| *(tr ['"]?(\+\/|\/\+)|sed .*\+\/-)/.test(textOf(at.parent ?? at)) &&
        "the result is made fit for a URL, as a token is",
    ) ??
    reasonAt(program, at, isRandom && "the text is a random token") ??
    nameSays(program, at, "credential", [...names, ...holders]) ??
    nameSays(program, at, "oneLine", names)
  );
}

function demonstrationOf(
  program: Program,
  site: WriteSite | WordSite,
  words: readonly Word[],
  uses: readonly Use[],
  code: string,
): Demonstration[] {
  const consumer = uses.find((use) => !use.isCaptured && whyExact(use));
  if (!consumer || words.every((word) => literalOf(word) === "")) return [];
  const grounds = assuming(program, {
    that: () => "the text is meant without a newline",
    source: sourceAt(site.at, site.kind === "write" ? "echo" : "a here-string"),
    consumer,
    gives: whyOneLine(program, words, consumer),
    harms: reasonAt(program, consumer.at, whyExact(consumer)),
  });
  return [{ site, code, sample: SAMPLE, grounds, shows: (text) => text === `${SAMPLE}\n` }];
}

const NEEDED = /base(64|32)|hmac|--key-file/i;

function ofHereStrings(program: Program, file: SourceFile): Demonstration[] {
  return ofType(file.holds(NEEDED) ? file.syntax.nodes : [], "HereString").flatMap(({ node, parent }) => {
    const [at] = ofType(parent ? [parent] : [], "Command");
    if (!at || !node.target) return [];
    const site = { ...file.placeAt(at.start), kind: "word", at, word: "" } as const;
    return demonstrationOf(
      program,
      site,
      [node.target],
      intakeOf(new Walk(program), at, undefined),
      `cat <<<${SAMPLE}`,
    );
  });
}

export const added: Pattern<"shown"> = {
  name: "trailing-newline/added",
  finds: "a newline that echo or <<< adds to a credential before base64 or an HMAC",
  inFile: (program, file) => [
    ...writesIn(program, file, NEEDED)
      .filter(({ site }) => site.command === "echo" && mannerOf(site.at.node).addsNewline)
      .flatMap(({ site, uses }) =>
        demonstrationOf(program, site, wordsOf(site.at.node).slice(1), uses, `echo ${SAMPLE}`),
      ),
    ...ofHereStrings(program, file),
  ],
  ...shownAs(
    "A newline is added to text that is then encoded, signed or used as a key.",
    "hand(s) on",
    'Use printf %s "$value", which adds none.',
  ),
  fix: ({ site, file }, { program, evidence }) =>
    site.kind === "write" && evidence.site.kind === "write"
      ? withoutNewline(site, file, factsAtWrite(program, evidence.site))
      : undefined,
};
