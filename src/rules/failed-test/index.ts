import type { Rule } from "../pattern.js";

export const failedTest: Rule = {
  name: "failed-test",
  title: "A test of the config file failed",
  help: "A test says what must hold under every shell. It did not hold, and no line of a script could be blamed. Run the test with --test NAME to see its whole output.",
  explanation: {
    why: "An entry of tests in the config file did not hold in some shell, and no line of a script could be blamed for it.",
    wrong: ["tests:", "  - name: codec", "    run: tr -d '\\000' | base64 | base64 -d", "    expect: round-trip"],
    right: ["tests:", "  - name: codec", "    run: base64 | base64 -d", "    expect: round-trip"],
    fix: "Run nul-portability --test NAME to see the whole output under each shell. If the tool is only meant for text or for some shells, say so with data: text or shells in the test.",
    isAboutConfig: true,
  },
  // It rests on a test's result, and not on evidence at a site.
  patterns: [],
};
