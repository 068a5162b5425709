import { beforeAll, describe, expect, test } from "vitest";
import { RULES } from "../../src/rules/index.js";
import { checkFiles } from "../support/check.js";
import { bash, CONFIG, sh } from "../support/repository.js";

// The examples that `--explain` and the rule pages show.

/** No run gets past the guard, so the line is judged as code deep in a script is. */
function scriptOf(rule, line, readsStdin) {
  const first = readsStdin ? (rule === "nul-byte" ? [] : ["# nul-portability data=text"]) : ['[ "$1" = run ] || exit'];
  return (rule === "escape" ? sh : bash)(...first, line);
}

test.each(RULES.filter(({ help }) => help.isAboutConfig))(
  "the wrong config of $name gives the severity that it says, and the right one nothing",
  async ({ name, help: { wrong, right, severity } }) => {
    expect((await checkFiles({ [CONFIG]: wrong.join("\n") })).findings).toMatchObject([{ rule: name, severity }]);
    expect((await checkFiles({ [CONFIG]: right.join("\n") })).findings).toEqual([]);
  },
);

describe.each(RULES.filter(({ help }) => !help.isAboutConfig))("the help on $name", ({ name: rule, help }) => {
  const examples = [
    { name: "main", severity: help.severity, wrong: sh(...help.wrong), right: sh(...help.right) },
    ...Object.entries(help.examples ?? {}).map(([name, { severity, wrong, right, readsStdin }]) => ({
      name,
      severity,
      wrong: scriptOf(rule, wrong, readsStdin),
      right: scriptOf(rule, right, readsStdin),
    })),
  ];
  let findingsIn: (path: string) => Awaited<ReturnType<typeof checkFiles>>["findings"];
  beforeAll(async () => {
    const files = examples.flatMap(({ name, wrong, right }) => [
      [`${name}/wrong.sh`, wrong],
      [`${name}/right.sh`, right],
    ]);
    // With the default shells, as a reader would try them.
    const { findings } = await checkFiles(Object.fromEntries(files), { shells: "" });
    findingsIn = (path) => findings.filter((finding) => finding.path === path);
  });

  test.each(examples)("the wrong example $name gives the severity that it says", ({ name, severity }) => {
    const found = findingsIn(`${name}/wrong.sh`).filter((finding) => finding.rule === rule);
    expect(found).not.toEqual([]);
    for (const finding of found) {
      expect(finding.severity).toBe(severity);
      if (name !== "main") expect(finding.pattern).toBe(`${rule}/${name}`);
    }
  });

  test.each(examples)("the right example $name is quiet", ({ name }) => {
    // One line out of its script may leave a notice about what its source could hold.
    const heard = findingsIn(`${name}/right.sh`).filter(
      (finding) => name === "main" || finding.rule === rule || finding.severity !== "notice",
    );
    expect(heard.map(({ severity, pattern }) => `${severity} ${pattern}`)).toEqual([]);
  });
});
