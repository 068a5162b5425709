import { unique } from "../base/lists.js";
import { Bench, type Laboratory, type Subject } from "../evidence/bench.js";
import { probeSites } from "../evidence/probes.js";
import { type Candidate, candidateFor } from "../fixes/candidates.js";
import type { Statement } from "../options/config.js";
import { bySeverity } from "../options/rule-names.js";
import type { Finding, ScriptResult } from "../report/report.js";
import { byPlace } from "../report/tally.js";
import { Program } from "../scripts/program.js";
import { toFinding } from "./finding.js";
import { type Disable, Levels } from "./levels.js";
import { Notebook } from "./notebook.js";
import { statusOf } from "./status.js";
import { Survey } from "./survey.js";

/** A finding, with what is needed to try a fix for it. It holds no syntax tree, so that thousands can be kept. */
export interface Case {
  readonly finding: Finding;
  readonly offset: number;
  readonly candidate: Candidate | undefined;
}

export interface Judgement {
  readonly script: ScriptResult;
  readonly cases: readonly Case[];
  readonly disables: readonly Disable[];
  /** The script and the files that it sources. */
  readonly files: readonly string[];
}

/** Judges one script. `config` holds the config file's statements about it. */
export async function judge(
  laboratory: Laboratory,
  subject: Subject,
  config: readonly Statement[],
): Promise<Judgement> {
  const { program, settings, lanes } = subject;
  const levels = new Levels(program, config);
  const bench = new Bench(laboratory, subject);
  const notebook = new Notebook(settings.data);
  const tookFixture = await new Survey(bench, notebook).run();

  // A file whose name only a run could tell has sites too, so the script is judged anew with it.
  const isNew = (name: string) => !program.unfit.has(name) && !program.files.some(({ path }) => path === name);
  const discovered = [...bench.sourced].flatMap((name) => program.repository.resolve(name) ?? []).filter(isNew);
  if (discovered.length > 0) {
    const larger = new Program(program.repository, program.script, [
      ...program.files,
      ...program.unfit.keys(),
      ...discovered,
    ]);
    return judge(laboratory, { ...subject, program: larger }, config);
  }
  for (const evidence of await probeSites(bench)) notebook.record(evidence);

  const cases = notebook.drafts.flatMap((drafts): Case[] => {
    const [kept] = drafts.flatMap((draft) => {
      const severity = levels.severityOf(draft);
      return severity ? [{ ...draft, severity }] : [];
    });
    if (!kept) return [];
    return [
      {
        finding: toFinding(kept, program.fileOf(kept.place)),
        offset: kept.place.offset,
        candidate: candidateFor(kept, drafts, subject),
      },
    ];
  });
  const [worst] = cases
    .map(({ finding }) => finding)
    .filter(({ severity }) => severity !== "notice")
    .sort((a, b) => bySeverity(a, b) || byPlace(a, b));
  const grouped = worst?.evidence.groups.map(({ shells }) => shells) ?? [];
  const ran = bench.isAbandoned ? [...bench.retired.keys()] : lanes;
  const others = unique(ran.map(({ shell }) => shell.name)).filter((name) => !grouped.flat().includes(name));
  const status = statusOf(bench, tookFixture, worst?.severity === "error");
  return {
    script: {
      ...status,
      ...(worst ? { worst: worst.severity } : {}),
      groups: others.length > 0 ? [...grouped, others] : grouped,
    },
    cases,
    disables: levels.disables,
    files: program.files.map(({ path }) => path),
  };
}
