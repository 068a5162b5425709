import { unique } from "../base/lists.js";
import { toRaw } from "../bytes/bytes.js";
import type { Machine } from "../plan/machine.js";
import { replayEach } from "../probes/replay.js";
import type { Rehearsal } from "../rewrites/candidate.js";
import { type Lane, lanesFor } from "../shells/lane.js";

// Runs a rewrite against the original.

/** `safe` if it has no `changes`. */
export type Result = { readonly changes: readonly string[] } | "harmful";

const piecesOf = ({ ordinary, odd }: Rehearsal) => [
  ...ordinary.flatMap(({ before, after }) => [before, after]),
  ...(odd ? [odd.after, odd.wanted] : []),
];

const apart = (code: string) => `( ${code}\n) </dev/null 2>/dev/null`;

/** The original may have worked only in a shell that is not among those which run it now. */
function referenceLanes({ shells }: Machine, lanes: readonly Lane[]): Lane[] {
  const locales = lanes.slice(0, 1).map(({ locale }) => locale);
  const missing = shells.filter(
    ({ name }) => /^(ba|da)sh$/.test(name) && !lanes.some(({ shell }) => shell.name === name),
  );
  return lanesFor(missing, locales, { dialect: "sh", flags: [] });
}

/** Tries rewrites that must work in the same lanes, all in one start of each shell. */
export async function rehearse(
  machine: Machine,
  lanes: readonly Lane[],
  rehearsals: readonly Rehearsal[],
): Promise<Result[]> {
  const all = [...lanes, ...referenceLanes(machine, lanes)];
  const codes = unique(rehearsals.flatMap(piecesOf));
  const measurements = await replayEach(machine, all, codes.map(apart));
  const written = new Map(
    codes.map((code, index) => [code, measurements[index]?.outcomes.map(({ bytes }) => toRaw(bytes)) ?? []]),
  );
  /** Whether `after` writes in every lane what `before` does in the one with this index. */
  const agree = (after: string, before: string, reference: number) => {
    const wanted = written.get(before)?.[reference];
    return wanted !== undefined && lanes.every((_, index) => written.get(after)?.[index] === wanted);
  };
  return rehearsals.map(({ ordinary, odd }) => {
    const differing = all.map((_, reference) =>
      ordinary.filter(({ before, after }) => !agree(after, before, reference)),
    );
    const [fewest = []] = differing.sort((a, b) => a.length - b.length);
    const isCured = !odd || (agree(odd.after, odd.wanted, 0) && written.get(odd.wanted)?.[0] !== "");
    const isAlike = ordinary.every(({ after }) => agree(after, after, 0));
    const changes = fewest.map(({ change }) => change);
    return isCured && isAlike && changes.every((change) => change !== undefined)
      ? { changes: unique(changes) }
      : "harmful";
  });
}
