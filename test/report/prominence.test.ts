import { beforeAll, expect, test } from "vitest";
import { toAnnotations } from "../../src/report/annotations.js";
import { toSummary } from "../../src/report/summary.js";
import { toText } from "../../src/report/text.js";
import { checkFiles } from "../support/check.js";
import { bash, sh } from "../support/repository.js";

let report: Awaited<ReturnType<typeof checkFiles>>;
beforeAll(async () => {
  report = await checkFiles(
    {
      "colour.sh": sh("echo '\\033[1mtitle'"),
      "fell-back.sh": bash("for word in $(cat $1); do :; done"),
      "stripped.sh": bash("v=$(tr -d '\\000')", 'printf %s "$v"'),
      "build.sh": sh("while :; do :; done"),
      "open.sh": bash("f() { v=$(example-tool); }"),
      "deps/a.sh": sh(":"),
    },
    { shells: "", timeout: "1" },
  );
});

const annotated = (failOn, own = report) =>
  toAnnotations(own, failOn).map(({ severity, file }) => `${severity} ${file}`);

test("of the notices, only a loss from the stdin that a script asks for is annotated", () => {
  expect(annotated("error")).toEqual(["notice stripped.sh"]);
});

test("those that fail-on makes count are annotated too", () => {
  expect(annotated("notice")).toEqual(["notice colour.sh", "notice fell-back.sh", "notice stripped.sh"]);
});

test("the others are folded in the summary", () => {
  const [shown, folded] = toSummary(report, "error").split(/<summary>\d+ notices<\/summary>/);
  expect([shown.includes("stripped.sh"), shown.includes("colour.sh"), folded.includes("colour.sh:2")]).toEqual([
    true,
    false,
    true,
  ]);
});

test("a limit is warned of only in a script that asks for its input", async () => {
  expect(report.scripts.find(({ path }) => path === "build.sh")).toMatchObject({
    status: "inconclusive",
    takesNoInput: true,
  });
  const slow = await checkFiles({ "a.sh": bash("read -r v", "while :; do :; done") }, { timeout: "1" });
  expect(toAnnotations(slow, "error").map(({ message }) => message)).toEqual([
    expect.stringContaining("1 script could not be checked in full"),
  ]);
});

test("--verbose says why a site is only a notice or open, and what was left out", () => {
  const text = toText(report, { colour: false, verbose: true, failOn: "error", pathOf: (path) => path });
  expect(text).toContain("It is only a notice, because the run gave the command no file, so it read stdin.");
  expect(text).toContain(
    "line 2 could not be tried: no run reached it, and the check cannot tell what example-tool writes",
  );
  expect(text).toContain("deps/a.sh: left out: it is in a folder of vendored code");
});
