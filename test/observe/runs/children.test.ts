import { describe, expect, test } from "vitest";
import { checkFolder, places, scriptIn } from "../../support/check.js";
import { bash, CLEAN, FAULTY, repository, runnable, sh } from "../../support/repository.js";

const check = (files) => checkFolder(repository(files, runnable(files)), { shells: "bash dash", paths: "wrap.sh" });

describe("a run records the repository's scripts that it starts", () => {
  test.each([
    ["by its path", { "wrap.sh": sh("./lib/child | wc -c") }],
    ["through sh", { "wrap.sh": bash("sh -e lib/child") }],
    ["from its own folder", { "wrap.sh": sh('here=$(dirname "$0")', 'exec "$here/lib/child"') }],
    ["through a wrapper", { "wrap.sh": sh("timeout 9 env A=b lib/child") }],
    ["by a name that is partly built", { "wrap.sh": sh('"./lib/ch${1:-ild}"') }],
    ["two deep", { "wrap.sh": sh("./middle.sh"), "middle.sh": bash("./lib/child") }],
  ])("%s", async (_, files) => {
    const report = await check({ ...files, "lib/child": FAULTY });
    expect([places(report), scriptIn(report, "wrap.sh").status]).toEqual([["lib/child:2"], "non-portable"]);
  });

  test("with the bytes that the parent makes", async () => {
    const report = await check({
      "wrap.sh": sh("perl -e 'print chr(97), chr(0)' | ./child.sh </dev/stdin"),
      "child.sh": FAULTY,
    });
    expect(report.findings).toMatchObject([{ path: "child.sh", rule: "nul-byte", severity: "error" }]);
  });
});

describe("a script is portable only if its children are", () => {
  test.each([
    ["a clean child", { "wrap.sh": sh("./child.sh"), "child.sh": CLEAN }, "portable"],
    [
      "a lossy child that no run starts",
      { "wrap.sh": sh('[ "${GO-}" ] || exit 0', "./child.sh"), "child.sh": FAULTY },
      "partial",
    ],
    [
      "two that start each other",
      { "wrap.sh": sh('[ "${1-}" ] || ./child.sh'), "child.sh": sh("./wrap.sh end") },
      "portable",
    ],
    ["a lossy script that is only copied", { "wrap.sh": sh("cp ./child.sh copy"), "child.sh": FAULTY }, "portable"],
  ])("%s", async (_, files, status) => {
    const report = await check(files);
    expect([report.findings, scriptIn(report, "wrap.sh").status]).toEqual([[], status]);
  });
});
