import type { WordPart } from "unbash";
import type { WriteFacts } from "../../flow/output.js";
import { valuesOf } from "../../flow/values.js";
import { Walk } from "../../flow/walk.js";
import { applyEdits, type Edit } from "../../scripts/syntax/edits.js";
import type { WriteSite } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { ofType, parseShell } from "../../scripts/syntax/tree.js";
import { partsOf, UNKNOWN, wordsOf } from "../../scripts/syntax/words.js";
import { rawFromText, textFromRaw, toBytes, toRaw } from "../../util/bytes.js";
import { uniqueBy } from "../../util/lists.js";
import { shellQuote } from "../../util/quote.js";
import { edited, type Rehearsal } from "./candidate.js";

// Runs an `echo` or a `printf` as it stands, with stand-ins for its values.

const ODD_VALUE = "one\\ttwo\\\\three%d";
const MARK = "Q7Q";

const isValue = (part: WordPart) =>
  part.type.endsWith("Expansion") && part.type !== "BraceExpansion" && !/^\$\{?[@*]/.test(part.text);

/** The words of a command, with a variable for each of its expansions. `values` lists those, in order. */
function withStandIns(text: string, values: readonly string[]): string | undefined {
  const raw = rawFromText(text);
  const [command] = ofType(parseShell(raw).nodes, "Command");
  const words = command ? wordsOf(command.node) : [];
  const parts = words.flatMap(partsOf);
  if (
    words.length === 0 ||
    parts.some((part) => part.type === "ProcessSubstitution" || (isValue(part) && !values.includes(part.text)))
  )
    return undefined;
  const edits = parts
    .filter(isValue)
    .map(({ pos, end, text }) => ({ start: pos, end, text: `\${np_${values.indexOf(text)}}` }));
  const code = words.map(({ pos, end }) => textFromRaw(toRaw(applyEdits(toBytes(raw), edits, pos, end)))).join(" ");
  return /\$\(|`/.test(code.replace(/'[^']*'|\\./g, "")) ? undefined : code;
}

/** With `keepsValues`, a value from outside must come out as it is. Undefined where the words cannot be run. */
export function rehearsalOfWrite(
  { at }: WriteSite,
  file: SourceFile,
  { program, site }: WriteFacts,
  edits: readonly Edit[],
  keepsValues: boolean,
): Rehearsal | undefined {
  const parts = uniqueBy(
    wordsOf(site.at.node).flatMap((word) =>
      partsOf(word)
        .filter(isValue)
        .map((part) => ({ word, part })),
    ),
    ({ part }) => part.text,
  );
  const known = parts.map(({ word, part }) =>
    part.type === "ArithmeticExpansion"
      ? "1"
      : (valuesOf(new Walk(program), { word: { ...word, parts: [part] }, at: site.at, frame: undefined })[0] ??
        UNKNOWN),
  );
  const texts = parts.map(({ part }) => part.text);
  const [before, after] = [[], edits].map((own) => withStandIns(edited(file, at, own), texts));
  if (!before || !after) return undefined;
  const given = (value: string, code: string) => {
    const values = known.map(
      (text, index) => `np_${index}=${shellQuote(textFromRaw(text).replaceAll(UNKNOWN, value))}; `,
    );
    return `${values.join("")}set -- one ${shellQuote(value)}; ${code} || printf failed`;
  };
  const pair = (value: string, change: string) => ({
    before: given(value, before),
    after: given(value, after),
    change,
  });
  const hasBlanks = known.some((text) => text.includes(UNKNOWN));
  const others = hasBlanks
    ? [pair("two  words\nthree", "the spaces and newlines in a value that was not quoted, which are now kept")]
    : [];
  const wanted = `{ ${given(MARK, after)}; } | sed 's/${MARK}/${ODD_VALUE.replaceAll("\\", "\\\\")}/g'`;
  return {
    ordinary: [pair("one", "what is written"), ...others],
    odd: keepsValues && hasBlanks ? { after: `{ ${given(ODD_VALUE, after)}; } | sed ''`, wanted } : undefined,
  };
}
