import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { Unfit } from "../../src/scripts/syntax/source-file.js";
import { rawFromText } from "../../src/util/bytes.js";
import { applied, codesOf, snippetsOf, WORKFLOW } from "./support.js";

const RUNS = { seed: 20261221, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const word = fc.constantFrom("echo", "$a", "'b c'", '"d\\n"', "à€", "x:", "y#z", "$(e)", "|", "1  2", "{}");
const line = fc.array(word, { minLength: 1, maxLength: 5 }).map((words) => `cat ${words.join(" ")}`);
const lines = fc.array(line, { minLength: 1, maxLength: 4 });
const styles = fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_LITERAL", "BLOCK_FOLDED" as const);
const forMake = (all: string[]) => all.map((each) => each.split("$").join("$$"));

const hosts = fc.oneof(
  fc.tuple(lines, fc.constantFrom("\n", "\n\n", "\n  ", " "), styles).map(([all, between, style]) => {
    const code = all.join(between);
    const tree = { jobs: { a: { "runs-on": "ubuntu-latest", steps: [{ run: code }] } } };
    const options = { defaultStringType: style, defaultKeyType: "PLAIN", lineWidth: 30, minContentWidth: 10 } as const;
    return { path: WORKFLOW, text: stringify(tree, options), code };
  }),
  lines.map((all) => ({ path: "Dockerfile", text: `FROM a\nRUN ${all.join(" \\\n # é\n")}\n`, code: all.join(" ") })),
  lines.map((all) => ({
    path: "Dockerfile",
    text: `RUN <<-E\n\t${all.join("\n\t")}\nE\n`,
    code: `${all.join("\n")}\n`,
  })),
  lines.map((all) => ({ path: "Makefile", text: `a:\n\t@${forMake(all).join("\\\n\t")}\n`, code: all.join("\\\n") })),
  lines.map((all) => ({
    path: "a.mk",
    text: `.ONESHELL:\na:\n\t${forMake(all).join("\n\t")}\n`,
    code: all.join("\n"),
  })),
);
const files = fc.tuple(hosts, fc.boolean(), fc.boolean()).map(([{ path, text, code }, hasMark, hasCrlf]) => {
  const whole = `${hasMark ? "\ufeff" : ""}# é€\n${text}`.replaceAll("\n", hasCrlf ? "\r\n" : "\n");
  return { path, raw: rawFromText(whole), code: rawFromText(code) };
});

test("the map leads back to the same text", () => {
  fc.assert(
    fc.property(files, ({ path, raw, code }) => {
      const [snippet] = snippetsOf(path, raw);
      expect(snippet.code).toBe(code);
      const offsets = Array.from(code, (_, offset) => snippet.hostOffset(offset));
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      // Blanks may be folded lines, and a quote may start with the backslash that escapes it.
      const isEscapable = (character: string) => /[ \n"]/.test(character);
      const found = Array.from(code, (character, offset) =>
        isEscapable(character) ? character : raw[offsets[offset]],
      );
      expect(found.join("")).toBe(code);
    }),
    RUNS,
  );
});

test("an edit of the host gives the edited code, and few are refused", () => {
  let offered = 0;
  const texts = fc.constantFrom("", "-r ", "$v", "printf '%s\\n' ", '"', "a\nb", " | tr -d '\\0'");
  fc.assert(
    fc.property(files, fc.nat(), fc.constantFrom(0, 0, 1, 7), texts, ({ path, raw, code }, place, length, text) => {
      const start = place % (code.length + 1);
      const edit = { start, end: Math.min(start + length, code.length), text };
      const [snippet] = snippetsOf(path, raw);
      const [hostEdit] = snippet.hostEdits([{ snippet, edit }]);
      if (!hostEdit) return;
      offered++;
      expect(codesOf(path, applied(raw, hostEdit))).toEqual([applied(code, edit)]);
    }),
    RUNS,
  );
  expect(offered / RUNS.numRuns).toBeGreaterThan(0.8);
});

test("a damaged file is unreadable, or gives offsets that are inside it", () => {
  const damage = fc.constantFrom(..."\n\t\\$(){}:=#'\"*&;", "<<", "${{", "$(shell ", "define ", "\\U99999999", "!=");
  fc.assert(
    fc.property(files, fc.array(fc.tuple(fc.nat(), damage)), ({ path, raw }, insertions) => {
      let text = raw;
      for (const [place, inserted] of insertions) {
        text = applied(text, { start: place % text.length, end: place % text.length, text: inserted });
      }
      let offsets: number[] = [];
      try {
        offsets = snippetsOf(path, text).flatMap(({ code, hostOffset }) => [hostOffset(0), hostOffset(code.length)]);
      } catch (error) {
        expect(error).toBeInstanceOf(Unfit);
      }
      expect(offsets.filter((offset) => !(offset >= 0 && offset <= text.length))).toEqual([]);
    }),
    RUNS,
  );
});
