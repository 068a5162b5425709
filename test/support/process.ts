import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { folder, PROJECT } from "./repository.js";

export const MANIFEST = parse(fs.readFileSync(path.join(PROJECT, "action.yml"), "utf8"));
export const CLI = path.join(PROJECT, "dist/cli/index.js");

export async function run([program, ...args], { cwd = PROJECT, env = {}, started = (_) => {}, input = "" } = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, ...env },
    stdio: [input ? "pipe" : "ignore", "pipe", "pipe"],
  });
  child.stdin?.on("error", () => {}).end(input);
  const streams = [child.stdout, child.stderr].map(async (stream) => Buffer.concat(await stream.toArray()).toString());
  const ended = new Promise((resolve) => child.on("close", (code, signal) => resolve(code ?? signal)));
  await started(child);
  const [status, stdout, stderr] = await Promise.all([ended, ...streams]);
  return { status, stdout, stderr };
}

/** The built CLI. */
export const cli = (cwd, args, options = {}) => run([process.execPath, CLI, ...args], { cwd, ...options });

/** Runs shell code as root, with mounts of its own, so that what it mounts is gone when it ends. */
export function asRootWithOwnMounts(code, options = {}) {
  return run(
    [...(process.geteuid() === 0 ? [] : ["sudo", "-n"]), "unshare", "--mount", "/bin/sh", "-ec", code],
    options,
  );
}

/** The lines that the runner would take for commands. */
function commandsIn(log) {
  const decode = (text) => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = "", data] =
      /^\s*::([\w-]+) ?(.*?)::(.*)/.exec(line) ?? /##\[([\w-]+) ?(.*?)\](.*)/.exec(line) ?? [];
    const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, decode(value)]);
    return name ? [{ ...Object.fromEntries(pairs), name, data: decode(data) }] : [];
  });
}

/** The built Action, started as the runner starts it: defaults applied, no shell in between. */
export async function action(
  workspace,
  inputs = {},
  { env = {}, node = process.execPath, home = PROJECT, ...options } = {},
) {
  const temp = folder({ output: "", summary: "" });
  const file = (name) => path.join(temp, name);
  const read = (name) => (fs.existsSync(file(name)) ? fs.readFileSync(file(name), "utf8") : "");
  const defaults = Object.entries(MANIFEST.inputs).map(([name, input]) => [name, input.default]);
  const given = [...defaults, ["report-file", file("report.json")], ...Object.entries(inputs)];
  const runner = {
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temp,
    GITHUB_OUTPUT: file("output"),
    GITHUB_STEP_SUMMARY: file("summary"),
  };
  const variables = {
    ...runner,
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    ...env,
  };
  const { status, stdout, stderr } = await run([node, path.join(home, MANIFEST.runs.main)], {
    cwd: workspace,
    env: variables,
    ...options,
  });
  return {
    status,
    log: stdout + stderr,
    commands: commandsIn(`${stdout}\n${stderr}`),
    outputs: Object.fromEntries(
      [...read("output").matchAll(/^([\w-]+)<<(.+)\n(.*)\n\2$/gm)].map(([, name, , value]) => [name, value]),
    ),
    summary: read("summary"),
    reportFile: file("report.json"),
    report: JSON.parse(read("report.json") || "null"),
  };
}
