import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { toSarif } from "../../src/report/sarif.js";
import { checkFiles, checkFolder } from "../support/check.js";
import { bytes, CONFIG, QUICK, repository, sh } from "../support/repository.js";

test.each([
  ["report-file", "a.sh"],
  ["sarif-file", "lib.inc"],
  ["patch-file", "Makefile"],
  ["report-file", "link"],
  ["report-file", "left-out"],
  ["report-file", CONFIG],
])("%s does not overwrite %s", async (input, name) => {
  const files = {
    "a.sh": ". ./lib.inc\n",
    "lib.inc": "v=1\n",
    Makefile: "a:\n\techo a\n",
    "left-out": sh(":"),
    [CONFIG]: "{}",
  };
  const root = repository(files);
  fs.linkSync(path.join(root, "a.sh"), path.join(root, "link"));
  await expect(checkFolder(root, { ...QUICK, exclude: "left-out", [input]: name })).rejects.toThrow(
    /cannot write .*: it is (a script|one of the files to check)/,
  );
  expect(fs.readFileSync(path.join(root, name), "utf8")).toBe(files[name] ?? files["a.sh"]);
});

test("SARIF has only safe fixes, as whole lines of UTF-8", async () => {
  const report = await checkFiles(
    {
      "a.sh": sh(": é; echo -n 'a", "b' >out # ü"),
      "b.sh": sh("echo -n $HOME >out"),
      "c.sh": bytes(sh("echo -n a >out # \xe9")),
    },
    { shells: "dash yash" },
  );
  expect(report.findings.map(({ fix }) => fix.safety)).toEqual(["safe", "suggested", "safe"]);
  expect(toSarif(report).runs[0].results.map(({ fixes }) => fixes?.[0].artifactChanges[0].replacements)).toEqual([
    [{ deletedRegion: { startLine: 2, endLine: 3 }, insertedContent: { text: ": é; printf '%s' 'a\nb' >out # ü" } }],
    undefined,
    undefined,
  ]);
});
