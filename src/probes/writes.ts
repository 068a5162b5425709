import { unique } from "../base/lists.js";
import { memoized } from "../base/memoized.js";
import { textFromRaw, toBytes, toRaw } from "../bytes/bytes.js";
import { probesAtWrite } from "../flow/flows.js";
import { isHarmlessNul } from "../flow/nul-words.js";
import type { Flow } from "../flow/probe.js";
import { Walk } from "../flow/walk.js";
import { choosesEcho, ESCAPES, type Purpose, type WriteProbes } from "../flow/writes.js";
import type { Machine } from "../plan/machine.js";
import type { Script } from "../plan/script.js";
import { bytesDiffer, type Evidence, type Measurement, type Outcome } from "../rules/evidence.js";
import type { Lane } from "../shells/lane.js";
import { isFeatureTest } from "../syntax/context.js";
import type { Site, WordSite, WriteSite } from "../syntax/sites.js";
import { isEchoFlags, literalOf, UNKNOWN, wordsOf } from "../syntax/words.js";
import { REPLAY_LENGTH, REPLAYS, replay, replayEach } from "./replay.js";

// Probes of `echo`, `printf` and words with a NUL.

/** What stands for a value that is not known, and for a character outside ASCII, which is a matter of encoding. */
const plainly = (args: readonly string[]) =>
  args.map((word) =>
    word
      .replaceAll(UNKNOWN, "1")
      .replace(/[\x80-\xff]+/g, "?")
      .slice(0, REPLAY_LENGTH),
  );

/** Whether a shell wrote as text a flag or an escape that it does not know. */
function isMisunderstood({ command }: WriteSite, [first = ""]: readonly string[], { bytes }: Outcome): boolean {
  if (command === "echo") return isEchoFlags(first) && toRaw(bytes).startsWith(`${first} `);
  return /(?<!\\)\\x[\da-f]/i.test(first) && bytes.includes(/(?<!\\)\\x[\da-f]/i.exec(first)?.[0] ?? "");
}

/** The site's own `echo`, with its flags, on a value that holds escapes. */
const echoOf = memoized(({ at }: WriteSite) => {
  const flags = literalOf(wordsOf(at.node)[1]) ?? "";
  return REPLAYS.write("echo", isEchoFlags(flags) ? [flags, ESCAPES] : [ESCAPES]);
});

const keepsEscapes = ({ bytes }: Outcome) => bytes.includes(ESCAPES);

/** One call of a site: with its literal text, or with `ESCAPES` for a value from outside. */
interface Try {
  readonly site: WriteSite;
  readonly purpose: Purpose;
  readonly args: readonly string[];
  readonly isLiteral: boolean;
  readonly flow: Flow;
}

/** `expectsEscapes` is for embedded code, which is often copied from an image whose echo expands them. */
function evidenceOf(
  { site, purpose, args, isLiteral, flow }: Try,
  measurement: Measurement,
  expectsEscapes: boolean,
): Evidence[] {
  const { outcomes } = measurement;
  const base = { site, origin: { kind: "probe", flow } as const, ...measurement, input: toBytes(args.join(" ")) };
  const written = { kind: "written", args, purpose, shows: false, ...base } as const;
  if (!isLiteral) {
    if (outcomes.every(keepsEscapes)) return [];
    return [outcomes.some(keepsEscapes) ? written : { kind: "mangled", ...base }];
  }
  const meansNewline =
    expectsEscapes &&
    purpose === "data" &&
    site.command === "echo" &&
    /^[^"'%\\]*(\\[nt][^"'%\\]*)+$/.test(args.join(" "));
  if (meansNewline && outcomes.every(({ bytes }) => bytes.includes("\\n")))
    return [{ ...written, origin: { kind: "probe", flow: { ...flow, assumption: "\\n is meant as a newline" } } }];
  return bytesDiffer(outcomes) || outcomes.every((outcome) => isMisunderstood(site, args, outcome)) ? [written] : [];
}

export interface WriteResults {
  readonly evidence: readonly Evidence[];
  /** The sites that may write a value from outside differently, and were not tried on one that is certain. */
  readonly open: readonly WriteSite[];
}

/** Tries these sites, which have the same lanes. The literal text of those in `reached` has been judged by a run. */
export async function probeWrites(
  machine: Machine,
  script: Script,
  lanes: readonly Lane[],
  sites: readonly WriteSite[],
  reached: (site: Site) => boolean,
): Promise<WriteResults> {
  const { program } = script;
  const isPlain = ({ literal, outside, hasUnknown }: WriteProbes) => !literal && !outside && !hasUnknown;
  const planned = sites
    .filter((site) => !isPlain(probesAtWrite(program, site)))
    .map((site) => ({ site, ...probesAtWrite(program, site) }));
  if (choosesEcho(program) || lanes.length === 0)
    return {
      evidence: [],
      open: planned.filter((one) => !reached(one.site) && (one.literal || one.hasUnknown)).map(({ site }) => site),
    };
  const isOneShell = new Set(lanes.map(({ shell }) => shell)).size === 1;
  const assumption = script.isShellAssumed ? "sh runs this file, which has no shebang" : undefined;
  const tries = planned.flatMap(({ site, literal, outside, purpose, consumer }) => [
    ...(literal && (isOneShell ? purpose !== "message" : !reached(site)) && !isFeatureTest(site)
      ? [{ site, purpose, args: plainly(literal), isLiteral: true, flow: { fixture: "literal", consumer, assumption } }]
      : []),
    ...(outside
      ? [{ site, purpose: "data" as const, args: plainly(outside.args), isLiteral: false, flow: outside.flow }]
      : []),
  ]);
  const unsure = planned.filter(({ site, hasUnknown }) => hasUnknown && !reached(site));

  const echoes = unique(unsure.filter(({ site }) => site.command === "echo").map(({ site }) => echoOf(site)));
  const [measurements, echoed] = await Promise.all([
    replayEach(
      machine,
      lanes,
      tries.map(({ site, args }) => REPLAYS.write(site.command, args)),
    ),
    Promise.all(echoes.map((code) => replay(machine, lanes, code))),
  ]);
  const expectsEscapes = isOneShell && program.main.extract !== undefined;
  const evidence = tries.flatMap((tried, index) => {
    const measurement = measurements[index];
    return measurement ? evidenceOf(tried, measurement, expectsEscapes) : [];
  });
  const isSafe = (site: WriteSite) =>
    site.command === "echo" &&
    echoed.some((measurement) => measurement.code === echoOf(site) && measurement.outcomes.every(keepsEscapes));
  return { evidence, open: unsure.map(({ site }) => site).filter((site) => !isSafe(site)) };
}

/** What the shells make of a word that is written with a NUL in it. */
export async function probeWord(
  machine: Machine,
  { program }: Script,
  lanes: readonly Lane[],
  site: WordSite,
): Promise<Evidence[]> {
  if (isHarmlessNul(new Walk(program), site) || isFeatureTest(site)) return [];
  const measurement = await replay(machine, lanes, `printf %s ${textFromRaw(site.at.node.text)}`);
  return [
    {
      kind: "cut-word",
      site,
      origin: { kind: "probe", flow: { fixture: "literal" } },
      ...measurement,
      input: toBytes(site.word),
    },
  ];
}
