import { type Measurement, outcomeKey } from "../rules/evidence.js";
import { commandWith, MEASURED_LENGTH } from "../rules/probe.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import {
  type CaptureSite,
  formattedBy,
  isCapturedByMake,
  type ReadSite,
  type Site,
  type WordSite,
} from "../scripts/syntax/sites.js";
import { LOCALE_VARIABLES, literalOf, ownAssignment } from "../scripts/syntax/words.js";
import { excerpt } from "../util/abridge.js";
import { EMPTY, hasNul, NEWLINE, NUL, textFromRaw, toBytes, toRaw } from "../util/bytes.js";
import { shellQuote } from "../util/quote.js";
import type { Machine } from "./machine.js";
import { MAKE_CAPTURE } from "./probes/observe-code.js";
import { REPLAYS, replay } from "./probes/replay.js";

// What the shells make of some bytes at a site. Nothing is looked up in a table, so a new version of a shell gets a true verdict.

/** What comes to a site: `bytes` to a substitution or a read, and `args` to an `echo` or a `printf`. A word needs neither. */
export interface Given {
  readonly bytes?: Buffer;
  readonly args?: readonly string[];
  /** The locale that the script has set by then, if any. */
  readonly locale?: string | undefined;
  /** With this, a `read` trims and unescapes as the site does. It holds the site's IFS, or undefined for the usual one. */
  readonly splitting?: { readonly separators: string | undefined };
}

const inLocale = (locale: string | undefined, code: string) => (locale ? `export LC_ALL=${locale}; ${code}` : code);

/** The `read` with its own delimiter, count and locale. Without `splitting` it keeps backslashes and blanks. */
function codeOfRead({ options, at, command }: ReadSite, splitting: Given["splitting"]): string {
  if (command === "mapfile") return 'mapfile -t v; printf %s "${v[@]}"';
  const prefixed = ownAssignment(at.node, LOCALE_VARIABLES);
  const own = prefixed?.value.type === "Word" ? literalOf(prefixed.value) : undefined;
  const flags = ["d", "n", "N"].flatMap((flag) => {
    const value = options.get(flag);
    return value === undefined ? [] : [` -${flag} ${shellQuote(textFromRaw(value))}`];
  });
  const prefix = own === undefined ? "" : `LC_ALL=${shellQuote(own)} `;
  const { separators } = splitting ?? { separators: "" };
  const trimming = separators === undefined ? "" : `IFS=${separators && shellQuote(separators)} `;
  const raw = !splitting || options.has("r") ? " -r" : "";
  return `${prefix}${trimming}read${raw}${flags.join("")} v; s=$?; printf %s "$v"; exit $s`;
}

/** Runs code that reads, in the shells that agree on plain text. The others lack one of its options. */
export async function measureReader(
  machine: Machine,
  setups: readonly ShellSetup[],
  code: string,
  input: Buffer,
): Promise<Measurement> {
  const plain = (await replay(machine, setups, code, toBytes("abcdefgh\n"))).outcomes;
  const usual = plain.find(({ bytes }) => bytes.length > 0);
  const able = plain.filter((outcome) => outcomeKey(outcome) === outcomeKey(usual ?? outcome));
  return replay(
    machine,
    able.map(({ setup }) => setup),
    code,
    input,
  );
}

/** It is make, and no shell, that holds the output of `$(shell …)`. Where make is not installed, there is no outcome. */
async function measureMake(machine: Machine, setups: readonly ShellSetup[], input: Buffer): Promise<Measurement> {
  const measurement = await replay(machine, setups.slice(0, 1), MAKE_CAPTURE, input);
  const outcomes = measurement.outcomes
    .filter(({ complained }) => !complained)
    .map(({ setup, ...outcome }) => ({
      ...outcome,
      setup: { ...setup, shell: { ...setup.shell, name: "make", kind: undefined } },
    }));
  return { ...measurement, outcomes };
}

async function measureWord(
  machine: Machine,
  setups: readonly ShellSetup[],
  { at: { node }, word }: WordSite,
): Promise<Measurement> {
  if (node.type !== "Command")
    return { ...(await replay(machine, setups, `printf %s ${textFromRaw(node.text)}`)), input: toBytes(word) };
  const args = formattedBy(node);
  const held = await replay(machine, setups, `${commandWith("printf -v v --", args)} && printf %s "$v"`);
  // A shell that lacks `printf -v` has another fault.
  const outcomes = held.outcomes.filter(({ bytes, succeeded }) => succeeded && !toRaw(bytes).startsWith("-v"));
  const written = await replay(
    machine,
    outcomes.slice(0, 1).map(({ setup }) => setup),
    commandWith("printf --", args),
  );
  return { ...held, outcomes, input: written.outcomes[0]?.bytes ?? toBytes(word) };
}

/** What each shell makes of these bytes at this site. Of a long value, the part around its first odd byte is used. */
export function measure(
  machine: Machine,
  setups: readonly ShellSetup[],
  site: Site | WordSite,
  { bytes = EMPTY, args = [], locale, splitting }: Given = {},
): Promise<Measurement> {
  if (site.kind === "word") return measureWord(machine, setups, site);
  if (site.kind === "write") return replay(machine, setups, inLocale(locale, commandWith(site.command, args)));
  if (site.kind === "read") return measureReader(machine, setups, inLocale(locale, codeOfRead(site, splitting)), bytes);
  const oddity = hasNul(bytes) ? bytes.indexOf(NUL) : bytes.findIndex((byte) => byte > 0x7f);
  const input = excerpt(bytes, oddity, MEASURED_LENGTH);
  return isCapturedByMake(site)
    ? measureMake(machine, setups, input)
    : replay(machine, setups, inLocale(locale, REPLAYS.capture()), input);
}

/** Tries `read -d` or `$(<f)`. A shell that lacks it comes up empty. */
export function measureExtension(
  machine: Machine,
  setups: readonly ShellSetup[],
  { kind }: CaptureSite,
): Promise<Measurement> {
  const [code, input] = kind === "read" ? [REPLAYS.delimitedRead, "one\0two\0"] : [REPLAYS.fileRead, "one\n"];
  return replay(machine, setups, code, toBytes(input));
}

/** Whether the shell keeps a NUL in a variable, as zsh does. A NUL that reaches a site only there was let through earlier. */
export async function keepsNul(machine: Machine, setup: ShellSetup): Promise<boolean> {
  const { outcomes } = await replay(machine, [setup], REPLAYS.capture(), toBytes("a\0b"));
  return outcomes.some(({ bytes }) => hasNul(bytes));
}

/** The line that holds `offset`, and with `lines` above 1 those after it. */
export function linesAt(bytes: Buffer, offset: number, lines = 1): Buffer {
  const start = offset > 0 ? bytes.lastIndexOf(NEWLINE, offset - 1) + 1 : 0;
  let end = offset;
  for (let count = 0; count < lines; count++) end = bytes.indexOf(NEWLINE, end) + 1 || bytes.length;
  return excerpt(bytes.subarray(start, end), offset - start, MEASURED_LENGTH);
}
