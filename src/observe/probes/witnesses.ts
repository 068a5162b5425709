import type { CaptureFacts } from "../../flow/facts.js";
import type { Step, Stream } from "../../flow/stream.js";
import { codeOf, type Source } from "../../flow/stream.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { nodesIn } from "../../scripts/syntax/words.js";
import { EMPTY, hasNul, toBytes } from "../../util/bytes.js";
import type { Machine } from "../machine.js";
import { mayRun, observeCode } from "./observe-code.js";

// Runs of a site's own commands, which show that no NUL can come to it.

/** What some filters make of a fixture. Nothing if they could not run. */
export async function filtered(
  machine: Machine,
  setup: ShellSetup,
  pipeline: string,
  input: Buffer,
): Promise<Buffer | undefined> {
  if (!mayRun(machine, pipeline)) return undefined;
  const { stdout, complained, limit } = await observeCode(machine, setup, pipeline, input);
  return limit || (stdout.length === 0 && complained) ? undefined : stdout;
}

const MAY_REMOVE_NULS = /^g?tr |\\(0|x0|o0|d0)|\[:(cntrl|print):\]| -\w*d ''/;
const [WITH_NULS, WITH_MARKS] = ["\0", "Q"].map((odd) =>
  toBytes("#a#b# #:#=#,#\t#/#c#\n".repeat(3).replaceAll("#", odd)),
);

/** Whether a filter lets no NUL through where it lets a letter through. `tr` treats each byte alike wherever it stands. */
async function removesNuls(machine: Machine, setup: ShellSetup, { argv, code }: Step): Promise<boolean> {
  if (code === undefined || !MAY_REMOVE_NULS.test(code.replace(/^LC_ALL=\S+ /, ""))) return false;
  const [left, marked] = await Promise.all(
    [WITH_NULS, WITH_MARKS].map((bytes = EMPTY) => filtered(machine, setup, code, bytes)),
  );
  return left !== undefined && !hasNul(left) && (/^g?tr$/.test(argv[0] ?? "") || marked?.includes("Q") === true);
}

export async function isCleansed(machine: Machine, setup: ShellSetup, { filters }: Stream): Promise<boolean> {
  return (await Promise.all(filters.map((step) => removesNuls(machine, setup, step)))).includes(true);
}

/** Whether what a run sees at a site is what its one producer always gives, and not chance or a complaint. */
export function isTelling({ site, inputs: [only, ...others] }: CaptureFacts): boolean {
  const shape = only?.source.producer?.shape;
  const mixesInStderr = nodesIn(site.kind === "read" ? site.at.node : site.body.node).some(
    (node) =>
      (node.type === "Redirect" && node.operator === ">&") ||
      (node.type === "Pipeline" && node.operators.includes("|&")),
  );
  return others.length === 0 && shape !== undefined && shape !== "random" && !mixesInStderr;
}

const MOST_REAL_BYTES = 16 * 1024;

/** What a producer really writes here, where the code spells it out. Nothing if that is empty, or a matter of chance. */
export async function realOutputOf(
  machine: Machine,
  setup: ShellSetup,
  { producer, name, command }: Source,
): Promise<Buffer | undefined> {
  if (!producer || !machine.sandbox.isConfined || producer.shape === "random" || producer.shape === "digest")
    return undefined;
  const code = "path" in producer ? !name.includes("*") && codeOf(["cat", name]) : command;
  const bytes = code ? await filtered(machine, setup, `${code} | head -c ${MOST_REAL_BYTES}`, EMPTY) : undefined;
  return bytes?.length && bytes.length < MOST_REAL_BYTES ? bytes : undefined;
}
