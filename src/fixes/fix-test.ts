import type { Machine } from "../observe/machine.js";
import { replayEach } from "../observe/probes/replay.js";
import { type ShellSetup, setupsFor } from "../sandbox/shells/setup.js";
import { toRaw } from "../util/bytes.js";
import { unique } from "../util/lists.js";
import type { Rehearsal } from "./rewrites/candidate.js";

// Runs a rewrite against the original.

/** `safe` if it has no `changes`. */
export type Result = { readonly changes: readonly string[] } | "harmful";

const piecesOf = ({ ordinary, odd }: Rehearsal) => [
  ...ordinary.flatMap(({ before, after }) => [before, after]),
  ...(odd ? [odd.after, odd.wanted] : []),
];

const apart = (code: string) => `( ${code}\n) </dev/null 2>/dev/null`;

/** The original may have worked only in a shell that is not among those which run it now. */
function referenceSetups({ shells }: Machine, setups: readonly ShellSetup[]): ShellSetup[] {
  const locales = setups.slice(0, 1).map(({ locale }) => locale);
  const missing = shells.filter(
    ({ name }) => /^(ba|da)sh$/.test(name) && !setups.some(({ shell }) => shell.name === name),
  );
  return setupsFor(missing, locales, { dialect: "sh", flags: [] });
}

/** Tries rewrites that must work in the same shells, all in one start of each shell. */
export async function rehearse(
  machine: Machine,
  setups: readonly ShellSetup[],
  rehearsals: readonly Rehearsal[],
): Promise<Result[]> {
  const all = [...setups, ...referenceSetups(machine, setups)];
  const codes = unique(rehearsals.flatMap(piecesOf));
  const measurements = await replayEach(machine, all, codes.map(apart));
  const written = new Map(
    codes.map((code, index) => [code, measurements[index]?.outcomes.map(({ bytes }) => toRaw(bytes)) ?? []]),
  );
  /** Whether `after` writes in every shell what `before` does in the one with this index. */
  const agree = (after: string, before: string, reference: number) => {
    const wanted = written.get(before)?.[reference];
    return wanted !== undefined && setups.every((_, index) => written.get(after)?.[index] === wanted);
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
