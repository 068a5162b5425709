#!/usr/bin/env node
import path from "node:path";
import { check } from "./check.js";
import { withConfiguredInputs } from "./config/configured-inputs.js";
import { findRoot } from "./scripts/repository/root.js";
import { parseCommand } from "./terminal/arguments.js";
import { clearProgress, print, printAside, printFailure, showProgress, terminalHost } from "./terminal/screen.js";
import { readStdin } from "./terminal/stdin.js";
import { tuneEngine } from "./util/engine.js";
import { runToExit } from "./util/interruption.js";
import { distrust } from "./util/tools.js";
import { VERSION } from "./util/version.js";

async function respond(signal: AbortSignal): Promise<{ text: string; aside?: string; failed?: boolean }> {
  const cwd = process.cwd();
  const command = parseCommand(process.argv.slice(2), cwd);
  if (command.name === "explain") return { text: (await import("./terminal/explain.js")).explain(command.rule) };
  if (!("inputs" in command))
    return { text: command.name === "help" ? (await import("./terminal/help.js")).HELP : `${VERSION}\n` };
  const { name, inputs, optionsFor, display, readsStdin } = command;
  const stdin = readsStdin && { stdin: await readStdin(signal) };
  const host = terminalHost(signal, display.quiet, display.format === "text" ? process.stdout : process.stderr);
  if (!display.quiet)
    showProgress(name === "shells" || name === "code" ? "Measuring the shells…" : "Looking for scripts…");
  const plainFormat = display.format === "json" ? "json" : "text";
  if (name === "shells") {
    const { measureShells } = await import("./terminal/shells.js");
    return { text: await measureShells(optionsFor(inputs), host, plainFormat) };
  }
  if (name === "code") {
    const { showSideBySide } = await import("./terminal/side-by-side.js");
    const request = { ...command, hasFixtures: inputs.fixtures !== undefined, verbose: display.verbose };
    return showSideBySide(optionsFor(inputs), { ...request, format: plainFormat }, host);
  }
  const { paths } = optionsFor(inputs);
  const root = findRoot(cwd, stdin ? paths.map(path.dirname) : paths);
  distrust(root);
  const options = { ...optionsFor(await withConfiguredInputs(inputs, cwd, root)), ...stdin };
  if (name === "list") {
    const { listPlan } = await import("./terminal/list.js");
    return { text: await listPlan(options, root, plainFormat, signal) };
  }
  const report = await check(options, root, host);
  const pathOf = (file: string) => path.relative(cwd, path.join(root, file));
  const { present } = await import("./terminal/present.js");
  return { ...(await present(report, display, options.failOn, pathOf)), failed: report.result === "fail" };
}

tuneEngine();
await runToExit(async (signal) => {
  const { text, aside, failed } = await respond(signal).finally(clearProgress);
  if (aside) printAside(aside);
  await print(text);
  return failed ? 1 : 0;
}, printFailure);
