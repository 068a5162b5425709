import { describe, expect, test } from "vitest";
import { GENERATED, generatorOf } from "../../src/knowledge/generated.js";
import { isNamed, NAMES, toolNamedBy } from "../../src/knowledge/names.js";
import { isPath, PATHS } from "../../src/knowledge/paths.js";
import { SYSTEMS, systemWith } from "../../src/knowledge/systems.js";
import { WORDING } from "../../src/knowledge/wording.js";

const tables = {
  names: [Object.values(NAMES), (row, name) => isNamed(name, row)],
  paths: [Object.values(PATHS), ({ path }, name) => path.test(name)],
  wording: [Object.values(WORDING), ({ text }, given) => text.test(given)],
  systems: [SYSTEMS, ({ commands }, line) => commands.test(line)],
  generated: [GENERATED, ({ tool }, file) => generatorOf(...file.split(/\n(.*)/s)) === tool],
};

describe.each(Object.entries(tables))("a row of %s", (_, [rows, matches]) => {
  test.each(rows)("describes $example, and not $counter", (row) => {
    expect([matches(row, row.example), matches(row, row.counter)]).toEqual([true, false]);
  });
});

test.each(["layout", "catalog", "timeout", "template", "bypass", "passwordless"])(
  "the name %s says nothing, whatever letters it holds",
  (name) => {
    expect(Object.values(NAMES).filter((row) => isNamed(name, row))).toEqual([]);
  },
);

test.each([
  ["oneLine", "public_ip", "zip"],
  ["oneLine", "serverAddress", "address_book"],
  ["oneLine", "DOMAIN", "domain_list"],
  ["oneLine", "dns_zone", "zone_file"],
  ["prose", "error_text", "status"],
])("the row %s takes the name %s, and not %s", (row, ...names) => {
  expect(names.map((name) => isNamed(name, NAMES[row]))).toEqual([true, false]);
});

test("programs keep their files in /temp/, and not in /templates/", () => {
  expect(["*/temp/list", "*/templates/list"].map((name) => isPath("keptByPrograms", name))).toEqual([true, false]);
});

test("a variable is named for a tool, unless the name is as often something else", () => {
  expect(["SED", "GREPBINARY", "nvme_cli_bin", "TEST", "ENV"].map(toolNamedBy)).toEqual([
    "sed",
    "grep",
    "nvme",
    undefined,
    undefined,
  ]);
});

test("only the comments that open a file say that it is generated", () => {
  expect(generatorOf("a.sh", "#!/bin/sh\ncat <<END\n# Generated. Do not edit.\nEND\n")).toBeUndefined();
});

test.each([
  [
    "macOS",
    "launchctl load a; sw_vers -productVersion; xcodebuild -list; xcrun clang; codesign -s a; hdiutil attach a",
  ],
  ["macOS", "diskutil list; osascript -e a; softwareupdate -l; security find-identity -v; defaults write a b"],
  ["FreeBSD", "jexec a sh; jls -v; rctl -l a; devfs rule show; mdconfig -a; ngctl list; kldload a; make -C a -V B"],
  [undefined, "defaults --help; security audit; make -C a all; jlsfmt a"],
])("the system %s is shown by: %s", (name, lines) => {
  for (const line of lines.split("; ")) expect(systemWith(`${line} `)?.name, line).toBe(name);
});
