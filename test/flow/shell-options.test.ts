import { expect, test } from "vitest";
import { choosesEchoAt, optionAt } from "../../src/flow/shell-options.js";
import { Program } from "../../src/scripts/syntax/program.js";
import { SourceFile } from "../../src/scripts/syntax/source-file.js";
import { ofType } from "../../src/scripts/syntax/tree.js";
import { programOf } from "../support/program.js";

const hereIn = ({ files }) =>
  files.flatMap(({ syntax }) => ofType(syntax.nodes, "Command")).find(({ node }) => node.name?.text === "here");

const fileOf = (name, code) => new SourceFile(name, Buffer.from(code));
const REPOSITORY = { shown: (name) => (name === "lib.sh" ? name : undefined) };

test.each([
  ["here", "errexit", "off"],
  ["set -eu; here", "nounset", "on"],
  ["here; set -e", "errexit", "off"],
  ["set -o errexit; here", "errexit", "on"],
  ["set -e; set +e; here", "errexit", "off"],
  ["set -euo pipefail; here", "pipefail", "on"],
  ["set -o pipefail +e -C; here", "noclobber", "on"],
  ["set -- -e; here", "errexit", "off"],
  ['set -"$flags"; here', "errexit", "unknown"],
  ["shopt -so errexit; here", "errexit", "on"],
  ["shopt -s lastpipe; here", "lastpipe", "on"],
  ["shopt -q lastpipe; here", "lastpipe", "off"],
  ["setopt ERR_EXIT; here", "errexit", "on"],
  ["unsetopt glob; here", "noglob", "on"],
  ["set -e; emulate sh; here", "errexit", "off"],
  ["trap 'exit 1' ERR; here", "errTrap", "on"],
  ["# set -e\necho 'set -e'; here", "errexit", "off"],
  ["(set -e); set -e | cat; set -e & here", "errexit", "off"],
  ["(set -e; here)", "errexit", "on"],
  ["set -e; v=$(here)", "errexit", "unknown"],
  ["eval 'set -e'; here", "errexit", "on"],
  ["a && set -e; here", "errexit", "unknown"],
  ["a && set -e && here", "errexit", "on"],
  ["if a; then set -e; else here; fi", "errexit", "off"],
  ["if a; then set -e; else set -eu; fi; here", "errexit", "on"],
  ["for a; do here; set -e; done", "errexit", "unknown"],
  ["f() { set -e; }; here", "errexit", "off"],
  ["f() { set -e; f; }; f; here", "errexit", "on"],
  ["f() { local -; set -e; }; f; here", "errexit", "off"],
  ["f() { here; }; set -e; f", "errexit", "on"],
  ["f() { here; }; f; set -e; f", "errexit", "unknown"],
  ["f() { here; }; unused() { set +e; f; }; set -e; f", "errexit", "on"],
  ["f() { here; }; set -e", "errexit", "on"],
  ["set -e; sh -c here", "errexit", "off"],
  ["sudo -u root bash -o pipefail -ec here", "pipefail", "on"],
])("%s: %s is %s", (code, name, state) => {
  const program = programOf(code);
  expect(optionAt(program, hereIn(program), name)).toBe(state);
});

test.each([
  ["#!/bin/sh -e\nhere", "", "on"],
  ["here", "", "unknown"],
  ["#!/bin/sh\n. ./lib.sh\nhere", "set -e", "on"],
  ["#!/bin/sh\nhere\n. ./lib.sh", "set -e", "off"],
  ["#!/bin/sh\nset -e\n. ./lib.sh", "here", "on"],
])("%j with the library %j: errexit is %s", (code, library, state) => {
  const program = new Program(REPOSITORY, fileOf("a.sh", code), [fileOf("lib.sh", library)]);
  expect(optionAt(program, hereIn(program), "errexit")).toBe(state);
});

test.each([
  ["shopt -s xpg_echo; here", true],
  ['[ -z "$ZSH_VERSION" ] || emulate sh; here', true],
  ["setopt bsd_echo; here", true],
  ["ECHO_STYLE=raw; here", true],
  ["alias echo='echo -e'; here", true],
  ["# emulate the installer\necho xpg_echo; here", false],
  ["unused() { emulate sh; }; here", false],
  ["f() { emulate -L zsh; }; f; here", false],
])("%s: echo is the script's own choice: %s", (code, isChosen) => {
  const program = programOf(code);
  expect(choosesEchoAt(program, hereIn(program))).toBe(isChosen);
});

test("a long chain of calls ends", () => {
  const calls = Array.from({ length: 5000 }, (_, n) => `f${n + 1}() { f${n}; }`).join("\n");
  const program = programOf(`f0() { here; }\n${calls}\nf5000`);
  expect(optionAt(program, hereIn(program), "errexit")).toBe("unknown");
});
