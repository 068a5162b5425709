import type { Evidence } from "../../rules/evidence.js";
import { CERTAIN } from "../../rules/grounds.js";
import { isEmulation } from "../../sandbox/shells/catalogue.js";
import { type ShellSetup, setupsFor } from "../../sandbox/shells/setup.js";
import type { Site } from "../../scripts/syntax/sites.js";
import { toBytes } from "../../util/bytes.js";
import type { Machine } from "../machine.js";
import { MAPFILE, MAPFILE_TAKEN_AWAY, observeCode } from "./observe-code.js";

const INPUT = toBytes("one\n");

/** The bash of a macOS runner is 3.2, the same program as its sh. This tries `mapfile` there, for a step that uses it. */
export async function probeMacBash(machine: Machine, [own]: readonly ShellSetup[], site: Site): Promise<Evidence[]> {
  const shell = machine.shells.find(({ kind }) => kind?.name === "macos-sh");
  const isMapfile = site.kind === "read" && site.command === "mapfile";
  if (!shell || !own || !isMapfile || !site.at.root?.layer.snippet?.hasMacBash) return [];
  const [setup = own] = setupsFor([shell], [own.locale], { dialect: "macos-sh", flags: [] });
  const code = isEmulation(shell) ? MAPFILE_TAKEN_AWAY : MAPFILE;
  const { stdout: bytes, succeeded, complained } = await observeCode(machine, setup, code, INPUT);
  const origin = { kind: "probe", fixture: "", grounds: CERTAIN } as const;
  const outcomes = [{ setup, bytes, succeeded, complained }];
  return bytes.length > 0 ? [] : [{ kind: "lacking", site, origin, code, input: INPUT, outcomes }];
}
