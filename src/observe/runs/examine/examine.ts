import { isAscii } from "node:buffer";
import { isText } from "../../../knowledge/fixtures/builtin.js";
import type { Evidence } from "../../../rules/evidence.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import { usesExtension } from "../../../scripts/syntax/sites.js";
import { hasNul } from "../../../util/bytes.js";
import type { Trace } from "../../tracing/trace.js";
import { Comparison } from "../comparison.js";
import { byWorthTracing } from "../traced-setups.js";
import { examineDivergence, examineWarning, unexplainedGroups } from "./divergence.js";
import { examineExtension } from "./extensions.js";
import { examineRead } from "./reads.js";
import { examineStripping, examineSubstitution } from "./substitutions.js";
import { examineWrite } from "./writes.js";

/** The shells in which an `echo` or `printf` wrote a NUL that it did not write everywhere. */
function setupsThatMadeNul(evidence: readonly Evidence[]): Set<ShellSetup> {
  const divided = evidence.filter(
    ({ kind, outcomes }) => kind === "written" && !outcomes.every(({ bytes }) => hasNul(bytes)),
  );
  return new Set(
    divided.flatMap(({ outcomes }) => outcomes.filter(({ bytes }) => hasNul(bytes)).map(({ setup }) => setup)),
  );
}

/** Examines the sites that these shells reach. A `read` is examined in the first shell that reaches it, `done` included. */
async function examineSites(
  comparison: Comparison,
  setups: readonly ShellSetup[],
  done: readonly ShellSetup[],
): Promise<void> {
  const examined = await comparison.traces(done);
  for (const trace of await comparison.traces(setups)) {
    const reached = comparison.runner.sites.filter(({ id }) => trace.reached(id));
    for (const site of reached) if (site.kind === "write") await examineWrite(comparison, trace, site);
    const madeNul = setupsThatMadeNul(comparison.evidence);
    for (const site of reached.filter((site) => site.kind !== "write")) {
      if (site.kind === "read" && examined.some((other) => other.reached(site.id))) continue;
      if (usesExtension(site)) await examineExtension(comparison, site);
      if (site.kind === "read") await examineRead(comparison, trace.setup, site);
      else {
        await examineSubstitution(comparison, trace, site, madeNul);
        await examineStripping(comparison, trace, site);
      }
    }
    examined.push(trace);
  }
}

/** A child runs under its own shebang whichever shell starts it, so one of the parent's runs shows all that comes to it. */
async function examineChildren({ runner, fed }: Comparison, trace: Trace): Promise<void> {
  for (const child of runner.children) {
    const [setup] = byWorthTracing(child.setups);
    if (!setup || (child.settings.data === "text" && !isText(fed.fixture.bytes))) continue;
    const comparison = Comparison.of(runner.forChild(child, trace.setup), fed, trace.ofChildIn(setup));
    await examineSites(comparison, [setup], []);
  }
}

/** Looks for the cause of a difference that no site accounts for, once for each grouping of the shells and kind of fixture. */
async function examineRest(comparison: Comparison, traced: readonly ShellSetup[]): Promise<void> {
  const { runner, fed } = comparison;
  const { results, script } = runner;
  const { bytes } = fed.fixture;
  if (!results.isRandom && !comparison.evidence.some(({ kind, input }) => kind === "captured" && hasNul(input)))
    examineWarning(comparison);
  const groups = unexplainedGroups(comparison);
  const grouping = JSON.stringify([
    groups.map((group) => group.map((setup) => script.setups.indexOf(setup))),
    hasNul(bytes),
    isAscii(bytes),
  ]);
  // What shells do with a made-up argument is of interest only as far as its bytes can be the cause.
  const isBesideThePoint = fed.isGuess && !hasNul(bytes) && isAscii(bytes);
  if (groups.length === 0 || isBesideThePoint || results.explored.has(grouping)) return;
  if (runner.mustSpare(fed)) {
    results.isOverBudget = true;
    return;
  }
  results.explored.add(grouping);
  const others = byWorthTracing(groups.flatMap((group) => group.slice(0, 1))).filter(
    (setup) => !traced.includes(setup),
  );
  await examineSites(comparison, others, traced);
  await examineDivergence(comparison);
}

/** Adds what a comparison shows to the script's results: first site by site, and then whatever difference is left. */
export async function examine(comparison: Comparison, traced: readonly ShellSetup[]): Promise<void> {
  await examineSites(comparison, traced, []);
  for (const trace of await comparison.traces(traced.slice(0, 1))) await examineChildren(comparison, trace);
  await examineRest(comparison, traced);
  comparison.runner.results.tookFixture ||= comparison.tookFixture;
  if (comparison.tookFixture) comparison.runner.results.feedTaken ??= comparison.fed.feed.kind;
  comparison.conclude();
}
