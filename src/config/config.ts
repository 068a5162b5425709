import fs from "node:fs";
import { type Document, isAlias, isPair, isScalar, LineCounter, parseDocument, visit } from "yaml";
import type { Repository } from "../scripts/repository/repository.js";
import { CheckError, messageOf } from "../util/errors.js";
import { INVISIBLE, isSpaceLike, nameOfInvisible } from "../util/invisible.js";
import { LIMITS } from "../util/limits.js";
import { suggestion } from "../util/nearest.js";
import { quoted, shorten, visible } from "../util/show.js";
import { DEFAULT_CONFIGS } from "./file-names.js";
import type { RuleName } from "./rule-names.js";
import { complaintOf, configSchema, inOurCase, type StatedSettings, type StatedTest } from "./schema.js";
import { decodeText } from "./text-file.js";
import { offsetOf } from "./yaml-offset.js";

/** Each costs one more reading of the file. */
const MOST_SUSPECTS = 20;

/** Settings, with where they were stated. */
export interface Statement {
  readonly settings: StatedSettings;
  readonly path: string;
  lineOf(key: keyof StatedSettings): number;
}

export const whereIs = (statement: Statement, key: keyof StatedSettings): string =>
  `${visible(statement.path)}:${statement.lineOf(key)}`;

/** An entry of `tests`. Its `settings` are the keys that it shares with a script. */
export interface TestStatement extends Statement {
  readonly test: StatedTest;
  /** Where the entry begins, and the text of that line. */
  readonly start: { readonly line: number; readonly column: number; readonly source: string };
}

export interface Config {
  readonly path: string | undefined;
  /** What holds for every script. */
  readonly everywhere: Statement;
  readonly tests: readonly TestStatement[];
  /** In order: a later one wins. */
  statementsFor(script: string): Statement[];
}

function normalize(document: Document, refuse: (offset: number, message: string) => never): void {
  let aliases = 0;
  visit(document, (role, node, ancestors) => {
    if (isAlias(node) && ++aliases > LIMITS.configAliases) {
      refuse(node.range?.[0] ?? 0, `there are more YAML aliases than the limit of ${LIMITS.configAliases}.`);
    }
    if (!isScalar(node)) return;
    const keys = ancestors.filter(isPair).map((pair) => String(isScalar(pair.key) ? String(pair.key.value) : ""));
    const key = keys.at(-1) ?? "";
    if (role === "key") {
      if (typeof node.value === "string" && keys.at(-2) !== "env") node.value = node.value.toLowerCase();
    } else if (keys.length > 0 && node.source && typeof node.value !== "string" && node.value !== null) {
      // `1.10` and `007` reach the script as they were written.
      node.value = node.source;
    } else if (typeof node.value === "string" && keys.at(-2) !== "env") {
      node.value = inOurCase(key, node.value);
    }
  });
}

function parseText(text: string, name: string) {
  const lineCounter = new LineCounter();
  const where = (offset: number) => `${name}:${lineCounter.linePos(offset).line}`;
  const refuse = (offset: number, message: string): never => {
    throw new CheckError(`${where(offset)}: ${message}`);
  };
  let document: Document;
  let value: unknown;
  try {
    // The library's check for repeated keys takes quadratic time, and its warnings would print the file's text raw.
    document = parseDocument(text, {
      lineCounter,
      prettyErrors: false,
      merge: true,
      uniqueKeys: false,
      logLevel: "error",
    });
    const [error] = document.errors;
    if (error && /^```/m.test(text)) refuse(text.search(/^```/m), "this line is a Markdown fence. Delete it.");
    if (error) refuse(error.pos[0], `this is not valid YAML: ${visible(error.message)}.`);
    normalize(document, refuse);
    visit(document, {
      Map(_, map) {
        const seen = new Set<unknown>();
        for (const { key } of map.items) {
          if (!isScalar(key)) continue;
          if (seen.has(key.value)) refuse(key.range?.[0] ?? 0, `the key ${quoted(String(key.value))} is given twice.`);
          seen.add(key.value);
        }
      },
    });
    value = document.toJS({ maxAliasCount: LIMITS.configAliases }) ?? {};
    JSON.stringify(value);
  } catch (error) {
    if (error instanceof CheckError) throw error;
    const isBomb = /excessive alias|circular/i.test(messageOf(error));
    throw new CheckError(
      `${name}: ${isBomb ? `its YAML aliases expand past the limit of ${LIMITS.configAliases}` : visible(messageOf(error))}.`,
    );
  }
  const result = configSchema().safeParse(value, { reportInput: true });
  if (result.success) {
    const startOf = (...path: PropertyKey[]) => {
      const offset = offsetOf(document, path);
      const { line, col } = lineCounter.linePos(offset);
      const before = text.slice(offset - col + 1, offset);
      const source = before + (/^.{0,400}/.exec(text.slice(offset))?.[0] ?? "");
      return { line, column: [...before].length + 1, source: shorten(source, 400) };
    };
    const lineOf = (...path: PropertyKey[]) => lineCounter.linePos(offsetOf(document, path)).line;
    const names = (result.data.tests ?? []).map((test) => test.name);
    const repeated = names.findIndex((one, index) => names.indexOf(one) < index);
    if (repeated < 0) return { ...result.data, lineOf, startOf };
    const first = lineOf("tests", names.indexOf(names[repeated] ?? ""));
    return refuse(
      offsetOf(document, ["tests", repeated, "name"]),
      `the test on line ${first} has the name ${quoted(names[repeated] ?? "")} too. Each needs a name of its own.`,
    );
  }
  const { path, message } = complaintOf(result.error.issues, Object.keys(configSchema().shape).slice(1));
  return refuse(offsetOf(document, path), message);
}

function faultIn(text: string, name: string): string | undefined {
  try {
    parseText(text, name);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** A value may hold an invisible character on purpose, so one is blamed only if the file reads otherwise without it. */
function blameInvisible(text: string, name: string, fault: string): CheckError | undefined {
  const suspects = [...text.matchAll(INVISIBLE)].filter(
    ({ index }) => !/(^|[ \t])#/.test(text.slice(text.lastIndexOf("\n", index) + 1, index)),
  );
  for (const { 0: character, index } of suspects.slice(0, MOST_SUSPECTS)) {
    const before = text.slice(0, index).split("\n");
    const isSpace = isSpaceLike(character);
    const retyped = text.slice(index).replace(/.[^\n]*/su, (rest) => rest.replaceAll(character, isSpace ? " " : ""));
    if (faultIn(text.slice(0, index) + retyped, name) === fault) continue;
    const column = [...(before.at(-1) ?? "")].length + 1;
    return new CheckError(
      `${name}:${before.length}: column ${column} has a ${nameOfInvisible(character)}. ${isSpace ? "Type a plain space in its place" : "Delete it"}.`,
    );
  }
  return undefined;
}

export function parseConfig(bytes: Buffer, file: string) {
  const name = visible(file);
  const text = decodeText(bytes, name);
  try {
    return parseText(text, name);
  } catch (error) {
    throw blameInvisible(text, name, messageOf(error)) ?? error;
  }
}

export function configFrom(repository: Repository, path: string, bytes: Buffer, disable: readonly RuleName[]): Config {
  const { scripts, tests, rules, lineOf, startOf } = parseConfig(bytes, path);
  const everywhere: Statement = { settings: { rules, disable: [...disable] }, path, lineOf };
  const byScript = new Map<string, Statement[]>();
  for (const [index, { path: pattern, ...settings }] of (scripts ?? []).entries()) {
    const files = repository.match(pattern);
    if (files.length === 0) {
      const where = `${visible(path)}:${lineOf("scripts", index, "path")}`;
      throw new CheckError(
        `${where}: the path ${quoted(pattern)} matches no file in the repository.${suggestion(pattern, repository.files)}`,
      );
    }
    const statement: Statement = { settings, path, lineOf: (key) => lineOf("scripts", index, key) };
    for (const file of files) byScript.set(file, [...(byScript.get(file) ?? []), statement]);
  }
  return {
    path,
    everywhere,
    tests: (tests ?? []).map((test, index) => ({
      test,
      settings: { fixtures: test.fixtures, data: test.data, env: test.env, shells: test.shells },
      path,
      start: startOf("tests", index),
      lineOf: (key) => lineOf("tests", index, key),
    })),
    statementsFor: (script) => [everywhere, ...(byScript.get(script) ?? [])],
  };
}

/** `disable` holds for every script. */
export function loadConfig(repository: Repository, named: string | undefined, disable: readonly RuleName[]): Config {
  const isFile = (name: string) => fs.existsSync(`${repository.root}/${name}`) && repository.match(name).length > 0;
  const path = named ?? DEFAULT_CONFIGS.find((name) => repository.lists(name) || isFile(name));
  if (path !== undefined)
    return configFrom(repository, path, repository.read(path, "config file", LIMITS.configBytes), disable);
  const everywhere: Statement = { settings: { disable: [...disable] }, path: "", lineOf: () => 1 };
  return { path, everywhere, tests: [], statementsFor: () => [everywhere] };
}
