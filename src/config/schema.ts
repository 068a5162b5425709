import * as z from "zod/mini";
import { DATA_KINDS } from "../knowledge/fixtures/builtin.js";
import { inWords } from "../util/lists.js";
import { once } from "../util/memoized.js";
import { suggestion } from "../util/nearest.js";
import { quoted } from "../util/show.js";
import { RULE_NAMES, SEVERITIES } from "./rule-names.js";

const described = <Schema extends z.ZodMiniType>(schema: Schema, description: string) =>
  z.optional(schema.check(z.describe(description)));
const text = z.string().check(z.regex(/^[^\0]*$/, "text without a NUL"));
const name = z.string().check(z.regex(/^[^\0]+$/, "a name"));
const scalar = z.union([text, z.number(), z.boolean()]);
const oneOrMore = <Schema extends z.ZodMiniType>(item: Schema) => z.union([z.array(item), item]);

const variables = z.record(z.string().check(z.regex(/^[A-Za-z_]\w*$/, "a variable's name")), scalar);

const LEVELS = [...SEVERITIES, "off"] as const;
const FEEDS = ["stdin", "argument", "file:/absolute/path", "command:NAME"];

const rules = () =>
  described(
    z.strictObject(Object.fromEntries(RULE_NAMES.map((rule) => [rule, z.optional(z.enum(LEVELS))]))),
    "A severity for each rule, in place of its own.",
  );

// The schemas are made when they are first used. Most checks have no settings to validate.
const settingKeys = () => ({
  feed: described(
    z
      .string()
      .check(
        z.regex(
          /^(stdin|argument|file:(\/(?!\.\.?(\/|$))[^/\0]+)+|command:(\/[^\0]*\/)?\w[\w.+-]*)$/,
          inWords(FEEDS, "or"),
        ),
      ),
    "How a fixture reaches the script: stdin, argument, file:/absolute/path or command:NAME.",
  ),
  fixtures: described(oneOrMore(name), "builtin, names of built-in fixtures, or files and globs in the repository."),
  args: described(oneOrMore(scalar), "The script's arguments. {fixture} stands for the fixture's path."),
  env: described(variables, "Environment variables for the script."),
  data: described(
    z.enum(DATA_KINDS),
    "text: only text is fed. any: the shells must agree. exact: no byte may be lost.",
  ),
  shells: described(oneOrMore(name), "The shells to run under, in place of those that the shebang promises."),
  rules: rules(),
  disable: described(oneOrMore(z.enum(RULE_NAMES)), "Rules whose findings are left out."),
});

/** What a config entry or a directive may say about a script. */
export const settingsSchema = once(() => z.strictObject(settingKeys()));
export type StatedSettings = z.infer<ReturnType<typeof settingsSchema>>;
export const settingNames = (): string[] => Object.keys(settingsSchema().shape);

export const EXPECTATIONS = ["success", "round-trip", "agreement"] as const;
export type Expectation = (typeof EXPECTATIONS)[number];

/** The config's reader hands on every number as it was written. */
const numberWithin = (schema: z.ZodMiniType<number>, written: RegExp, what: string) =>
  z.union([schema, z.string().check(z.regex(written, what))]);

const testSchema = once(() =>
  z.strictObject({
    name: z
      .string()
      .check(
        z.regex(/^(?=.*\S)[^\x00-\x1f]+$/, "a name on one line"),
        z.describe("The test's name, which no other test may have."),
      ),
    run: z
      .string()
      .check(
        z.regex(/^(?=\s*\S)[^\0]+$/, "shell code"),
        z.describe(
          "sh code, run as sh -e in the repository's root. The fixture is on its stdin, and in the file $FIXTURE.",
        ),
      ),
    setup: described(text, "sh code that runs first. run sees its files and its background processes."),
    expect: described(
      z.enum(EXPECTATIONS),
      "success: status 0. round-trip: stdout is the fixture too. agreement: every shell gives the same stdout and status.",
    ),
    fixtures: settingsSchema().shape.fixtures,
    data: described(z.enum(DATA_KINDS), "text: only text is fed. any: any bytes. exact: a 200 kB line too."),
    env: described(variables, "Environment variables for setup and run."),
    random: described(
      numberWithin(z.int().check(z.gte(0), z.lte(99_999)), /^\d{1,5}$/, "a whole number from 0 to 99999"),
      "How many further inputs to generate. The first that fails is shrunk.",
    ),
    shells: described(oneOrMore(name), "The shells that sh stands for. The default is the check's, without macos-sh."),
    timeout: described(
      numberWithin(
        z.number().check(z.gt(0), z.lt(100_000)),
        /^(?=.*[1-9])(\d{1,5}|\d{0,5}\.\d+)$/,
        "a number of seconds, above 0 and below 100000",
      ),
      "Seconds for one run, with its setup. The default is 60.",
    ),
  }),
);
export type StatedTest = z.infer<ReturnType<typeof testSchema>>;

export const configSchema = once(() =>
  z.strictObject({
    $schema: z.optional(z.string()),
    exclude: described(oneOrMore(name), "Files, folders or globs to leave out, from the repository's root."),
    // Names only: a pull request can change this file, and a shell's binary is trusted.
    shells: described(
      oneOrMore(z.string().check(z.regex(/^[\w+ ,-]+$/, "a list of shells' names"))),
      "The shells to run under.",
    ),
    "fail-on": described(z.enum([...SEVERITIES, "never"]), "The lowest severity that fails the check."),
    baseline: described(name, "An earlier JSON report in the repository, whose findings no longer count."),
    scripts: described(
      z.nullable(
        z.array(
          z.strictObject({ path: name.check(z.describe("A script, a folder or a glob.")), ...settingsSchema().shape }),
        ),
      ),
      "Settings by script. Where several entries match, a later one wins, key by key.",
    ),
    tests: described(z.nullable(z.array(testSchema())), "What must hold under every shell, such as a round trip."),
    rules: rules(),
  }),
);

export const listOf = <Item>(value: Item | Item[] | undefined): Item[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value];

/** Lowers the letter case of a value that is one of our own words. Paths, arguments and variables keep theirs. */
export function inOurCase(key: string, value: string): string {
  if (key === "feed") return value.replace(/^\w+(: *)?/, (kind) => kind.toLowerCase().trim());
  return [...RULE_NAMES, "data", "disable", "expect", "fail-on"].includes(key) ? value.toLowerCase() : value;
}

export interface Complaint {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

function validKeys(path: readonly PropertyKey[], rootKeys: readonly string[]): readonly string[] {
  if (path.at(-1) === "rules") return RULE_NAMES;
  if (path[0] === "tests") return Object.keys(testSchema().shape);
  return path.length === 0 ? rootKeys : ["path", ...settingNames()];
}

/** YAML reads a key or a dash with nothing after it as null. */
function emptinessOf(issue: z.core.$ZodIssue, path: readonly PropertyKey[], key: string): string {
  if (typeof path.at(-1) === "number") return `an entry of ${key} is empty. Fill it in, or take it out.`;
  if (path.at(-2) === "env") return `${key} has no value. For an empty one, write "".`;
  const choices = issue.code === "invalid_value" ? issue.values.map(String) : key === "feed" ? FEEDS : ["one"];
  return `${key} has no value. Give it ${inWords(choices, "or")}${["path", "name", "run"].includes(key) ? "" : ", or take the key out"}.`;
}

/** Puts the most telling of a schema's objections into words. The parse must have been made with `reportInput`. */
export function complaintOf(
  issues: readonly z.core.$ZodIssue[],
  rootKeys: readonly string[],
  outer: readonly PropertyKey[] = [],
): Complaint {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = [...outer, ...(issue?.path ?? [])];
  const key = String(path.findLast((step) => typeof step === "string") ?? "the file");
  const value = quoted(typeof issue?.input === "string" ? issue.input : (JSON.stringify(issue?.input) ?? ""));
  if (issue?.input === null) return { path, message: emptinessOf(issue, path, key) };
  switch (issue?.code) {
    case "unrecognized_keys": {
      const [unknown = ""] = issue.keys;
      const what = path.at(-1) === "rules" ? "rule" : "key";
      const valid = validKeys(path, rootKeys);
      const hint = suggestion(unknown, valid) || ` The ${what}s here are ${inWords(valid)}.`;
      return { path: [...path, unknown], message: `unknown ${what} ${quoted(unknown)}.${hint}` };
    }
    case "invalid_union": {
      const fitting = issue.errors.find((errors) =>
        errors.some((inner) => inner.code !== "invalid_type" || inner.path.length > 0),
      );
      return fitting ? complaintOf(fitting, rootKeys, path) : { path, message: `${key} cannot be ${value}.` };
    }
    case "invalid_key":
      return complaintOf(issue.issues, rootKeys, path);
    case "invalid_value": {
      const valid = issue.values.map(String);
      return {
        path,
        message: `${key}: ${value} is not ${inWords(valid, "or")}.${suggestion(String(issue.input), valid)}`,
      };
    }
    case "invalid_format":
      return {
        path,
        message: `${key}: ${value} is not ${issue.message}.${key === "feed" ? suggestion(String(issue.input), FEEDS) : ""}`,
      };
    case "invalid_type": {
      const expected =
        { array: "a list", object: "a mapping", record: "a mapping" }[issue.expected as string] ?? "text";
      const subject = typeof path.at(-1) === "number" ? `each entry of ${key}` : key;
      return {
        path,
        message:
          issue.input === undefined ? `the key "${key}" is missing.` : `${subject} must be ${expected}, not ${value}.`,
      };
    }
    default:
      return { path, message: `${key} cannot be ${value}.` };
  }
}
