import { MappedText } from "./mapped-text.js";

/** A parameter expansion that stands for text which the host fills in, named after the words of `description`. */
export function unknownText(description: string): string {
  const words = description.slice(0, 80).match(/\w+/g) ?? ["unknown"];
  return `\${${words.join("_").replace(/^(?=\d)/, "_")}}`;
}

const HERE_DOCUMENT = /<<-?[ \t]*((?:[^\s;&|<>()'"]|'[^'\n]{0,99}'|"[^"\n]{0,99}"){1,99})/y;

/** Follows the quoting of shell code from left to right. The code need not parse. */
class Quoting {
  #at = 0;
  /** What is open: a quote, `$'`, a backtick or a parenthesis. */
  readonly #open: string[] = [];
  #delimiters: string[] = [];

  constructor(readonly code: string) {}

  /** Offsets must be asked for in rising order. */
  innermostAt(offset: number): string | undefined {
    while (this.#at < offset) this.#step();
    return this.#open.at(-1);
  }

  #step(): void {
    const at = this.#at++;
    const [character, inside] = [this.code.charAt(at), this.#open.at(-1)];
    if (inside === "'" || inside === "$'") {
      if (character === "'") this.#open.pop();
      else if (character === "\\" && inside === "$'") this.#at++;
    } else if (character === "\\") this.#at++;
    else if (character === (inside === "(" ? ")" : inside)) this.#open.pop();
    else if (character === "`" || character === '"') this.#open.push(character);
    else if (this.code.startsWith("$(", at)) this.#enter("(");
    else if (inside !== '"') this.#stepUnquoted(character, at);
  }

  #enter(opening: string): void {
    this.#open.push(opening);
    this.#at++;
  }

  #stepUnquoted(character: string, at: number): void {
    if (character === "'" || character === "(") this.#open.push(character);
    else if (this.code.startsWith("$'", at)) this.#enter("$'");
    else if (character === "#" && /^[ \t\n;&|(]?$/.test(this.code.charAt(at - 1))) this.#at = this.#lineEnd();
    else if (character === "\n") this.#skipHereDocuments();
    else if (character === "<" && this.code[at - 1] !== "<") {
      HERE_DOCUMENT.lastIndex = at;
      const delimiter = HERE_DOCUMENT.exec(this.code)?.[1]?.replace(/['"\\]/g, "");
      const isShift = this.#open.at(-1) === "(" && this.#open.at(-2) === "(" && /^[\d$]/.test(delimiter ?? "");
      if (delimiter && !isShift) this.#delimiters.push(delimiter);
    }
  }

  #lineEnd(): number {
    const end = this.code.indexOf("\n", this.#at);
    return end < 0 ? this.code.length : end;
  }

  #skipHereDocuments(): void {
    for (const delimiter of this.#delimiters) {
      for (let line: string | undefined; line !== delimiter && this.#at < this.code.length; ) {
        const end = this.#lineEnd();
        line = this.code.slice(this.#at, end).replace(/^\t+/, "");
        this.#at = end + 1;
      }
    }
    this.#delimiters = [];
  }
}

/** The host fills unknown text in whatever surrounds it, so each stand-in has to be an expansion where it stands. */
export function fitUnknownText(code: MappedText): MappedText {
  if (!code.pieces.some(({ kind }) => kind === "unknown")) return code;
  const quoting = new Quoting(code.text);
  let before = "";
  const fitted = (text: string, inside: string | undefined): string => {
    if (inside === "'" || inside === "$'") return `'"${text}"${inside}`;
    // In these two places, the unknown text is the name of a variable.
    if (/\$\{[#!]?\w*$/.test(before)) return text.slice(2, -1);
    return /(^|[^$\\])\$$/.test(before) ? text.slice(1) : text;
  };
  return new MappedText(
    code.pieces.map((piece, index) => {
      const isUnknown = piece.kind === "unknown";
      const text = isUnknown ? fitted(piece.text, quoting.innermostAt(code.offsets[index] ?? 0)) : piece.text;
      before = (before + text.slice(-80)).slice(-80);
      return isUnknown ? { ...piece, text } : piece;
    }),
  );
}
