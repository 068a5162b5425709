import { isAscii } from "node:buffer";
import { builtCodeIn } from "../../flow/built-code.js";
import { factsAtWrite } from "../../flow/facts.js";
import type { Script } from "../../scripts/plan/script.js";
import { directivesOf, levelIn } from "../../scripts/plan/statements.js";
import type { Program } from "../../scripts/syntax/program.js";
import { type Site, usesExtension } from "../../scripts/syntax/sites.js";
import { hasNul } from "../../util/bytes.js";
import { SOURCE_MISSING, type Trace } from "../tracing/trace.js";
import { capturesNothing, keepsToPosix, startsFor } from "./budget.js";
import { shellMessagesOf } from "./effects.js";
import type { Runner } from "./runner.js";

// When a script, or a run of it, has nothing that shells could disagree on.

function isUneventful(trace: Trace, site: Site): boolean {
  const isPlain = ({ bytes }: { bytes: Buffer }) => isAscii(bytes) && !hasNul(bytes);
  return (
    !trace.reached(site.id) ||
    (site.kind === "substitution" && !usesExtension(site) && trace.values(site.id).every(isPlain))
  );
}

/** Whether this run can stand for those in the other shells, which could only add a notice that blames no line. */
export function speaksForAll({ script, program, sites, asksWhichShell }: Runner, trace: Trace): boolean {
  const { observation, setup } = trace;
  const isAskedFor =
    script.areShellsNamed ||
    script.setups.some(({ locale }) => locale !== setup.locale) ||
    /^(error|warning|notice)$/.test(levelIn([...script.config, ...directivesOf(program)], "shell-difference") ?? "");
  if (script.setups.length === 1 || isAskedFor || asksWhichShell || observation.limit || observation.tookInput)
    return false;
  return (
    !trace.changedShell &&
    shellMessagesOf(observation).every((message) => SOURCE_MISSING.test(message)) &&
    sites.every((site) => isUneventful(trace, site)) &&
    program.files.every((file) => isAscii(file.bytes) && keepsToPosix(file)) &&
    program.unfit.size === 0 &&
    builtCodeIn(program).length === 0
  );
}

/** Whether input can only pass by the shell on its way to other programs, as in `exec sed s/a/b/`. No fixture then comes to a site. */
export function onlyPassesOn(runner: Runner): boolean {
  const { script, children } = runner;
  // The input may decide which way the script takes, so no way may lead to an echo on which shells could differ.
  const isPlain = (program: Program, site: Site) => {
    const facts = site.kind === "write" ? factsAtWrite(program, site) : undefined;
    return !site.at.layer.shell && (!facts || (!facts.oddArguments && facts.blanks.length === 0));
  };
  const hasOnlyPlainSites = ({ program }: Script) =>
    program.unfit.size === 0 &&
    builtCodeIn(program).length === 0 &&
    program.files.every(({ syntax }) => syntax.errorAt === undefined) &&
    program.sites.every((site) => isPlain(program, site));
  return (
    startsFor(runner) !== undefined &&
    script.settings.data !== "exact" &&
    capturesNothing(runner) &&
    [script, ...children].every(hasOnlyPlainSites) &&
    (script.setups.length === 1 || script.program.files.every(keepsToPosix))
  );
}
