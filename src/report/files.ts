import fs from "node:fs";
import path from "node:path";
import type { InputName, Options } from "../config/inputs.js";
import { startOf } from "../scripts/discovery/file-start.js";
import { CheckError, messageOf } from "../util/errors.js";
import { quoted } from "../util/show.js";
import { piecesOfJson, toJson } from "./json.js";
import type { Report } from "./report.js";

type Pieces = Iterable<string | Buffer>;

interface OutputFile {
  readonly input: InputName;
  readonly given: string;
  readonly file: string;
  render(report: Report, root: string): Promise<Pieces>;
}

function outputFiles(options: Options): OutputFile[] {
  const readFrom = (root: string) => (name: string) =>
    fs.existsSync(path.join(root, name)) ? fs.readFileSync(path.join(root, name)) : undefined;
  const all: [InputName, string | undefined, OutputFile["render"]][] = [
    ["report-file", options.reportFile, async (report) => piecesOfJson(report)],
    ["sarif-file", options.sarifFile, async (report) => [toJson((await import("./sarif.js")).toSarif(report))]],
    [
      "patch-file",
      options.patchFile,
      async (report, root) => [(await import("./patch.js")).toPatch(report, readFrom(root))],
    ],
  ];
  return all.flatMap(([input, given, render]) =>
    given === undefined ? [] : [{ input, given, file: path.resolve(options.cwd, given), render }],
  );
}

function writing({ input, given }: OutputFile, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw error instanceof CheckError
      ? error
      : new CheckError(`Input ${input}: cannot write ${quoted(given)}: ${messageOf(error).split(",")[0]}.`);
  }
}

/** A device or a pipe is written to, never replaced. */
function isStream(file: string): boolean {
  const stat = fs.statSync(file, { throwIfNoEntry: false });
  return stat !== undefined && (!stat.isFile() || /^\/dev\/(std(out|err)$|fd\/)/.test(file));
}

function writePieces(file: string, content: Pieces, flag: "w" | "wx", flush: boolean): void {
  const descriptor = fs.openSync(file, flag);
  try {
    for (const piece of content) fs.writeFileSync(descriptor, piece);
    if (flush) fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Whole or not at all: the name is given only to a finished file. */
function writeWhole(file: string, content: Pieces, keep: boolean): void {
  const partial = path.join(path.dirname(file), `.nul-portability-${process.pid}.partial`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    writePieces(partial, content, "wx", keep);
    if (keep) fs.renameSync(partial, file);
  } finally {
    fs.rmSync(partial, { force: true });
  }
}

/** Fails now, and not after the runs, where a file cannot be written. */
export function checkOutputFiles(options: Options): void {
  const outputs = outputFiles(options);
  for (const output of outputs) {
    writing(output, () => {
      if (outputs.some((other) => other !== output && other.file === output.file))
        throw new Error("another output has the same name");
      if (fs.statSync(output.file, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
      if (isStream(output.file)) return;
      if (startOf(output.file)?.toString("latin1", 0, 2) === "#!") throw new Error("it is a script");
      writeWhole(output.file, ["\n"], false);
    });
  }
}

/** Refuses an output that is one of the files to check, under any of its names. */
export function refuseToOverwrite(options: Options, root: string, checked: readonly string[]): void {
  const identityOf = (file: string) => {
    const stat = fs.statSync(file, { bigint: true, throwIfNoEntry: false });
    return stat?.isFile() ? `${stat.dev} ${stat.ino}` : undefined;
  };
  for (const output of outputFiles(options)) {
    writing(output, () => {
      const identity = identityOf(output.file);
      if (identity && checked.some((name) => identityOf(path.join(root, name)) === identity))
        throw new Error("it is one of the files to check");
    });
  }
}

export async function writeOutputFiles(report: Report, options: Options, root: string): Promise<void> {
  for (const output of outputFiles(options)) {
    const content = await output.render(report, root);
    writing(output, () => {
      if (isStream(output.file)) writePieces(output.file, content, "w", false);
      else writeWhole(output.file, content, true);
    });
  }
}
