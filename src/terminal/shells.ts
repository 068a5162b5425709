import type { Options } from "../config/inputs.js";
import { type Host, type Machine, withMachine } from "../observe/machine.js";
import { REPLAYS, replay } from "../observe/probes/replay.js";
import { toJson } from "../report/json.js";
import type { Outcome } from "../rules/evidence.js";
import { SUPERVISOR } from "../sandbox/plan.js";
import { isEmulation } from "../sandbox/shells/catalogue.js";
import { speakingFor } from "../sandbox/shells/emulation.js";
import { setupsFor } from "../sandbox/shells/setup.js";
import { wantedShells } from "../scripts/plan/script.js";
import { EMPTY, toBytes } from "../util/bytes.js";
import { showBytes } from "../util/show.js";

const READ = 'IFS= read -r v; s=$?; printf %s "$v"; exit $s';

/** `label` names a question in JSON. The table shows its bytes as findings do. */
const QUESTIONS: readonly (readonly [label: string, code: string, input?: string])[] = [
  ["$(…) of a\\0b\\n", REPLAYS.capture(), "a\0b\n"],
  ["$(…) of a\\n\\0\\n", REPLAYS.capture(), "a\n\0\n"],
  ["$(…) of 1\\x802\\03\\n\\n", REPLAYS.capture(), "1\x802\x003\n\n"],
  ["read -r of a\\0b\\n", READ, "a\0b\n"],
  ["read -r of a\\xc3\\nb\\n", READ, "a\xc3\nb\n"],
  ["read -d '' of a\\0b", REPLAYS.delimitedRead, "a\0b"],
  ["$(<file) of a\\n", REPLAYS.fileRead, "a\n"],
  ["echo 'a\\0b\\c'", "echo 'a\\0b\\c'"],
  ["echo -n a", "echo -n a"],
  ["printf '\\x00a'", "printf '\\x00a'"],
  ["printf %s of 200 kB: bytes", REPLAYS.longArgument("printf", 200_000)],
];

function cellOf(outcome: Outcome | undefined): string {
  if (!outcome) return "?";
  const { bytes, succeeded, complained } = outcome;
  return `${bytes.length > 0 ? showBytes(bytes) : "(empty)"}${!succeeded ? " !" : complained ? " *" : ""}`;
}

/** What each shell, started as `sh`, does with odd bytes on this machine. */
export function measureShells(options: Options, host: Host, format: "text" | "json"): Promise<string> {
  // No script runs, so any folder that is sure to be there serves as the repository.
  const nowhere = { root: SUPERVISOR, files: [] };
  const tabulate = async (machine: Machine) => {
    const { shells, warnings } = machine;
    const setups = setupsFor(shells, options.locales, { dialect: "sh", flags: [] });
    const answersTo = async (code: string, input: Buffer) =>
      (await replay(machine, speakingFor(setups, code, input), code, input)).outcomes;
    const rows = await Promise.all(
      QUESTIONS.map(async ([label, code, input]) => ({
        label,
        heading: input ? `${label.split(" of ")[0]} of ${showBytes(toBytes(input))}` : label,
        outcomes: await answersTo(code, input ? toBytes(input) : EMPTY),
      })),
    );
    if (format === "json") {
      const answers = (outcomes: readonly Outcome[]) =>
        outcomes.map(({ setup, bytes, succeeded, complained }) => ({
          shell: setup.shell.name,
          locale: setup.locale,
          hex: bytes.toString("hex"),
          succeeded,
          complained,
        }));
      return toJson({
        shells: shells.map(({ name, version }) => ({ name, version })),
        behaviours: rows.map(({ label, outcomes }) => ({ question: label, answers: answers(outcomes) })),
        notes: warnings,
      });
    }
    const grid = [
      ["", ...setups.map(({ shell }) => shell.name)],
      ["version", ...setups.map(({ shell }) => shell.version)],
      ["locale", ...setups.map(({ locale }) => locale)],
      ...rows.map(({ heading, outcomes }) => [
        heading,
        ...setups.map((setup) => cellOf(outcomes.find((one) => one.setup === setup))),
      ]),
    ];
    const width = (column: number) => Math.max(...grid.map((cells) => cells[column]?.length ?? 0));
    const lines = grid.map((cells) =>
      cells
        .map((cell, column) => cell.padEnd(width(column)))
        .join("  ")
        .trimEnd(),
    );
    return [
      ...lines,
      "",
      "Each shell was started as sh.  * it also wrote to stderr  ! it failed",
      ...(shells.some(isEmulation) ? ["? only a real Mac can tell"] : []),
      ...warnings,
      "",
    ].join("\n");
  };
  return withMachine(options, nowhere, wantedShells(options, []), host, tabulate, "questions");
}
