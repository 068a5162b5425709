import { isUtf8 } from "node:buffer";
import { hasNul } from "../bytes/bytes.js";
import { probesAt } from "../flow/flows.js";
import { namesTest, namesVendored } from "../flow/hints.js";
import type { Flow } from "../flow/probe.js";
import type { Script } from "../plan/script.js";
import { type Evidence, isAssumed } from "../rules/evidence.js";
import { loopOf, type Place } from "../syntax/sites.js";

// A finding whose input the script is unlikely ever to get is true, but harms nobody, and so is a notice.

/** Neither the user nor the script's own code chose the bytes. */
function isMadeUp(evidence: Evidence, { settings }: Script): boolean {
  const { origin } = evidence;
  if (origin.kind === "probe") return isAssumed(evidence);
  const isStated = settings.feed || settings.data === "exact" || settings.fixtures.some(({ isBuiltIn }) => !isBuiltIn);
  return origin.tookFixture && !isStated;
}

function signInPath(path: string): string | undefined {
  if (namesTest(path)) return "a test's inputs are its own";
  return namesVendored(path) ? "this is another project's code" : undefined;
}

function signInNeighbours(script: Script, { editedFile, source }: Flow): string | undefined {
  if (!editedFile) return undefined;
  const isBeside = source?.name === editedFile || source?.name === `*/${editedFile}`;
  if (isBeside && script.hasEndedFile(editedFile)) return `the repository's ${editedFile} ends in a newline`;
  const writer = script.writerOf(editedFile);
  return writer ? `${writer} writes this file` : undefined;
}

function signInRun(script: Script, evidence: Evidence, isGuess: boolean): string | undefined {
  const isOdd = hasNul(evidence.input) || !isUtf8(evidence.input);
  const isOneLine = evidence.kind === "unterminated" && !loopOf(evidence.site);
  if (!isOneLine && !(isOdd && (evidence.kind === "misread" || evidence.kind === "captured"))) return undefined;
  const { signOfText, keepsContents } = probesAt(script.program, evidence.site);
  return signOfText() ?? (!isGuess || keepsContents() ? undefined : "the value is not used as data");
}

/** Why the script is unlikely to get the input that a finding rests on. It follows "because". */
export function whyUnlikely(script: Script, evidence: Evidence, { path }: Place): string | undefined {
  const { origin, kind } = evidence;
  if (kind === "diverged" && script.isShellAssumed && namesTest(path))
    return "a test without a shebang is run by its framework";
  if (!isMadeUp(evidence, script)) return undefined;
  if (origin.kind === "probe") return signInPath(path) ?? origin.flow.unlikely ?? signInNeighbours(script, origin.flow);
  if (origin.fed.isGuess) return signInPath(path) ?? signInRun(script, evidence, true);
  if (kind !== "misread" && kind !== "unterminated") return undefined;
  // A run that takes a fixture may also read bytes of its own.
  const isOwn = probesAt(script.program, evidence.site).streams.some(
    ({ source }) =>
      source.producer || source.kind === "literal" || (source.kind === "file" && !/^\$|\*$/.test(source.name)),
  );
  return isOwn ? undefined : (signInPath(path) ?? signInRun(script, evidence, false));
}
