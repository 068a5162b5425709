import { type CaptureFacts, factsAt, type SiteInput } from "../../flow/facts.js";
import type { Source } from "../../flow/stream.js";
import type { Script } from "../../scripts/plan/script.js";
import type { Program } from "../../scripts/syntax/program.js";
import { type ReadSite, type Site, usesExtension } from "../../scripts/syntax/sites.js";
import { wordsOf } from "../../scripts/syntax/words.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";

/** Text that a command takes from a file or from stdin, as `jq` does, can still hold any byte. */
function isPlainText({ source }: SiteInput): boolean {
  if (source.kind !== "text" || source.isDoubtful) return false;
  return /^(echo|printf|a here-)/.test(source.name) || source.origins === undefined;
}

const holdsPlainText = memoized(({ inputs }: CaptureFacts) => inputs.every(isPlainText));

/** The sites that get a tap. One costs several processes each time, which a substitution of known text cannot repay. */
export function watchedSites({ exhaustive }: Machine, { program, settings, setups }: Script): Site[] {
  // A feed can stand in for any command, and in some locales even text is odd.
  const watchesAll =
    exhaustive ||
    settings.feed !== undefined ||
    settings.data === "exact" ||
    setups.some(({ locale }) => !/utf-?8/i.test(locale));
  return program.sites.filter(
    (site) =>
      !site.at.layer.shell &&
      (watchesAll || site.kind !== "substitution" || usesExtension(site) || !holdsPlainText(factsAt(program, site))),
  );
}

/** Whether only whole lines of text can come to a `read`, unless the fixture does. Its experiments then have nothing to show. */
export function readsWholeLines(program: Program, site: ReadSite): boolean {
  const mayBeUnended = ({ name, at }: Source) =>
    name === "printf" ||
    (name === "echo" && at.node.type === "Command" && /^-\w*n/.test(wordsOf(at.node)[1]?.value ?? ""));
  return factsAt(program, site).inputs.every(
    ({ isText, source, tracked }) => isText && !tracked && !mayBeUnended(source),
  );
}
