import { hostKindOf } from "../../src/embedded/index.js";
import type { Edit } from "../../src/scripts/syntax/edits.js";
import type { Snippet } from "../../src/scripts/syntax/snippet.js";
import { toBytes } from "../../src/util/bytes.js";

export const WORKFLOW = ".github/workflows/ci.yml";

/** `raw` holds one character a byte. */
export function snippetsOf(path: string, raw: string): Snippet[] {
  return hostKindOf(path).snippets(toBytes(raw));
}

export const codesOf = (path: string, raw: string) => snippetsOf(path, raw).map(({ code }) => code);

export const shellsOf = (path: string, raw: string) =>
  snippetsOf(path, raw).map(({ dialect, flags }) => [dialect, ...flags].join(" "));

export const applied = (text: string, edit: Edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);

/** The host after `old` has become `text` in its first snippet. */
export function replaced(path: string, raw: string, old: string, text: string): string | undefined {
  const [snippet] = snippetsOf(path, raw);
  const start = snippet.code.indexOf(old);
  if (start < 0) throw new Error(`${old} is not in ${snippet.code}`);
  const [edit] = snippet.hostEdits([{ snippet, edit: { start, end: start + old.length, text } }]);
  return edit && applied(raw, edit);
}

export const workflowRunning = (scalar: string) =>
  `jobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: ${scalar}\n`;
