import { choosesEcho } from "../../flow/output.js";
import { settingOf } from "../../flow/setting.js";
import type { Script } from "../../scripts/plan/script.js";
import type { Site } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import type { Settled } from "./sources.js";

// A library that is analysed by itself, and that no run got into, gives the same probes to every like script.

/** All that its probes take from the script. Undefined if they are the script's own. */
function likenessOf(script: Script, file: SourceFile, sites: readonly Site[], settled: Settled): string | undefined {
  const { program, settings, setups, echoSetups, commonShells } = script;
  if (settingOf(program, file) === program || settings.feed || sites.length < file.sites.length) return undefined;
  const { reachers, exercised, sawNul, metNul, sawText, sawBytes, extensionsJudged } = settled;
  const seen = [reachers, exercised, sawNul, metNul, sawText, sawBytes, extensionsJudged];
  if (seen.some((ids) => ids.size > 0 && sites.some(({ id }) => ids.has(id)))) return undefined;
  return JSON.stringify([
    [setups, echoSetups].map((some) => some.map(({ start, flags, locale }) => [start, flags, locale])),
    [...commonShells],
    [program.main.extract !== undefined, settings.shells, settings.data, choosesEcho(program)],
  ]);
}

/** Makes `probe` remember its results for such libraries. */
export function sharedAmongScripts<Results>(
  probe: (machine: Machine, script: Script, file: SourceFile, sites: readonly Site[], settled: Settled) => Results,
): typeof probe {
  const kept = memoized((_: Machine) => memoized((_: SourceFile) => new Map<string, Results>()));
  return (machine, script, file, sites, settled) => {
    const likeness = likenessOf(script, file, sites, settled);
    if (likeness === undefined) return probe(machine, script, file, sites, settled);
    const results = kept(machine)(file).get(likeness) ?? probe(machine, script, file, sites, settled);
    kept(machine)(file).set(likeness, results);
    return results;
  };
}
