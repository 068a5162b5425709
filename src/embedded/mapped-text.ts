import { WorkBudget } from "./budget.js";

const MOST_ESCAPES = 200_000;

/** A stretch of text, and the bytes of the host file that it comes from. */
export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /**
   * - copy: the host's bytes, one for one.
   * - escape: the host's way to spell the text.
   * - value: text that is written elsewhere, or nowhere. An edit must keep the host's bytes.
   * - unknown: like a value, but the text only stands in for what the shell will get.
   */
  readonly kind: "copy" | "escape" | "value" | "unknown";
}

/** Text, one character a byte, that remembers where in the host file each character came from. */
export class MappedText {
  readonly text: string;
  /** Where in `text` each piece starts. */
  readonly offsets: readonly number[];

  constructor(readonly pieces: readonly Piece[]) {
    let length = 0;
    this.offsets = pieces.map(({ text }) => {
      length += text.length;
      return length - text.length;
    });
    this.text = pieces.map(({ text }) => text).join("");
  }

  static join(parts: readonly (MappedText | Piece)[]): MappedText {
    return new MappedText(parts.flatMap((part) => (part instanceof MappedText ? part.pieces : part)));
  }

  /** The index of the piece that holds the character at `offset`. */
  #indexAt(offset: number): number {
    let [low, high] = [0, this.offsets.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.offsets[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }

  /** Where in the host the character at `offset` starts. Past the text, where the text ends. */
  startOf(offset: number): number {
    if (offset >= this.text.length) return this.pieces.at(-1)?.end ?? 0;
    const index = this.#indexAt(offset);
    const piece = this.pieces[index];
    return (piece?.start ?? 0) + (piece?.kind === "copy" ? offset - (this.offsets[index] ?? 0) : 0);
  }

  /** Where in the host the character before `offset` ends. */
  endOf(offset: number): number {
    if (offset <= 0) return this.startOf(0);
    const piece = this.pieces[this.#indexAt(offset - 1)];
    return piece?.kind === "copy" ? this.startOf(offset - 1) + 1 : (piece?.end ?? 0);
  }

  /** Whether the host can be cut at `offset`: not so inside an escape or a reference. */
  canCutAt(offset: number): boolean {
    return offset <= 0 || offset >= this.text.length || this.endOf(offset) <= this.startOf(offset);
  }

  slice(from: number, to = this.text.length): MappedText {
    const pieces: Piece[] = [];
    for (let index = this.#indexAt(from); from < to; index++) {
      const [piece, offset] = [this.pieces[index], this.offsets[index] ?? to];
      if (!piece || offset >= to) break;
      const skipped = Math.max(0, from - offset);
      const text = piece.text.slice(skipped, to - offset);
      const start = piece.start + skipped;
      pieces.push(piece.kind === "copy" ? { text, start, end: start + text.length, kind: "copy" } : { ...piece, text });
    }
    return new MappedText(pieces);
  }

  /** A piece that takes the place of a range of this text. */
  standIn(from: number, to: number, text: string, kind: Piece["kind"] = "escape"): Piece {
    const start = this.startOf(from);
    return { text, start, end: to > from ? this.endOf(to) : start, kind };
  }

  /** Replaces each match of a global pattern with what it spells: "" drops it, and undefined keeps it. */
  decode(pattern: RegExp, spelled: (match: RegExpExecArray) => string | undefined): MappedText {
    const parts: (MappedText | Piece)[] = [];
    const budget = new WorkBudget(MOST_ESCAPES, "escapes");
    let done = 0;
    for (const match of this.text.matchAll(pattern)) {
      const text = spelled(match);
      if (text === undefined) continue;
      budget.spend();
      parts.push(this.slice(done, match.index));
      done = match.index + match[0].length;
      if (text) parts.push(this.standIn(match.index, done, text));
    }
    return done === 0 ? this : MappedText.join([...parts, this.slice(done)]);
  }
}
