import { expect, test } from "vitest";
import { factsAt } from "../../src/flow/facts.js";
import { Repository } from "../../src/scripts/repository/repository.js";
import { Program } from "../../src/scripts/syntax/program.js";
import { loadSource } from "../../src/scripts/syntax/source-file.js";
import { bash, repository } from "../support/repository.js";

/** The facts about the library's first site, for each of some scripts that source it. */
async function factsWith(library, ...scripts) {
  const files = Object.fromEntries(scripts.map((code, index) => [`${index}.sh`, bash(". ./lib.inc", code)]));
  const opened = await Repository.open(repository({ ...files, "lib.inc": library }), []);
  return Object.keys(files).map((name) => {
    const program = new Program(opened, loadSource(opened, name));
    return factsAt(program, program.files[1].sites[0]);
  });
}

const PADDING = Array.from({ length: 1000 }, (_, n) => `helper_number_${n}() { return 0; }\n`).join("");

test.each([
  ["an argument", 'f() { v=$(cat "$1"); }', "f /proc/1/cmdline"],
  ["a variable", 'f() { v=$(cat "$FILE"); }', "FILE=/proc/1/cmdline; f"],
  ["a function", "f() { v=$(list); }", "list() { find . -print0; }; f"],
])("%s of the script reaches a large library, and no other script", async (_, library, code) => {
  const [other, own] = await factsWith(`${library}\n${PADDING}`, "date", code);
  expect([other, own].map(({ inputs }) => inputs[0].source.kind === "producer")).toEqual([false, true]);
});

test("a script that does not call a function shares its analysis, whatever variables it sets", async () => {
  const [first, second] = await factsWith('f() { v=$(cat "$FILE"); }', "date", ". /etc/profile; FILE=/proc/1/cmdline");
  expect(second).toBe(first);
});

test("scripts share the analysis of a site, unless they use its value", async () => {
  const [first, second, user] = await factsWith("f() { v=$(cat in); }", "date", "uname", 'f; echo "$v" | sha256sum');
  expect(second).toBe(first);
  expect([first, user].map(({ uses }) => uses().map(({ kind }) => kind))).toEqual([[], ["digest"]]);
});
