import { insertAt } from "../syntax/edits.js";
import type { ReadSite } from "../syntax/sites.js";
import { ownAssignment } from "../syntax/words.js";
import type { Candidate } from "./candidate.js";

export function readRaw({ at, options }: ReadSite): Candidate | undefined {
  const { name } = at.node;
  if (name?.text !== "read") return undefined;
  const own = ownAssignment(at.node, /^IFS$/);
  return {
    start: at.start,
    end: at.end,
    edits: [
      own ? { start: own.pos, end: own.end, text: "IFS=" } : insertAt(name.pos, "IFS= "),
      ...(options.has("r") ? [] : [insertAt(name.end, " -r")]),
    ],
    description:
      "Keeps backslashes and the blanks at each end; a backslash no longer joins two lines. The exit status is unchanged.",
  };
}
