#!/usr/bin/env node
import path from "node:path";
import { runToExit } from "./base/interruption.js";
import { VERSION } from "./base/version.js";
import { check } from "./check.js";
import { fixInPlace } from "./fixes/in-place.js";
import { toJson } from "./report/json.js";
import { toText } from "./report/text.js";
import { findRoot } from "./repository/root.js";
import { HELP, parseCommand } from "./terminal/arguments.js";
import { listPlan } from "./terminal/list.js";
import { print, printFailure, terminalHost, wantsColour } from "./terminal/screen.js";
import { measureShells } from "./terminal/shells.js";

async function respond(signal: AbortSignal): Promise<{ text: string; failed?: boolean }> {
  const cwd = process.cwd();
  const command = parseCommand(process.argv.slice(2), cwd);
  if (!("options" in command)) return { text: command.name === "help" ? HELP : `${VERSION}\n` };
  const { name, options, format, verbose, fix } = command;
  if (name === "shells") return { text: await measureShells(options, terminalHost(signal), format) };
  const root = findRoot(cwd, options.paths);
  if (name === "list") return { text: await listPlan(options, root, format) };
  const host = terminalHost(signal);
  const checkNow = () => check(options, root, host);
  const report = await (fix ? fixInPlace(root, checkNow, host.log) : checkNow());
  const style = {
    colour: wantsColour(),
    verbose,
    failOn: options.failOn,
    pathOf: (file: string) => path.relative(cwd, path.join(root, file)),
  };
  return { text: format === "json" ? toJson(report) : toText(report, style), failed: report.result === "fail" };
}

await runToExit(async (signal) => {
  const { text, failed } = await respond(signal);
  await print(text);
  return failed ? 1 : 0;
}, printFailure);
