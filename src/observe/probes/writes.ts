import { factsAtWrite } from "../../flow/facts.js";
import { choosesEcho, type WriteFacts } from "../../flow/output.js";
import { bytesDiffer, type Evidence, type Measurement, type Outcome } from "../../rules/evidence.js";
import { CERTAIN } from "../../rules/grounds.js";
import { type Asked, probesAtWrite } from "../../rules/index.js";
import { ESCAPES, type WriteProbe } from "../../rules/probe.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import { isFeatureTest } from "../../scripts/syntax/context.js";
import type { Site, WordSite, WriteSite } from "../../scripts/syntax/sites.js";
import { formattedBy } from "../../scripts/syntax/sites.js";
import { isEchoFlags, literalOf, UNKNOWN, wordsOf } from "../../scripts/syntax/words.js";
import { textFromRaw, toBytes, toRaw } from "../../util/bytes.js";
import { unique } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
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

type Try = Asked<WriteProbe> & { readonly site: WriteSite };

function evidenceOf({ site, about, args, pattern, grounds }: Try, measurement: Measurement): Evidence[] {
  const { outcomes } = measurement;
  const origin = { kind: "probe", pattern, fixture: about === "escapes" ? "backslashes" : "literal", grounds } as const;
  const base = { site, origin, ...measurement, input: toBytes(args.join(" ")) };
  const written = { kind: "written", args, shows: false, ...base } as const;
  if (about === "unexpanded") return outcomes.every(({ bytes }) => bytes.includes("\\n")) ? [written] : [];
  if (about === "literal")
    return bytesDiffer(outcomes) || outcomes.every((outcome) => isMisunderstood(site, args, outcome)) ? [written] : [];
  if (outcomes.every(keepsEscapes)) return [];
  return [outcomes.some(keepsEscapes) ? written : { kind: "mangled", ...base }];
}

const hasBlank = ({ blanks }: WriteFacts) => blanks.some((blank) => blank.origins().length > 0);

export interface WriteResults {
  readonly evidence: readonly Evidence[];
  /** The sites that may write a value from outside differently, and were not tried on one that is certain. */
  readonly open: readonly WriteSite[];
}

/** Tries these sites, which have the same shells. The literal text of those in `reached` has been judged by a run. */
export async function probeWrites(
  machine: Machine,
  { program }: Script,
  setups: readonly ShellSetup[],
  sites: readonly WriteSite[],
  reached: (site: Site) => boolean,
): Promise<WriteResults> {
  const all = sites.map((site) => factsAtWrite(program, site));
  const unreached = all.filter(({ site }) => !reached(site));
  if (choosesEcho(program) || setups.length === 0)
    return {
      evidence: [],
      open: unreached.filter((facts) => facts.oddArguments || hasBlank(facts)).map(({ site }) => site),
    };
  // A run compares shells, so it tells nothing of one alone.
  const isOneShell = new Set(setups.map(({ shell }) => shell)).size === 1;
  const tries = all.flatMap((facts) => {
    const { site } = facts;
    const isNeeded = ({ about }: WriteProbe) =>
      about === "escapes" || ((isOneShell || !reached(site)) && !isFeatureTest(site));
    return probesAtWrite(facts)
      .filter(isNeeded)
      .map((probe) => ({ ...probe, site, args: plainly(probe.args) }));
  });
  const codeOf = ({ site, args }: Try) => REPLAYS.write(site.command, args);
  const unsure = unreached.filter(hasBlank).map(({ site }) => site);
  const echoes = unsure.filter(({ command }) => command === "echo").map(echoOf);
  const codes = unique(tries.map(codeOf));
  const [measurements, echoed] = await Promise.all([
    replayEach(machine, setups, codes),
    Promise.all(unique(echoes).map((code) => replay(machine, setups, code))),
  ]);
  const byCode = new Map([...measurements, ...echoed].map((measurement) => [measurement?.code, measurement]));
  const isSafe = (site: WriteSite) => site.command === "echo" && byCode.get(echoOf(site))?.outcomes.every(keepsEscapes);
  return {
    evidence: tries.flatMap((tried) => {
      const measurement = byCode.get(codeOf(tried));
      return measurement ? evidenceOf(tried, measurement) : [];
    }),
    open: unsure.filter((site) => !isSafe(site)),
  };
}

/** What the shells make of a word that is written with a NUL in it. */
export async function probeWord(machine: Machine, setups: readonly ShellSetup[], site: WordSite): Promise<Evidence[]> {
  if (isFeatureTest(site)) return [];
  const { node } = site.at;
  const code =
    node.type === "Command"
      ? `${REPLAYS.write("printf -v v --", formattedBy(node))} && printf %s "$v"`
      : `printf %s ${textFromRaw(node.text)}`;
  const measurement = await replay(machine, setups, code);
  // A shell that lacks `printf -v` has another fault.
  const outcomes = measurement.outcomes.filter(
    ({ bytes, succeeded }) => node.type !== "Command" || (succeeded && !toRaw(bytes).startsWith("-v")),
  );
  const written =
    node.type === "Command"
      ? await replay(
          machine,
          outcomes.map(({ setup }) => setup),
          REPLAYS.write("printf --", formattedBy(node)),
        )
      : undefined;
  const origin = { kind: "probe", fixture: "literal", grounds: CERTAIN } as const;
  return [
    {
      kind: "cut-word",
      site,
      origin,
      ...measurement,
      outcomes,
      input: written?.outcomes[0]?.bytes ?? toBytes(site.word),
    },
  ];
}
