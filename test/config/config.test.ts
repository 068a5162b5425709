import fs from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { parseConfig } from "../../src/config/config.js";
import { checkFiles, places } from "../support/check.js";
import { bytes, CONFIG, FAULTY, PROJECT, QUICK, sh } from "../support/repository.js";

const CLEAN_CONFIG = `scripts:
  - path: Bin/A.sh
    feed: command:Nvme
    fixtures: [Id.bin]
    args: [-X, 1.10, "007"]
    env: { Mode: Fast, DATA: ON }
    data: exact
    disable: [escape]
rules: { encoding: error, last-line: off }
`;
const read = (content) => {
  const { scripts, rules } = parseConfig(Buffer.from(content), "c.yml");
  return { scripts, rules };
};

test("values reach the script as they were written", () => {
  expect(read(CLEAN_CONFIG).scripts[0]).toMatchObject({
    args: ["-X", "1.10", "007"],
    env: { Mode: "Fast", DATA: "ON" },
  });
});

test.each([
  ["a byte-order mark", `\ufeff${CLEAN_CONFIG}`],
  ["CRLF", CLEAN_CONFIG.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\ufeff${CLEAN_CONFIG}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(CLEAN_CONFIG, "utf16le").swap16()],
  ["a Latin-1 comment", bytes(`# Gr\xf6\xdfe\n${CLEAN_CONFIG}`)],
  [
    "capitals",
    CLEAN_CONFIG.replace(/scripts|path|feed|command|exact|escape|rules|encoding|error|off|env/g, (word) =>
      word.toUpperCase(),
    ),
  ],
])("a config with %s gives the same", (_, content) => {
  expect(read(content)).toEqual(read(CLEAN_CONFIG));
});

test("anchors and merge keys work, and an empty file is no error", () => {
  expect(read("scripts:\n  - &a { path: a, data: text }\n  - { <<: *a, path: b }\n").scripts[1]).toEqual({
    path: "b",
    data: "text",
  });
  expect(read("# nothing yet\n")).toEqual({});
});

const entry = (line) => `scripts:\n  - path: a.sh\n    ${line}\n`;

test.each([
  ["script: []\n", ':1: unknown key "script". Did you mean "scripts"?'],
  [entry("fixtrues: [x]"), ':3: unknown key "fixtrues". Did you mean "fixtures"?'],
  ["rules:\n  null-byte: off\n", ':2: unknown rule "null-byte". Did you mean "nul-byte"?'],
  ["rules:\n  escape: warn\n", ':2: escape: "warn" is not error, warning, notice or off. Did you mean "warning"?'],
  [entry("data: txt"), ':3: data: "txt" is not text, any or exact. Did you mean "text"?'],
  [entry("disable: [escpe]"), 'Did you mean "escape"?'],
  [
    entry("feed: stdn"),
    ':3: feed: "stdn" is not stdin, argument, file:/absolute/path or command:NAME. Did you mean "stdin"?',
  ],
  [entry("feed: file:relative"), '"file:relative" is not'],
  [entry("feed: file:/a/../b"), '"file:/a/../b" is not'],
  [entry("shells: [dahs]"), ':3: unknown shell "dahs". Did you mean "dash"?'],
  [entry("fixtures: [none.bin]"), ':3: the fixture "none.bin"'],
  [entry("env: { A-B: x }"), '"A-B" is not a variable\'s name'],
  [entry('args: ["a\\0b"]'), "text without a NUL"],
  [entry("path: b.sh"), ':3: the key "path" is given twice'],
  ["scripts:\n  - data: text\n", ':2: the key "path" is missing'],
  ["scripts:\n  - path: b.sh\n", ':2: the path "b.sh" matches no file in the repository. Did you mean "a.sh"?'],
  ["```yaml\nscripts: []\n```\n", ":1: this line is a Markdown fence"],
  ["scripts: a.sh\n", ':1: scripts must be a list, not "a.sh"'],
  ["scripts:\n\t- path: a.sh\n", ":2: this is not valid YAML"],
  [bytes(entry("args: [\xe9]")), ":3: this line is not valid UTF-8"],
])("a wrong config is refused with its line (%#)", async (config, message) => {
  const attempt = checkFiles({ "a.sh": FAULTY, [CONFIG]: config });
  await expect(attempt).rejects.toThrow(message);
  await expect(attempt).rejects.toThrow(CONFIG);
});

test.each([
  ["dissable=nul-byte", 'unknown key "dissable". Did you mean "disable"?'],
  ["disable=nul", 'Did you mean "nul-byte"?'],
  ["disable=", 'disable: "" is not'],
  ["disable nul-byte", '"disable" is not key=value'],
  ["data=text because", '"because" is not key=value. A reason goes after " -- ".'],
  ["encoding=eror", 'Did you mean "error"?'],
])("the directive %s is refused with its line", async (directive, message) => {
  const attempt = checkFiles({ "a.sh": sh(":", `# nul-portability ${directive}`) });
  await expect(attempt).rejects.toThrow(message);
  await expect(attempt).rejects.toThrow(/^a\.sh:3: /);
});

test("a later entry wins over an earlier one, and a directive over both", async () => {
  const config = "scripts:\n  - { path: '*.sh', fixtures: plain }\n  - { path: '[bc].sh', fixtures: nul-last }\n";
  const files = {
    "a.sh": FAULTY,
    "b.sh": FAULTY,
    "c.sh": `${FAULTY}# nul-portability fixtures=plain\n`,
    [CONFIG]: config,
  };
  expect(places(await checkFiles(files, QUICK))).toEqual(["b.sh:2"]);
});

test("a disable in the config that covers nothing is a notice there", async () => {
  const report = await checkFiles({ "a.sh": FAULTY, [CONFIG]: entry("disable: [nul-byte, escape]") }, QUICK);
  expect(report.findings.filter(({ path }) => path === CONFIG)).toMatchObject([
    { severity: "notice", line: 3, message: expect.stringContaining("escape") },
  ]);
});

test("the published JSON Schema takes a good config and refuses a typo", () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(
    JSON.parse(fs.readFileSync(path.join(PROJECT, "config.schema.json"), "utf8")),
  );
  expect(validate(parse(CLEAN_CONFIG))).toBe(true);
  expect(validate(parse(entry("fixtrues: [x]")))).toBe(false);
});
