import { type Basis, SEVERITIES, type Severity } from "../config/rule-names.js";
import { isProved } from "../rules/grounds.js";
import type { Harm, Verdict } from "../rules/pattern.js";
import type { Ownership } from "../scripts/plan/script.js";

/** All that a severity depends on. */
export interface Weights {
  readonly harm: Harm;
  readonly basis: Basis;
  /** The shells that differ are `unmet` by a script for one system, and `unknown` where nothing says which runs it. */
  readonly shells: Verdict["shells"] | "unmet" | "unknown";
  readonly ownership: Ownership;
  /** The severity that the config gives the rule. `coversProbes` where it can only mean assumed inputs. */
  readonly config?: { readonly level: Severity; readonly coversProbes: boolean } | undefined;
}

export interface Grade {
  readonly severity: Severity;
  /** The first weight that allows no more. */
  readonly limit: keyof Weights;
}

const BY_HARM = { corrupted: "error", changed: "warning", slight: "notice" } as const;
const BY_BASIS = { stated: "error", certain: "error", supported: "warning", assumed: "notice" } as const;
const BY_SHELLS = { all: "error", common: "error", rare: "warning", unmet: "notice", unknown: "notice" } as const;
const BY_OWNERSHIP = { own: "error", test: "warning", embedded: "warning", foreign: "notice" } as const;

function limitsOf({ harm, basis, shells, ownership, config }: Weights): [keyof Weights, Severity][] {
  if (!config)
    return [
      ["ownership", BY_OWNERSHIP[ownership]],
      ["harm", BY_HARM[harm]],
      ["basis", BY_BASIS[basis]],
      ["shells", shells === "rare" && !isProved({ basis }) ? "notice" : BY_SHELLS[shells]],
    ];
  const canFail = isProved({ basis }) || (basis === "supported" && config.coversProbes);
  return [
    ["config", config.level],
    ["ownership", BY_OWNERSHIP[ownership]],
    ["basis", canFail ? "error" : "warning"],
    ["shells", shells === "unknown" ? "warning" : "error"],
  ];
}

/** The one place that sets a severity: each weight allows so much, and the mildest counts. */
export function grade(weights: Weights): Grade {
  const [limit, severity] = limitsOf(weights).reduce((mildest, other) =>
    SEVERITIES.indexOf(other[1]) > SEVERITIES.indexOf(mildest[1]) ? other : mildest,
  );
  return { severity, limit };
}
