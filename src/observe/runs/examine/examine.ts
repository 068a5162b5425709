import { isAscii } from "node:buffer";
import type { Evidence } from "../../../rules/evidence.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import { type SubstitutionSite, usesExtension } from "../../../scripts/syntax/sites.js";
import { hasNul } from "../../../util/bytes.js";
import type { Trace } from "../../tracing/trace.js";
import type { Comparison } from "../comparison.js";
import { combined, evidenceAt, type RunResults } from "../results.js";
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

async function examineCapture(
  comparison: Comparison,
  trace: Trace,
  site: SubstitutionSite,
  madeNul: ReadonlySet<ShellSetup>,
  known: RunResults,
): Promise<Partial<RunResults>[]> {
  const captured = await examineSubstitution(comparison, trace, site, madeNul);
  // Where the NUL in a value is lost already, its newlines are beside the point.
  const isSettled =
    evidenceAt(known, "stripped", site).length > 0 ||
    captured.evidence?.some(({ input, outcomes }) => hasNul(input) && !outcomes.every(({ bytes }) => hasNul(bytes)));
  return [captured, { evidence: isSettled ? [] : await examineStripping(comparison, trace, site) }];
}

/** Examines the sites that these shells reach. A `read` is examined in the first shell that reaches it, `done` included. */
async function examineSites(
  comparison: Comparison,
  setups: readonly ShellSetup[],
  done: readonly ShellSetup[],
  earlier: RunResults,
): Promise<RunResults> {
  const examined = await comparison.traces(done);
  let known = earlier;
  for (const trace of await comparison.traces(setups)) {
    const reached = comparison.runner.sites.filter(({ id }) => trace.reached(id));
    const written: Evidence[] = [];
    for (const site of reached.filter((site) => site.kind === "write"))
      written.push(
        ...(await examineWrite(
          comparison,
          trace,
          site,
          evidenceAt(known, "written", site).some(({ shows }) => shows),
        )),
      );
    const madeNul = setupsThatMadeNul([...known.evidence.slice(earlier.evidence.length), ...written]);
    const learned: Partial<RunResults>[] = [{ evidence: written }];
    for (const site of reached.filter((site) => site.kind !== "write")) {
      if (site.kind === "read" && examined.some((other) => other.reached(site.id))) continue;
      if (usesExtension(site)) learned.push(await examineExtension(comparison, site));
      if (site.kind === "read")
        learned.push(await examineRead(comparison, trace.setup, site, combined(known, ...learned)));
      else learned.push(...(await examineCapture(comparison, trace, site, madeNul, known)));
    }
    known = combined(known, ...learned);
    examined.push(trace);
  }
  return known;
}

/** Adds what a comparison shows to what is known: first site by site, then whatever difference is left. */
export async function examine(
  comparison: Comparison,
  traced: readonly ShellSetup[],
  earlier: RunResults,
): Promise<RunResults> {
  const { setups } = comparison.runner.script;
  const { bytes } = comparison.fed.fixture;
  const own = ({ evidence }: RunResults) => evidence.slice(earlier.evidence.length);
  let known = await examineSites(comparison, traced, [], earlier);
  if (!known.isRandom && !own(known).some(({ kind, input }) => kind === "captured" && hasNul(input)))
    known = combined(known, { evidence: examineWarning(comparison, known) });
  // A fault that every fixture shows is looked into once for each kind of fixture.
  const groups = unexplainedGroups(comparison, own(known), known);
  const divergence = JSON.stringify([
    groups.map((group) => group.map((setup) => setups.indexOf(setup))),
    hasNul(bytes),
    isAscii(bytes),
  ]);
  // What shells do with a made-up argument is of interest only as far as its bytes can be the cause.
  const isBeside = comparison.fed.isGuess && !hasNul(bytes) && isAscii(bytes);
  if (groups.length > 0 && !isBeside && !known.divergences.has(divergence)) {
    if (comparison.runner.mustSpare(comparison.fed)) return combined(known, comparison.results, { isOverBudget: true });
    const others = byWorthTracing(groups.flatMap((group) => group.slice(0, 1))).filter(
      (setup) => !traced.includes(setup),
    );
    known = await examineSites(comparison, others, traced, known);
    known = combined(known, await examineDivergence(comparison, own(known), known), {
      divergences: new Set([divergence]),
    });
  }
  return combined(known, comparison.results);
}
