import type { Command } from "unbash";
import { commandLineOf } from "../../flow/command-line.js";
import { type CaptureFacts, factsAt } from "../../flow/facts.js";
import { inputOf } from "../../flow/upstream.js";
import type { Use } from "../../flow/use.js";
import { Walk } from "../../flow/walk.js";
import { type Located, ofType } from "../../scripts/syntax/tree.js";
import { commandsIn, nodesIn, patternOf, wordsOf } from "../../scripts/syntax/words.js";
import { assuming, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import type { CodeProbe } from "../probe.js";
import { nameSays } from "../reasons.js";
import { probeOfSample, shownAs, sourceAt } from "../samples.js";

// GNU's base64 breaks its output into lines, and the value is then used where only one line fits.

const LONG = "x".repeat(60);

/** The last command of a substitution, if it encodes and may wrap. */
function encoderOf({ program, site }: CaptureFacts): { at: Located<Command>; argv: readonly string[] } | undefined {
  const whole = site.kind === "substitution" ? site.body.node.commands.at(-1)?.command : undefined;
  const walk = new Walk(program);
  const last = walk.locate(site.at, whole?.type === "Pipeline" ? whole.commands.at(-1) : whole);
  const [at] = ofType(last ? [last] : [], "Command");
  const argv = at ? commandLineOf(walk, at, undefined).argv : [];
  const isPlain = /^(base64|openssl (enc -)?base64)( [^-]\S*)?$/.test(argv.join(" "));
  return at && isPlain ? { at, argv } : undefined;
}

function whyLong({ program }: CaptureFacts, at: Located<Command>, argv: readonly string[]): Reason | undefined {
  const sources = inputOf(new Walk(program), at, 0, undefined)
    .filter(({ filters }) => filters.length === 0)
    .map(({ source }) => source);
  const isFile = (argv[0] === "base64" && argv.length > 1) || sources.some(({ kind }) => kind === "file");
  const names = sources
    .flatMap((source) => source.origins?.() ?? [])
    .flatMap(({ variables = [] }) => variables.slice(0, 1));
  return reasonAt(program, at, isFile && "a whole file is encoded") ?? nameSays(program, at, "longSecret", names);
}

/** Whether a value is written after `name=` or `name:`. */
function followsKey({ node }: Located): boolean {
  const words = nodesIn(node).flatMap((inner) =>
    inner.type === "Word" || inner.type === "HereDocBody" ? [inner] : [],
  );
  return words.some(({ parts }) => /[:=] ?["']?\0|[:=] ?["']?%s/.test(patternOf({ parts, value: "" })));
}

function needsOneLine({ kind, name, isJoined, isChanged, at }: Use): boolean {
  if (isChanged) return false;
  return kind === "word"
    ? isJoined === true && /^(curl|wget)$/.test(name)
    : kind === "file" && isJoined === true && followsKey(at);
}

function probeAt(facts: CaptureFacts): CodeProbe | undefined {
  const { program, uses } = facts;
  const encoder = encoderOf(facts);
  const consumer = encoder && uses().find(needsOneLine);
  if (!encoder || !consumer) return undefined;
  const grounds = assuming(program, {
    that: () => "more than 57 bytes are encoded",
    source: sourceAt(encoder.at, "base64"),
    consumer,
    gives: whyLong(facts, encoder.at, encoder.argv),
    harms: reasonAt(program, consumer.at, "the value has to stand on one line"),
  });
  const code = `v=$(printf %s ${LONG} | ${encoder.argv[0] === "base64" ? "base64" : "openssl base64"}); printf %s "$v"`;
  return probeOfSample(code, LONG, grounds, (text) => text.includes("\n"));
}

export const wrapped: Pattern<"shown"> = {
  name: "mangled-text/wrapped",
  finds: "base64 that is broken after 76 characters, in a header or a URL",
  atSite(program, site) {
    const words = site.kind === "substitution" ? commandsIn(site.body.node).flatMap(wordsOf) : [];
    const mayEncode = words.some(({ value }) => value.includes("base64"));
    return site.kind === "substitution" && mayEncode ? probeAt(factsAt(program, site)) : undefined;
  },
  ...shownAs(
    "base64 breaks a long value into lines on Linux, and this value must stay on one line.",
    "hold(s)",
    "Add | tr -d '\\n', which works on macOS too.",
  ),
};
