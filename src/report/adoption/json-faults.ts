import { parseDocument } from "yaml";
import { offsetOf } from "../../config/yaml-offset.js";
import { INVISIBLE, nameOfInvisible } from "../../util/invisible.js";

// Where a stored report is wrong. Nothing here quotes its content.

/** To read more than this a second time, for a line number alone, would take too long. */
const LONGEST_TO_SEARCH = 8_000_000;

/** Whether this is JSON, or could go on to be. */
function beginsJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    const position = /at position (\d+)(?: \(.*\))?$/.exec(String(error))?.[1];
    return position ? Number(position) >= text.length : String(error).endsWith("Unexpected end of JSON input");
  }
}

/** The first line that cannot be JSON. `JSON.parse` gives a position for only some faults, so it is asked about beginnings. */
export function syntaxFaultIn(text: string): { line: number; cause: string } {
  const lines = text.replace(/\n+$/, "").split("\n");
  let [sound, faulty] = [0, lines.length + 1];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    if (beginsJson(`${lines.slice(0, middle).join("\n")}\n`)) sound = middle;
    else faulty = middle;
  }
  const content = lines[faulty - 1];
  if (content === undefined) return { line: lines.length, cause: "it ends too early" };
  if (/^(<{7}|={7}|>{7})/.test(content)) return { line: faulty, cause: "this line is the mark of a merge conflict" };
  if (content.startsWith("```")) return { line: faulty, cause: "this line is a Markdown fence" };
  if (/^\s*(#|\/[/*])/.test(content)) return { line: faulty, cause: "this line is a comment" };
  const [invisible] = content.replace(/"(?:[^"\\]|\\.)*"/g, "").match(INVISIBLE) ?? [];
  if (invisible) return { line: faulty, cause: `this line has a ${nameOfInvisible(invisible)}` };
  const isAfterComma = /^\s*[\]}]/.test(content) && lines[faulty - 2]?.trimEnd().endsWith(",");
  return isAfterComma
    ? { line: faulty - 1, cause: "no entry follows the comma on this line" }
    : { line: faulty, cause: "it cannot be read from this line on" };
}

/** The line of a field of valid JSON, or of what should hold it. */
export function lineOfField(text: string, path: readonly PropertyKey[]): number | undefined {
  if (text.length > LONGEST_TO_SEARCH) return undefined;
  const document = parseDocument(text, { prettyErrors: false, uniqueKeys: false, logLevel: "silent" });
  return text.slice(0, offsetOf(document, path)).split("\n").length;
}
