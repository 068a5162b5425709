import type { Help } from "../help.js";

export const help: Help = {
  why: "One of the `tests` in the config file did not hold in some shell, and no line of a script could be blamed. That happens when a program such as `tr` or `sed` loses the bytes, when a suite or its `setup` fails, and when a run times out. The finding is on the line where the test begins.",
  severity: "error",
  wrong: ["tests:", "  - name: codec", "    run: tr -d '\\000' | base64 | base64 -d", "    expect: round-trip"],
  right: ["tests:", "  - name: codec", "    run: base64 | base64 -d", "    expect: round-trip"],
  fix: "Run `nul-portability --test NAME` to see the whole output under each shell. If the tool is only meant for text or for some shells, say so with `data: text` or `shells` in the test.",
  notes: [
    "A baseline knows this finding by the test's name, so it also excuses any later failure of that test for which no line is to blame.",
  ],
  isAboutConfig: true,
};
