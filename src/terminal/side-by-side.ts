// -c: what each shell does with some code and some bytes.
import fs from "node:fs";
import path from "node:path";
import type { Options } from "../config/inputs.js";
import type { Fixture } from "../knowledge/fixtures/builtin.js";
import { FixtureStore, isBuiltInName } from "../knowledge/fixtures/load.js";
import { type Host, withMachine } from "../observe/machine.js";
import { inert } from "../report/annotations.js";
import { aligned, hexAndText, windowOn } from "../report/byte-rows.js";
import { toJson } from "../report/json.js";
import { SUPERVISOR } from "../sandbox/plan.js";
import type { Observation } from "../sandbox/run.js";
import { isEmulation } from "../sandbox/shells/catalogue.js";
import { type ShellSetup, setupsFor } from "../sandbox/shells/setup.js";
import { privateFilesIn } from "../scripts/plan/private-files.js";
import { wantedShells } from "../scripts/plan/script.js";
import { isCheckout } from "../scripts/repository/git.js";
import { Repository } from "../scripts/repository/repository.js";
import { findRoot } from "../scripts/repository/root.js";
import { endOf } from "../tests/account.js";
import { runUnder } from "../tests/run.js";
import { digest, rawFromText, toBytes } from "../util/bytes.js";
import { groupBy, mapConcurrently, unique } from "../util/lists.js";
import { isInside } from "../util/paths.js";
import { shorten, showBytes } from "../util/show.js";

export interface CodeRequest {
  readonly code: string;
  /** With printf's escapes. */
  readonly input: string | undefined;
  readonly hasFixtures: boolean;
  readonly format: "text" | "json";
  readonly verbose: boolean;
}

type Answer = Observation & { readonly setup: ShellSetup };

const UNCONFINED = "No sandbox is available here, so the code ran with your rights and your network.";
const SHOWN_BYTES = 16;
const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
};

/** As in the format of printf, with `\xHH` and `\e` too. A `%` is only itself. */
export function bytesOfInput(text: string): Buffer {
  const raw = rawFromText(text).replace(/\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.))/g, (whole, octal, hex, letter) =>
    letter ? (ESCAPES[letter] ?? whole) : String.fromCharCode(Number.parseInt(octal ?? hex, octal ? 8 : 16) & 0xff),
  );
  return toBytes(raw);
}

/** In a checkout the code starts in a view of it, and elsewhere in an empty folder. */
async function surroundingsOf({ cwd, fixtures: entries }: Options, { input, hasFixtures }: CodeRequest) {
  const root = findRoot(cwd, []);
  const isShown = isCheckout(root) && isInside(root, cwd);
  const whole = await Repository.open(isShown ? root : entries.every(isBuiltInName) ? SUPERVISOR : cwd);
  const fromRoot = (entry: string) => (isBuiltInName(entry) ? entry : whole.nameOf(entry, cwd));
  const fixtures: Fixture[] = [
    ...(input !== undefined || !hasFixtures ? [{ name: "input", bytes: bytesOfInput(input ?? "") }] : []),
    ...(hasFixtures ? new FixtureStore(whole).load(entries.map(fromRoot), "any", "Flag --fixtures") : []),
  ];
  const view = isShown
    ? whole.hiding(privateFilesIn(whole, { scripts: [], named: [] }))
    : { root: SUPERVISOR, files: [], supplied: [], hidden: new Set(fs.readdirSync(SUPERVISOR)) };
  return { view, folder: isShown ? path.relative(root, cwd) : "", fixtures };
}

/** The first line of stderr, without the shell's name and the line number, which every shell writes in its own way. */
function complaintOf({ stderr, setup }: Answer): string {
  const [line = "", ...more] = stderr.toString().trim().split("\n");
  const text = line
    .replace(setup.program, "sh")
    .replace(/^(?:[EW]: )?z?sh(?: -c|\[\d+\])?:(?: -c:)?(?: ?(?:line )?\d+:)? /, "");
  return shorten(text, 200) + (more.length > 0 ? " …" : "");
}

const answerOf = ({ status, limit, stdout }: Answer) => `${status} ${limit} ${limit ? "" : digest(stdout)}`;

function rowsOf(answers: readonly Answer[], { timeout, locales }: Options, verbose: boolean): string[] {
  const groups = [...groupBy(answers, (answer) => `${answerOf(answer)} ${complaintOf(answer)}`).values()];
  // As in a finding, the shells that kept a NUL come last.
  groups.sort(([a], [b]) => Number(a?.stdout.includes(0)) - Number(b?.stdout.includes(0)));
  const outputs = answers.map(({ stdout }) => stdout);
  const [from, length] = verbose ? [0, Infinity] : [windowOn(outputs, SHOWN_BYTES), SHOWN_BYTES];
  const nameOf = ({ setup }: Answer) =>
    locales.length > 1 ? `${setup.shell.name} (${setup.locale})` : setup.shell.name;
  const cellsOf = (group: readonly Answer[], first: Answer) => {
    const size = first.stdout.length > length ? `${first.stdout.length} bytes` : "";
    const end = [size, endOf({ status: first.status, limit: first.limit }, timeout), complaintOf(first)];
    return [group.map(nameOf).join(", "), ...hexAndText(first.stdout, from, length), end.filter(Boolean).join(", ")];
  };
  const rows = aligned(groups.flatMap((group) => (group[0] ? [cellsOf(group, group[0])] : [])));
  const isCut = outputs.some((bytes) => bytes.length > length);
  return [...rows, ...(isCut ? [`Shown from offset ${from}. --verbose shows every byte.`] : [])];
}

const asJson = ({ setup, stdout, stderr, status, limit }: Answer) => ({
  shell: setup.shell.name,
  locale: setup.locale,
  hex: stdout.toString("hex"),
  status,
  stderr: stderr.toString(),
  limit,
});

/** It has failed if stdout or the status differ, or if a run hit a limit and so gave no answer. */
export async function showSideBySide(
  options: Options,
  request: CodeRequest,
  host: Host,
): Promise<{ text: string; aside: string; failed: boolean }> {
  const { view, folder, fixtures } = await surroundingsOf(options, request);
  const { shells, warnings, trials } = await withMachine(
    options,
    view,
    wantedShells(options, []),
    host,
    async (machine) => {
      const shells = machine.shells.filter((shell) => options.shells.length > 0 || !isEmulation(shell));
      const setups = setupsFor(shells, options.locales, { dialect: "sh", flags: [] });
      const ask = async (setup: ShellSetup, input: Fixture): Promise<Answer> => {
        const argv = [...setup.start, "-c", `${/^[-+]/.test(request.code) ? " " : ""}${request.code}`];
        const run = { ...runUnder(machine, view, setup, input), argv, folder, seconds: options.timeout };
        return { ...(await machine.sandbox.run(run)), setup };
      };
      const trials = await mapConcurrently(fixtures, 2, async (input) => {
        const answers = await Promise.all(setups.map((setup) => ask(setup, input)));
        return { input, answers, agree: unique(answers.map(answerOf)).length === 1 && !answers[0]?.limit };
      });
      return { shells, warnings: [...machine.warnings, ...(machine.refusal ? [UNCONFINED] : [])], trials };
    },
    "typed code",
  );
  const failed = trials.some(({ agree }) => !agree);
  if (request.format === "json") {
    const inputs = trials.map(({ input, answers, agree }) => ({
      fixture: input.name,
      inputHex: input.bytes.toString("hex"),
      agree,
      answers: answers.map(asJson),
    }));
    const versions = shells.map(({ name, version }) => ({ name, version }));
    return { text: toJson({ agree: !failed, shells: versions, inputs, notes: warnings }), aside: "", failed };
  }
  const paragraphs = trials.map(({ input, answers }) => {
    const rows = rowsOf(answers, options, request.verbose);
    return request.hasFixtures
      ? [`Fixture ${input.name}: ${showBytes(input.bytes)}`, ...rows.map((row) => `  ${row}`)]
      : rows;
  });
  const asText = (rows: readonly string[]) => rows.map((row) => `${inert(row)}\n`).join("");
  return { text: paragraphs.map(asText).join("\n"), aside: asText(warnings), failed };
}
