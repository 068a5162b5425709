import type { Word, WordPart } from "unbash";
import type { Snippet } from "./snippet.js";

/**
 * A text that the parser's offsets refer to: the file itself, or code that the shell first decodes,
 * such as the inside of backticks or the argument of `eval`.
 */
export interface Layer {
  readonly text: string;
  /** Whether any text may be inserted as it is. In a decoded layer it must hold no quote, backslash or `$`. */
  readonly isFile: boolean;
  /** Whether even `;` may be inserted: not so between the unquoted words of an `eval`. */
  readonly takesOperators: boolean;
  /** The shell that `sh -c` starts for this code. Undefined for the script's own. */
  readonly shell?: string | undefined;
  /** Where this is the very code of a snippet. */
  readonly snippet?: Snippet | undefined;
  /** Where in the file the character at `offset` starts. */
  start(offset: number): number;
  /** Where in the file the character before `offset` ends. */
  end(offset: number): number;
}

export function fileLayer(text: string): Layer {
  return { text, isFile: true, takesOperators: true, start: (offset) => offset, end: (offset) => offset };
}

class Decoded {
  text = "";
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  add(character: string, start: number, end = start + 1): void {
    this.text += character;
    this.#starts.push(start);
    this.#ends.push(end);
  }

  /** Copies a range, taking the backslash off the characters that `escapable` names. */
  copy(source: string, start: number, end: number, escapable = ""): void {
    for (let at = start; at < end; at++) {
      const next = source.charAt(at + 1);
      if (source[at] !== "\\" || at + 1 >= end || !escapable.includes(next)) this.add(source.charAt(at), at);
      else if (next === "\n") at++;
      else this.add(next, at, ++at + 1);
    }
  }

  over(outer: Layer, takesOperators: boolean): Layer {
    return {
      text: this.text,
      isFile: false,
      shell: outer.shell,
      takesOperators: takesOperators && outer.takesOperators,
      start: (offset) => outer.start(this.#starts[offset] ?? this.#ends.at(-1) ?? 0),
      end: (offset) => outer.end(this.#ends[offset - 1] ?? this.#starts[0] ?? 0),
    };
  }
}

/** The layer for backticks whose decoded text the parser gave. What a backslash escapes depends on the quoting around them. */
export function backtickLayer(outer: Layer, start: number, end: number, text: string): Layer | undefined {
  for (const escapable of ["$`\\", '$`\\"', "$`\\\n", '$`\\"\n']) {
    const decoded = new Decoded();
    decoded.copy(outer.text, start + 1, end - 1, escapable);
    if (decoded.text === text) return decoded.over(outer, true);
  }
  return undefined;
}

/** The code that `eval` or `trap` is given, or nothing where its quoting is too involved to insert text into. */
export function stringLayer(outer: Layer, words: readonly Word[]): Layer | undefined {
  const decoded = new Decoded();
  const add = (part: WordPart, isQuoted: boolean): boolean => {
    if (part.type === "DoubleQuoted") return part.parts.every((inner) => add(inner, true));
    if (part.type === "SingleQuoted") decoded.copy(outer.text, part.pos + 1, part.end - 1);
    else if (part.type === "Literal") decoded.copy(outer.text, part.pos, part.end, '$`\\"\n');
    else if (part.type === "SimpleExpansion") decoded.copy(outer.text, part.pos, part.end);
    // Sites in here belong to the outer layer, so only a stand-in of the same length is parsed.
    else for (let at = part.pos; at < part.end; at++) decoded.add(at === part.pos ? "$" : "x", at);
    return part.type !== "AnsiCQuoted" && (isQuoted || part.type !== "Literal" || !part.text.includes("\\"));
  };
  for (const word of words) {
    const parts = word.parts ?? [{ type: "Literal", pos: word.pos, end: word.end, text: word.text, value: word.value }];
    if (!parts.every((part) => add(part, false))) return undefined;
    decoded.add(" ", word.end, word.end);
  }
  const isAllQuoted = words.every((word) => word.parts?.every((part) => /^(Single|Double)Quoted$/.test(part.type)));
  return decoded.over(outer, isAllQuoted);
}

export function snippetLayer(snippet: Snippet): Layer {
  return {
    text: snippet.code,
    isFile: false,
    takesOperators: false,
    shell: snippet.dialect,
    snippet,
    start: (offset) => snippet.hostOffset(offset),
    end: (offset) => snippet.hostEnd(offset),
  };
}
