#!/usr/bin/env node
import path from "node:path";
import { runToExit } from "./base/interruption.js";
import { VERSION } from "./base/version.js";
import { check } from "./check.js";
import { fixInPlace } from "./fixes/in-place.js";
import { withConfiguredInputs } from "./options/configured-inputs.js";
import { toJson } from "./report/json.js";
import { toCheckstyle, toGcc } from "./report/lines.js";
import { toSarif } from "./report/sarif.js";
import { toText } from "./report/text.js";
import { findRoot } from "./repository/root.js";
import { HELP, parseCommand } from "./terminal/arguments.js";
import { explain } from "./terminal/explain.js";
import { listPlan } from "./terminal/list.js";
import { print, printFailure, terminalHost, wantsColour } from "./terminal/screen.js";
import { measureShells } from "./terminal/shells.js";

async function respond(signal: AbortSignal): Promise<{ text: string; failed?: boolean }> {
  const cwd = process.cwd();
  const command = parseCommand(process.argv.slice(2), cwd);
  if (command.name === "explain") return { text: explain(command.rule) };
  if (!("inputs" in command)) return { text: command.name === "help" ? HELP : `${VERSION}\n` };
  const { name, inputs, optionsFor, format, verbose, fix } = command;
  const plainFormat = format === "json" ? format : "text";
  if (name === "shells") return { text: await measureShells(optionsFor(inputs), terminalHost(signal), plainFormat) };
  const root = findRoot(cwd, optionsFor(inputs).paths);
  const options = optionsFor(await withConfiguredInputs(inputs, cwd, root));
  if (name === "list") return { text: await listPlan(options, root, plainFormat) };
  const host = terminalHost(signal);
  const checkNow = () => check(options, root, host);
  const report = await (fix ? fixInPlace(root, checkNow, host.log) : checkNow());
  const style = {
    colour: wantsColour(),
    verbose,
    failOn: options.failOn,
    pathOf: (file: string) => path.relative(cwd, path.join(root, file)),
  };
  const shown = report.findings.filter(
    ({ severity }) => verbose || severity !== "notice" || options.failOn === "notice",
  );
  const formats = {
    text: () => toText(report, style),
    json: () => toJson(report),
    sarif: () => toJson(toSarif(report)),
    gcc: () => toGcc(shown, style.pathOf),
    checkstyle: () => toCheckstyle(shown, style.pathOf),
  };
  return { text: formats[format](), failed: report.result === "fail" };
}

await runToExit(async (signal) => {
  const { text, failed } = await respond(signal);
  await print(text);
  return failed ? 1 : 0;
}, printFailure);
