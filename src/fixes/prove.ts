import { groupBy } from "../base/lists.js";
import { digest, textFromRaw, toBytes, toRaw } from "../bytes/bytes.js";
import type { CheckedScript, DraftedFinding } from "../judge/judge.js";
import { bySeverity } from "../options/rule-names.js";
import type { Script } from "../plan/script.js";
import type { Finding, Fix } from "../report/report.js";
import type { Candidate } from "../rewrites/candidate.js";
import { applyEdits, type Edit, shifted } from "../syntax/edits.js";
import { Program } from "../syntax/program.js";
import { SourceFile, Unfit } from "../syntax/source-file.js";

type Fixable = DraftedFinding & { readonly candidate: Candidate };
type Recheck = (script: Script) => Promise<CheckedScript>;

const placeKey = ({ finding, offset }: DraftedFinding) => `${offset} ${finding.path}`;

function toFix({ description, edits, start, end }: Candidate, file: SourceFile): Fix {
  const [from, to] = [file.placeAt(start), file.placeAt(end)];
  return {
    description,
    replacement: textFromRaw(toRaw(applyEdits(file.bytes, edits, start, end))),
    region: { line: from.line, column: from.column, endLine: to.line, endColumn: to.column },
    edits: edits.map((edit) => ({ start: edit.start, end: edit.end, hex: toBytes(edit.text).toString("hex") })),
    fileDigest: digest(file.bytes),
  };
}

class Prover {
  constructor(
    private readonly script: Script,
    private readonly before: CheckedScript,
    private readonly recheck: Recheck,
  ) {}

  /** Tries all the rewrites at once, and halves a set that fails. Returns those that hold together, and what they cure. */
  async prove(
    accepted: readonly Fixable[],
    tried: readonly Fixable[],
  ): Promise<{ fixes: readonly Fixable[]; cured?: ReadonlySet<DraftedFinding> }> {
    const fixes = [...accepted, ...tried];
    const cured = tried.length > 0 ? await this.#cures(fixes) : undefined;
    if (cured && fixes.every((fix) => cured.has(fix))) return { fixes, cured };
    if (tried.length <= 1) return { fixes: accepted };
    const first = await this.prove(accepted, tried.slice(0, tried.length >> 1));
    const second = await this.prove(first.fixes, tried.slice(tried.length >> 1));
    return second.cured ? second : first;
  }

  /** The findings that are gone once the rewrites are made. Nothing if they do any harm. */
  async #cures(fixes: readonly Fixable[]): Promise<Set<DraftedFinding> | undefined> {
    const byFile = groupBy(fixes, ({ finding }) => finding.path);
    const edits = new Map(
      [...byFile].map(([path, own]): [string, Edit[]] => [path, own.flatMap(({ candidate }) => candidate.edits)]),
    );
    const after = await this.#judgeEdited(edits);
    if (!after) return undefined;
    const key = ({ finding }: DraftedFinding, offset: number) => `${finding.rule} ${offset} ${finding.path}`;
    // An insertion at the very start of a site may go before it or into it.
    const keysAfter = (old: DraftedFinding) => {
      const own = edits.get(old.finding.path) ?? [];
      return [
        key(old, shifted(old.offset, own)),
        key(
          old,
          shifted(
            old.offset,
            own.filter(({ start }) => start !== old.offset),
          ),
        ),
      ];
    };
    const remaining = new Set(after.findings.map((found) => key(found, found.offset)));
    const isSerious = ({ finding }: DraftedFinding) =>
      finding.severity === "error" || finding.rule === "shell-difference";
    const oldSerious = new Set(this.before.findings.filter(isSerious).flatMap(keysAfter));
    const hadDifference = this.before.findings.some(({ finding }) => finding.rule === "shell-difference");
    // A fault that parts the shells hides their other differences, so its cure may bring one to light elsewhere.
    const hidDifferences = fixes.some(({ finding }) => finding.evidence.groups.length > 1);
    const isRewritten = ({ path, line }: Finding) =>
      fixes.some(({ finding }) => finding.path === path && finding.line === line);
    const isOldDifference = ({ finding }: DraftedFinding) =>
      finding.rule === "shell-difference" && (hadDifference || (hidDifferences && !isRewritten(finding)));
    const isHarm = (found: DraftedFinding) =>
      isSerious(found) && !oldSerious.has(key(found, found.offset)) && !isOldDifference(found);
    const [was, is] = [this.before.result, after.result];
    // A finding is also gone when its site no longer runs.
    if (after.findings.some(isHarm) || is.sitesExercised < was.sitesExercised || is.stopped.length > was.stopped.length)
      return undefined;
    return new Set(this.before.findings.filter((old) => !keysAfter(old).some((candidate) => remaining.has(candidate))));
  }

  async #judgeEdited(edits: ReadonlyMap<string, readonly Edit[]>): Promise<CheckedScript | undefined> {
    const { program } = this.script;
    try {
      const [main = program.main, ...others] = program.files.map(
        (file) =>
          new SourceFile(
            file.path,
            applyEdits(file.bytes, edits.get(file.path) ?? []),
            file.isExecutable,
            file.extract,
          ),
      );
      const edited = new Program(program.repository, main, others);
      const errors = ({ files }: Program) => files.filter((file) => file.syntax.errorAt !== undefined).length;
      return errors(edited) > errors(program)
        ? undefined
        : await this.recheck({ ...this.script, program: edited, isEdited: true });
    } catch (error) {
      if (error instanceof Unfit) return undefined;
      throw error;
    }
  }
}

/** Returns a fix for each of `wanted` that a rewrite was shown to cure, by judging the rewritten script all over again. */
export async function proveFixes(
  script: Script,
  before: CheckedScript,
  wanted: ReadonlySet<Finding>,
  recheck: Recheck,
): Promise<Map<Finding, Fix>> {
  const places = groupBy(
    before.findings.toSorted((a, b) => bySeverity(a.finding, b.finding)),
    placeKey,
  );
  // One rewrite a place, and none for a notice where something worse is wrong.
  const fixable = [...places.values()].flatMap((atPlace) => {
    const worth = atPlace.filter(
      ({ finding }) => finding.severity !== "notice" || atPlace[0]?.finding.severity !== "error",
    );
    return worth
      .filter((found): found is Fixable => found.candidate !== undefined && wanted.has(found.finding))
      .slice(0, 1);
  });
  // A costly script is proved on the fixtures that showed what is to be cured, and not on all of them again.
  const shown = new Set(
    fixable.flatMap((found) => places.get(placeKey(found)) ?? []).map(({ finding }) => finding.evidence.fixture),
  );
  const fixtures = script.settings.fixtures.filter(
    ({ name }, index) => !before.isCostly || index === 0 || shown.has(name),
  );
  const prover = new Prover({ ...script, settings: { ...script.settings, fixtures } }, before, recheck);
  const proved = new Map<Finding, Fix>();
  // The patch leaves notices alone, so their rewrites are proved apart from it.
  for (const batch of groupBy(fixable, ({ finding }) => finding.severity === "notice").values()) {
    const { fixes, cured } = await prover.prove([], batch);
    for (const fixed of fixes) {
      const fix = toFix(fixed.candidate, script.program.fileOf(fixed.finding));
      for (const found of places.get(placeKey(fixed)) ?? []) if (cured?.has(found)) proved.set(found.finding, fix);
    }
  }
  return proved;
}
