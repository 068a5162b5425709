import { describe, expect, test } from "vitest";
import { parseConfig } from "../../src/config/config.js";
import { withConfiguredInputs } from "../../src/config/configured-inputs.js";
import { settingNames } from "../../src/config/schema.js";
import { SHELL_NAMES } from "../../src/sandbox/shells/catalogue.js";
import { suggestion } from "../../src/util/nearest.js";
import { CLEAN, CONFIG, repository } from "../support/repository.js";

const read = (text) => parseConfig(Buffer.from(text), "c.yml");
const entry = (line) => `scripts:\n  - path: a.sh\n    ${line}\n`;
const RETYPE = "a no-break space U+00A0. Type a plain space in its place.";

describe("an invisible character", () => {
  test.each([
    ["scripts:\n\u00a0\u00a0- path: a.sh\n", `c.yml:2: column 1 has ${RETYPE}`],
    [entry("data:\u00a0text"), `c.yml:3: column 10 has ${RETYPE}`],
    [entry("data: text\u00a0# why"), `c.yml:3: column 15 has ${RETYPE}`],
    [entry('args: ["a\u00a0b"]\n    da\u200bta: text'), "c.yml:4: column 7 has a zero-width space U+200B. Delete it."],
  ])("is named where it is the cause (%#)", (text, message) => {
    expect(() => read(text)).toThrow(new Error(message));
  });

  test("is not blamed for another fault, and may be part of a value", () => {
    expect(() => read(`# a\u00a0b\n${entry("args: [a\u00a0b]\n    data: txt")}`)).toThrow(
      'c.yml:5: data: "txt" is not',
    );
    expect(read(entry("args: [a\u00a0b]")).scripts[0].args).toEqual(["a\u00a0b"]);
  });
});

describe("an empty value", () => {
  test.each([
    ...settingNames().map((key) => [key, entry(`${key}:`), 3]),
    ...["exclude", "shells", "fail-on", "baseline", "rules"].map((key) => [key, `${key}:\n`, 1]),
    ["path", "scripts:\n  - path:\n", 2],
    ["escape", "rules:\n  escape:\n", 2],
  ])("of %s is called that", (key, text, line) => {
    expect(() => read(text)).toThrow(`c.yml:${line}: ${key} has no value. Give it `);
  });

  test.each([
    [entry("data:"), "c.yml:3: data has no value. Give it text, any or exact, or take the key out."],
    [entry("env: { MODE: }"), 'c.yml:3: MODE has no value. For an empty one, write "".'],
    [entry("args:\n      - a\n      -"), "c.yml:5: an entry of args is empty. Fill it in, or take it out."],
    [entry("disable:\n      -"), "c.yml:4: an entry of disable is empty. Fill it in, or take it out."],
  ])("comes with what to write (%#)", (text, message) => {
    expect(() => read(text)).toThrow(new Error(message));
  });
});

test.each([
  ["#\nshells: [dahs]\n", ':2: unknown shell "dahs". Did you mean "dash"?'],
  ["shells: fish\n", ':1: unknown shell "fish". The shells are bash, dash, zsh,'],
  ["exclude: a.sh\u200b\n", ':1: exclude: "a.sh<zero-width space U+200B>" matches no file.'],
  [
    "colour: red\n",
    ':1: unknown key "colour". The keys here are exclude, shells, fail-on, baseline, scripts, tests and rules.',
  ],
])("the top-level key in %j is refused with its line", async (config, message) => {
  const root = repository({ "a.sh": CLEAN, [CONFIG]: config });
  await expect(withConfiguredInputs({}, root, root)).rejects.toThrow(CONFIG + message);
});

test.each([
  ["dahs", "dash"],
  ["BASHH", "bash"],
  ["ksh", "ksh93"],
  ["busibox", "busybox"],
  ["fish", undefined],
  ["csh", undefined],
  ["powershell", undefined],
  ["", undefined],
])("for %j, the shell that is offered is %s", (wrong, meant) => {
  expect(suggestion(wrong, SHELL_NAMES)).toBe(meant ? ` Did you mean "${meant}"?` : "");
});
