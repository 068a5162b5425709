import path from "node:path";
import type { Diverged } from "../../../rules/evidence.js";
import { MEASURED_LENGTH } from "../../../rules/probe.js";
import { REPOSITORY } from "../../../sandbox/run.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import type { Place } from "../../../scripts/syntax/sites.js";
import { excerpt } from "../../../util/abridge.js";
import { EMPTY, textFromRaw } from "../../../util/bytes.js";
import { quoted } from "../../../util/show.js";
import type { Comparison } from "../comparison.js";
import { among, diagnosticsOf, type Normaliser } from "../effects.js";
import { argumentsFor } from "../feed.js";

// The evidence of a difference in the whole script.

function firstComplaint(complaints: ReadonlyMap<ShellSetup, readonly string[]>): string | undefined {
  const [setup, [line = ""] = []] = [...complaints].find(([, lines]) => lines.length > 0) ?? [];
  const words = textFromRaw(line).replaceAll(`${REPOSITORY}/`, "").replace(`${setup?.program}: `, "");
  return setup && `${setup.shell.name} says ${quoted(words)}`;
}

export function diverged(
  comparison: Comparison,
  groups: readonly ShellSetup[][],
  normalise: Normaliser,
  cause: Diverged["cause"],
  place: Place | undefined,
  hint: Place | undefined,
): Diverged {
  const { runner, fed, origin } = comparison;
  const { main } = runner.program;
  const observations = among(comparison.observations, groups.flat());
  const complaints = diagnosticsOf(observations, normalise);
  const outputs = [...observations.values()].filter(({ limit }) => !limit).map(({ stdout }) => stdout);
  const difference = Math.max(
    0,
    outputs[0]?.findIndex((byte, index) => outputs.some((output) => output[index] !== byte)) ?? 0,
  );
  const outcomes = [...observations].map(([setup, { stdout, succeeded, limit }]) => ({
    setup,
    bytes: limit ? EMPTY : excerpt(stdout, difference, MEASURED_LENGTH),
    succeeded,
    limit,
    complained: !limit && complaints.get(setup)?.length !== 0,
  }));
  const words = [
    ...(groups[0]?.[0]?.flags ?? []),
    `./${path.posix.relative(runner.folder ?? "", main.path)}`,
    ...argumentsFor(runner.script.settings, fed, "/dev/stdin"),
  ];
  return {
    kind: "diverged",
    cause,
    origin,
    place: place ?? main.placeAt(0),
    isLocated: place !== undefined,
    hint,
    input: comparison.tookFixture ? excerpt(fed.fixture.bytes, 0, MEASURED_LENGTH) : EMPTY,
    outcomes,
    groups,
    complaint: outcomes.every(({ complained }) => complained) ? undefined : firstComplaint(complaints),
    words,
    folder: runner.folder,
    env: { ...fed.fixture.env, ...runner.script.settings.env },
  };
}
