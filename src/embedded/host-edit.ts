import type { Edit } from "../scripts/syntax/edits.js";
import { uniqueBy } from "../util/lists.js";
import type { MappedText } from "./mapped-text.js";

/** Shell code as the host would write it. */
export type Spelling = (code: string) => string;

export const verbatim: Spelling = (code) => code;

interface Range {
  readonly start: number;
  end: number;
}

/** The parts of the edited range that come from a reference, such as `$(CC)`. */
function referencesIn(code: MappedText, edit: Edit): Range[] {
  const references: Range[] = [];
  for (const [index, { kind, text }] of code.pieces.entries()) {
    const start = code.offsets[index] ?? 0;
    const end = start + text.length;
    if (kind === "copy" || kind === "escape" || end <= edit.start || start >= edit.end) continue;
    const last = references.at(-1);
    if (last && !code.canCutAt(start)) last.end = end;
    else references.push({ start, end });
  }
  return references;
}

function occurrences(text: string, sought: string): number[] {
  const found: number[] = [];
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) found.push(at);
  return found;
}

/** The edit as smaller ones between its references, which the new text has to keep, and in their order. */
function aroundReferences(code: MappedText, edit: Edit): Edit[] | undefined {
  const old = code.text.slice(edit.start, edit.end);
  const edits: Edit[] = [];
  let [start, used] = [edit.start, 0];
  for (const reference of referencesIn(code, edit)) {
    const text = code.text.slice(reference.start, reference.end);
    if (text === "") return undefined;
    const [before, after] = [occurrences(old, text), occurrences(edit.text, text)];
    const at = after[before.indexOf(reference.start - edit.start)];
    if (before.length !== after.length || at === undefined || at < used) return undefined;
    edits.push({ start, end: reference.start, text: edit.text.slice(used, at) });
    [start, used] = [reference.end, at + text.length];
  }
  return [...edits, { start, end: edit.end, text: edit.text.slice(used) }];
}

/** Leaves out what does not change, so that the host keeps its line breaks and comments there. */
function narrowed(code: MappedText, { start, end, text }: Edit): Edit {
  const most = Math.min(end - start, text.length);
  let [head, tail] = [0, 0];
  while (head < most && code.text[start + head] === text[head]) head++;
  while (head > 0 && !code.canCutAt(start + head)) head--;
  while (head + tail < most && code.text[end - 1 - tail] === text[text.length - 1 - tail]) tail++;
  while (tail > 0 && !code.canCutAt(end - tail)) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** Edits of the host that may have the effect of `edit` on the code. Only reading the result tells which one does. */
export function proposeHostEdits(raw: string, code: MappedText, edit: Edit, spellings: readonly Spelling[]): Edit[] {
  const isInside = edit.start >= 0 && edit.start <= edit.end && edit.end <= code.text.length;
  if (!isInside || !code.canCutAt(edit.start) || !code.canCutAt(edit.end)) return [];
  const edits = aroundReferences(code, edit)?.map((part) => narrowed(code, part));
  if (!edits) return [];
  // Written into the host, a stand-in would read back the same, but be an unset shell variable.
  const standIns = new Set(code.pieces.flatMap(({ kind, text }) => (kind === "unknown" && text.match(/\w+/)) || []));
  const names = edits.flatMap(({ text }) => text.match(/(?<=\$\{?)\w+/g) ?? []);
  if (names.some((name) => standIns.has(name))) return [];

  const lineBreak = /^[^\n]*\r\n/.test(raw) ? "\r\n" : "\n";
  const proposal = (spell: Spelling, insertsEarly: boolean): Edit => {
    const parts = edits.map(({ start, end, text }) => {
      const from = start === end && insertsEarly ? code.endOf(start) : code.startOf(start);
      return {
        start: from,
        end: start === end ? from : code.endOf(end),
        text: spell(text).replaceAll("\n", lineBreak),
      };
    });
    return parts.reduce((a, b) => ({ start: a.start, end: b.end, text: a.text + raw.slice(a.end, b.start) + b.text }));
  };
  const proposals = spellings.flatMap((spell) => [proposal(spell, false), proposal(spell, true)]);
  return uniqueBy(proposals, (each) => JSON.stringify(each));
}
