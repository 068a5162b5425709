import { isUtf8 } from "node:buffer";
import { factsAtWrite } from "../../../flow/facts.js";
import { choosesEcho } from "../../../flow/output.js";
import { bytesDiffer, type Evidence } from "../../../rules/evidence.js";
import { hasLiteralArguments, isConsumed, isFeatureTest, shellGuards } from "../../../scripts/syntax/context.js";
import type { WriteSite } from "../../../scripts/syntax/sites.js";
import { excerpt } from "../../../util/abridge.js";
import { toBytes, toRaw } from "../../../util/bytes.js";
import { uniqueBy } from "../../../util/lists.js";
import { REPLAY_LENGTH, REPLAYS, replay } from "../../probes/replay.js";
import type { Call, Trace } from "../../tracing/trace.js";
import type { Comparison } from "../comparison.js";
import { blurred } from "../effects.js";

/** How many different calls of one site, in one run, are replayed. */
const SAMPLES = 4;
const LONGEST_REPLAYED = 4 * 1024 * 1024;

/** What a shell makes of NULs and undecodable bytes is judged where they enter it, so a replay leaves them out. */
function replayable({ args }: Call, isAsciiOnly: boolean): string[] {
  return args.slice(0, 32).map((argument) => {
    const bytes = excerpt(toBytes(argument.replaceAll("\0", "")), argument.indexOf("\\"), REPLAY_LENGTH);
    return isUtf8(bytes) && !isAsciiOnly ? toRaw(bytes) : toRaw(bytes).replace(/[\x80-\xff]/g, "?");
  });
}

/** Calls with the same escapes, flags and kinds of argument behave alike, so a loop's calls need one replay. */
function kindOf({ args }: Call): string {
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

/** `isSettled` says that the site is known to make a difference, so the shells need not be asked what they were given. */
export async function examineWrite(
  comparison: Comparison,
  trace: Trace,
  site: WriteSite,
  isSettled: boolean,
): Promise<Evidence[]> {
  const { machine, script, program } = comparison.runner;
  const evidence = await tooLong(comparison, trace, site);
  const isAsciiOnly = script.setups.some(({ locale }) => !/utf-?8/i.test(locale));
  const calls = uniqueBy(trace.calls(site.id), kindOf).sort(
    (a, b) => Number(b.args.slice(1).join().includes("\\")) - Number(a.args.slice(1).join().includes("\\")),
  );
  for (const call of script.setups.length === 1 || isFeatureTest(site) ? [] : calls.slice(0, SAMPLES)) {
    const args = replayable(call, isAsciiOnly);
    const setups = [...script.setups, ...(site.command === "echo" ? script.echoSetups : [])];
    const measurement = await replay(machine, setups, REPLAYS.write(site.command, args, call.locale));
    if (!bytesDiffer(measurement.outcomes)) continue;
    const unrun = [...comparison.unrun(site), ...(shellGuards(program.fileOf(site))(site) ? [] : script.echoSetups)];
    const { audience } = factsAtWrite(program, site);
    const key = (given: Call) => blurred(given.args.join("\0"));
    const givenTheSame = isSettled
      ? script.setups
      : (await comparison.traces())
          .filter((other) => other.calls(site.id).some((given) => key(given) === key(call)))
          .map(({ setup }) => setup);
    const outcomes = measurement.outcomes.filter(({ setup }) => givenTheSame.includes(setup) || unrun.includes(setup));
    if (!bytesDiffer(outcomes)) continue;
    const shows = outcomes.some((one) =>
      outcomes.some(
        (other) =>
          bytesDiffer([one, other]) &&
          (unrun.includes(one.setup) ? audience === "stdout" : comparison.differs([one.setup, other.setup])),
      ),
    );
    // To capture what echo makes of some literal text is a usual way of learning how it behaves.
    const isHarmless =
      (site.command === "echo" && hasLiteralArguments(site) && isConsumed(site) && audience !== "data") ||
      choosesEcho(program);
    if (!shows && isHarmless) continue;
    return [
      ...evidence,
      {
        kind: "written",
        site,
        origin: comparison.origin,
        args,
        shows,
        ...measurement,
        input: toBytes(args.join(" ")),
        outcomes,
      },
    ];
  }
  return evidence;
}
