import type { Basis, RuleName, Severity } from "../config/rule-names.js";
import type { Expectation } from "../config/schema.js";

// The JSON report, version 1. Users store it and program against it: fields may be added, and none changed.
export const REPORT_VERSION = 1;

export const STATUSES = ["non-portable", "inconclusive", "skipped", "unexercised", "partial", "portable"] as const;
type Status = (typeof STATUSES)[number];

export interface Group {
  readonly shells: readonly string[];
  /** Given where the check ran in several locales. */
  readonly locales?: readonly string[] | undefined;
  readonly behaviour: string;
  readonly hex: string;
}

export const REASONS_FOR_NO_TESTS = ["execute is none", "only a part was checked", "nothing changed"] as const;

export const SAFETIES = ["safe", "suggested"] as const;

export interface Fix {
  /** A stored report may lack it. Its fixes were all in its patch, and still are. */
  readonly safety?: (typeof SAFETIES)[number] | undefined;
  readonly description: string;
  /** The new text of the region. */
  readonly replacement: string;
  /** The end column is exclusive. */
  readonly region: {
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    readonly endColumn: number;
  };
  /** The whole lines of the region with the fix made, for tools that replace lines. Only a safe fix has them. */
  readonly lines?: string | undefined;
  /** The same change by byte offsets, for the patch. */
  readonly edits: readonly { readonly start: number; readonly end: number; readonly hex: string }[];
  /** Of the file that the edits apply to. */
  readonly fileDigest: string;
}

export interface Finding {
  readonly rule: RuleName;
  /** `RULE/NAME`. A stored report may lack this and `basis`. */
  readonly pattern?: string | undefined;
  readonly severity: Severity;
  readonly basis?: Basis | undefined;
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** The message, taken apart. `basis` may be empty. */
  readonly parts?:
    | {
        readonly diagnosis: string;
        readonly bytes: string;
        readonly basis: string;
        readonly repair: string;
        /** The start of `basis`, where that tells what else was seen, such as a shell's complaint. */
        readonly note?: string | undefined;
      }
    | undefined;
  /** Where the bytes of a probe come from, and where they go. */
  readonly related?:
    | readonly {
        readonly role: "source" | "consumer";
        readonly name: string;
        readonly path: string;
        readonly line: number;
        readonly column: number;
      }[]
    | undefined;
  /** The text of the line. */
  readonly source: string;
  readonly foundBy: "run" | "guess" | "probe";
  readonly evidence: {
    readonly fixture: string;
    readonly inputHex: string;
    readonly locale: string;
    readonly groups: readonly Group[];
  };
  readonly reproduce: string;
  /** The name of the test that failed for it. */
  readonly test?: string | undefined;
  /** What that test sent and got, as lines to show in a fixed-width font. */
  readonly account?: readonly string[] | undefined;
  /** Of the rule and the command's text, so it survives moved lines. */
  readonly fingerprint: string;
  /** Four digits each for the lines before and after it, to tell copies of one fault apart. */
  readonly context: string;
  readonly fix?: Fix | undefined;
}

/** What a baseline needs of a finding. */
export type KnownFinding = Pick<Finding, "rule" | "severity" | "path" | "line" | "fingerprint" | "context" | "test">;

export interface ScriptResult {
  readonly path: string;
  readonly status: Status;
  readonly reason?: string | undefined;
  /** It was skipped, and that is only a notice. */
  readonly intended?: boolean | undefined;
  /** Its shells cannot parse it. The line and the message are those of one of them. */
  readonly syntaxError?: { readonly line: number; readonly shell: string; readonly message: string } | undefined;
  /** The shells that ran the whole script, the number of fixtures that it read, and the kind of feed that brought them. Older reports lack it. */
  readonly ran?:
    | { readonly shells: readonly string[]; readonly fixtures: number; readonly feed?: string | undefined }
    | undefined;
  readonly sites: number;
  readonly sitesExercised: number;
  /** The severity of its worst finding, notices apart. */
  readonly worst?: Severity | undefined;
  /** The shells that it ran under, grouped by what they did at its worst finding. */
  readonly groups: readonly (readonly string[])[];
  /** The shells in which it hit a limit. */
  readonly stopped: readonly string[];
  /** It is inconclusive, but never asked for an input, so no fixture went unjudged. */
  readonly takesNoInput?: boolean | undefined;
  /** It reads its stdin or a fixture, so a test could feed it. */
  readonly readsInput?: boolean | undefined;
  /** The sites of its own file that nothing has judged. */
  readonly open?: readonly { readonly line: number; readonly reason: string }[] | undefined;
  /** What was seen and not made a finding. `reason` follows "because". */
  readonly dismissed?:
    | readonly { readonly path: string; readonly line: number; readonly rule: RuleName; readonly reason: string }[]
    | undefined;
  /** Config lines that would feed the sites that were not exercised. */
  readonly suggestedConfig?: string | undefined;
}

export interface TestResult {
  readonly name: string;
  readonly status: "passed" | "failed";
  /** Where it begins in the config file. */
  readonly path: string;
  readonly line: number;
  readonly expect: Expectation;
  /** Its fixtures and random inputs. A shell that was stopped has tried fewer. */
  readonly inputs: number;
  readonly shells: readonly { readonly name: string; readonly tried: number; readonly passed: number }[];
  /** One for each input that failed, the simplest first. */
  readonly failures: readonly {
    readonly fixture: string;
    /** The start of the input, whose length is `inputBytes`. */
    readonly inputHex: string;
    readonly inputBytes: number;
    readonly shells: readonly string[];
    readonly groups: readonly Group[];
  }[];
}

/** Distinct substitutions and reads. `judged` adds to `exercised` those that were probed on an assumed input. */
export interface Counts {
  readonly sites: number;
  readonly exercised: number;
  readonly judged: number;
  /** Those that a run of a whole script got to. */
  readonly reached?: number | undefined;
}

export const EXECUTED = ["all", "tests", "none"] as const;
export const SANDBOX_STATES = ["used", "off", "unavailable"] as const;

/** What ran, and in what. The sandbox is `off` with `sandbox: none`, and `refusal` says why it was `unavailable`. */
export interface Execution {
  readonly execute: (typeof EXECUTED)[number];
  readonly sandbox: (typeof SANDBOX_STATES)[number];
  readonly refusal?: string | undefined;
}

export interface Report {
  readonly version: typeof REPORT_VERSION;
  readonly result: "pass" | "fail";
  /** Missing where there was nothing to check. */
  readonly execution?: Execution | undefined;
  readonly runs: number;
  readonly shells: readonly { readonly name: string; readonly version: string }[];
  readonly coverage?: Counts | undefined;
  readonly scripts: readonly ScriptResult[];
  readonly findings: readonly Finding[];
  readonly tests?: readonly TestResult[] | undefined;
  /** The tests of the config file that did not run. `reason` follows "because". */
  readonly testsLeftOut?:
    | { readonly count: number; readonly reason: (typeof REASONS_FOR_NO_TESTS)[number] }
    | undefined;
  /** Vendored and generated files that were not checked. */
  readonly leftOut?: readonly { readonly path: string; readonly reason: string }[] | undefined;
  /** Code that was seen and not checked. */
  readonly unchecked?: readonly { readonly path: string; readonly line: number; readonly reason: string }[] | undefined;
  /** What the reader should know about the check as a whole. */
  readonly notes: readonly string[];
  readonly baseline?: { readonly known: readonly KnownFinding[]; readonly fixed: readonly KnownFinding[] } | undefined;
  /** `selection` is a digest of the scripts that all the shards share out. */
  readonly shard?:
    | {
        readonly index: number;
        readonly count: number;
        readonly selection: string;
        /** By file, a letter for each site: `e`xercised, `j`udged or `o`pen, in capitals if a run reached it. A merge needs it to count a site once. */
        readonly sites?: readonly (readonly [path: string, letters: string])[] | undefined;
      }
    | undefined;
}
