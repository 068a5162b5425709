import { toRaw } from "./bytes.js";
import { memoized } from "./memoized.js";

/** One shell word that stands for exactly this text. */
export function shellQuote(text: string): string {
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** A `printf` command, in printable ASCII, that writes these bytes in every shell. */
export const printfCommand = memoized((bytes: Buffer): string => {
  const named: Readonly<Record<string, string>> = { "\n": "\\n", "\\": "\\\\", "%": "%%" };
  const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  // Some shells read a fourth digit after \0, so a digit that follows such an escape is escaped too.
  const format = toRaw(bytes).replace(/(?:^-|[^ -~]|[\\%'])[0-7]*/g, (run) =>
    named[run[0] ?? ""] ? `${named[run[0] ?? ""]}${run.slice(1)}` : [...run].map(octal).join(""),
  );
  return `printf '${format}'`;
});
