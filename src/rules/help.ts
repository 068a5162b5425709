import type { Severity } from "../config/rule-names.js";

/** One line that a pattern finds, and its repair. */
export interface PatternExample {
  readonly severity: Severity;
  readonly wrong: string;
  readonly right: string;
  /** It is found by giving the script input. The others are found even where no run reaches them. */
  readonly readsStdin?: true;
}

/**
 * The one source of `--explain`, of a rule's page (see `npm run generate`) and of its help in SARIF. Prose is Markdown
 * with nothing but code spans. The tests check every example with real shells.
 */
export interface Help {
  readonly why: string;
  /** What the wrong example gets. */
  readonly severity: Severity;
  /** The lines of a script for `sh`, or of the config file. */
  readonly wrong: readonly string[];
  readonly right: readonly string[];
  readonly fix: string;
  readonly notes: readonly string[];
  /** By the pattern's name, without the rule's. */
  readonly examples?: Readonly<Record<string, PatternExample>>;
  readonly isAboutConfig?: true;
  /** `data=text` turns its findings off. */
  readonly isMootForText?: true;
}
