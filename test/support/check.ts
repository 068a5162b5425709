import { beforeAll, expect, test } from "vitest";
import { check } from "../../src/check.js";
import { parseOptions } from "../../src/config/inputs.js";
import { findRoot } from "../../src/scripts/repository/root.js";
import { CONFIG, repository } from "./repository.js";

/** Named, so that a missing one fails the test. */
export const ALL_SHELLS = "bash dash zsh ksh93 mksh yash busybox posh";
export const QUIET_HOST = { log() {}, signal: new AbortController().signal };

/** Checks a folder with the source, in this process. */
export function checkFolder(root, inputs = {}, overrides = {}) {
  const options = { ...parseOptions({ shells: ALL_SHELLS, ...inputs }, root), ...overrides };
  return check(options, findRoot(root, options.paths, root), QUIET_HOST);
}

export const checkFiles = (files, inputs, overrides) => checkFolder(repository(files), inputs, overrides);

export const places = (report, rule = "nul-byte") =>
  report.findings.filter((f) => f.rule === rule).map((f) => `${f.path}:${f.line}`);
export const scriptIn = (report, path) => report.scripts.find((script) => script.path === path);

function marksIn(path, content) {
  return String(content)
    .split("\n")
    .flatMap((line, index) =>
      [...line.matchAll(/\[((?:error|warning|notice) [a-z/-]+)\]/g)].map(([, mark]) => `${path}:${index + 1} ${mark}`),
    );
}

/**
 * One test for each case, all judged in one check with the default shells and severities. A script marks each of its
 * findings, notices too, with `[error nul-byte]` or `[error nul-byte/input]` on the line, and may have no other.
 * A case is a script, or `{ script, files, config, status, says, also(findings, result) }`.
 */
export function judgeCases(cases, inputs = {}) {
  const entries = Object.entries(cases).map(([name, given], index) => {
    const spec = typeof given === "string" || Buffer.isBuffer(given) ? { script: given } : given;
    const home = `case-${index}`;
    const files = Object.entries({ "script.sh": spec.script, ...spec.files }).map(([file, content]) => [
      `${home}/${file}`,
      content,
    ]);
    return { name, spec, home, files };
  });
  let report: Awaited<ReturnType<typeof checkFiles>>;
  beforeAll(async () => {
    const scripts = entries
      .filter(({ spec }) => spec.config)
      .map(({ spec, home, files }) => ({
        path: files[0][0],
        ...spec.config,
        ...(spec.config.fixtures && {
          fixtures: spec.config.fixtures.map((name) => (name in (spec.files ?? {}) ? `${home}/${name}` : name)),
        }),
      }));
    report = await checkFiles(
      { ...Object.fromEntries(entries.flatMap(({ files }) => files)), [CONFIG]: JSON.stringify({ scripts }) },
      { shells: "", ...inputs },
    );
    expect(report.shells.map(({ name }) => name).join(" ")).toBe(inputs.shells || `${ALL_SHELLS} macos-sh`);
  });

  test.each(entries.map((entry) => [entry.name, entry]))("%s", (_, { spec, home, files }) => {
    const findings = report.findings.filter(({ path }) => path.startsWith(`${home}/`));
    const result = scriptIn(report, `${home}/script.sh`);
    const expected = files.flatMap(([path, content]) => marksIn(path, content));
    const labelOf = (f, name) => `${f.path}:${f.line} ${f.severity} ${name}`;
    const found = findings.map((f) => labelOf(f, expected.includes(labelOf(f, f.pattern)) ? f.pattern : f.rule));
    const isRejected = findings.some(({ rule, severity }) => rule === "shell-difference" && severity === "warning");
    const story = [result.status, result.reason, ...findings.map((f) => `${labelOf(f, f.pattern)}: ${f.message}`)];
    const isFaulty = expected.some((mark) => mark.includes(" error "));
    expect({ found: found.sort(), status: result.status }, story.join("\n")).toEqual({
      found: expected.sort(),
      status: spec.status ?? (isFaulty ? "non-portable" : isRejected ? "partial" : "portable"),
    });
    if (spec.says) expect(findings.map(({ message }) => message).join("\n")).toContain(spec.says);
    spec.also?.(findings, result);
  });
}
