import { isUtf8 } from "node:buffer";
import { factsAtWrite } from "../../../flow/facts.js";
import { bytesDiffer, type Evidence, type Outcome, stands, type Written } from "../../../rules/evidence.js";
import { MEASURED_LENGTH } from "../../../rules/probe.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import { hasLiteralArguments, isConsumed } from "../../../scripts/syntax/context.js";
import { isKeptFromSomeShells } from "../../../scripts/syntax/guards.js";
import type { WriteSite } from "../../../scripts/syntax/sites.js";
import { excerpt } from "../../../util/abridge.js";
import { toBytes, toRaw } from "../../../util/bytes.js";
import { uniqueBy } from "../../../util/lists.js";
import { changesAtWrite } from "../../changes.js";
import { measure } from "../../measure.js";
import { REPLAYS, replay } from "../../probes/replay.js";
import type { RecordedCall, Trace } from "../../tracing/trace.js";
import type { Comparison } from "../comparison.js";
import { blurred } from "../effects.js";

/** How many different calls of one site, in one run, are replayed. */
const SAMPLES = 4;
const LONGEST_REPLAYED = 4 * 1024 * 1024;

/** What a shell makes of NULs and undecodable bytes is judged where they enter it, so a replay leaves them out. */
function replayable({ args }: RecordedCall, isAsciiOnly: boolean): string[] {
  return args.slice(0, 32).map((argument) => {
    const bytes = excerpt(toBytes(argument.replaceAll("\0", "")), argument.indexOf("\\"), MEASURED_LENGTH);
    return isUtf8(bytes) && !isAsciiOnly ? toRaw(bytes) : toRaw(bytes).replace(/[\x80-\xff]/g, "?");
  });
}

/** Calls with the same escapes, flags and kinds of argument behave alike, so a loop's calls need one replay. */
function kindOf({ args }: RecordedCall): string {
  return args
    .map((argument) =>
      argument.replace(/(\\.|%.|^-\w*)|[a-z ]+|(\d+)/gis, (_, kept, digits) => kept ?? (digits ? "0" : "a")),
    )
    .join("\0");
}

async function tooLong(comparison: Comparison, trace: Trace, site: WriteSite): Promise<Evidence[]> {
  const length = trace.longestArgument(site.id);
  if (length === 0) return [];
  const { machine, script } = comparison.runner;
  const measurement = await replay(
    machine,
    script.setups,
    REPLAYS.longArgument(site.command, Math.min(length, LONGEST_REPLAYED)),
  );
  return bytesDiffer(measurement.outcomes)
    ? [{ kind: "too-long", site, origin: comparison.origin, length, ...measurement }]
    : [];
}

/** The outcomes in the shells that were given the same arguments, and in those that were not run. */
async function outcomesInReachers(
  comparison: Comparison,
  site: WriteSite,
  call: RecordedCall,
  outcomes: readonly Outcome[],
): Promise<{ outcomes: Outcome[]; unrun: ShellSetup[] }> {
  const { script, program, results } = comparison.runner;
  const unrun = [...comparison.unrun(site), ...(isKeptFromSomeShells(program, site) ? [] : script.echoSetups)];
  const key = (given: RecordedCall) => blurred(given.args.join("\0"));
  // Once the site is known to make a difference, the other shells need not be traced again.
  const isSettled = results.sites.at(site).evidence.some((piece) => piece.kind === "written" && piece.shows);
  const givenTheSame = isSettled
    ? script.setups
    : (await comparison.traces())
        .filter((other) => other.calls(site.id).some((given) => key(given) === key(call)))
        .map(({ setup }) => setup);
  return { outcomes: outcomes.filter(({ setup }) => givenTheSame.includes(setup) || unrun.includes(setup)), unrun };
}

async function written(comparison: Comparison, site: WriteSite, call: RecordedCall): Promise<Written | undefined> {
  const { machine, script, program } = comparison.runner;
  const args = replayable(
    call,
    script.setups.some(({ locale }) => !/utf-?8/i.test(locale)),
  );
  const setups = [...script.setups, ...(site.command === "echo" ? script.echoSetups : [])];
  const measurement = await measure(machine, setups, site, { ...call, args });
  if (!bytesDiffer(measurement.outcomes)) return undefined;
  const { outcomes, unrun } = await outcomesInReachers(comparison, site, call, measurement.outcomes);
  if (!bytesDiffer(outcomes)) return undefined;
  const { audience } = factsAtWrite(program, site);
  const showsBetween = (one: Outcome, other: Outcome) =>
    bytesDiffer([one, other]) &&
    (unrun.includes(one.setup) ? audience === "stdout" : comparison.differs([one.setup, other.setup]));
  const shows = outcomes.some((one) => outcomes.some((other) => showsBetween(one, other)));
  const isTryOut =
    !shows && site.command === "echo" && hasLiteralArguments(site) && isConsumed(site) && audience !== "data";
  const dismissedAs = isTryOut
    ? "the script only captures what echo does, and then does the same in every shell"
    : undefined;
  const input = toBytes(args.join(" "));
  return {
    kind: "written",
    site,
    origin: comparison.origin,
    args,
    shows,
    dismissedAs,
    ...measurement,
    input,
    outcomes,
  };
}

const hasBackslash = ({ args }: RecordedCall) => args.slice(1).join().includes("\\");

export async function examineWrite(comparison: Comparison, trace: Trace, site: WriteSite): Promise<void> {
  comparison.add(...(await tooLong(comparison, trace, site)));
  const { script, results } = comparison.runner;
  if (
    script.settings.data === "exact" &&
    !results.sites.at(site).evidence.some(({ kind }) => kind === "mangled" || kind === "shown")
  )
    comparison.add(...(await changesAtWrite(comparison.subjectAt(site), trace.calls(site.id))));
  if (script.setups.length === 1) return;
  const calls = uniqueBy(trace.calls(site.id), kindOf).sort(
    (a, b) => Number(hasBackslash(b)) - Number(hasBackslash(a)),
  );
  for (const call of calls.slice(0, SAMPLES)) {
    const evidence = await written(comparison, site, call);
    if (evidence) comparison.add(evidence);
    if (evidence && stands(evidence)) return;
  }
}
