import fs from "node:fs";
import path from "node:path";
import type { Function as FunctionNode } from "unbash";
import { digest, NUL, textFromRaw, toRaw } from "../../util/bytes.js";
import { messageOf } from "../../util/errors.js";
import { formatSize, LIMITS } from "../../util/limits.js";
import { countWhile } from "../../util/lists.js";
import { once } from "../../util/memoized.js";
import type { Repository } from "../repository/repository.js";
import { findNulWords, findSites, type Place, type Site, type WordSite } from "./sites.js";
import type { Snippet } from "./snippet.js";
import { type Located, ofType, parseShell, parseSnippets, type Syntax, TooDeep } from "./tree.js";

/** A file that cannot be judged. The message is the reason, for the report. */
export class Unfit extends Error {}

function refuseEncoding(bytes: Buffer): void {
  const start = toRaw(bytes.subarray(0, 4096));
  if (/^(\xff\xfe|\xfe\xff)/.test(start) || (bytes[0] === NUL) !== (bytes[1] === NUL)) {
    throw new Unfit("it is saved as UTF-16, which no shell reads; save it as UTF-8");
  }
  if (start.startsWith("\xef\xbb\xbf")) {
    throw new Unfit(
      "it starts with a byte-order mark (BOM), which shells take for part of a command; save it without one",
    );
  }
  if (/^[^\n]*\r\n/.test(start) || (start.includes("\r") && !start.includes("\n"))) {
    throw new Unfit("its lines end in a carriage return (CRLF), which shells take for part of a word; save it with LF");
  }
}

/** Takes the shell code out of a workflow, a Dockerfile or a Makefile. Throws `Unfit`. */
export type Extractor = (bytes: Buffer) => Snippet[];

function parseWithinLimits(bytes: Buffer, snippets: readonly Snippet[] | undefined): { text: string; syntax: Syntax } {
  const nul = bytes.indexOf(NUL);
  const text = toRaw(bytes.subarray(0, Math.min(nul < 0 ? bytes.length : nul, LIMITS.codeBytes)));
  try {
    if (snippets) return { text, syntax: parseSnippets(snippets, text.length) };
    const syntax = parseShell(text, text.length < bytes.length);
    if (syntax.codeEnd < LIMITS.codeBytes) return { text, syntax };
  } catch (error) {
    if (!(error instanceof TooDeep || error instanceof RangeError)) throw error;
    throw new Unfit(`it nests deeper than the limit of ${LIMITS.nesting} levels; move the inner code into functions`);
  }
  throw new Unfit(
    `its shell code is larger than the limit of ${formatSize(LIMITS.codeBytes)}; split it, or exclude it`,
  );
}

const filesByRoot = new WeakMap<Located, SourceFile>();

/** The file that starts with this node, whichever program it belongs to. */
export const fileStartingWith = (root: Located): SourceFile | undefined => filesByRoot.get(root);

/** A parsed script, or a file that one sources. */
export class SourceFile {
  /** One character a byte, up to the first NUL. */
  readonly text: string;
  readonly syntax: Syntax;
  readonly functions: ReadonlyMap<string, Located<FunctionNode>>;
  // These are worked out on first use, because planning needs none of them.
  readonly #lines = once(() => [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)]);
  readonly #nulWords = once(() => findNulWords(this.syntax.nodes, (offset) => this.placeAt(offset)));
  readonly #sites = once(() => {
    const prefix = digest(this.path).slice(0, 8);
    const shell = /^#!.*/.exec(this.text.slice(0, 256))?.[0] ?? path.extname(this.path);
    const baseAt = (offset: number) => ({ ...this.placeAt(offset), id: `${prefix}_${offset}` });
    return findSites(this.syntax.nodes, baseAt, shell);
  });

  constructor(
    readonly path: string,
    readonly bytes: Buffer,
    readonly isExecutable = true,
    readonly extract?: Extractor,
  ) {
    if (!extract) refuseEncoding(bytes);
    ({ text: this.text, syntax: this.syntax } = parseWithinLimits(bytes, extract?.(bytes)));
    if (this.syntax.nodes[0]) filesByRoot.set(this.syntax.nodes[0], this);
    this.functions = new Map(
      ofType(this.syntax.nodes, "Function")
        .filter(({ layer }) => !layer.shell)
        .map((located) => [located.node.name.text, located]),
    );
  }

  get sites(): readonly Site[] {
    return this.#sites();
  }

  get nulWords(): readonly WordSite[] {
    return this.#nulWords();
  }

  placeAt(offset: number): Place {
    const low = Math.max(0, countWhile(this.#lines(), (start) => start <= offset) - 1);
    const start = this.#lines()[low] ?? 0;
    // Counting from the start for every site of a very long line would take quadratic time.
    const width = offset - start > 4096 ? offset - start : [...textFromRaw(this.text.slice(start, offset))].length;
    return { path: this.path, offset, line: low + 1, column: width + 1 };
  }

  /** The first character of a line that is not a blank. */
  placeOfLine(line: number): Place {
    const start = this.#lines()[Math.min(line, this.#lines().length) - 1] ?? 0;
    return this.placeAt(start + Math.max(0, this.lineText(line).search(/\S/)));
  }

  lineText(line: number): string {
    const start = this.#lines()[line - 1];
    if (start === undefined) return "";
    const end = (this.#lines()[line] ?? this.text.length + 1) - 1;
    return textFromRaw(this.text.slice(start, Math.min(end, start + 4096))).replace(/\r$/, "");
  }
}

/** Throws `Unfit` for a file that cannot be judged. */
export function loadSource(repository: Repository, name: string, extract?: Extractor): SourceFile {
  const file = path.join(repository.root, name);
  const read = () => {
    const supplied = repository.supplied.find((one) => one.name === name);
    if (supplied)
      return { bytes: supplied.bytes.length > LIMITS.scriptBytes ? undefined : supplied.bytes, mode: supplied.mode };
    try {
      const { size, mode } = fs.statSync(file);
      return { bytes: size > LIMITS.scriptBytes ? undefined : fs.readFileSync(file), mode };
    } catch (error) {
      throw new Unfit(`it cannot be read (${messageOf(error).split(",")[0]}); make it readable, or exclude it`);
    }
  };
  const { bytes, mode } = read();
  if (!bytes)
    throw new Unfit(`it is larger than the limit of ${formatSize(LIMITS.scriptBytes)}; split it, or exclude it`);
  return new SourceFile(name, bytes, (mode & 0o100) !== 0, extract);
}

export function hasShebang({ syntax }: SourceFile): boolean {
  const root = syntax.nodes[0]?.node;
  return root?.type === "Script" && root.shebang !== undefined;
}
