import { assuming, namedPlaceOf, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { HELD_NUL, holdsNuls, isNotAllText, probeOfShape } from "./held-nul.js";

// A file or a command of a kind that mostly gives NULs: a disk, a program, an image, a security label.

export const binaryFile: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/binary-file",
  finds: "a file whose path suggests binary data, such as a disk, a program or a *.der file",
  atCapture(facts, input) {
    const { program, site, uses } = facts;
    const { source, filters, tracked } = input;
    const { producer } = source;
    if (!producer?.isUncertain || producer.decodes || tracked || !holdsNuls(facts)) return undefined;
    const picksLines = producer.shape !== "label" && filters.length > 0 && !filters.some(({ row }) => row.isBytewise);
    const isCounted = site.kind === "read" && (site.options.has("n") || site.options.has("N"));
    const isSignature = isCounted && uses().length > 0 && uses().every(({ kind }) => kind === "test");
    const grounds = assuming(program, {
      that: isNotAllText,
      source,
      gives: reasonAt(program, source.at, `${namedPlaceOf(program, source).name} usually holds NULs`),
      harms: reasonAt(program, site.at, "they have to pass through a variable"),
      against: [
        reasonAt(program, site.at, picksLines && "lines are picked from it, as from text"),
        reasonAt(
          program,
          site.at,
          isSignature && "read passes over NULs without a warning, and only a signature is looked for",
        ),
      ],
    });
    return probeOfShape(input, producer.shape, grounds);
  },
};
