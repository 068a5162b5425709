import { expect, test } from "vitest";
import { escapedName, quoted, showBytes } from "../../src/util/show.js";
import { bytes } from "../support/repository.js";

test.each([
  ["a\nb", "a<LF>b"],
  ["a\\nb", "a\\nb"],
  ["a\0b", "a<NUL>b"],
  ["a\\0b", "a\\0b"],
  ["\t\r\x1b\x01\x7f", "<TAB><CR><ESC><0x01><0x7f>"],
  ["1\x802", "1<0x80>2"],
  ["caf\xc3\xa9\xc2\xa0\xc2\x9b", "café<U+00A0><U+009B>"],
  ["  a b ", "<SPACE><SPACE>a b<SPACE>"],
  ["<LF> <p>", "<0x3c>LF> <p>"],
  ["", "nothing"],
])("the bytes %j are shown as %s", (raw, shown) => {
  expect(showBytes(bytes(raw))).toBe(shown);
});

test("a name that is not UTF-8 keeps the form that stored reports have", () => {
  expect(escapedName(bytes("caf\xe9\\\n.sh"))).toBe("caf\\xe9\\\\\\n.sh");
});

test("a quoted value names its invisible characters", () => {
  expect(quoted("a b\u00a0\u202e")).toBe('"a b<no-break space U+00A0><hidden character U+202E>"');
});
