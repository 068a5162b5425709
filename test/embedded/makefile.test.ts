import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { codesOf, replaced, shellsOf, snippetsOf } from "./support.js";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "make-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));
// Named sh, since make treats .ONESHELL differently for a shell that it knows.
fs.writeFileSync(path.join(folder, "sh"), `#!/bin/sh\nprintf '%s\\0' "$*" >>log\n`, { mode: 0o755 });

/** The arguments of each shell that the real make starts. */
function startedByMake(text: string): string[] {
  fs.writeFileSync(path.join(folder, "Makefile"), text, "latin1");
  fs.writeFileSync(path.join(folder, "log"), "");
  execFileSync("make", ["-s", "SHELL=./sh"], { cwd: folder, env: { PATH: process.env.PATH } });
  return fs.readFileSync(path.join(folder, "log"), "latin1").split("\0").slice(0, -1);
}

test.each([
  "all:\n\t@ -+echo $$a \\\n\t\tb # c\n\n# note\n\techo d\\\\\n\techo $",
  "\xef\xbb\xbfA = \xc3\xa0\r\nall:\r\n\techo $(A) \\\r\n\t b\r\n",
  "A = a\\#b  # c\nall: ; echo $(A). # d \\\n\t e\n\techo f\n",
  "A = 1 \\\n   2\nexport B := $A $$x\noverride C ::= ${B}\nall::\n\techo '$(C)' $(info )\n",
  ".ONESHELL:\nall:\n\t@echo a \\\n\t  -b\n\n\t  -@echo b\n\t\n\techo c\n",
  ".RECIPEPREFIX = >\nall:\n>echo a \\\n>b\nifndef X\n>echo c\nendif\n",
  "define X\n@echo a\necho b \\\n  c\nendef\nall:\n\t$(X) d\n",
  "define X =\ndefine Y\nendef\nb:\n\tno\nendef\nall:\n\tyes\n",
  "say = echo $(1) and $2\nall:\n\t$(call say,a (b,c),$$d)\n",
  "all: A = b;c\nall:\n\techo a=b\n",
  ".POSIX:\nall:\n\techo a\n",
  ".SHELLFLAGS = -eu -c\nall:\n\techo a\n",
])("the shell gets what it gets from make: %j", (text) => {
  const ours = snippetsOf("Makefile", text).map(({ flags, code }) => [...flags, "-c", code].join(" "));
  expect(ours).toEqual(startedByMake(text).map((words) => words.replace(/^-ec/, "-e -c")));
});

test("the command of $(shell) and != is the one that make starts", () => {
  const text = "N = 1\nA := $(shell echo $N \\\n   $$b#)\nB != echo \\#a # b\nall:;\n";
  const commands = codesOf("Makefile", text).map((code) => code.replace(/^make_value=\$\((.*?)\n?\)$/s, "-c $1"));
  expect(commands).toEqual(startedByMake(text));
});

test("a capture is mapped to its brackets", () => {
  const text = "A := $(strip $(shell cat a))\n";
  const [{ code, hostOffset }] = snippetsOf("Makefile", text);
  expect(code).toBe("make_value=$(cat a)");
  expect([0, 11, 13, 18].map(hostOffset)).toEqual([13, 13, 21, 26]);
});

test.each([
  [
    "",
    "$(CC) $< -o '$@' $(@D) $(SRC:.c=.o)",
    `\${CC} \${make_prerequisite} -o ''"\${make_target}"'' \${make_target_D} \${SRC}`,
  ],
  ["A ?= 1\nB = 1\nB += 2\nifdef X\nC = 1\nendif\nb: D = 1", "$A $B $C $D", "${A} ${B} ${C} ${D}"],
  ["A := $(B)\nB = 1\nC = x$(C)", "$A $C", "${B} x${C}"],
  ["SED := $(firstword gsed sed)", "$(SED) $(wildcard *)", "${SED} ${make_wildcard}"],
  ["ifndef V\nP = @\nendif", "$(P)echo", "echo"],
  ["", "$(Q)echo $$$(NAME)", "echo ${NAME}"],
])("unknown text after %j in %j", (head, recipe, code) => {
  expect(codesOf("Makefile", `${head}\nall:\n\t${recipe}\n`)).toEqual([code]);
});

test("every branch of a conditional is read", () => {
  expect(codesOf("a.mk", "ifeq (a:b,$(X))\na:\n\tone\nelse\n\tX = 1\na:\n\ttwo\nendif\n")).toEqual(["one", "two"]);
});

test.each([
  ["", ["sh"]],
  ["SHELL := /usr/bin/env bash -o pipefail\n.SHELLFLAGS := -ec", ["bash -o pipefail -e"]],
  ["SHELL := $(shell which zsh)", ["sh", "zsh"]],
  ["SHELL ?= bash", ["sh"]],
  ["SHELL = @SHELL@", ["sh"]],
  ["ifdef WINDOWS\nSHELL = cmd\nendif", ["sh"]],
  ["all: SHELL = bash\nother: SHELL = zsh", ["bash"]],
  ["SHELL = python3", []],
])("the shell after %j", (head, shells) => {
  expect(shellsOf("Makefile", `${head}\nall:\n\ta\n`)).toEqual(shells);
});

test.each([
  ["a:\n\t@echo $(V) >$@", "echo 3 >${make_target}", 'printf "$x" 3 >${make_target}', 'a:\n\t@printf "$$x" $(V) >$@'],
  ["a:\n\techo $(V)", "3", "4", undefined],
  ["a:\n\techo a", "a", "a\nb", undefined],
  [".ONESHELL:\na:\n\techo a", "a", "a\nb", ".ONESHELL:\na:\n\techo a\n\tb"],
  ["A := $(shell cat a)", "a)", "a | tr -d '\\0')", "A := $(shell cat a | tr -d '\\0')"],
  ["A := $(shell cat a)", "make_value", "b", undefined],
])("an edit of %j, from %j to %j", (text, old, code, result) => {
  expect(replaced("Makefile", `V = 3\n${text}\n`, old, code)).toBe(result && `V = 3\n${result}\n`);
});
