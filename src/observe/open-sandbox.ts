import type { Options } from "../config/inputs.js";
import { NoSandbox, openConfined, refuseUnlessPossible } from "../sandbox/confined.js";
import { findPerl, type SandboxPlan, type ShownFiles, type Tool } from "../sandbox/plan.js";
import type { Sandbox } from "../sandbox/run.js";
import { machineTools } from "../sandbox/shells/as-sh.js";
import { shellLinks } from "../sandbox/shells/identify.js";
import { PERL } from "../sandbox/shells/install.js";
import { absentKinds, type FoundShells, findShells, install, type WantedShell } from "../sandbox/shells/obtain.js";
import { openUnconfined } from "../sandbox/unconfined.js";
import { pathFolders, trustedFolders } from "../util/tools.js";
import { tapTools } from "./tap-tools.js";

// Decides what may run on this machine, gets the shells, and opens the place where they run.

/** What is to run: a check with or without tests, the questions of `shells`, or the code that the user gave to `-c`. */
export type Purpose = "scripts" | "scripts and tests" | "questions" | "typed code";

export interface Opened extends FoundShells {
  readonly sandbox: Sandbox;
  readonly runsScripts: boolean;
  /** Why there is no sandbox, where one was wanted. */
  readonly refusal?: string;
}

const hasTests = (purpose: Purpose) => purpose === "scripts and tests" || purpose === "typed code";
const isCheck = (purpose: Purpose) => purpose === "scripts" || purpose === "scripts and tests";

export async function openSandbox(
  options: Options,
  { root, files, hidden, supplied }: ShownFiles,
  wanted: readonly WantedShell[],
  purpose: Purpose,
  log: (message: string) => void,
): Promise<Opened> {
  const wantsScripts = !isCheck(purpose) || (options.execute ?? "all") === "all";
  const mayDoWithout = !isCheck(purpose) || (purpose === "scripts" && options.execute !== "all");
  const refusalOf = (error: unknown) => {
    if (error instanceof NoSandbox && mayDoWithout) return error.reason;
    throw error;
  };
  const absent = options.install ? absentKinds(wanted, wantsScripts ? pathFolders() : trustedFolders()) : [];
  // Nothing is installed for a check that then cannot be made, and perl only for runs that need it.
  const asksFirst = options.sandbox !== "none" && (!findPerl() || (absent.length > 0 && !mayDoWithout));
  let refusal = asksFirst ? await refuseUnlessPossible(root).then(() => undefined, refusalOf) : undefined;
  const needsPerl = hasTests(purpose) || (isCheck(purpose) && wantsScripts && refusal === undefined);
  const installation = options.install
    ? await install([...absent, ...(needsPerl && !findPerl() ? [PERL] : [])], log)
    : undefined;

  const open = async (isConfined: boolean, runsScripts: boolean): Promise<Opened> => {
    const shells = findShells(wanted, runsScripts ? pathFolders() : trustedFolders(), installation);
    const onlyProbes = !hasTests(purpose) && !(isCheck(purpose) && runsScripts);
    const perl = findPerl();
    const tools = new Map<string, Tool>([
      ...shellLinks(shells.found, { isConfined, onlyProbes }),
      ...(onlyProbes ? [] : tapTools()),
      ...(hasTests(purpose) ? machineTools() : []),
      ...(perl ? [["perl", perl] as const] : []),
    ]);
    const { jobs } = options;
    const plan: SandboxPlan = { root, files, hidden, supplied, jobs, tools, hasTests: hasTests(purpose), onlyProbes };
    return { ...shells, runsScripts, sandbox: await (isConfined ? openConfined : openUnconfined)(plan) };
  };
  if (options.sandbox === "none") return open(false, wantsScripts);
  if (refusal === undefined) {
    try {
      return await open(true, wantsScripts);
    } catch (error) {
      refusal = refusalOf(error);
    }
  }
  return { ...(await open(false, !isCheck(purpose))), refusal };
}
