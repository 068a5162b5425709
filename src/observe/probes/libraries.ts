import { settingOf } from "../../flow/setting.js";
import type { Script } from "../../scripts/plan/script.js";
import type { Site } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import type { SiteRecords } from "../site-records.js";

// A library that is analysed by itself, and that no run got into, gives the same probes to every like script.

/** All that its probes take from the script. Undefined if they are the script's own. */
function likenessOf(
  script: Script,
  file: SourceFile,
  sites: readonly Site[],
  records: SiteRecords,
): string | undefined {
  const { program, settings, setups, echoSetups, commonShells } = script;
  if (settingOf(program, file) === program || settings.feed || sites.length < file.sites.length) return undefined;
  if (sites.some((site) => records.has(site))) return undefined;
  return JSON.stringify([
    [setups, echoSetups].map((some) => some.map(({ start, flags, locale }) => [start, flags, locale])),
    [...commonShells],
    [program.main.extract !== undefined, settings.shells, settings.data],
  ]);
}

/** Makes `probe` remember its results for such libraries. */
export function sharedAmongScripts<Results>(
  probe: (machine: Machine, script: Script, file: SourceFile, sites: readonly Site[], records: SiteRecords) => Results,
): typeof probe {
  const kept = memoized((_: Machine) => memoized((_: SourceFile) => new Map<string, Results>()));
  return (machine, script, file, sites, records) => {
    const likeness = likenessOf(script, file, sites, records);
    if (likeness === undefined) return probe(machine, script, file, sites, records);
    const results = kept(machine)(file).get(likeness) ?? probe(machine, script, file, sites, records);
    kept(machine)(file).set(likeness, results);
    return results;
  };
}
