import { expect, test } from "vitest";
import { RULES } from "../../src/rules/index.js";
import { explain } from "../../src/terminal/explain.js";
import { checkFiles } from "../support/check.js";
import { CONFIG, sh } from "../support/repository.js";

const EACH_RULE = RULES.map((rule) => [rule.name, rule]);

test.each(EACH_RULE)(
  "the help on %s has each of its patterns, and fits 80 columns",
  (name, { patterns, explanation }) => {
    const { why, wrong, right } = explanation;
    const text = explain(name);
    for (const { finds } of patterns) expect(text.replace(/\s+/g, " ")).toContain(finds);
    expect(text.split("\n").filter((line) => line.length > 80)).toEqual([]);
    expect(text.replaceAll("\n", " ")).toContain(why);
    expect(text).toContain(`Wrong:\n  ${wrong.join("\n  ")}\n\nRight:\n  ${right.join("\n  ")}\n`);
  },
);

test.each(EACH_RULE)("%s finds its wrong example, and no rule the right one", async (name, { explanation }) => {
  const rulesIn = async (lines) => {
    const files = explanation.isAboutConfig ? { [CONFIG]: lines.join("\n") } : { "a.sh": sh(...lines) };
    return (await checkFiles(files, { shells: "" })).findings.map(({ rule }) => rule);
  };
  expect(await rulesIn(explanation.wrong)).toContain(name);
  expect(await rulesIn(explanation.right)).toEqual([]);
});
