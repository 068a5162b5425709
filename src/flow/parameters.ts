import { ancestorsOf, type Located, scopeOf } from "../scripts/syntax/tree.js";
import { isList, isLoop, nameOf, soleVariableIn, wordsOf } from "../scripts/syntax/words.js";
import { dominates, type Frame, type Spot, type Walk } from "./walk.js";

// Which words of a call a function's `$1` or `"$@"` stands for.

export interface ArgumentList {
  readonly spots: readonly Spot[];
  /** A list follows whose words the code does not show. */
  readonly rest: Spot | undefined;
}

const MOST_ARGUMENTS = 32;

/** How many parameters `shift` has taken off by then. Undefined where that depends on a branch, a loop or a `set`. */
export function shiftAt(walk: Walk, at: Located, offset = at.start): number | undefined {
  const { before } = walk.symbolsAt(at).definitions.around("@", scopeOf(at), offset, 9);
  let count = 0;
  for (const { at: shift } of before) {
    const [, by] = shift.node.type === "Command" && nameOf(shift.node) === "shift" ? wordsOf(shift.node) : [];
    const isShift = shift.node.type === "Command" && nameOf(shift.node) === "shift" && /^\d$/.test(by?.text ?? "1");
    if (!isShift || !dominates(shift, at) || ancestorsOf(shift).some(({ node }) => isLoop(node))) return undefined;
    count += Number(by?.text ?? 1);
  }
  return count;
}

/** The words of a call after the function's name, with its own caller's in place of `"$@"`. */
function argumentsIn(walk: Walk, { call, outer }: Frame): ArgumentList {
  const spots: Spot[] = [];
  for (const word of wordsOf(call.node)) {
    const spot = { word, at: call, frame: outer };
    const passed = outer && soleVariableIn(word) === "@" && !word.text.includes(":") && parametersAt(walk, call, outer);
    if (passed) spots.push(...passed.spots);
    const isOpen = spots.length > MOST_ARGUMENTS || (!passed && spots.length > 0 && isList(word));
    const rest = isOpen ? spot : passed ? passed.rest : undefined;
    if (rest) return { spots: spots.slice(1), rest };
    if (!passed) spots.push(spot);
  }
  return { spots: spots.slice(1), rest: undefined };
}

/** The parameters that code in a function has, given the call that entered it. */
export function parametersAt(walk: Walk, at: Located, frame: Frame, offset = at.start): ArgumentList | undefined {
  const shift = shiftAt(walk, at, offset);
  if (shift === undefined) return undefined;
  const { spots, rest } = argumentsIn(walk, frame);
  return { spots: spots.slice(shift), rest };
}
