import type { DataKind, Fixture } from "../knowledge/fixtures/builtin.js";
import type { FixtureStore } from "../knowledge/fixtures/load.js";
import { SHELL_NAMES } from "../sandbox/shells/catalogue.js";
import { CheckError } from "../util/errors.js";
import { inWords, unique } from "../util/lists.js";
import { suggestion } from "../util/nearest.js";
import { quoted } from "../util/show.js";
import { type Statement, whereIs } from "./config.js";
import type { Options } from "./inputs.js";
import { listOf, type StatedSettings } from "./schema.js";

export type Feed =
  | { readonly kind: "stdin" }
  | { readonly kind: "argument" }
  | { readonly kind: "file"; readonly path: string }
  | { readonly kind: "command"; readonly name: string };

export const FIXTURE_MARK = "{fixture}";

/** Everything that inputs, config and directives say about one script. */
export interface Settings {
  /** Undefined where none was given: stdin is fed, and `$1` as a guess. */
  readonly feed: Feed | undefined;
  readonly fixtures: readonly Fixture[];
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly data: DataKind;
  /** Undefined for the shells that the shebang promises. */
  readonly shells: readonly string[] | undefined;
}

function parseFeed(feed: string): Feed {
  const detail = feed.slice(feed.indexOf(":") + 1);
  if (feed.startsWith("file:")) return { kind: "file", path: detail };
  if (feed.startsWith("command:")) return { kind: "command", name: detail };
  return { kind: feed === "stdin" ? "stdin" : "argument" };
}

export function describeFeed(feed: Feed): string {
  return feed.kind === "file" ? `file:${feed.path}` : feed.kind === "command" ? `command:${feed.name}` : feed.kind;
}

export const unknownShell = (name: string, valid: readonly string[]): string =>
  `unknown shell ${quoted(name)}.${suggestion(name, valid) || ` The shells are ${inWords(valid)}.`}`;

function shellsIn(statement: Statement, options: Options): string[] {
  const valid = unique([...SHELL_NAMES, ...options.shells.map(({ name }) => name)]);
  const names = listOf(statement.settings.shells).flatMap((entry) => entry.split(/[\s,]+/));
  if (names.length === 0) throw new CheckError(`${whereIs(statement, "shells")}: the list of shells is empty.`);
  return names.map((name) => {
    const known = valid.find((shell) => shell.toLowerCase() === name.toLowerCase());
    if (known) return known;
    throw new CheckError(`${whereIs(statement, "shells")}: ${unknownShell(name, valid)}`);
  });
}

/** A later statement wins, key by key. */
export function resolveSettings(statements: readonly Statement[], options: Options, store: FixtureStore): Settings {
  const last = (key: keyof StatedSettings) => statements.findLast(({ settings }) => settings[key] !== undefined);
  const data = last("data")?.settings.data ?? "any";
  const args = listOf(last("args")?.settings.args).map(String);
  const feed =
    last("feed")?.settings.feed ?? (args.some((argument) => argument.includes(FIXTURE_MARK)) ? "argument" : undefined);
  const [fixtures, shells] = [last("fixtures"), last("shells")];
  const variables = statements.flatMap(({ settings }) => Object.entries(settings.env ?? {}));
  return {
    feed: feed === undefined ? undefined : parseFeed(feed),
    fixtures: fixtures
      ? store.load(listOf(fixtures.settings.fixtures), data, whereIs(fixtures, "fixtures"))
      : store.load(options.fixtures, data, "Input fixtures"),
    args,
    env: Object.fromEntries(variables.map(([name, value]) => [name, String(value)])),
    data,
    shells: shells && unique(shellsIn(shells, options)),
  };
}
