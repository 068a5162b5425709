import type { Statement } from "unbash";
import { unguardedExtensions } from "../../flow/extensions.js";
import { type Diverged, outcomeKey, setupsDiffer } from "../../rules/evidence.js";
import { CERTAIN } from "../../rules/grounds.js";
import type { Script } from "../../scripts/plan/script.js";
import { ofType } from "../../scripts/syntax/tree.js";
import { descriptorOf, nameOf } from "../../scripts/syntax/words.js";
import { toBytes } from "../../util/bytes.js";
import { groupBy } from "../../util/lists.js";
import type { Machine } from "../machine.js";
import { replay } from "./replay.js";

/** A pipeline drops the status of all but its last command, and a command whose complaint is redirected may only try a feature out. */
const hidesFailure = (command: Statement["command"]): boolean =>
  command.type === "Pipeline" ||
  (command.type === "Command" && command.redirects.some((one) => descriptorOf(one) === 2));

/**
 * Where a script is not run, code beyond POSIX is still tried in its opening: the assignments, definitions and `set`
 * commands at its top, and the statement after them. Every run gets that far, so a run would have shown the same.
 */
export async function probeOpening(machine: Machine, script: Script): Promise<Diverged | undefined> {
  const { main } = script.program;
  if (script.isUnmarked || script.isShellAssumed || script.isLibrary || main.extract || script.setups.length < 2)
    return undefined;
  const statements = ofType(main.syntax.nodes, "Statement").filter(({ parent }) => parent && !parent.parent);
  const firstAction = statements.findIndex(
    ({ node: { command } }) =>
      command.type !== "Function" &&
      !(command.type === "Command" && /^(set|)$/.test(command.name ? (nameOf(command) ?? "?") : "")),
  );
  for (const at of statements.slice(0, firstAction < 0 ? undefined : firstAction + 1)) {
    for (const { name, example } of hidesFailure(at.node.command) ? [] : unguardedExtensions(main, at)) {
      const { outcomes } = await replay(machine, script.setups, example);
      if (!setupsDiffer(outcomes)) continue;
      return {
        kind: "diverged",
        cause: "other",
        origin: { kind: "probe", fixture: "literal", grounds: CERTAIN },
        place: main.placeAt(at.start),
        isLocated: true,
        hint: undefined,
        extension: name,
        input: toBytes(example),
        outcomes,
        groups: [...groupBy(outcomes, outcomeKey).values()].map((same) => same.map(({ setup }) => setup)),
        complaint: undefined,
        words: ["-c", example],
        folder: undefined,
        env: {},
      };
    }
  }
  return undefined;
}
