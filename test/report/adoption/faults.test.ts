import { expect, test } from "vitest";
import { loadBaseline } from "../../../src/report/adoption/baseline.js";
import { folder } from "../../support/repository.js";

const known = { rule: "escape", severity: "error", path: "a.sh", line: 2, fingerprint: "ab", context: "cd" };
const SOUND = JSON.stringify({ version: 1, findings: [known, { ...known, rule: "nul-byte", line: 7 }] }, null, 2);
const [NO_JSON, NO_REPORT] = ["the baseline is not valid JSON:", "the baseline is not a nul-portability report:"];

test.each([
  ['"line": 7', '"line": seven', `16: ${NO_JSON} it cannot be read from this line on`],
  ['"line": 2,', '"line": 2', `9: ${NO_JSON} it cannot be read from this line on`],
  ['"cd"', '"cd",', `10: ${NO_JSON} no entry follows the comma on this line`],
  ["    {", "<<<<<<< HEAD\n    {", `4: ${NO_JSON} this line is the mark of a merge conflict`],
  ['"line": 7', '"line":\u00a07', `16: ${NO_JSON} this line has a no-break space U+00A0`],
  ["{", "```json\n{", `1: ${NO_JSON} this line is a Markdown fence`],
  ["    {", "    // old\n    {", `4: ${NO_JSON} this line is a comment`],
  ["  ]\n}", "", `19: ${NO_JSON} it ends too early`],
  ['"line": 7', '"Line": "7"', `16: ${NO_REPORT} its field findings.1.line is not a whole number from 0 up`],
  ['"rule": "nul-byte",', "", `12: ${NO_REPORT} its field findings.1.rule is missing`],
  ['"error"', '"fatal"', `6: ${NO_REPORT} its field findings.0.severity is not error, warning or notice`],
  ['"version": 1', '"version": "1"', `2: ${NO_REPORT} its field version is not 1`],
])("a baseline in which %j became %j is refused with its line", (sound, faulty, message) => {
  const root = folder({ "b.json": SOUND.replace(sound, faulty) });
  expect(() => loadBaseline("b.json", root, root)).toThrow(
    new Error(`b.json:${message}. It should be a file that report-file wrote.`),
  );
});
