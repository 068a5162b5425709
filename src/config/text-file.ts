import { isUtf8 } from "node:buffer";
import { CheckError } from "../util/errors.js";

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8";
}

/** Decodes a config file or a report as editors and shells save them: UTF-8 or UTF-16, marked or not, with any line ends. */
export function decodeText(bytes: Buffer, name: string): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  if (text.includes("\0")) throw new CheckError(`${name} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  if (encoding === "utf-8" && !isUtf8(bytes)) {
    // A comment in a legacy code page does no harm; anywhere else its meaning would be a guess.
    const line = text.split("\n").findIndex((content) => content.replace(/(^|\s)#.*/, "").includes("\ufffd"));
    if (line >= 0) throw new CheckError(`${name}:${line + 1}: this line is not valid UTF-8. Save the file as UTF-8.`);
  }
  return text.replace(/^\ufeff+/, "");
}
