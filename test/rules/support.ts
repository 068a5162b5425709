import { beforeAll, expect, test } from "vitest";
import { checkFiles } from "../support/check.js";

/** A script that no run gets into, so that it is judged as code deep in a script is. */
export const gatedFor = (shell, ...lines) =>
  [`#!/bin/${shell}`, '[ "${1:-}" = go ] || exit 2', ...lines, ""].join("\n");
export const gated = (...lines) => gatedFor("bash", ...lines);

/** Like `judgeCases`, for cases that are about errors and warnings alone: notices and statuses are not compared. */
export function judgeFindings(cases) {
  const entries = Object.entries(cases).map(([name, given], index) => {
    const { script, files = {} } = typeof given === "string" ? { script: given } : given;
    const own = Object.entries({ "script.sh": script, ...files }).map(([file, text]) => [`${index}/${file}`, text]);
    return [name, own];
  });
  let findings: Awaited<ReturnType<typeof checkFiles>>["findings"];
  beforeAll(async () => {
    ({ findings } = await checkFiles(Object.fromEntries(entries.flatMap(([, files]) => files)), { shells: "" }));
  });
  test.each(entries)("%s", (_, files) => {
    const marked = files.flatMap(([path, text]) =>
      text
        .split("\n")
        .flatMap((line, index) =>
          [...line.matchAll(/\[((?:error|warning) [a-z/-]+)\]/g)].map(([, mark]) => `${path}:${index + 1} ${mark}`),
        ),
    );
    const own = findings.filter((f) => files.some(([path]) => path === f.path));
    const loud = own
      .filter((f) => f.severity !== "notice")
      .map((f) => `${f.path}:${f.line} ${f.severity} ${f.pattern}`);
    expect(loud.sort(), own.map(({ message }) => message).join("\n")).toEqual(marked.sort());
  });
}
