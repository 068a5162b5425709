import { withFixes } from "../fixes/offer.js";
import { judge } from "../judge/judge.js";
import type { FedSite } from "../observe/changes.js";
import type { Machine } from "../observe/machine.js";
import { RunResults } from "../observe/runs/results.js";
import { byWorthTracing } from "../observe/runs/traced-setups.js";
import type { Copy } from "../observe/tracing/copy.js";
import { interceptedCopy } from "../observe/tracing/intercept.js";
import { tappedCopy } from "../observe/tracing/tap.js";
import { Trace } from "../observe/tracing/trace.js";
import type { Finding } from "../report/report.js";
import { isCut, type Outcome, outcomeKey } from "../rules/evidence.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import { scriptsBelow } from "../scripts/discovery/discover.js";
import { type Plan, plannedScriptAt } from "../scripts/plan/plan.js";
import { loadScript, obstacleTo, type Script } from "../scripts/plan/script.js";
import type { PlannedTest } from "../scripts/plan/tests.js";
import type { Site } from "../scripts/syntax/sites.js";
import { toBytes, trailingNewlines } from "../util/bytes.js";
import { uniqueBy } from "../util/lists.js";
import { memoized, once } from "../util/memoized.js";
import { type Loss, lossesAtRead, lossesAtSubstitution, lossesAtWrite } from "./losses.js";
import { answerOf, outcomeOf, type TestOutcome, type Trial } from "./outcome.js";
import { runOfTest } from "./run.js";

// A failed test is run again with recording, to find the first site that lost its bytes.

/** Recording slows a test down, so it gets this many times its `timeout`. */
const RECORDING_ALLOWANCE = 4;
/** Each `read` costs one more run of the test. */
const MOST_READS = 12;

interface Recorded {
  readonly copy: Copy;
  /** By id. */
  readonly sites: ReadonlyMap<string, { readonly site: Site; readonly script: Script; readonly isForSh: boolean }>;
}

/** A test may start any script of the repository, so all of them are recorded, except vendored ones. */
const recordedIn = memoized((machine: Machine) =>
  memoized((plan: Plan): Recorded => {
    const planned = scriptsBelow(plan.repository, "")
      .flatMap(({ path }) => (plan.ownerOf(path).kind === "foreign" ? [] : (plannedScriptAt(plan, path) ?? [])))
      .filter((one) => !obstacleTo(one, machine.shells, plan.options));
    const scripts = planned.map((one) => ({
      script: loadScript(plan, one, machine.shells),
      isForSh: one.interpreter.dialect === "sh",
    }));
    const all = scripts.flatMap((one) =>
      one.script.program.sites.filter(({ at }) => !at.layer.shell).map((site) => ({ ...one, site })),
    );
    const programs = scripts.map(({ script }) => script.program);
    return {
      copy: tappedCopy(
        programs,
        all.map(({ site }) => site),
        true,
      ),
      sites: new Map(all.map((one) => [one.site.id, one])),
    };
  }),
);

/** Whether what a site did in the shell that ran it can be the cause of that run's failure. */
function explains(
  { expect }: PlannedTest,
  trial: Trial,
  failed: TestOutcome,
  { evidence, piece }: Loss,
  own: Outcome,
): boolean {
  const { kind, input, outcomes } = evidence;
  const differsFrom = (others: readonly TestOutcome[]) =>
    outcomes.some(
      (other) => others.some(({ setup }) => setup === other.setup) && outcomeKey(other) !== outcomeKey(own),
    );
  if (expect === "agreement")
    return differsFrom(trial.outcomes.filter((other) => answerOf(other) !== answerOf(failed)));
  if (kind === "written")
    return (
      (piece !== undefined && !own.bytes.includes(piece)) ||
      differsFrom(trial.outcomes.filter((other) => !trial.failed.includes(other)))
    );
  if ((kind === "captured" || kind === "misread") && !isCut(own, input)) return false;
  // With no output to go by, one lost newline proves nothing: most scripts put it back.
  if (expect !== "round-trip" || failed.status !== 0) return kind !== "stripped" || trailingNewlines(input) > 1;
  return (
    !piece ||
    (!failed.stdout.includes(piece) &&
      (kind !== "stripped" || failed.stdout.includes(own.bytes.subarray(-piece.length))))
  );
}

/** The test's words stand for the script's settings: these shells run it, and no byte may be lost. */
function asTested(script: Script, setups: readonly ShellSetup[]): Script {
  return {
    ...script,
    setups,
    settings: { ...script.settings, data: "exact" },
    commonShells: new Set(setups.map(({ shell }) => shell.name)),
    areShellsNamed: true,
    isShellAssumed: false,
    ownershipOf: () => "own",
  };
}

async function errorFor(machine: Machine, script: Script, site: Site, { evidence }: Loss): Promise<Finding[]> {
  const results = new RunResults();
  results.sites.open(site).evidence.push(evidence);
  const errors = (await judge(machine.signal, script, results)).findings.filter(
    ({ finding }) => finding.severity === "error",
  );
  return withFixes(machine, script, errors.slice(0, 1));
}

async function blameIn(
  machine: Machine,
  plan: Plan,
  test: PlannedTest,
  trial: Trial,
  failed: TestOutcome,
): Promise<Finding[]> {
  const { copy, sites } = recordedIn(machine)(plan);
  const record = async (shown: Copy, bytes = trial.input.bytes) => {
    const run = runOfTest(machine, plan.repository, test, failed.setup, { ...trial.input, bytes }, shown);
    return new Trace(
      failed.setup,
      await machine.sandbox.run({ ...run, seconds: RECORDING_ALLOWANCE * run.seconds }),
      true,
    );
  };
  const trace = await record(copy);
  // A run that recording has changed says nothing of the one that failed.
  if (outcomeOf(test, failed.setup, trial.input, trace.observation).status !== failed.status) return [];
  const another = once(() => record(copy, Buffer.concat([toBytes("x"), trial.input.bytes])));
  const fed = { feed: { kind: "stdin" }, fixture: trial.input, isGuess: false } as const;
  const origin = { kind: "run", fed, tookFixture: true, isOfTest: true } as const;
  let reads = 0;
  const lossesAt = async ({ site, ...subject }: FedSite): Promise<Loss[]> => {
    if (site.kind === "write") return lossesAtWrite({ ...subject, site }, trace.calls(site.id));
    if (site.kind === "read") {
      const intercepted = reads++ < MOST_READS ? interceptedCopy(subject.program, site, "keep") : undefined;
      return intercepted ? lossesAtRead({ ...subject, site }, (await record(intercepted)).readings) : [];
    }
    const bytesIn = (one: Trace) => Buffer.concat(one.values(site.id).map(({ bytes }) => bytes));
    return lossesAtSubstitution(
      { ...subject, site },
      trace.values(site.id),
      async () => !bytesIn(await another()).equals(bytesIn(trace)),
    );
  };
  for (const { site, script, isForSh } of trace.order.flatMap((id) => sites.get(id) ?? [])) {
    const setups = isForSh ? trial.outcomes.map(({ setup }) => setup) : script.setups;
    for (const loss of await lossesAt({
      machine,
      program: script.program,
      setups,
      site,
      origin,
      fixture: trial.input.bytes,
    })) {
      const own = loss.evidence.outcomes.find(({ setup }) => !isForSh || setup === failed.setup);
      const errors =
        own && explains(test, trial, failed, loss, own)
          ? await errorFor(machine, asTested(script, setups), site, loss)
          : [];
      if (errors.length > 0) return errors;
    }
  }
  return [];
}

/** The first site that lost the bytes of a failed trial, as an error with the basis `stated`. None if no site is to blame. */
export async function blame(machine: Machine, plan: Plan, test: PlannedTest, trial: Trial): Promise<Finding[]> {
  if (trial.input.bytes.length === 0) return [];
  const ranked = byWorthTracing(trial.failed.map(({ setup }) => setup)).flatMap((setup) =>
    trial.failed.filter((one) => one.setup === setup),
  );
  for (const failed of uniqueBy(ranked, answerOf)) {
    const findings = await blameIn(machine, plan, test, trial, failed);
    if (findings.length > 0) return findings;
  }
  return [];
}
