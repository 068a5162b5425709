import { type CaptureFacts, factsAt, type SiteInput } from "../../flow/facts.js";
import type { Source } from "../../flow/stream.js";
import type { Use } from "../../flow/use.js";
import type { Located } from "../../scripts/syntax/tree.js";
import { nodesIn, patternOf } from "../../scripts/syntax/words.js";
import { assuming, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import type { CodeProbe } from "../probe.js";
import { nameSays } from "../reasons.js";
import { namesBehind, probeOfSample, shownAs, sourceAt } from "../samples.js";

// GNU's base64 breaks its output into lines, and the value is then used where only one line fits.

const LONG = "x".repeat(60);

/** The encoder whose output ends what a substitution takes, if it may wrap. */
function encoderOf({ inputs }: CaptureFacts): Source | undefined {
  const mayWrap = ({ source: { argv = [] }, filters, isFollowed }: SiteInput) =>
    filters.length === 0 && !isFollowed && /^(base64|openssl (enc -)?base64)( [^-]\S*)?$/.test(argv.join(" "));
  return inputs.length > 0 && inputs.every((input) => mayWrap(input) || input.isFollowed)
    ? inputs.find(mayWrap)?.source
    : undefined;
}

function whyLong({ program }: CaptureFacts, { at, argv = [], encoded }: Source): Reason | undefined {
  const sources = (encoded?.() ?? []).filter(({ filters }) => filters.length === 0).map(({ source }) => source);
  const isFile = (argv[0] === "base64" && argv.length > 1) || sources.some(({ kind }) => kind === "file");
  const names = namesBehind(
    program,
    sources.flatMap(({ words = [] }) => words),
  );
  return reasonAt(program, at, isFile && "a whole file is encoded") ?? nameSays(program, at, "longSecret", names);
}

/** Whether a value is written after `name=` or `name:`. */
function followsKey({ node }: Located): boolean {
  const words = nodesIn(node).flatMap((inner) =>
    inner.type === "Word" || inner.type === "HereDocBody" ? [inner] : [],
  );
  return words.some(({ parts }) => /[:=] ?["']?\0|[:=] ?["']?%s/.test(patternOf({ parts, value: "" })));
}

function needsOneLine({ kind, name, isJoined, isChanged, role, at }: Use): boolean {
  if (isChanged) return false;
  if (role === "header" && kind !== "message") return true;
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
    gives: whyLong(facts, encoder),
    harms: reasonAt(program, consumer.at, "the value has to stand on one line"),
  });
  const code = `v=$(printf %s ${LONG} | ${encoder.name === "base64" ? "base64" : "openssl base64"}); printf %s "$v"`;
  return probeOfSample(code, LONG, grounds, (text) => text.includes("\n"));
}

export const wrapped: Pattern<"shown"> = {
  name: "mangled-text/wrapped",
  finds: "base64 that is broken after 76 characters, in a header or a URL",
  atSite: (program, site) => (site.kind === "substitution" ? probeAt(factsAt(program, site)) : undefined),
  ...shownAs(
    "base64 breaks a long value into lines on Linux, and this value must stay on one line.",
    "hold(s)",
    "Add | tr -d '\\n', which works on macOS too.",
  ),
};
