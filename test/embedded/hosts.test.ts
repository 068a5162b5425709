import { expect, test } from "vitest";
import { hostKindOf } from "../../src/embedded/index.js";
import { Unfit } from "../../src/scripts/syntax/source-file.js";
import { codesOf, snippetsOf, WORKFLOW, workflowRunning } from "./support.js";

test.each([
  ["workflow", [WORKFLOW, ".github/workflows/action.yaml"]],
  ["composite action", ["action.yml", "a/b/action.yaml"]],
  ["Dockerfile", ["Dockerfile", "a/Containerfile", "a.Dockerfile", "Dockerfile.dev", "Dockerfile-alpine.template"]],
  ["Makefile", ["Makefile", "a/makefile", "GNUmakefile", "src/Makefile.am", "rules.mk", "Dockerfile.mk"]],
  [undefined, ["Dockerfile.md", "Dockerfile.dockerignore", "dockerfile.go", "Makefile.md", "ci.yml", "reaction.yml"]],
])("the paths of kind %s", (name, paths) => {
  expect(paths.map((path) => hostKindOf(path)?.name)).toEqual(paths.map(() => name));
});

test.each([
  ["Dockerfile.j2", "FROM a\n{% if b %}\n", "line 2 is not a Dockerfile instruction"],
  ["Dockerfile", "FROM a\nRUN <<E\nb\n", "the here-document of line 2 has no end"],
  ["Dockerfile", "\xff\xfeF\0", "UTF-16"],
  ["Makefile", ".if A\n", "line 1 is not in the syntax of GNU make"],
  ["Makefile", "define A\n", "has no endef"],
  ["Makefile", "#".repeat(3 << 20), "larger than the limit of 2 MiB"],
  ["Makefile", `A = ${"$(shell ".repeat(200)}`, "nests deeper"],
  [WORKFLOW, "a: b\nc: d: e\n", "not valid YAML at line 2"],
  [WORKFLOW, "- ]\n".repeat(100_000), "not valid YAML at line 1"],
  [WORKFLOW, workflowRunning(`"${"\\q".repeat(500_000)}"`), "more than the limit"],
  [WORKFLOW, "[".repeat(1 << 20), "nests deeper"],
  [WORKFLOW, workflowRunning("echo ${{ a"), "not closed"],
])("an unreadable %s has a cause (%#)", (path, text, cause) => {
  expect(() => snippetsOf(path, text)).toThrow(Unfit);
  expect(() => snippetsOf(path, text)).toThrow(cause);
});

const levels = (line: (level: number) => string) =>
  Array.from({ length: 60 }, (_, index) => line(index + 1)).join("\n");

test("aliases and variables that double at each level are not multiplied out", () => {
  const aliases = `a0: &a0 x\n${levels((n) => `a${n}: &a${n} [*a${n - 1}, *a${n - 1}]`)}\n`;
  expect(codesOf(WORKFLOW, aliases + workflowRunning("*a0"))).toEqual(["x"]);
  const variables = `A0 = x\n${levels((n) => `A${n} = $(A${n - 1})$(A${n - 1})`)}\nall:\n\techo $(A60)\n`;
  expect(codesOf("Makefile", variables)[0].length).toBeLessThan(20_000);
  const calls = `A0 =\n${levels((n) => `A${n} = ${`$(call A${n - 1})`.repeat(9)}`)}\nall:\n\t$(A60)\n`;
  expect(() => codesOf("Makefile", calls)).toThrow("once its variables are expanded");
});
