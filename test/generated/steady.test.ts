import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { checkFiles } from "../support/check.js";
import { FILES, recipes, scriptsOf } from "./parts.js";
import { seedsFor } from "./seeds.js";

// Changes to a script, or to the number of jobs, that must change no error, no warning and no `portable`.

/** Each of these means something to the check where it really runs. */
const MISLEADING = [
  "emulate sh",
  "shopt -s xpg_echo",
  "set -euo pipefail",
  "uname -s",
  "apk add jq",
  "cat /etc/os-release",
  "exec >/dev/null",
  "stty -echo",
  "FILE=/proc/1/cmdline",
  "test $BASH_VERSION || exit 1",
];

/** Scripts whose verdicts rest on the code around their sites, which the generated ones have little of. */
const WRITTEN = [
  `#!/bin/sh\nsave() { printf '\\x41\\x42' >magic.bin; }\n`,
  '#!/bin/sh\n[ $# -gt 1 ] || exit 2\napt-get install jq\necho "a\\nb" >app.conf\n',
  '#!/bin/sh\n[ $# -gt 1 ] || exit 2\necho -e "a\\tb" >table\n',
  '#!/bin/bash\ncd "$(dirname "${BASH_SOURCE[0]}")" || exit 1\nprintf "$PASSWORD" | sha256sum\n',
];

/** Every variant has a message on line 2 and three lines after it that it may fill, so that the lines stay the same. */
function variant(script, { message = "work starts now", before = ["", "", ""], after = [] }) {
  const [shebang, ...rest] = script.split("\n");
  return [shebang, `echo '${message}' >&2`, ...before, ...rest, ...after, ""].join("\n");
}

function around(lines) {
  return { before: lines.slice(0, 3), after: lines.slice(3) };
}

const CHANGES = {
  comments: (lines) => around(lines.map((line) => `# ${line}`)),
  messages: (lines) => ({ message: `press enter to read or ${lines.join(" then ")} and return` }),
  functions: (lines) => around(lines.map((line, index) => `unused_${index}() { ${line}; }`)),
};

const verdictsIn = ({ findings, scripts }, prefix) =>
  [
    ...findings
      .filter(({ severity }) => severity !== "notice")
      .map((f) => `${f.path}:${f.line} ${f.severity} ${f.rule}`),
    ...scripts.filter(({ status }) => status === "portable").map(({ path }) => `${path} portable`),
  ].flatMap((verdict) => (verdict.startsWith(prefix) ? verdict.slice(prefix.length) : []));

describe.each(seedsFor(0.1))("seed %i", (seed) => {
  const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });
  const generated = sample(recipes, 10).map((recipe) => scriptsOf(recipe, { value: "held", step: "step" }).script);
  // A script that runs its arguments may call any function, so none of its functions is unused.
  const scripts = [...WRITTEN, ...generated.filter((script) => !script.includes('"$@"'))];
  const orders = sample(fc.shuffledSubarray(MISLEADING, { minLength: MISLEADING.length }), scripts.length);
  const filesFor = (name, change) =>
    Object.fromEntries(scripts.map((script, index) => [`${name}-${index}.sh`, variant(script, change(orders[index]))]));
  const plain = { ...FILES, ...filesFor("plain", () => ({})) };
  const inputs = { shells: "", timeout: "30" };
  let report: Awaited<ReturnType<typeof checkFiles>>;
  beforeAll(async () => {
    const changed = Object.entries(CHANGES).map(([name, change]) => filesFor(name, change));
    report = await checkFiles(Object.assign({}, plain, ...changed), { ...inputs, jobs: "8" });
  });

  test("some of the scripts are faulty, and some portable", () => {
    expect(verdictsIn(report, "plain").join("\n")).toMatch(/ error .* portable/s);
  });

  test.each(Object.keys(CHANGES))("%s change no verdict", (name) => {
    expect(verdictsIn(report, name)).toEqual(verdictsIn(report, "plain"));
  });

  test("the number of jobs changes no verdict", async () => {
    expect(verdictsIn(await checkFiles(plain, { ...inputs, jobs: "1" }), "plain")).toEqual(verdictsIn(report, "plain"));
  });
});
