import path from "node:path";
import { excerpt } from "../../bytes/abridge.js";
import { EMPTY, textFromRaw } from "../../bytes/bytes.js";
import { quoted } from "../../bytes/show.js";
import { REPLAY_LENGTH } from "../../probes/replay.js";
import type { Diverged } from "../../rules/evidence.js";
import { REPOSITORY } from "../../sandbox/run.js";
import type { Lane } from "../../shells/lane.js";
import type { Place } from "../../syntax/sites.js";
import type { Comparison } from "../comparison.js";
import { among, diagnosticsOf, type Lens } from "../effects.js";
import { argumentsFor } from "../feed.js";

// The evidence of a difference in the whole script.

function firstComplaint(complaints: ReadonlyMap<Lane, readonly string[]>): string | undefined {
  const [lane, [line = ""] = []] = [...complaints].find(([, lines]) => lines.length > 0) ?? [];
  const words = textFromRaw(line).replaceAll(`${REPOSITORY}/`, "").replace(`${lane?.program}: `, "");
  return lane && `${lane.shell.name} says ${quoted(words)}`;
}

export function diverged(
  comparison: Comparison,
  groups: readonly Lane[][],
  lens: Lens,
  cause: Diverged["cause"],
  place: Place | undefined,
  hint: Place | undefined,
): Diverged {
  const { runner, fed, origin } = comparison;
  const { main } = runner.program;
  const observations = among(comparison.observations, groups.flat());
  const complaints = diagnosticsOf(observations, lens);
  const outputs = [...observations.values()].filter(({ limit }) => !limit).map(({ stdout }) => stdout);
  const parting = Math.max(
    0,
    outputs[0]?.findIndex((byte, index) => outputs.some((output) => output[index] !== byte)) ?? 0,
  );
  const outcomes = [...observations].map(([lane, { stdout, succeeded, limit }]) => ({
    lane,
    bytes: limit ? EMPTY : excerpt(stdout, parting, REPLAY_LENGTH),
    succeeded,
    limit,
    complained: !limit && complaints.get(lane)?.length !== 0,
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
    input: comparison.tookFixture ? excerpt(fed.fixture.bytes, 0, REPLAY_LENGTH) : EMPTY,
    outcomes,
    groups,
    complaint: outcomes.every(({ complained }) => complained) ? undefined : firstComplaint(complaints),
    words,
    folder: runner.folder,
    env: { ...fed.fixture.env, ...runner.script.settings.env },
  };
}
