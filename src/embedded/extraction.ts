import type { Snippet } from "../scripts/syntax/snippet.js";
import { Unfit } from "../scripts/syntax/source-file.js";
import { toRaw } from "../util/bytes.js";
import { formatSize, LIMITS } from "../util/limits.js";
import { WorkBudget } from "./budget.js";
import { checkedHostEdits } from "./checked-edits.js";
import type { Embedded, HostKind, Surroundings } from "./host.js";
import { MappedText } from "./mapped-text.js";

const MOST_SNIPPETS = 20_000;
const MOST_LINES = 200_000;

export interface Format {
  readonly name: string;
  matches(path: string): boolean;
  /** `source` has no byte-order mark, and LF for CRLF. */
  extract(source: MappedText, surroundings: Surroundings | undefined): Iterable<Embedded>;
}

export function sourceOf(raw: string): MappedText {
  if (/^(\xff\xfe|\xfe\xff)/.test(raw)) throw new Unfit("it is saved as UTF-16; save it as UTF-8");
  if (raw.includes("\0")) throw new Unfit("it holds a NUL, so it is not a text file");
  const lines = new WorkBudget(MOST_LINES, "lines");
  for (let at = raw.indexOf("\n"); at >= 0; at = raw.indexOf("\n", at + 1)) lines.spend();
  const whole = new MappedText([{ text: raw, start: 0, end: raw.length, kind: "copy" }]);
  return whole.decode(/^\xef\xbb\xbf|\r\n/g, ([match]) => (match === "\r\n" ? "\n" : ""));
}

function extractAll(format: Format, raw: string, surroundings: Surroundings | undefined): Embedded[] {
  const count = new WorkBudget(MOST_SNIPPETS, "pieces of shell code");
  const size = new WorkBudget(2 * LIMITS.codeBytes, "bytes of shell code");
  const all: Embedded[] = [];
  for (const embedded of format.extract(sourceOf(raw), surroundings)) {
    count.spend();
    size.spend(embedded.code.text.length);
    if (/[^ \t\n]/.test(embedded.code.text)) all.push(embedded);
  }
  return all.sort((a, b) => a.code.startOf(0) - b.code.startOf(0));
}

/** Adds what all formats share: the limits, line ends, and edits that are checked by reading the result. */
export function hostKind(format: Format): HostKind {
  const snippets = (bytes: Buffer, surroundings?: Surroundings): Snippet[] => {
    if (bytes.length > LIMITS.codeBytes) {
      throw new Unfit(`it is larger than the limit of ${formatSize(LIMITS.codeBytes)}`);
    }
    const raw = toRaw(bytes);
    const all = extractAll(format, raw, surroundings);
    const embeddedOf = new Map<Snippet, Embedded>();
    const hostEdits: Snippet["hostEdits"] = (requests) => {
      const asked = requests.map(({ snippet, edit }) => ({ embedded: embeddedOf.get(snippet) as Embedded, edit }));
      return checkedHostEdits(raw, all, asked, (edited) => extractAll(format, edited, surroundings));
    };
    for (const embedded of all) {
      const { code, shell } = embedded;
      const hostOffset = (offset: number) => code.startOf(offset);
      embeddedOf.set(
        { ...shell, code: code.text, hostOffset, hostEnd: (offset) => code.endOf(offset), hostEdits },
        embedded,
      );
    }
    return [...embeddedOf.keys()];
  };
  return { name: format.name, matches: format.matches, snippets };
}
