import { formatSize, LIMITS } from "../../base/limits.js";
import { toRaw } from "../../bytes/bytes.js";
import type { Edit } from "../../syntax/edits.js";
import type { Snippet } from "../../syntax/snippet.js";
import { Unfit } from "../../syntax/source-file.js";
import { Budget } from "./budget.js";
import type { HostKind, HostShell, Surroundings } from "./host.js";
import { proposeHostEdits, type Spelling } from "./host-edit.js";
import { MappedText } from "./mapped-text.js";

const MOST_SNIPPETS = 20_000;
const MOST_LINES = 200_000;

/** Shell code that a format found in a file. */
export interface Embedded {
  readonly code: MappedText;
  readonly shell: HostShell;
  /** The ways in which the host might spell new code here, the likeliest first. */
  readonly spellings: readonly Spelling[];
}

export interface Format {
  readonly name: string;
  matches(path: string): boolean;
  /** `source` has no byte-order mark, and LF for CRLF. */
  extract(source: MappedText, surroundings: Surroundings | undefined): Iterable<Embedded>;
}

export function sourceOf(raw: string): MappedText {
  if (/^(\xff\xfe|\xfe\xff)/.test(raw)) throw new Unfit("it is saved as UTF-16; save it as UTF-8");
  if (raw.includes("\0")) throw new Unfit("it holds a NUL, so it is not a text file");
  const lines = new Budget(MOST_LINES, "lines");
  for (let at = raw.indexOf("\n"); at >= 0; at = raw.indexOf("\n", at + 1)) lines.spend();
  const whole = new MappedText([{ text: raw, start: 0, end: raw.length, kind: "copy" }]);
  return whole.decode(/^\xef\xbb\xbf|\r\n/g, ([match]) => (match === "\r\n" ? "\n" : ""));
}

function extractAll(format: Format, raw: string, surroundings: Surroundings | undefined): Embedded[] {
  const count = new Budget(MOST_SNIPPETS, "pieces of shell code");
  const size = new Budget(2 * LIMITS.codeBytes, "bytes of shell code");
  const all: Embedded[] = [];
  for (const embedded of format.extract(sourceOf(raw), surroundings)) {
    count.spend();
    size.spend(embedded.code.text.length);
    if (/[^ \t\n]/.test(embedded.code.text)) all.push(embedded);
  }
  return all.sort((a, b) => a.code.startOf(0) - b.code.startOf(0));
}

const applied = (text: string, edit: Edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);

/** Whether `raw` holds what `before` does, but with `wanted` in place of `edited`, which several shells may share. */
function yieldsOnly(extract: () => Embedded[], before: Embedded[], edited: MappedText, wanted: string): boolean {
  try {
    const after = extract();
    return (
      after.length === before.length &&
      before.every(({ code, shell }, index) =>
        code === edited
          ? after[index]?.code.text === wanted
          : after[index]?.code.text === code.text && JSON.stringify(after[index].shell) === JSON.stringify(shell),
      )
    );
  } catch (error) {
    if (error instanceof Unfit) return false;
    throw error;
  }
}

/** Adds what all formats share: the limits, line ends, and edits that are checked by reading the result. */
export function hostKind(format: Format): HostKind {
  const snippets = (bytes: Buffer, surroundings?: Surroundings): Snippet[] => {
    if (bytes.length > LIMITS.codeBytes) {
      throw new Unfit(`it is larger than the limit of ${formatSize(LIMITS.codeBytes)}`);
    }
    const raw = toRaw(bytes);
    const all = extractAll(format, raw, surroundings);
    return all.map(({ code, shell, spellings }) => ({
      ...shell,
      code: code.text,
      hostOffset: (offset) => code.startOf(offset),
      hostEdit: (edit) =>
        proposeHostEdits(raw, code, edit, spellings).find((proposal) =>
          yieldsOnly(
            () => extractAll(format, applied(raw, proposal), surroundings),
            all,
            code,
            applied(code.text, edit),
          ),
        ),
    }));
  };
  return { name: format.name, matches: format.matches, snippets };
}
