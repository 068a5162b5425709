// Away from a Mac, today's bash stands in for Apple's 3.2. These are the cases in which the two are known to differ.
import { hasNul } from "../../util/bytes.js";
import { isEmulation } from "./catalogue.js";
import type { ShellSetup } from "./setup.js";

/** 3.2 has no `\u` at all, and no `\e` in the `echo` of its sh. */
const NEWER_ESCAPE = /\\[uU]|\becho\b.*\\[eE]/s;
const NEWER_COMMAND = /\b(mapfile|readarray|shopt)\b|\bread\b[^;|]* -\w*N/;

/** Whether the emulation gives a Mac's bytes for the one-line code of a probe. The `read` of 3.2 stops at a NUL, and counts bytes. */
export function isEmulable(code: string, input: Buffer): boolean {
  const readsOddBytes = /\bread\b/.test(code) && (hasNul(input) || input.some((byte) => byte > 0x7f));
  return !readsOddBytes && !NEWER_ESCAPE.test(code) && !NEWER_COMMAND.test(code);
}

/** The shells that can speak for some code on some bytes. */
export const speakingFor = (setups: readonly ShellSetup[], code: string, input: Buffer): ShellSetup[] =>
  setups.filter(({ shell }) => !isEmulation(shell) || isEmulable(code, input));
