import { isAscii } from "node:buffer";
import { builtCodeIn } from "../../flow/built-code.js";
import { directivesOf, levelIn } from "../../scripts/plan/statements.js";
import { type Site, usesExtension } from "../../scripts/syntax/sites.js";
import { hasNul } from "../../util/bytes.js";
import { SOURCE_MISSING, type Trace } from "../tracing/trace.js";
import { keepsToPosix } from "./budget.js";
import { shellMessagesOf } from "./effects.js";
import type { Runner } from "./runner.js";

// When a run has met nothing that shells could disagree on.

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
