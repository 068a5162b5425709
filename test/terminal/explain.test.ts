import { expect, test } from "vitest";
import { RULES } from "../../src/rules/index.js";
import { explain } from "../../src/terminal/explain.js";

const EACH_RULE = RULES.map((rule) => [rule.name, rule]);

test.each(EACH_RULE)("the help on %s has each of its patterns, and fits 80 columns", (name, { patterns, help }) => {
  const { why, wrong, right } = help;
  const text = explain(name);
  for (const { finds } of patterns) expect(text.replace(/\s+/g, " ")).toContain(finds);
  expect(text.split("\n").filter((line) => line.length > 80)).toEqual([]);
  expect(text.replaceAll("\n", " ")).toContain(why);
  expect(text).toContain(`Wrong:\n  ${wrong.join("\n  ")}\n\nRight:\n  ${right.join("\n  ")}\n`);
});
