import { expect, test } from "vitest";
import { piecesOfJson, toJson } from "../../src/report/json.js";

test.each([0, 1, 16, 17, 100])("a list of %i items is the same text in pieces as it is whole", (length) => {
  const findings = Array.from({ length }, (_, line) => ({ line, source: "a\n\x7f\u202e]", related: [] }));
  const report = { version: 1, shard: undefined, findings, coverage: { sites: [1, 2] }, notes: ["a"] };
  const pieces = [...piecesOfJson(report)];
  expect(pieces.join("")).toBe(toJson(report));
  expect(pieces.length).toBeGreaterThan(length / 16);
});
