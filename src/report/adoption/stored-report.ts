import * as z from "zod/mini";
import { BASES, RULE_NAMES, SEVERITIES } from "../../config/rule-names.js";
import { EXPECTATIONS } from "../../config/schema.js";
import { decodeText } from "../../config/text-file.js";
import { readWithin } from "../../scripts/repository/repository.js";
import { CheckError } from "../../util/errors.js";
import { LIMITS } from "../../util/limits.js";
import { inWords } from "../../util/lists.js";
import { quoted, visible } from "../../util/show.js";
import {
  EXECUTED,
  REASONS_FOR_NO_TESTS,
  REPORT_VERSION,
  type Report,
  SAFETIES,
  SANDBOX_STATES,
  STATUSES,
} from "../report.js";
import { lineOfField, syntaxFaultIn } from "./json-faults.js";

const count = z.int().check(z.gte(0));
const hex = z.string().check(z.regex(/^[0-9a-f]*$/));
const names = z.array(z.string());
const severity = z.enum(SEVERITIES);
const knownKeys = {
  rule: z.enum(RULE_NAMES),
  severity,
  path: z.string(),
  line: count,
  fingerprint: hex,
  context: hex,
  test: z.optional(z.string()),
};
const groups = z.array(z.object({ shells: names, locales: z.optional(names), behaviour: z.string(), hex }));
const known = z.array(z.object(knownKeys));

/** As little as a baseline needs, so that a trimmed report serves too. */
export const baselineSchema = z.object({ findings: known, baseline: z.optional(z.object({ known })) });

const finding = z.object({
  ...knownKeys,
  pattern: z.optional(z.string()),
  basis: z.optional(z.enum(BASES)),
  column: count,
  message: z.string(),
  parts: z.optional(
    z.object({
      diagnosis: z.string(),
      bytes: z.string(),
      basis: z.string(),
      repair: z.string(),
      note: z.optional(z.string()),
    }),
  ),
  related: z.optional(
    z.array(
      z.object({
        role: z.enum(["source", "consumer"]),
        name: z.string(),
        path: z.string(),
        line: count,
        column: count,
      }),
    ),
  ),
  source: z.string(),
  foundBy: z.enum(["run", "guess", "probe"]),
  evidence: z.object({
    fixture: z.string(),
    inputHex: hex,
    locale: z.string(),
    groups,
  }),
  reproduce: z.string(),
  account: z.optional(names),
  fix: z.optional(
    z.object({
      safety: z.optional(z.enum(SAFETIES)),
      description: z.string(),
      replacement: z.string(),
      region: z.object({ line: count, column: count, endLine: count, endColumn: count }),
      lines: z.optional(z.string()),
      edits: z.array(z.object({ start: count, end: count, hex })),
      fileDigest: hex,
    }),
  ),
});

const test = z.object({
  name: z.string(),
  status: z.enum(["passed", "failed"]),
  path: z.string(),
  line: count,
  expect: z.enum(EXPECTATIONS),
  inputs: count,
  shells: z.array(z.object({ name: z.string(), tried: count, passed: count })),
  failures: z.array(z.object({ fixture: z.string(), inputHex: hex, inputBytes: count, shells: names, groups })),
});

export const reportSchema: z.ZodMiniType<Report> = z.object({
  version: z.literal(REPORT_VERSION),
  result: z.enum(["pass", "fail"]),
  execution: z.optional(
    z.object({ execute: z.enum(EXECUTED), sandbox: z.enum(SANDBOX_STATES), refusal: z.optional(z.string()) }),
  ),
  runs: count,
  shells: z.array(z.object({ name: z.string(), version: z.string() })),
  scripts: z.array(
    z.object({
      path: z.string(),
      status: z.enum(STATUSES),
      reason: z.optional(z.string()),
      intended: z.optional(z.boolean()),
      syntaxError: z.optional(z.object({ line: count, shell: z.string(), message: z.string() })),
      ran: z.optional(z.object({ shells: names, fixtures: count, feed: z.optional(z.string()) })),
      sites: count,
      sitesExercised: count,
      worst: z.optional(severity),
      groups: z.array(names),
      stopped: names,
      takesNoInput: z.optional(z.boolean()),
      readsInput: z.optional(z.boolean()),
      open: z.optional(z.array(z.object({ line: count, reason: z.string() }))),
      dismissed: z.optional(
        z.array(z.object({ path: z.string(), line: count, rule: z.enum(RULE_NAMES), reason: z.string() })),
      ),
      suggestedConfig: z.optional(z.string()),
    }),
  ),
  findings: z.array(finding),
  tests: z.optional(z.array(test)),
  testsLeftOut: z.optional(z.object({ count, reason: z.enum(REASONS_FOR_NO_TESTS) })),
  leftOut: z.optional(z.array(z.object({ path: z.string(), reason: z.string() }))),
  unchecked: z.optional(z.array(z.object({ path: z.string(), line: count, reason: z.string() }))),
  notes: names,
  baseline: z.optional(z.object({ known, fixed: known })),
  shard: z.optional(
    z.object({ index: count, count, selection: hex, sites: z.optional(z.array(z.tuple([z.string(), z.string()]))) }),
  ),
});

const MIXED_CASE_KEYS = [
  "foundBy",
  "inputHex",
  "inputBytes",
  "testsLeftOut",
  "endLine",
  "endColumn",
  "fileDigest",
  "sitesExercised",
  "suggestedConfig",
  "takesNoInput",
  "readsInput",
  "syntaxError",
  "leftOut",
];
const OUR_WORDS = new Set(["rule", "severity", "status", "result", "fingerprint", "context"]);

function inOurCase(_: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).map(([given, inner]) => {
    const key = given.toLowerCase();
    return [
      MIXED_CASE_KEYS.find((mixed) => mixed.toLowerCase() === key) ?? key,
      OUR_WORDS.has(key) && typeof inner === "string" ? inner.toLowerCase() : inner,
    ];
  });
  return Object.fromEntries(entries);
}

function faultOf(issue: z.core.$ZodIssue | undefined): string {
  if (!issue) return `its field version is not ${REPORT_VERSION}`;
  if (issue.path.length === 0) return "it is no JSON object";
  const field = `its field ${issue.path.join(".")}`;
  if (issue.input === undefined) return `${field} is missing`;
  if (issue.code === "invalid_value") return `${field} is not ${inWords(issue.values.map(String), "or")}`;
  if (issue.code === "invalid_format") return `${field} is not hexadecimal`;
  const kinds: Record<string, string> = {
    array: "a list",
    object: "an object",
    string: "text",
    boolean: "true or false",
  };
  return `${field} is not ${(issue.code === "invalid_type" && kinds[issue.expected]) || "a whole number from 0 up"}`;
}

/** Reads a JSON report that the user named as `what`. No error quotes its content: the name may be a link to any file. */
export function readStored<Value>(file: string, given: string, what: string, schema: z.ZodMiniType<Value>): Value {
  const subject = `The ${what} ${quoted(given)}`;
  const text = decodeText(readWithin(file, subject, LIMITS.reportBytes), visible(given));
  const refuse = (line: number | undefined, fault: string): never => {
    const where = `${visible(given)}${line ? `:${line}` : ""}`;
    throw new CheckError(`${where}: the ${what} ${fault}. It should be a file that report-file wrote.`);
  };
  if (text.trim() === "") refuse(undefined, "is empty");
  let value: { version?: unknown } | null;
  try {
    value = JSON.parse(text, inOurCase);
  } catch {
    const { line, cause } = syntaxFaultIn(text);
    return refuse(line, `is not valid JSON: ${cause}`);
  }
  if (typeof value?.version === "number" && value.version > REPORT_VERSION) {
    throw new CheckError(
      `${subject} has format version ${value.version}, and this release reads up to ${REPORT_VERSION}. Upgrade nul-portability.`,
    );
  }
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success && value?.version === REPORT_VERSION) return result.data;
  const issue = result.error?.issues[0];
  return refuse(lineOfField(text, issue?.path ?? ["version"]), `is not a nul-portability report: ${faultOf(issue)}`);
}
