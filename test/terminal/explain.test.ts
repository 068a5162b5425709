import { expect, test } from "vitest";
import { RULE_HELP } from "../../src/rules/help.js";
import { RULES } from "../../src/rules/index.js";
import { explain } from "../../src/terminal/explain.js";
import { checkFiles } from "../support/check.js";
import { sh } from "../support/repository.js";

const EACH_RULE = RULES.map((rule) => [rule.name, rule]);

test.each(EACH_RULE)("the help on %s has each of its patterns, and fits 80 columns", (name, { patterns }) => {
  const { why, wrong, right, patterns: described } = RULE_HELP[name];
  const text = explain(name);
  expect(
    Object.keys(described)
      .map((one) => `${name}/${one}`)
      .sort(),
  ).toEqual(patterns.map((one) => one.name).sort());
  expect(text.split("\n").filter((line) => line.length > 80)).toEqual([]);
  expect(text.replaceAll("\n", " ")).toContain(why);
  expect(text).toContain(`Wrong:\n  ${wrong.join("\n  ")}\n\nRight:\n  ${right.join("\n  ")}\n`);
});

test.each(EACH_RULE)("%s finds its help's wrong example, and no rule the right one", async (name) => {
  const { wrong, right } = RULE_HELP[name];
  const { findings } = await checkFiles({ "wrong.sh": sh(...wrong), "right.sh": sh(...right) }, { shells: "" });
  const rulesIn = (file) => findings.filter(({ path }) => path === file).map(({ rule }) => rule);
  expect(rulesIn("wrong.sh")).toContain(name);
  expect(rulesIn("right.sh")).toEqual([]);
});
