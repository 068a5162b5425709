import { expect, test } from "vitest";
import { checkFiles } from "../../support/check.js";
import { bash, sh } from "../../support/repository.js";

const LARGE = `. ./small.sh\n${"# padding\n".repeat(2000)}save() { echo -e "a" >conf; }\nuse() { date | keep; }\n`;
const SMALL = 'keep() { v=$(cat); printf %s "$v" >out; }\n';

async function findingsWith(scripts) {
  const files = { "large.sh": LARGE, "small.sh": SMALL, ...scripts };
  const report = await checkFiles(files, { shells: "", paths: Object.keys(scripts).join("\n") });
  return report.findings.filter(({ severity }) => severity !== "notice").map(({ path, rule }) => `${path} ${rule}`);
}

test("scripts share the probes of a large library only if they have the same shells", async () => {
  const code = ". ./large.sh";
  expect(await findingsWith({ "a.sh": bash(code), "b.sh": bash(code) })).toEqual([]);
  expect(await findingsWith({ "a.sh": bash(code), "b.sh": sh(code) })).toEqual(["large.sh escape"]);
});

test("a large library's own library is analysed with a script that calls it", async () => {
  const caller = bash(". ./large.sh", 'if [ -n "${NEVER-}" ]; then find . -print0 | keep; fi');
  expect(await findingsWith({ "a.sh": bash(". ./large.sh"), "b.sh": caller })).toEqual(["small.sh nul-byte"]);
});

test.each([
  ["chooses how its echo behaves", bash("shopt -s xpg_echo", ". ./large.sh")],
  ["has its own echo", sh(". ./large.sh", 'echo() { printf "%s\\n" "$*"; }')],
  ["has other shells", bash(". ./large.sh")],
])("a test script that %s hides nothing in a library from the next", async (_, first) => {
  expect(await findingsWith({ "a_test.sh": first })).toEqual([]);
  expect(await findingsWith({ "a_test.sh": first, "b_test.sh": sh(". ./large.sh") })).toEqual(["large.sh escape"]);
});
