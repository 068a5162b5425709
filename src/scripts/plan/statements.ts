import type { Statement } from "../../config/config.js";
import { directivesIn } from "../../config/directives.js";
import type { RuleName, Severity } from "../../config/rule-names.js";
import { listOf } from "../../config/schema.js";
import { memoized } from "../../util/memoized.js";
import type { Program } from "../syntax/program.js";
import type { Place } from "../syntax/sites.js";
import type { Script } from "./script.js";

// What the config file and the directives say of one place in a script.

export const directivesOf = memoized(({ files }: Program) => files.flatMap(directivesIn));

/** What a script says for its whole self also covers the files that it sources. */
export function statementsAt({ program, config }: Script, { path, offset }: Place): Statement[] {
  const covering = directivesOf(program).filter(({ path: own, covers }) =>
    own === path ? covers.start <= offset && offset < covers.end : own === program.main.path && covers.end === Infinity,
  );
  return [...config, ...covering];
}

export function levelIn(statements: readonly Statement[], rule: RuleName): Severity | "off" | undefined {
  return statements.findLast(({ settings }) => settings.rules?.[rule])?.settings.rules?.[rule];
}

/** Whether the settings let a rule's finding at this place be an error. */
export function mayFailAt(script: Script, rule: RuleName, place: Place): boolean {
  const statements = statementsAt(script, place);
  const isDisabled = statements.some(({ settings }) => listOf(settings.disable).includes(rule));
  return !isDisabled && (levelIn(statements, rule) ?? "error") === "error";
}
