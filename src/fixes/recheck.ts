import fs from "node:fs";
import path from "node:path";
import { isAtLeast } from "../config/rule-names.js";
import { fileFixesOf, hasSafeFix } from "../report/patch.js";
import type { Finding, Report } from "../report/report.js";
import type { Supplied } from "../scripts/repository/repository.js";
import { CheckError } from "../util/errors.js";
import { groupBy, inWords } from "../util/lists.js";
import { quoted, visible } from "../util/show.js";

// Checks the fixed text before any of it is written, and holds back the fixes that make the result worse.

/** Runs the check with these bytes in place of the files on disk. */
export type Check = (replaced: readonly Supplied[]) => Promise<Report>;

/** The repository with some fixes made in memory. */
export interface FixedFiles {
  readonly files: readonly (Supplied & { readonly original: Buffer; readonly count: number })[];
  readonly report: Report;
}

/** Something that is wrong only after the fixes. It has a place if a line or a file is at fault. */
interface Regression {
  readonly path?: string | undefined;
  readonly line?: number | undefined;
  /** It follows "with it". */
  readonly what: string;
}

/** A fix leaves each line where it was, so a finding is known by its line. */
const keyOf = ({ rule, line, path }: Finding) => `${rule} ${line} ${path}`;

function regressionsFrom(before: Report, after: Report): Regression[] {
  const passed = new Set(before.tests?.filter(({ status }) => status === "passed").map(({ name }) => name));
  const failed = after.tests?.filter(({ name, status }) => status === "failed" && passed.has(name)) ?? [];
  // Where a failed test is blamed on a line, that need not be the line whose fix made it fail.
  if (failed.length > 0) return failed.map(({ name }) => ({ what: `the test ${quoted(name)} fails` }));

  const known = groupBy(before.findings, keyOf);
  const isNew = (finding: Finding) =>
    (finding.severity !== "notice" || (before.result === "pass" && after.result === "fail")) &&
    !known.get(keyOf(finding))?.some(({ severity }) => isAtLeast(severity, finding.severity));
  const scripts = new Map(before.scripts.map((script) => [script.path, script]));
  return [
    ...after.findings.filter(isNew).map(({ path, line, rule, severity }) => ({
      path,
      line,
      what: `${visible(path)}:${line} has a new ${severity} (${rule})`,
    })),
    ...after.scripts.flatMap(({ path, syntaxError, status, stopped }) => {
      const old = scripts.get(path);
      const what =
        (syntaxError && !old?.syntaxError && "has a syntax error") ||
        (status === "skipped" && old?.status !== "skipped" && "cannot be checked") ||
        (stopped.length > 0 &&
          old?.stopped.length === 0 &&
          `runs into a limit on time or output in ${inWords(stopped)}`);
      return what ? [{ path, what: `${visible(path)} ${what}` }] : [];
    }),
  ];
}

/** The fixes on the line of each regression, or else those in its file. */
function blame(findings: readonly Finding[], regressions: readonly Regression[]): Map<Finding, string> {
  const byFile = groupBy(findings, ({ path }) => path);
  return new Map(
    regressions.flatMap(({ path = "", line, what }) => {
      const inFile = byFile.get(path) ?? [];
      const onLine = inFile.filter((finding) => finding.line === line);
      return (onLine.length > 0 ? onLine : inFile).map((finding) => [finding, what] as const);
    }),
  );
}

/** Makes the safe fixes of one report after another, and remembers those that it held back. */
export class Recheck {
  readonly #heldBack = new Map<string, { finding: Finding; what: string }>();

  constructor(
    readonly root: string,
    readonly check: Check,
  ) {}

  /** The draft with as many of its report's safe fixes as make nothing worse. The same draft, if there are none. */
  async improve(draft: FixedFiles): Promise<FixedFiles> {
    let [best, accepted] = [draft, [] as Finding[]];
    const attempt = async (findings: readonly Finding[]): Promise<void> => {
      if (findings.length === 0) return;
      const files = this.#withFixes(draft, [...accepted, ...findings]);
      const report = await this.check(files);
      const regressions = regressionsFrom(draft.report, report);
      const [first] = regressions;
      if (!first) {
        [best, accepted] = [{ files, report }, [...accepted, ...findings]];
        return;
      }
      const byFile = [...groupBy(findings, ({ path }) => path).values()];
      let blamed = blame(findings, regressions);
      if (blamed.size === 0 && byFile.length === 1) blamed = new Map(findings.map((one) => [one, first.what]));
      for (const [finding, what] of blamed) this.#heldBack.set(keyOf(finding), { finding, what });
      if (blamed.size > 0) return attempt(findings.filter((finding) => !this.#heldBack.has(keyOf(finding))));
      // Nothing points to a file, so each half of the files is tried by itself.
      await attempt(byFile.slice(0, byFile.length >> 1).flat());
      await attempt(byFile.slice(byFile.length >> 1).flat());
    };
    await attempt(this.explained(draft.report).findings.filter(hasSafeFix));
    return best;
  }

  /** The report with each fix that was held back as only suggested, and with a note that says why. */
  explained(report: Report): Report {
    const findings = report.findings.map((finding): Finding => {
      const what = hasSafeFix(finding) && this.#heldBack.get(keyOf(finding))?.what;
      if (!what || !finding.fix) return finding;
      const description = `${finding.fix.description} It was held back, because with it ${what}.`;
      return { ...finding, fix: { ...finding.fix, safety: "suggested", description, lines: undefined } };
    });
    const notes = [...this.#heldBack.values()].map(
      ({ finding: { path, line }, what }) =>
        `The fix at ${visible(path)}:${line} was held back, because with it ${what}.`,
    );
    return { ...report, findings, notes: [...report.notes, ...new Set(notes)] };
  }

  #withFixes(draft: FixedFiles, findings: readonly Finding[]): FixedFiles["files"] {
    const files = new Map(draft.files.map((file) => [file.name, file]));
    for (const { path: name, apply, count } of fileFixesOf({ findings })) {
      const file = files.get(name) ?? this.#read(name);
      const bytes = apply(file?.bytes);
      if (!file || !bytes) throw new CheckError(`No fix was made, because ${quoted(name)} changed during the check.`);
      files.set(name, { ...file, bytes, count: file.count + count });
    }
    return [...files.values()];
  }

  #read(name: string): FixedFiles["files"][number] | undefined {
    const file = path.join(this.root, name);
    const stat = fs.statSync(file, { throwIfNoEntry: false });
    const bytes = stat?.isFile() ? fs.readFileSync(file) : undefined;
    return stat && bytes && { name, bytes, original: bytes, mode: stat.mode & 0o7777, count: 0 };
  }
}

/** The report of the files as they are, in which only the fixes that pass a second check are still safe. */
export async function withCheckedFixes(root: string, check: Check): Promise<Report> {
  const [recheck, report] = [new Recheck(root, check), await check([])];
  await recheck.improve({ files: [], report });
  return recheck.explained(report);
}
