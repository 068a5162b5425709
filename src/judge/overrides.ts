import type { Statement } from "../config/config.js";
import type { Options } from "../config/inputs.js";
import type { RuleName, Severity } from "../config/rule-names.js";
import { listOf } from "../config/schema.js";
import { factsAt } from "../flow/facts.js";
import type { Finding } from "../report/report.js";
import type { Evidence } from "../rules/evidence.js";
import { unusedDisableMessage } from "../rules/unused-disable/index.js";
import type { Script } from "../scripts/plan/script.js";
import { directivesOf, levelIn, statementsAt } from "../scripts/plan/statements.js";
import type { Place } from "../scripts/syntax/sites.js";
import { hasNul } from "../util/bytes.js";
import { groupBy, unique } from "../util/lists.js";
import { identityOf } from "./identity.js";
import { safeWord } from "./reproduce.js";

/** One rule of one `disable`, with the notice to give if it covers nothing in any script. */
export interface Disable {
  readonly rule: RuleName;
  readonly isUsed: boolean;
  readonly isInConfig: boolean;
  readonly notice: Finding | undefined;
}

/** The severities and the disables that config and directives state. */
export class Overrides {
  readonly #used = new Map<Statement, Set<RuleName>>();

  constructor(private readonly script: Script) {}

  /** What the user has set for a rule at a place, if anything. A disable that covers it then counts as used. */
  levelAt(rule: RuleName, place: Place, evidence: Evidence): Severity | "off" | undefined {
    const first = evidence.kind === "diverged" ? evidence.firstPlace : undefined;
    const statements = unique([
      ...(first ? statementsAt(this.script, first) : []),
      ...statementsAt(this.script, place),
    ]);
    // Whoever accepts a NUL accepts what it does to the newlines around it.
    const causes: RuleName[] = rule === "trailing-newline" && hasNul(evidence.input) ? [rule, "nul-byte"] : [rule];
    // Binary data in a variable is one cause, whether its NULs or its other bytes are lost. A severity that the user set still counts.
    const isHeld =
      rule === "encoding" &&
      (evidence.kind === "captured" || evidence.kind === "misread") &&
      !levelIn(statements, rule);
    const silencers: RuleName[] = isHeld ? [rule, "nul-byte"] : causes;
    let isDisabled = false;
    for (const statement of statements) {
      for (const cause of silencers.filter((name) => listOf(statement.settings.disable).includes(name))) {
        this.#used.set(statement, (this.#used.get(statement) ?? new Set()).add(cause));
        isDisabled = true;
      }
    }
    return isDisabled ? "off" : causes.map((cause) => levelIn(statements, cause)).find(Boolean);
  }

  get disables(): Disable[] {
    const level = levelIn(statementsAt(this.script, this.script.program.main.placeAt(0)), "unused-disable") ?? "notice";
    return [...this.script.config, ...directivesOf(this.script.program)].flatMap((statement) =>
      listOf(statement.settings.disable).map((rule) => ({
        rule,
        isUsed: this.#used.get(statement)?.has(rule) ?? false,
        isInConfig: this.script.config.includes(statement),
        notice:
          level === "off" || rule === "unused-disable" || this.#isPrecaution(statement, rule)
            ? undefined
            : this.#notice(statement, rule, level),
      })),
    );
  }

  /** A disable is not called unused where the finding would be there but for a leniency: a prompt, a library's shell, a rare shell that is not run. */
  #isPrecaution(statement: Statement, rule: RuleName): boolean {
    const { isLibrary, setups, commonShells } = this.script;
    if (isLibrary || (rule === "shell-difference" && setups.some(({ shell }) => !commonShells.has(shell.name))))
      return true;
    const covered = this.script.program.sites.filter((site) => statementsAt(this.script, site).includes(statement));
    return covered.some(
      (site) => site.kind === "read" && rule !== "unsupported-read" && factsAt(this.script.program, site).isPrompt,
    );
  }

  #notice(statement: Statement, rule: RuleName, severity: Severity): Finding {
    const [path, line] = [statement.path, statement.lineOf("disable")];
    const file = this.script.program.files.find((candidate) => candidate.path === path);
    return {
      rule: "unused-disable",
      pattern: "unused-disable/no-finding",
      severity,
      basis: "certain",
      path,
      line,
      column: file?.placeOfLine(line).column ?? 1,
      message: unusedDisableMessage(rule),
      source: file?.lineText(line).slice(0, 400) ?? "",
      foundBy: "run",
      evidence: { fixture: "none", inputHex: "", locale: "", groups: [] },
      reproduce: `sed -n ${line}p ${safeWord(`./${path}`)}`,
      ...identityOf("unused-disable", rule, []),
    };
  }
}

/** A config entry may also cover scripts that this check left out, so it is judged only when none was. One for a rule that is off is not judged. */
export function unusedDisables(all: readonly Disable[], options: Options): Finding[] {
  const isWhole = !options.shard && !options.changedSince && options.paths.length + options.exclude.length === 0;
  if (options.disable.includes("unused-disable")) return [];
  const disables = all.filter(({ rule, isInConfig }) => (isWhole || !isInConfig) && !options.disable.includes(rule));
  const atPlace = groupBy(disables, ({ notice }) => `${notice?.fingerprint} ${notice?.line} ${notice?.path}`);
  return [...atPlace.values()].flatMap((same) => (same.some(({ isUsed }) => isUsed) ? [] : (same[0]?.notice ?? [])));
}
