import { type Config, loadConfig, type Statement } from "../../config/config.js";
import { directivesIn } from "../../config/directives.js";
import type { Options } from "../../config/inputs.js";
import { listOf } from "../../config/schema.js";
import { resolveSettings, type Settings } from "../../config/settings.js";
import { FixtureStore } from "../../knowledge/fixtures/load.js";
import { CheckError } from "../../util/errors.js";
import { heed } from "../../util/interruption.js";
import { LIMITS } from "../../util/limits.js";
import { compareText, groupBy, unique } from "../../util/lists.js";
import { discoverScripts, type FoundScript, scriptsBelow } from "../discovery/discover.js";
import { dialectByCallers, dialectBySyntax } from "../discovery/library.js";
import { type OwnerOf, ownersIn } from "../discovery/ownership.js";
import type { Dialect } from "../discovery/shebang.js";
import { hasExtension } from "../discovery/unmarked.js";
import type { Repository } from "../repository/repository.js";
import { loadProgram } from "../syntax/program.js";
import { Unfit } from "../syntax/source-file.js";
import { holdsHome, privateFilesIn, type Wanted } from "./private-files.js";
import { type PlannedTest, planTests } from "./tests.js";

/** A script with all that is known of it before anything runs. */
export interface PlannedScript extends FoundScript {
  readonly settings: Settings;
  readonly config: readonly Statement[];
  readonly size: number;
  readonly unchecked?: Plan["unchecked"];
  readonly bySyntax?: Dialect | undefined;
  readonly isLibrary?: boolean;
  readonly sourced: readonly string[];
  /** The known ends of the paths that it sources; undefined for one that only a run can tell. */
  readonly sourcedEnds: readonly (string | undefined)[];
}

export interface Plan {
  readonly options: Options;
  readonly repository: Repository;
  readonly config: Config;
  readonly scripts: readonly PlannedScript[];
  readonly tests: readonly PlannedTest[];
  /** Every script that was planned, also those that a shard or `changed-since` leaves to others. */
  readonly known: Map<string, PlannedScript | undefined>;
  readonly fixtures: FixtureStore;
  readonly ownerOf: OwnerOf;
  /** The vendored and generated files that nobody named. */
  readonly leftOut: readonly { readonly path: string; readonly reason: string }[];
  /** Code that was seen and is not checked. */
  readonly unchecked: readonly { readonly path: string; readonly line: number; readonly reason: string }[];
  /** Each script's share of process starts. It is the same in every shard. */
  readonly starts: number;
}

function planScript(
  found: FoundScript,
  { options, repository, config }: Pick<Plan, "options" | "repository" | "config">,
  store: FixtureStore,
): PlannedScript {
  const statements = config.statementsFor(found.path);
  try {
    if (found.unfit) throw new Unfit(found.unfit);
    const program = loadProgram(repository, found);
    const [own = []] = program.files.map(directivesIn);
    return {
      ...found,
      settings: resolveSettings([...statements, ...own], options, store),
      config: statements,
      size: found.extract && program.main.syntax.nodes.length === 0 ? 0 : program.main.text.length,
      unchecked: [...(found.passedOver ?? [])].map(([offset, reason]) => ({
        path: found.path,
        line: program.main.placeAt(offset).line,
        reason,
      })),
      bySyntax: found.interpreter.isAssumed && dialectBySyntax(program.main),
      sourced: [...program.files.slice(1).map((file) => file.path), ...program.unfit.keys()],
      // Copied, because a slice of the source would keep all of it alive.
      sourcedEnds: structuredClone(program.inclusions.map(({ knownEnd }) => knownEnd)),
    };
  } catch (error) {
    // A comment that is wrong in a file that nobody asked for does not stop the check.
    if (!(error instanceof Unfit || (error instanceof CheckError && found.isUnmarked))) throw error;
    return {
      ...found,
      unfit: error.message,
      settings: resolveSettings(statements, options, store),
      config: statements,
      size: 0,
      sourced: [],
      sourcedEnds: [],
    };
  }
}

/** A file without a shebang gets the shell of the scripts that source it, or of its syntax. */
function withLibraryShells(scripts: readonly PlannedScript[]): PlannedScript[] {
  const callers = groupBy(
    scripts.flatMap(({ sourced, bySyntax, interpreter }) =>
      sourced.map((name) => ({ name, dialect: interpreter.isAssumed ? bySyntax : interpreter.dialect })),
    ),
    ({ name }) => name,
  );
  return scripts.map((script) => {
    const dialects = (callers.get(script.path) ?? []).flatMap(({ dialect }) => dialect ?? []);
    const dialect = script.interpreter.isAssumed && dialectByCallers(dialects, script.bySyntax);
    return dialect ? { ...script, interpreter: { dialect, flags: [] }, isLibrary: dialect !== "sh" } : script;
  });
}

/** A config entry names a file, unless it is also for an ordinary script. */
function withConfigured(found: readonly FoundScript[], config: Config, ownerOf: OwnerOf) {
  const isApartFrom = (scripts: readonly FoundScript[]) => {
    const theirs = new Set(scripts.flatMap(({ path }) => config.statementsFor(path)));
    return (name: string) =>
      config
        .statementsFor(name)
        .slice(1)
        .some((statement) => !theirs.has(statement));
  };
  const marked = found.filter(({ isUnmarked }) => !isUnmarked);
  const [namesUnmarked, namesOthers] = [
    isApartFrom(marked),
    isApartFrom(marked.filter(({ path }) => ownerOf(path).kind === "own")),
  ];
  return (script: FoundScript): FoundScript => ({
    ...script,
    isUnmarked: script.isUnmarked === true && !namesUnmarked(script.path),
    isNamed: script.isNamed === true || namesOthers(script.path),
  });
}

function wantedBy(repository: Repository, options: Options, config: Config, found: readonly FoundScript[]): Wanted {
  const statements = [...unique(found.flatMap(({ path }) => config.statementsFor(path))), ...config.tests];
  const stated = statements.map(({ settings }) => settings);
  const fixtures = [...options.fixtures, ...stated.flatMap((settings) => listOf(settings.fixtures))];
  const words = stated.flatMap(({ args, env = {} }) => [...listOf(args), ...Object.values(env)]);
  return {
    scripts: found.map(({ path }) => path),
    named: [
      ...(options.paths.length > 0 ? options.paths : ["."]).map((given) => repository.nameOf(given, options.cwd)),
      ...unique(fixtures).flatMap((entry) => repository.match(entry)),
      ...words.flatMap((word) => repository.resolve(String(word)) ?? []),
    ],
  };
}

/** Step 1. Reads and validates everything that the user gave, and runs nothing. */
export async function makePlan(given: Options, whole: Repository, signal?: AbortSignal): Promise<Plan> {
  const { root } = whole;
  const fromRoot = (name: string) => whole.nameOf(name, given.cwd);
  const fixtures = given.fixtures.map((entry) => (whole.match(fromRoot(entry)).length > 0 ? fromRoot(entry) : entry));
  const options = { ...given, fixtures };
  const config = loadConfig(whole, options.config && fromRoot(options.config), options.disable);
  const ownerOf = await ownersIn(whole);
  // One test needs the same view of the repository as in a whole check.
  const discovered = discoverScripts(whole, options.test === undefined ? options : { ...options, cwd: root }, ownerOf);
  const repository = whole.hiding(privateFilesIn(whole, wantedBy(whole, options, config, discovered)));
  // In the home folder, a script's own directive is not enough to get a private file.
  const store = new FixtureStore(holdsHome(root) ? repository : whole);
  store.load(fixtures, "any", "Input fixtures");
  const configured = withConfigured(discovered, config, ownerOf);
  const found = discovered.map(configured);
  const leftOut = found.flatMap(({ path, isNamed }) => {
    const owner = ownerOf(path);
    return owner.kind === "foreign" && !isNamed ? [{ path, reason: owner.reason }] : [];
  });
  const planOf = (script: FoundScript) => planScript(script, { options, repository, config }, store);
  const isWanted = ({ path, isNamed }: FoundScript) => isNamed || ownerOf(path).kind !== "foreign";
  const seen: PlannedScript[] = [];
  for (const script of options.test === undefined ? found.filter(isWanted) : []) {
    if (signal) await heed(signal);
    seen.push(planOf(script));
  }
  const isEmpty = ({ extract, size, unfit, isUnmarked, unchecked }: PlannedScript) =>
    extract && size === 0 && !unfit && (isUnmarked || unchecked?.length);
  const planned = seen.filter((script) => !isEmpty(script));
  // With `paths` or `exclude`, a sourced file is checked only as a part of the scripts that were asked for.
  const isFromRoot = options.paths.length === 0 && repository.nameOf(".", options.cwd) === "";
  const isWhole = isFromRoot && options.exclude.length === 0;
  const known = new Set(found.map((script) => script.path));
  const sourced = unique(planned.flatMap((script) => script.sourced)).filter(
    (name) => isWhole && !known.has(name) && !hasExtension(name) && ownerOf(name).kind !== "foreign",
  );
  const libraries = sourced.map((name) =>
    planOf(configured({ path: name, interpreter: { dialect: "sh", flags: [], isAssumed: true }, isUnmarked: true })),
  );
  const scripts = withLibraryShells([...planned, ...libraries]).sort((a, b) => compareText(a.path, b.path));
  const share = Math.floor(LIMITS.starts.all / Math.max(1, scripts.filter(({ isUnmarked }) => !isUnmarked).length));
  return {
    options,
    repository,
    config,
    scripts,
    tests: planTests(config, options, isFromRoot || options.fix === true, store),
    known: new Map(scripts.map((script) => [script.path, script])),
    fixtures: store,
    ownerOf,
    leftOut: options.test === undefined ? leftOut : [],
    unchecked: seen.flatMap(({ unchecked = [] }) => unchecked),
    starts: Math.min(LIMITS.starts.most, Math.max(LIMITS.starts.least, share)),
  };
}

/** Any shell script of the repository with its settings, also one that the check was not asked about. */
export function plannedScriptAt(plan: Plan, path: string): PlannedScript | undefined {
  if (!plan.known.has(path)) {
    const found = plan.repository.shown(path) === path ? scriptsBelow(plan.repository, path)[0] : undefined;
    plan.known.set(path, found && planScript(found, plan, plan.fixtures));
  }
  const script = plan.known.get(path);
  return script?.extract ? undefined : script;
}
