import type { CaptureFacts, SiteInput } from "../flow/facts.js";
import { isSureToRun } from "../flow/sure-to-run.js";
import { isPath } from "../knowledge/paths.js";
import { CERTAIN, contested, type Grounds, namedPlaceOf, reasonAt } from "./grounds.js";
import type { Case } from "./pattern.js";

// What stands in for a run on stdin, where scripts are not run.

/** The grounds for any bytes on the script's stdin. Undefined if this input is something else. */
export function groundsOfStdin({ program, site, isPrompt }: CaptureFacts, { source }: SiteInput): Grounds | undefined {
  if (source.kind !== "stdin" || source.isDoubtful || isPrompt || program.main.extract) return undefined;
  const because = (text: string | false) => reasonAt(program, site.at, text);
  const asks = because("the script reads stdin, which can hold any bytes");
  return contested({ ...CERTAIN, source: namedPlaceOf(program, source), for: asks ? [asks] : [] }, [
    because(!isSureToRun(program, site.at) && "the script was not run, and may never get to this line"),
    because(isPath("gitHook", program.main.path) && "git gives this hook whole lines of text"),
  ]);
}

/** Whether the bytes are a fixture's on a stdin that the script asks for, in a run or in the probe that stands in for one. */
export const isAskedFor = ({ bytesAre, evidence: { origin } }: Case): boolean =>
  bytesAre === "asked" || (origin.kind === "probe" && origin.pattern === "nul-byte/input");
