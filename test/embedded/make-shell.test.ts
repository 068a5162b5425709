import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { hostKindOf } from "../../src/embedded/index.js";
import { Repository } from "../../src/scripts/repository/repository.js";
import { repository } from "../support/repository.js";
import { shellsOf } from "./support.js";

/** dash writes the flag, and bash and the program echo do not. */
const RULE = "it:\n\t@echo -e 'x' >&1\n";
const BASH = "SHELL := /bin/bash\n";

test.each([
  ["nothing sets it", { Makefile: RULE }],
  ["a simple command", { Makefile: "it:\n\t@echo -e 'x'\n" }],
  ["a simple command with double quotes", { Makefile: 'it:\n\t@echo -e "x"\n' }],
  ["a simple command under another sh", { Makefile: "SHELL = dash\nit:\n\t@echo -e 'x'\n" }],
  ["a simple $(shell)", { Makefile: "$(info $(shell echo -e 'x'))\nit:;\n" }],
  ["the including file", { Makefile: `${BASH}-include mk/*.mk\n`, "mk/a.mk": RULE }],
  ["a file further up", { Makefile: `${BASH}include mk/a.mk\n`, "mk/a.mk": "include mk/b.mk\n", "mk/b.mk": RULE }],
  ["an included file", { Makefile: `include $(CURDIR)/Makefile.common\n${RULE}`, "Makefile.common": BASH }],
  ["a file that is included beside it", { Makefile: "include a.mk b.mk\n", "a.mk": RULE, "b.mk": BASH }],
  ["a file that nothing includes", { Makefile: RULE, "a.mk": BASH }],
  [
    "an include that comes too late",
    { Makefile: "$(info $(shell echo -e x >&1))\ninclude a.mk\nit:;\n", "a.mk": BASH },
  ],
  [
    "files that include each other",
    { Makefile: `ifndef A\nA = 1\ninclude a.mk\n${RULE}endif\n`, "a.mk": `include Makefile\n` },
  ],
  ["both arms", { Makefile: `ifdef A\nSHELL := bash.exe\nelse ifdef B\n${BASH}else\n${BASH}endif\n${RULE}` }],
  ["not every arm", { Makefile: `ifdef A\n${BASH}else ifdef B\n${BASH}endif\n${RULE}` }],
  ["a variable with ?=", { Makefile: `BASH ?= /bin/bash\nSHELL := $(BASH) -e\n${RULE}` }],
  ["?= itself", { Makefile: `SHELL ?= /bin/bash\n${RULE}` }],
  ["a target that needs it", { Makefile: `all: ${BASH}all: next\nnext: it\n${RULE}` }],
  ["another target", { Makefile: `${RULE}other: ${BASH}` }],
  ["a pattern", { Makefile: `i%: ${BASH}${RULE}` }],
])("the shell is the one that the real make starts: %s", async (_, files) => {
  const root = repository(files);
  const [name] = Object.entries(files).find(([, text]) => text.includes("echo -e"));
  const surroundings = { repository: await Repository.open(root), path: name };
  const [{ dialect }] = hostKindOf(name).snippets(fs.readFileSync(path.join(root, name)), surroundings);
  const printed = execFileSync("make", ["-s"], { cwd: root, encoding: "utf8", env: { PATH: process.env.PATH } });
  expect(printed).toBe(dialect === "bash" ? "x\n" : "-e x\n");
});

test("a file with no surroundings has only its own SHELL", () => {
  expect(shellsOf("a.mk", `include b.mk\n${RULE}`)).toEqual(["sh"]);
});
