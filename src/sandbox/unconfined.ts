import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { rawFromText, toBytes, toRaw } from "../util/bytes.js";
import { CheckError, messageOf } from "../util/errors.js";
import { unique } from "../util/lists.js";
import { pathFolders, trustedPath } from "../util/tools.js";
import { DirectWorker } from "./direct.js";
import {
  cleanEnvironment,
  type EditedCopy,
  findPerl,
  LIMIT_SETTINGS,
  projectPath,
  type SandboxPlan,
  supervisorCommand,
} from "./plan.js";
import { Pool, startAll } from "./pool.js";
import { type Observation, type Run, type Sandbox, SCRATCH } from "./run.js";
import { STAND_INS, standIn } from "./stand-ins.js";
import { Supervisor, type Worker } from "./worker.js";

function copyFiles(plan: SandboxPlan, copy: string): void {
  fs.mkdirSync(copy);
  fs.chmodSync(copy, 0o755);
  const root = fs.realpathSync(plan.root);
  // Git still lists the files of a folder that has become a link, and they would be written through its copy.
  const isReal = (folder: string) => fs.existsSync(folder) && fs.realpathSync(folder) === folder;
  const folders = new Set(unique(plan.files.map(path.dirname)).filter((folder) => isReal(path.join(root, folder))));
  for (const folder of folders) fs.mkdirSync(path.join(copy, folder), { recursive: true });
  for (const name of plan.files.filter((file) => folders.has(path.dirname(file)))) {
    const [from, to] = [path.join(root, name), path.join(copy, name)];
    const stat = fs.lstatSync(from, { throwIfNoEntry: false });
    if (stat?.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
    if (!stat?.isFile()) continue;
    fs.copyFileSync(from, to);
    // An old date, so that a write within the same second still shows.
    fs.utimesSync(to, 1e9, 1e9);
  }
  for (const { name, bytes, mode } of plan.supplied ?? []) {
    const file = path.join(copy, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.rmSync(file, { force: true });
    fs.writeFileSync(file, bytes, { mode });
    fs.utimesSync(file, 1e9, 1e9);
  }
}

function recordsReads(folder: string): boolean {
  const file = path.join(folder, "read-test");
  fs.writeFileSync(file, "x");
  fs.utimesSync(file, 1e9, 1e9);
  fs.readFileSync(file);
  return fs.statSync(file).atimeMs !== 1e12;
}

function removeTree(folder: string): void {
  // A script may have taken the permissions off a folder.
  const unlock = (inner: string) => {
    if (!fs.lstatSync(inner).isDirectory()) return;
    fs.chmodSync(inner, 0o700);
    for (const name of fs.readdirSync(inner)) unlock(path.join(inner, name));
  };
  try {
    fs.rmSync(folder, { recursive: true, force: true });
  } catch {
    unlock(folder);
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

const swap = (bytes: Buffer, from: string, to: string) =>
  bytes.includes(from) ? toBytes(toRaw(bytes).replaceAll(rawFromText(from), rawFromText(to))) : bytes;

/** Each worker has a folder of its own. Mapping it to `SCRATCH` and back makes their runs comparable. */
function relocated(supervisor: Worker, scratch: string, seesReads: boolean): Worker {
  const inward = (text: string) => text.replaceAll(SCRATCH, scratch);
  const outward = (bytes: Buffer) => swap(bytes, scratch, SCRATCH);
  return {
    stop: () => supervisor.stop(),
    async run(run: Run): Promise<Observation> {
      const seen = await supervisor.run({
        ...run,
        argv: run.argv.map(inward),
        env: Object.fromEntries(Object.entries(run.env).map(([name, value]) => [name, inward(value)])),
        files: (run.files ?? []).map((file) =>
          file.isCode ? { ...file, bytes: swap(file.bytes, SCRATCH, scratch) } : file,
        ),
        mounts: (run.mounts ?? []).map(({ source, target }) => ({ source: inward(source), target: inward(target) })),
      });
      const mounted = new Set(run.mounts?.map(({ target }) => target.slice(SCRATCH.length + 1)).map(rawFromText));
      return {
        ...seen,
        stdout: outward(seen.stdout),
        stderr: outward(seen.stderr),
        tookInput: seen.tookInput || (run.input !== undefined && !seesReads),
        written: seen.written
          .filter((file) => !mounted.has(file.path))
          .map((file) => ({ ...file, bytes: outward(file.bytes) })),
        trace: new Map([...seen.trace].map(([name, bytes]) => [name, outward(bytes)])),
      };
    },
  };
}

function bytesOfCopy({ file, edits }: EditedCopy): Buffer {
  const image = fs.readFileSync(file);
  for (const { offset, bytes } of edits) bytes.copy(image, offset);
  return image;
}

/** No sandbox: a clean environment and a throwaway copy, on any Unix. For probes alone, the copy is empty. */
export async function openUnconfined(plan: SandboxPlan): Promise<Sandbox> {
  const command = plan.onlyProbes && !findPerl() ? undefined : supervisorCommand();
  // The folder's name goes into shell code unquoted.
  const parent = [os.tmpdir(), "/tmp"]
    .map((folder) => fs.realpathSync(folder))
    .find((folder) => /^[\w./-]+$/.test(folder));
  const base = fs.mkdtempSync(path.join(parent ?? "/tmp", "nul-portability-"));
  const cleanUp = () => removeTree(base);
  try {
    const repository = path.join(base, "pristine");
    copyFiles(plan.onlyProbes ? { ...plan, files: [], supplied: [] } : plan, repository);
    const seesReads = recordsReads(base);
    const workers = await startAll(plan.jobs, async (index) => {
      const scratch = path.join(base, `worker-${String(index).padStart(3, "0")}`);
      for (const [name, tool] of [...plan.tools, ...standIn("sleep")]) {
        const link = path.join(`${scratch}-tools`, name);
        fs.mkdirSync(path.dirname(link), { recursive: true });
        if (typeof tool === "string") fs.symlinkSync(tool, link);
        else fs.writeFileSync(link, "file" in tool ? bytesOfCopy(tool) : swap(tool, SCRATCH, scratch), { mode: 0o755 });
      }
      if (!command) return relocated(new DirectWorker(scratch), scratch, seesReads);
      const settings = [["mode", "none"], ["scratch", scratch], ["repository", repository], ...LIMIT_SETTINGS] as const;
      return relocated(await Supervisor.start(command, settings), scratch, seesReads);
    });
    return new Pool({
      workers,
      isConfined: false,
      path: [STAND_INS, ...pathFolders(), ...projectPath(plan.root)],
      trustedPath: trustedPath().split(":"),
      env: cleanEnvironment(`${SCRATCH}/tmp`),
      cleanUp,
    });
  } catch (error) {
    cleanUp();
    throw new CheckError(`Cannot make a throwaway copy of the repository: ${messageOf(error)}`);
  }
}
