import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/process.js";
import { FAULTY, repository, sh } from "../support/repository.js";

const SHELLS = ["--shells", "bash,dash"];
const looping = (n) => [`s${n}.sh`, sh(`f() { v=$(example-${n}); while read -r a; do use "$a"; done <"$1"; }`)];

test("a pass is a few lines, and --verbose has the rest", async () => {
  const root = repository(Object.fromEntries(Array.from({ length: 30 }, (_, n) => looping(n))));
  const [brief, verbose] = [await cli(root, SHELLS), await cli(root, [...SHELLS, "--verbose"])];
  expect(brief.stdout.split("\n").length).toBeLessThan(16);
  expect(brief.stdout).toMatch(
    /^Pass\. 0 errors, 30 warnings .* 30 of 60 sites judged, 30 of them on an assumed input/m,
  );
  expect([verbose.stdout.match(/Reproduce/g).length, verbose.stdout.match(/is open: no run reached/g).length]).toEqual([
    30, 30,
  ]);
});

test("several rules at one site share an entry, with the diagnosis, the bytes and the repair apart", async () => {
  const { stdout } = await cli(repository({ "a.sh": FAULTY }), ["--shells", "bash,ksh93", "--fail-on", "never"]);
  expect(stdout).toMatch(
    /^a\.sh:2:6: error \[nul-byte\] A NUL .*\n {2}\|.*\n {2}\|.*\n {2}Given .*\n {2}Grounds: .*\n {2}Repair: .*\n {2}Also error \[trailing-newline\]/,
  );
  expect(stdout.match(/^a\.sh/gm)).toHaveLength(1);
  expect(stdout).toMatch(/^Not failed, as fail-on is never\. 2 errors/m);
});

test("SARIF has the source and the consumer as related locations", async () => {
  const root = repository({ "a.sh": sh("f() {", "v=$(curl -s url)", 'echo "$v" |', "jq .", "}") });
  await cli(root, [...SHELLS, "--sarif-file", "out.sarif"]);
  const [{ relatedLocations }] = JSON.parse(fs.readFileSync(path.join(root, "out.sarif"), "utf8")).runs[0].results;
  expect(
    relatedLocations.map(({ message, physicalLocation }) => [message.text, physicalLocation.region.startLine]),
  ).toEqual([
    ["The source: curl", 3],
    ["The consumer: jq", 5],
  ]);
});

test("a site in a sourced file counts once, also across shards", async () => {
  const root = repository({
    "a.sh": sh(". ./lib.inc"),
    "b.sh": sh(". ./lib.inc"),
    "lib.inc": "a=$(date +%Y) b=$(example)\n",
  });
  for (const n of [1, 2]) await cli(root, [...SHELLS, "--shard", `${n}/2`, "--report-file", `${n}.json`]);
  const { stdout } = await cli(root, ["--merge", "1.json,2.json", "--format", "json"]);
  expect(JSON.parse(stdout).coverage).toEqual({ sites: 2, exercised: 1, judged: 1 });
});
