import { type Config, type TestStatement, whereIs } from "../../config/config.js";
import type { Options } from "../../config/inputs.js";
import type { Expectation } from "../../config/schema.js";
import { resolveSettings } from "../../config/settings.js";
import { BUILT_IN, type DataKind, type Fixture } from "../../knowledge/fixtures/builtin.js";
import type { FixtureStore } from "../../knowledge/fixtures/load.js";
import { isEmulation, type Shell } from "../../sandbox/shells/catalogue.js";
import { CheckError } from "../../util/errors.js";
import { inWords } from "../../util/lists.js";
import { suggestion } from "../../util/nearest.js";
import { quoted, visible } from "../../util/show.js";

/** An entry of the config file's `tests`, with its defaults filled in. */
export interface PlannedTest {
  readonly name: string;
  /** The config file, and where the entry begins in it. */
  readonly place: { readonly path: string } & TestStatement["start"];
  readonly run: string;
  readonly setup: string | undefined;
  readonly expect: Expectation;
  readonly fixtures: readonly Fixture[];
  readonly data: DataKind;
  readonly env: Readonly<Record<string, string>>;
  readonly random: number;
  /** Undefined for the check's shells. */
  readonly shells: readonly string[] | undefined;
  readonly timeout: number;
}

const DEFAULT_TIMEOUT = 60;

function planTest(statement: TestStatement, options: Options, store: FixtureStore): PlannedTest {
  const { name, run, setup, expect = "success", random = 0, timeout = DEFAULT_TIMEOUT } = statement.test;
  const { fixtures, data, env, shells } = resolveSettings([statement], options, store);
  const needsNoInput = expect === "success" && statement.test.fixtures === undefined;
  if (!needsNoInput && fixtures.length + Number(random) === 0) {
    const cause = data === "text" ? "none of its fixtures is text" : "its list of fixtures is empty";
    throw new CheckError(`${whereIs(statement, "fixtures")}: the test ${quoted(name)} has no input, since ${cause}.`);
  }
  return {
    name,
    place: { path: statement.path, ...statement.start },
    run,
    setup,
    expect,
    fixtures: needsNoInput ? BUILT_IN.filter(({ bytes }) => bytes.length === 0) : fixtures,
    data,
    env,
    random: Number(random),
    shells,
    timeout: Number(timeout),
  };
}

/** The one that `--test` names, or all of them in a check of the whole repository. */
export function planTests(config: Config, options: Options, isWhole: boolean, store: FixtureStore): PlannedTest[] {
  if (options.execute === "none") {
    if (options.test === undefined) return [];
    throw new CheckError("--test runs the repository's code, which --execute none forbids.");
  }
  const wanted = config.tests.filter(({ test }) => (options.test === undefined ? isWhole : test.name === options.test));
  if (options.test !== undefined && wanted.length === 0) {
    const names = config.tests.map(({ test }) => test.name);
    const hint =
      names.length === 0
        ? " The config file has no tests."
        : suggestion(options.test, names) || ` The tests are ${inWords(names.map(quoted))}.`;
    throw new CheckError(`Flag --test: there is no test ${quoted(options.test)}.${hint}`);
  }
  return wanted.map((statement) => planTest(statement, options, store));
}

/** The shells that a test runs under, among those at hand. */
export function shellsOfTest(test: PlannedTest, shells: readonly Shell[], options: Options): Shell[] {
  const isOfCheck = ({ name }: Shell) => options.shells.length === 0 || options.shells.some((one) => one.name === name);
  const chosen = shells.filter(
    (shell) => test.shells?.includes(shell.name) ?? (isOfCheck(shell) && !isEmulation(shell)),
  );
  const least = test.expect === "agreement" ? 2 : 1;
  if (chosen.length >= least) return chosen;
  const lack = least > 1 ? "expects agreement, which takes at least two shells" : "has none of the check's shells";
  throw new CheckError(
    `${visible(test.place.path)}:${test.place.line}: the test ${quoted(test.name)} ${lack}. List them under its key shells.`,
  );
}
