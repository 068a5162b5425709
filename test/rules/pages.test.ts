import { beforeAll, describe, expect, test } from "vitest";
import { RULES } from "../../src/rules/index.js";
import { checkFiles } from "../support/check.js";
import { blocksIn, read } from "../support/pages.js";
import { CONFIG } from "../support/repository.js";

/**
 * The examples in a page's diff, each as `# NAME (SEVERITY): …`, a wrong line and a right one. No run gets past the
 * guard, so they are judged as code deep in a script is.
 */
function patternExamples(page, shebang) {
  const scriptOf = (line) => `${shebang}\n[ "$1" = run ] || exit\n${line}\n`;
  return blocksIn(page, "diff")
    .flatMap((diff) => diff.trim().split("\n\n"))
    .map((example) => {
      const [, name, severity, wrong, right] = /^# ([\w-]+) \((\w+)\): .+\n-(.+)\n\+(.+)$/.exec(example);
      return { name, severity, wrong: scriptOf(wrong), right: scriptOf(right) };
    });
}

test.each(RULES.filter(({ explanation }) => explanation.isAboutConfig))(
  "the wrong config on the page of $name gives an error, and the right one nothing",
  async ({ name }) => {
    const [wrong, right] = blocksIn(`docs/rules/${name}.md`, "yaml");
    expect((await checkFiles({ [CONFIG]: wrong })).findings).toMatchObject([{ rule: name, severity: "error" }]);
    expect((await checkFiles({ [CONFIG]: right })).findings).toEqual([]);
  },
);

describe.each(RULES.filter(({ explanation }) => !explanation.isAboutConfig))(
  "the page of $name",
  ({ name: rule, patterns }) => {
    const page = `docs/rules/${rule}.md`;
    const [wrong, right] = blocksIn(page, "sh");
    const main = { name: "main", severity: /^## Wrong: an? (\w+)$/m.exec(read(page))[1], wrong, right };
    const examples = [main, ...patternExamples(page, rule === "escape" ? "#!/bin/sh" : "#!/bin/bash")];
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
      const pattern = name === "main" ? (/^The example above is `([\w-]+)`/m.exec(read(page))?.[1] ?? "") : name;
      expect(found).not.toEqual([]);
      for (const finding of found) {
        expect(finding.severity).toBe(severity);
        expect(finding.pattern).toContain(`${rule}/${pattern}`);
      }
    });

    test.each(examples)("the right example $name is quiet", ({ name }) => {
      // One line out of its script may leave a notice about what its source could hold.
      const heard = findingsIn(`${name}/right.sh`).filter(
        (finding) => name === "main" || finding.rule === rule || finding.severity !== "notice",
      );
      expect(heard.map(({ severity, pattern }) => `${severity} ${pattern}`)).toEqual([]);
    });

    test.runIf(patterns.length > 1)("it names every pattern", () => {
      for (const { name } of patterns)
        expect(read(page)).toMatch(new RegExp(`(\`|^# )${name.split("/")[1]}[\` ]`, "m"));
    });
  },
);
