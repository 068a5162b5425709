import { unguardedExtensions } from "../../../flow/extensions.js";
import type { Extension } from "../../../knowledge/extensions.js";
import { setupsDiffer } from "../../../rules/evidence.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import type { Program } from "../../../scripts/syntax/program.js";
import type { Place } from "../../../scripts/syntax/sites.js";
import { ofType } from "../../../scripts/syntax/tree.js";
import { replay } from "../../probes/replay.js";
import type { Runner } from "../runner.js";

// Which statement holds code that one of two shells lacks.

const MOST_STATEMENTS = 200;

function extensionsAt(program: Program, place: Place): readonly Extension[] {
  const file = program.fileOf(place);
  const at = ofType(file.syntax.nodes, "Statement").findLast(
    ({ start, end, layer }) => layer.isFile && start <= place.offset && place.offset < end,
  );
  return at ? unguardedExtensions(file, at) : [];
}

/**
 * The first of `suspects` that holds an extension on which the shells are measured to differ. Failing that, the first of
 * the statements `before` them with one that a shell passes over in silence, since that shows only later.
 */
export async function blamedExtension(
  { machine, program }: Runner,
  setups: readonly ShellSetup[],
  suspects: readonly (Place | undefined)[],
  before: readonly Place[],
): Promise<{ place: Place; extension: string } | undefined> {
  const at = (place: Place) => extensionsAt(program, place).map((row) => ({ place, row }));
  const candidates = [
    ...suspects.flatMap((place) => (place ? at(place) : [])),
    ...before
      .slice(0, MOST_STATEMENTS)
      .flatMap(at)
      .filter(({ row }) => row.isSilent),
  ];
  for (const { place, row } of candidates)
    if (setupsDiffer((await replay(machine, setups, row.example)).outcomes)) return { place, extension: row.name };
  return undefined;
}
