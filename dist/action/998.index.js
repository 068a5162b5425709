export const id = 998;
export const ids = [998];
export const modules = {

/***/ 5149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ml: () => (/* binding */ endsLike),
/* harmony export */   a$: () => (/* binding */ pieceIn),
/* harmony export */   bS: () => (/* binding */ changesAtRead),
/* harmony export */   gi: () => (/* binding */ changesAtWrite),
/* harmony export */   wA: () => (/* binding */ isUnended)
/* harmony export */ });
/* harmony import */ var _flow_walk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7223);
/* harmony import */ var _rules_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6166);
/* harmony import */ var _rules_mangled_text_plain_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9726);
/* harmony import */ var _rules_probe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2465);
/* harmony import */ var _scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(291);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1671);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5217);
/* harmony import */ var _util_quote_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5796);
/* harmony import */ var _measure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1600);
/* harmony import */ var _probes_replay_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6303);
/* harmony import */ var _tracing_tap_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6032);











/** How many different values of one site are measured. */
const SAMPLES = 4;
/** Whether a value ends in the same text and newlines as the fixture does. */
function endsLike(value, fixture) {
    const isSameEnd = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .endsWith */ .d5)(value, fixture) || ((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .endsWith */ .d5)(fixture, value) && (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .stripTrailingNewlines */ .O2)(value).length > 0);
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .trailingNewlines */ .KE)(fixture) > 0 && (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .trailingNewlines */ .KE)(value) === (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .trailingNewlines */ .KE)(fixture) && isSameEnd;
}
/** Whether `read` failed on a last line that has no newline. */
const isUnended = ({ consumed, status }) => status !== 0 && consumed.length > 0 && consumed.at(-1) !== _util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .NEWLINE */ .Xy && !(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .hasNul */ .Y0)(consumed);
/** NULs and bytes outside ASCII have rules of their own. */
const isPlain = (text) => text.length <= _rules_probe_js__WEBPACK_IMPORTED_MODULE_3__/* .MEASURED_LENGTH */ .gw && !/[\0\x80-\xff]/.test(text);
/** Evidence that a `read` eats the fixture's backslashes, or trims its blanks. */
async function changesAtRead({ machine, program, setups, site, origin, fixture }, readings) {
    if (site.command !== "read")
        return [];
    // With no variable, the line goes to REPLY untrimmed.
    const own = site.variables.length === 0 && !site.options.has("a") ? "" : (0,_rules_mangled_text_plain_read_js__WEBPACK_IMPORTED_MODULE_2__/* .separatorsOf */ .ol)(new _flow_walk_js__WEBPACK_IMPORTED_MODULE_0__/* .Walk */ .q(program), site);
    const splitting = { separators: own?.replaceAll(_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV, "") };
    const mayChange = ({ consumed }) => fixture.includes(consumed) && isPlain((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toRaw */ .ux)(consumed)) && /\\|^[ \t]|[ \t]\n?$/.test((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toRaw */ .ux)(consumed));
    for (const { consumed: bytes, locale } of (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_10__/* .uniqueBy */ .pD)(readings.filter(mayChange), ({ consumed }) => (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toRaw */ .ux)(consumed)).slice(0, SAMPLES)) {
        const whole = new Set((await (0,_measure_js__WEBPACK_IMPORTED_MODULE_7__/* .measure */ .xP)(machine, setups, site, { bytes, locale })).outcomes.map(_rules_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeKey */ ._3));
        const measurement = await (0,_measure_js__WEBPACK_IMPORTED_MODULE_7__/* .measure */ .xP)(machine, setups, site, { bytes, locale, splitting });
        if (measurement.outcomes.some((outcome) => !whole.has((0,_rules_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeKey */ ._3)(outcome))))
            return [{ kind: "mangled", site, origin, ...measurement }];
    }
    return [];
}
/** The fixture's text as one value, and each of its lines. */
const piecesOf = (fixture) => {
    const text = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toRaw */ .ux)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .stripTrailingNewlines */ .O2)(fixture));
    return [text, ...text.split("\n", 200)].filter((piece) => piece !== "" && isPlain(piece));
};
/** The piece of the fixture that a call was given whole, if any. */
const pieceIn = ({ args }, fixture) => piecesOf(fixture).find((piece) => args.some((word) => word.includes(piece)));
async function expanded({ machine, setups, site, origin, fixture }, call) {
    const piece = pieceIn(call, fixture);
    if (!piece || !/[\\%]/.test(piece) || !call.args.every(isPlain))
        return undefined;
    const measurement = await (0,_measure_js__WEBPACK_IMPORTED_MODULE_7__/* .measure */ .xP)(machine, setups, site, call);
    const isKept = measurement.outcomes.some(({ bytes }) => (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toRaw */ .ux)(bytes).includes(piece));
    // `printf %d` and the like convert a value, and are not meant to write it as it is.
    const isConverted = site.command === "printf" && !call.args[0]?.includes(piece) && !call.args[0]?.includes("b");
    return isKept || isConverted
        ? undefined
        : { kind: "mangled", site, origin, ...measurement, input: (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toBytes */ .ZJ)(call.args.join(" ")) };
}
async function split({ machine, setups, site, origin, fixture }, { args }) {
    const wordsIn = (piece) => piece.split(/[ \t\n]+/).filter(Boolean);
    const endsIn = (words) => words.length > 0 && args.slice(-words.length).join("\0") === words.join("\0");
    const piece = (0,_tracing_tap_js__WEBPACK_IMPORTED_MODULE_9__/* .splitsValue */ .D)(site) ? piecesOf(fixture).find((one) => /\s/.test(one) && endsIn(wordsIn(one))) : undefined;
    if (!piece)
        return undefined;
    const before = args.slice(0, -wordsIn(piece).length);
    const code = `v=${(0,_util_quote_js__WEBPACK_IMPORTED_MODULE_6__/* .shellQuote */ .Z)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .textFromRaw */ .YF)(piece))}; ${(0,_rules_probe_js__WEBPACK_IMPORTED_MODULE_3__/* .commandWith */ .Qq)(site.command, before)} $v`;
    const measurement = await (0,_probes_replay_js__WEBPACK_IMPORTED_MODULE_8__/* .replay */ .eZ)(machine, setups, code);
    const isKept = measurement.outcomes.some(({ bytes }) => (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toRaw */ .ux)(bytes).includes(piece));
    return isKept ? undefined : { kind: "shown", site, origin, ...measurement, input: (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .toBytes */ .ZJ)(piece) };
}
/** Evidence that an `echo` or a `printf` expands the fixture's backslashes in every shell, or joins its words anew. */
async function changesAtWrite(subject, calls) {
    for (const call of calls.slice(0, 8 * SAMPLES)) {
        const evidence = (await expanded(subject, call)) ?? (await split(subject, call));
        if (evidence)
            return [evidence];
    }
    return [];
}


/***/ }),

/***/ 7998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runScript: () => (/* binding */ runScript)
});

// EXTERNAL MODULE: ./src/flow/facts.ts + 1 modules
var flow_facts = __webpack_require__(2806);
// EXTERNAL MODULE: ./src/knowledge/fixtures/builtin.ts
var builtin = __webpack_require__(6984);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/lists.ts
var lists = __webpack_require__(5217);
// EXTERNAL MODULE: ./src/flow/extensions.ts
var extensions = __webpack_require__(9916);
// EXTERNAL MODULE: ./src/scripts/syntax/tree.ts + 1 modules
var tree = __webpack_require__(1355);
// EXTERNAL MODULE: ./src/util/memoized.ts
var memoized = __webpack_require__(6306);
// EXTERNAL MODULE: ./src/scripts/syntax/sites.ts
var sites = __webpack_require__(4414);
// EXTERNAL MODULE: ./src/scripts/syntax/words.ts
var syntax_words = __webpack_require__(291);
;// CONCATENATED MODULE: ./src/observe/runs/watched.ts




/** Text that a command takes from a file or from stdin, as `jq` does, can still hold any byte. */
function isPlainText({ source }) {
    if (source.kind !== "text" || source.isDoubtful)
        return false;
    return /^(echo|printf|a here-)/.test(source.name) || source.origins === undefined;
}
const holdsPlainText = (0,memoized/* memoized */.x)(({ inputs }) => inputs.every(isPlainText));
/** The sites that get a tap. One costs several processes each time, which a substitution of known text cannot repay. */
function watchedSites({ exhaustive }, { program, settings, setups }) {
    // A feed can stand in for any command, and in some locales even text is odd.
    const watchesAll = exhaustive ||
        settings.feed !== undefined ||
        settings.data === "exact" ||
        setups.some(({ locale }) => !/utf-?8/i.test(locale));
    return program.sites.filter((site) => !site.at.layer.shell &&
        (watchesAll || site.kind !== "substitution" || (0,sites/* usesExtension */.uV)(site) || !holdsPlainText((0,flow_facts/* factsAt */.vD)(program, site))));
}
/** Whether only whole lines of text can come to a `read`, unless the fixture does. Its experiments then have nothing to show. */
function readsWholeLines(program, site) {
    const mayBeUnended = ({ name, at }) => name === "printf" ||
        (name === "echo" && at.node.type === "Command" && /^-\w*n/.test((0,syntax_words/* wordsOf */.Z9)(at.node)[1]?.value ?? ""));
    return (0,flow_facts/* factsAt */.vD)(program, site).inputs.every(({ isText, source, tracked }) => isText && !tracked && !mayBeUnended(source));
}

;// CONCATENATED MODULE: ./src/observe/runs/budget.ts






// How much the first run of a script is worth.
/** A script that is configured, or that holds its stdin, is what whole runs are for. Any other gets a budget. */
function startsFor({ machine, script }) {
    const { program, settings } = script;
    const holdsStdin = (site) => {
        const facts = site.kind !== "write" && !site.at.layer.shell && (0,flow_facts/* factsAt */.vD)(program, site);
        return facts && !facts.isPrompt && facts.inputs.some(({ source }) => source.kind === "stdin" && !source.isDoubtful);
    };
    const isConfigured = settings.feed !== undefined || settings.args.length > 0 || settings.fixtures.some(({ isBuiltIn }) => !isBuiltIn);
    const own = program.sites.filter(({ path }) => path === program.main.path);
    return machine.exhaustive || isConfigured || own.some(holdsStdin) ? undefined : script.starts;
}
/** Whether no substitution or `read`, of the script or of its children, can get anything but known text. */
const capturesNothing = ({ sites, childSites }) => [...sites, ...childSites].every(({ kind }) => kind === "write");
/** The share of `timeout` that goes with a budget of processes. */
const timeShareOf = (starts) => Math.min(1, starts / limits/* LIMITS */.b.startsForTimeout);
const SYNTAX_BEYOND_POSIX = /^(ArrayValue|HereString|ProcessSubstitution|Select|ArithmeticFor)$/;
const isBeyondPosix = (at) => at.node.type === "Statement"
    ? (0,extensions/* extensionsIn */.W)(at.node).length > 0
    : SYNTAX_BEYOND_POSIX.test(at.node.type) || (at.node.type === "Function" && (0,tree/* textOf */.b6)(at).startsWith("function"));
const keepsToPosix = (0,memoized/* memoized */.x)(({ syntax }) => syntax.errorAt === undefined && !syntax.nodes.some(isBeyondPosix));
/** A run may be stopped early once its sites have run, unless its shells may still differ on code beyond POSIX. */
function budgetOf({ machine, script, program, sites, childSites }, starts) {
    if (script.setups.length > 1 && !program.files.every(keepsToPosix))
        return { starts, awaited: undefined };
    // A `read` records no status, so one that a run could tell more of is awaited to the end.
    const isAwaited = (site) => site.kind === "substitution" ||
        (site.kind === "read" && !(0,flow_facts/* factsAt */.vD)(program, site).isPrompt && !readsWholeLines(program, site));
    const awaited = [...sites.filter(isAwaited), ...childSites.filter(({ kind }) => kind !== "write")];
    const { seconds, share } = limits/* LIMITS */.b.earlyStop;
    return {
        starts,
        awaited: {
            seconds: Math.max(seconds, machine.timeout * share),
            sites: awaited.map(({ id }) => id),
        },
    };
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/scripts/syntax/guards.ts
var guards = __webpack_require__(4734);
// EXTERNAL MODULE: ./src/util/bytes.ts
var util_bytes = __webpack_require__(1671);
// EXTERNAL MODULE: ./src/sandbox/run.ts
var run = __webpack_require__(8886);
;// CONCATENATED MODULE: ./src/observe/runs/effects.ts




const SHELL_PATH = new RegExp(`${run/* TOOLS */.It}/shells/[^/]+/bin/`, "g");
const DIAGNOSTIC = new RegExp(`([EW]: )?${run/* SCRATCH */.Zc}[^\\n:]{0,500}:[^\\n]{0,500}?(not found|no such|cannot|can't|denied|nonexistent|read-only)[^\\n]*`, "gi");
/** Hides what never counts: temporary names, the shell's own path, and the wording of its messages after `2>&1`. */
const sharp = (text) => text
    .replace(/\/tmp\.[A-Za-z0-9]{10}\b/g, "/tmp.XXXXXXXXXX")
    .replace(DIAGNOSTIC, "(a diagnostic)")
    .replace(SHELL_PATH, "");
/** For a script whose output changes from run to run: also hides clocks, process ids and random words. */
const blurred = (text) => sharp(text).replace(/\w+/g, (word) => (/\d/.test(word) ? "0" : word));
/** Everything that a run wrote, but for stderr. */
function contentOf({ stdout, written }) {
    const files = written
        .filter(({ path }) => !/(^|\/)\.git\/|^given\//.test(path))
        // Names in the temporary folders are mostly random.
        .map(({ kind, path, bytes }) => `${kind} ${/^(tmp|var-tmp|shm)\//.test(path) ? "" : path}\n${(0,util_bytes/* toRaw */.ux)(bytes)}`);
    return [(0,util_bytes/* toRaw */.ux)(stdout), ...files.sort()].join("\n");
}
const digestOf = (observation, normalise) => (0,util_bytes/* digest */.br)(String(observation.succeeded), normalise(contentOf(observation)));
const sharpDigestOf = (0,memoized/* memoized */.x)((observation) => digestOf(observation, sharp));
/** Equal for runs with the same output, files and success. A run that was cut short has only its limit. */
function effectOf(observation, normalise = sharp) {
    return observation.limit ?? (normalise === sharp ? sharpDigestOf(observation) : digestOf(observation, normalise));
}
async function observeAll(setups, run) {
    return new Map(await Promise.all(setups.map(async (setup) => [setup, await run(setup)])));
}
const REJECTION = /syntax error|parse error|bad substitution/i;
/** Most shells start a message with the script's path or their own. yash may start with a built-in's name. */
const FROM_THE_SHELL = new RegExp(`^([EW]: )?(${run/* SCRATCH */.Zc}|(eval|read|printf|test|\\[|trap|set|unset|export|shift|getopts):)`);
const shellMessagesOf = ({ stderr }) => (0,util_bytes/* toRaw */.ux)(stderr)
    .split("\n")
    .filter((line) => FROM_THE_SHELL.test(line));
const shellComplained = (observation) => shellMessagesOf(observation).length > 0;
/**
 * What each shell wrote to stderr that not all of them did, its shell's messages first. If no shell had
 * anything to say, the differences are the script's own or its commands', and do not count.
 */
function diagnosticsOf(observations, normalise = sharp) {
    const lines = [...observations].map(([setup, { stderr }]) => [setup, (0,util_bytes/* toRaw */.ux)(stderr).split("\n")]);
    const sets = lines.map(([, own]) => new Set(own.map(normalise)));
    const isFromShell = (line) => FROM_THE_SHELL.test(line);
    const unshared = lines.map(([setup, own]) => [setup, own.filter((line) => line && !sets.every((set) => set.has(normalise(line))))]);
    const didAnySpeak = unshared.some(([, own]) => own.some(isFromShell));
    return new Map(unshared.map(([setup, own]) => [
        setup,
        didAnySpeak ? own.sort((a, b) => Number(isFromShell(b)) - Number(isFromShell(a))) : [],
    ]));
}
/** Groups the shells that did the same. It counts whether a shell complained of a run that succeeded, but not in what words. */
function partition(observations, normalise = sharp) {
    const complaints = diagnosticsOf(observations, normalise);
    const groups = (0,lists/* groupBy */.$z)(observations, ([setup, run]) => `${effectOf(run, normalise)} ${run.succeeded && complaints.get(setup)?.length !== 0}`);
    return [...groups.values()].map((group) => group.map(([setup]) => setup));
}
/** Whether two kinds of run differ for a reason other than chance. The first is made again after the second, so a clock shows. */
async function reliablyDiffer(runOne, runOther, normalise = (text) => text) {
    const [one, other] = [await runOne(), await runOther()];
    const key = (observation, outer) => effectOf(observation, (text) => normalise(outer(text)));
    if (one.limit || other.limit || key(one, sharp) === key(other, sharp))
        return false;
    const [oneAgain, otherAgain] = [await runOne(), await runOther()];
    return [sharp, blurred].some((outer) => key(one, outer) === key(oneAgain, outer) &&
        key(other, outer) === key(otherAgain, outer) &&
        key(one, outer) !== key(other, outer));
}
const among = (observations, setups) => new Map([...observations].filter(([setup]) => setups.includes(setup)));

// EXTERNAL MODULE: ./src/observe/runs/traced-setups.ts
var traced_setups = __webpack_require__(7467);
;// CONCATENATED MODULE: ./src/observe/runs/comparison.ts





/** A script that hits a limit in this many shells is not made to wait in all the others. */
const FIRST_SETUPS = 2;
const TOO_SLOW = "the copy that records its sites hit a limit";
const UNPARSABLE = "every shell reports a syntax error in it";
const UNFAITHFUL = "the copy that records its sites did not end as the script itself did";
/** The runs of one script on one fixture, in several shells. Traces are made as they are asked for. */
class Comparison {
    runner;
    fed;
    observations;
    #traces = new Map();
    #made = [];
    origin;
    tookFixture;
    /** The shells whose run ended by itself. */
    finished;
    hung;
    /** What these runs have shown. */
    evidence = [];
    constructor(runner, fed, observations, traces = []) {
        this.runner = runner;
        this.fed = fed;
        this.observations = observations;
        this.finished = [...observations].filter(([, { limit }]) => !limit).map(([setup]) => setup);
        this.hung = [...observations.keys()].filter((setup) => !this.finished.includes(setup));
        this.tookFixture = [...observations.values()].some(({ tookInput }) => tookInput);
        this.origin = { kind: "run", fed, tookFixture: this.tookFixture };
        this.#made.push(...traces);
        for (const trace of traces)
            this.#traces.set(trace.setup, Promise.resolve(trace));
    }
    /** A comparison of one recorded run with no other. */
    static of(runner, fed, trace) {
        return new Comparison(runner, fed, new Map([[trace.setup, trace.observation]]), trace.observation.limit ? [] : [trace]);
    }
    add(...evidence) {
        const { sites, differences } = this.runner.results;
        for (const piece of evidence) {
            this.evidence.push(piece);
            if (piece.kind === "diverged")
                differences.push(piece);
            else
                sites.open(piece.site).evidence.push(piece);
        }
    }
    subjectAt(site) {
        const { machine, script, program } = this.runner;
        return {
            machine,
            program,
            setups: script.setups,
            site,
            origin: this.origin,
            fixture: this.tookFixture ? this.fed.fixture.bytes : util_bytes/* EMPTY */.wg,
        };
    }
    /** Whether any two of these shells left different output, files or status. */
    differs(setups = [...this.observations.keys()]) {
        const effects = [...among(this.observations, setups).values()].map((observation) => effectOf(observation));
        return new Set(effects).size > 1;
    }
    async traces(setups = this.finished) {
        const traces = await Promise.all(setups.filter((setup) => this.finished.includes(setup)).map((setup) => this.#trace(setup)));
        return traces.filter((trace) => trace !== undefined);
    }
    /** The shells that were not run. They are taken to get to a site, unless the script keeps some shells from it. */
    unrun(site) {
        const { program, liveSetups } = this.runner;
        const setups = liveSetups.filter((setup) => !this.observations.has(setup));
        return setups.length === 0 || (0,guards/* isKeptFromSomeShells */.s)(program, site) ? [] : setups;
    }
    /** The shells that get to a site. One that hung cannot be asked, and is taken to. */
    async reachers(site) {
        const { reachedIn } = this.runner.results.sites.at(site);
        const isKnown = (setup) => reachedIn.has(setup) || this.#made.some((trace) => trace.setup === setup && trace.reached(site.id));
        await this.traces(this.finished.filter((setup) => !isKnown(setup)));
        const assumed = [...this.hung, ...this.unrun(site)];
        return this.runner.script.setups.filter((setup) => isKnown(setup) || assumed.includes(setup));
    }
    /** Adds to the script's results how its runs ended, and which sites their traces got to. */
    conclude() {
        const { program, sites, results } = this.runner;
        const isRefused = ({ succeeded, stderr }) => !succeeded && /: (syntax|parse) error/i.test(stderr.toString());
        if (program.main.syntax.errorAt !== undefined && [...this.observations.values()].every(isRefused))
            results.doubts.add(UNPARSABLE);
        for (const { shell } of this.observations.keys())
            results.shells.add(shell.name);
        if (this.tookFixture && this.hung.length === 0) {
            const succeeds = [...this.observations.values()].some(({ succeeded }) => succeeded);
            (succeeds ? results.succeededOn : results.failedOn).push(this.fed.fixture.name);
        }
        for (const [setup, { limit }] of this.observations)
            if (limit)
                results.stopped.set(setup, limit);
        for (const { setup, observation, sourced } of this.#made) {
            for (const name of sourced)
                results.sourced.add(name);
            if (observation.limit)
                results.doubts.add(TOO_SLOW);
            else if (observation.succeeded !== this.observations.get(setup)?.succeeded)
                results.doubts.add(UNFAITHFUL);
        }
        for (const site of sites) {
            const reached = this.#made.filter((trace) => trace.reached(site.id));
            if (reached.length === 0)
                continue;
            const record = results.sites.open(site);
            for (const { setup } of reached)
                record.reachedIn.add(setup);
            record.isReachedUnguessed ||= !this.fed.isGuess;
            // Where the shells differ, one that did not get here may only have been stopped by another fault.
            record.isKeptFromSomeShells ||= reached.length < this.#made.length && !this.differs();
        }
    }
    #trace(setup) {
        const make = async () => {
            const { runner } = this;
            if (runner.results.doubts.has(TOO_SLOW) || this.#made.some(({ observation }) => observation.limit))
                return undefined;
            const trace = await runner.trace(setup, this.fed, runner.recordingCopy);
            this.#made.push(trace);
            return trace;
        };
        const trace = this.#traces.get(setup) ?? make();
        this.#traces.set(setup, trace);
        return trace;
    }
}
/** In the `recorded` shells the recording copy runs in place of the script. */
function runEach(runner, fed, setups, recorded) {
    return Promise.all(setups.map((setup) => runner.trace(setup, fed, recorded.includes(setup) ? runner.recordingCopy : undefined, 1)));
}
/** A recorded run counts as the script's own only if all the shells agree. If they do not, the script itself is run there too. */
async function comparisonOf(runner, fed, runs, recorded) {
    const inOrder = runner.script.setups.flatMap((setup) => runs.filter((run) => run.setup === setup));
    const seen = new Map(inOrder.map(({ setup, observation }) => [setup, observation]));
    const traces = inOrder.filter(({ setup }) => recorded.includes(setup));
    const doubted = partition(seen).length > 1 ? traces.map(({ setup }) => setup) : [];
    const observations = new Map([...seen, ...(await runner.runAll(doubted, fed))]);
    return new Comparison(runner, fed, observations, traces.filter(({ observation }) => !observation.limit));
}
/** A guess gives only notices, and a script that is over its budget has no time for more than the common shells. */
function setupsFor(runner, { isGuess, fixture }) {
    const isCommonEnough = isGuess || (runner.isOverBudget && fixture.isBuiltIn);
    return runner.liveSetups.filter((setup) => !isCommonEnough || runner.isCommon(setup));
}
/** Runs one fixture in the script's shells. `traced` are those in which its sites will be looked at. */
async function compare(runner, fed, traced) {
    const setups = setupsFor(runner, fed);
    const recorded = (0,traced_setups/* recordedInPlace */.Pt)(runner, setups, traced);
    return comparisonOf(runner, fed, await runEach(runner, fed, setups, recorded), recorded);
}
/**
 * Runs the first fixture, when it is not yet known whether the script ends, or takes its input. If it does not take it,
 * the rare shells could only show a notice, and are left to the probes. `made` is a recorded run that is there already.
 */
async function compareFirst(runner, fed, made) {
    const common = (0,traced_setups/* byWorthTracing */.SH)(runner.liveSetups.filter((setup) => runner.isCommon(setup)));
    const leading = common.slice(0, FIRST_SETUPS);
    const recorded = (0,traced_setups/* recordedInPlace */.Pt)(runner, common, leading);
    const first = [
        ...(made ? [made] : []),
        ...(await runEach(runner, fed, leading.filter((setup) => setup !== made?.setup), recorded)),
    ];
    if (first.length > 0 && first.every(({ observation }) => observation.limit))
        return comparisonOf(runner, fed, first, recorded);
    const needsRare = first.some(({ observation }) => observation.tookInput) ||
        !runner.program.files.every(({ text }) => (0,external_node_buffer_.isUtf8)((0,util_bytes/* toBytes */.ZJ)(text)));
    const rest = (needsRare ? setupsFor(runner, fed) : common).filter((setup) => !leading.includes(setup));
    return comparisonOf(runner, fed, [...first, ...(await runEach(runner, fed, rest, recorded))], recorded);
}

// EXTERNAL MODULE: ./src/rules/evidence.ts
var rules_evidence = __webpack_require__(6166);
// EXTERNAL MODULE: ./src/observe/tracing/copy.ts
var copy = __webpack_require__(3008);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/rules/probe.ts
var probe = __webpack_require__(2465);
// EXTERNAL MODULE: ./src/util/abridge.ts
var abridge = __webpack_require__(1966);
// EXTERNAL MODULE: ./src/util/show.ts
var show = __webpack_require__(711);
// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __webpack_require__(4661);
// EXTERNAL MODULE: ./src/flow/values.ts
var values = __webpack_require__(8432);
// EXTERNAL MODULE: ./src/flow/walk.ts
var walk = __webpack_require__(7223);
// EXTERNAL MODULE: ./src/util/tools.ts
var tools = __webpack_require__(8827);
;// CONCATENATED MODULE: ./src/observe/runs/feed.ts










/** The arguments, with `fixturePath` where the feed puts it. */
function argumentsFor({ args }, { feed }, fixturePath) {
    const marked = args.map((argument) => argument.replaceAll(settings/* FIXTURE_MARK */.kY, fixturePath));
    const isPlaced = args.some((argument) => argument.includes(settings/* FIXTURE_MARK */.kY));
    return feed.kind === "argument" && !isPlaced ? [...marked, fixturePath] : marked;
}
/** Everywhere that the script could find the command other than at the front of its PATH. */
function otherHomes(command, program, sandbox) {
    const name = external_node_path_default().posix.basename(command);
    const spelled = program.files.flatMap(({ syntax }) => syntax.nodes.flatMap((at) => {
        const { node } = at;
        const words = node.type === "Command"
            ? (0,syntax_words/* wordsOf */.Z9)(node)
            : node.type === "Assignment" && node.value.type === "Word"
                ? [node.value]
                : [];
        return words
            .filter(({ value }) => value.includes(name))
            .flatMap((word) => (0,values/* valuesOf */.sm)(new walk/* Walk */.q(program), { word, at, frame: undefined }));
    }));
    const paths = spelled
        .flatMap((value) => (0,util_bytes/* textFromRaw */.YF)(value).split(/\s+/))
        .filter((file) => /^(\/[\w+-][\w.+-]*){2,}$/.test(file) && external_node_path_default().posix.basename(file) === name);
    const setsPath = program.files.some(({ syntax }) => (0,tree/* ofType */.gp)(syntax.nodes, "Assignment").some(({ node }) => node.name === "PATH"));
    const installed = sandbox.path.flatMap((folder) => (0,tools/* findTool */.SG)(name, [folder]) ?? []);
    const onOwnPath = installed.length === 0 && setsPath ? [`/usr/bin/${name}`] : [];
    return (0,lists/* unique */.Am)([...(command.startsWith("/") ? [command] : []), ...paths, ...installed, ...onOwnPath]);
}
/** Returns how to hand a script each fixture. */
function feeder(program, settings, sandbox) {
    const command = settings.feed?.kind === "command" ? settings.feed.name : undefined;
    const homes = command && sandbox.isConfined ? otherHomes(command, program, sandbox) : [];
    return (fed) => {
        const { feed, fixture } = fed;
        const base = {
            args: argumentsFor(settings, fed, run/* INPUT_FILE */.oi),
            env: { ...fixture.env, ...settings.env },
            stdin: util_bytes/* EMPTY */.wg,
            input: fixture.bytes,
        };
        if (feed.kind === "stdin")
            return { args: base.args, env: base.env, stdin: fixture.bytes };
        if (feed.kind === "argument")
            return base;
        if (feed.kind === "file")
            return { ...base, mounts: [{ source: run/* INPUT_FILE */.oi, target: feed.path }] };
        const name = external_node_path_default().posix.basename(feed.name);
        return {
            ...base,
            files: [
                { name, bytes: (0,util_bytes/* toBytes */.ZJ)(`#!/bin/sh\nexec ${run/* TOOLS */.It}/bin/cat ${run/* INPUT_FILE */.oi}\n`), executable: true, isCode: true },
            ],
            mounts: homes.map((target) => ({ source: (0,run/* givenPath */.HX)(name), target })),
            env: { ...base.env, PATH: [`${run/* SCRATCH */.Zc}/given`, settings.env.PATH ?? sandbox.path].flat().join(":") },
        };
    };
}

;// CONCATENATED MODULE: ./src/observe/runs/examine/diverged.ts








// The evidence of a difference in the whole script.
function firstComplaint(complaints) {
    const [setup, [line = ""] = []] = [...complaints].find(([, lines]) => lines.length > 0) ?? [];
    const words = (0,util_bytes/* textFromRaw */.YF)(line).replaceAll(`${run/* REPOSITORY */.Bw}/`, "").replace(`${setup?.program}: `, "");
    return setup && `${setup.shell.name} says ${(0,show/* quoted */.TL)(words)}`;
}
function diverged(comparison, groups, normalise, cause, place, hint) {
    const { runner, fed, origin } = comparison;
    const { main } = runner.program;
    const observations = among(comparison.observations, groups.flat());
    const complaints = diagnosticsOf(observations, normalise);
    const outputs = [...observations.values()].filter(({ limit }) => !limit).map(({ stdout }) => stdout);
    const difference = Math.max(0, outputs[0]?.findIndex((byte, index) => outputs.some((output) => output[index] !== byte)) ?? 0);
    const outcomes = [...observations].map(([setup, { stdout, succeeded, limit }]) => ({
        setup,
        bytes: limit ? util_bytes/* EMPTY */.wg : (0,abridge/* excerpt */.Kb)(stdout, difference, probe/* MEASURED_LENGTH */.gw),
        succeeded,
        limit,
        complained: !limit && complaints.get(setup)?.length !== 0,
    }));
    const words = [
        ...(groups[0]?.[0]?.flags ?? []),
        `./${external_node_path_default().posix.relative(runner.folder ?? "", main.path)}`,
        ...argumentsFor(runner.script.settings, fed, "/dev/stdin"),
    ];
    return {
        kind: "diverged",
        cause,
        origin,
        place: place ?? main.placeAt(0),
        isLocated: place !== undefined,
        hint,
        input: comparison.tookFixture ? (0,abridge/* excerpt */.Kb)(fed.fixture.bytes, 0, probe/* MEASURED_LENGTH */.gw) : util_bytes/* EMPTY */.wg,
        outcomes,
        groups,
        complaint: outcomes.every(({ complained }) => complained) ? undefined : firstComplaint(complaints),
        words,
        folder: runner.folder,
        env: { ...fed.fixture.env, ...runner.script.settings.env },
    };
}

// EXTERNAL MODULE: ./src/scripts/syntax/edits.ts
var edits = __webpack_require__(3343);
// EXTERNAL MODULE: ./src/observe/probes/replay.ts
var replay = __webpack_require__(6303);
;// CONCATENATED MODULE: ./src/observe/runs/examine/blame.ts




// Which statement holds code that one of two shells lacks.
const MOST_STATEMENTS = 200;
function extensionsAt(program, place) {
    const file = program.fileOf(place);
    const at = (0,tree/* ofType */.gp)(file.syntax.nodes, "Statement").findLast(({ start, end, layer }) => layer.isFile && start <= place.offset && place.offset < end);
    return at ? (0,extensions/* unguardedExtensions */.U)(file, at) : [];
}
/**
 * The first of `suspects` that holds an extension on which the shells are measured to differ. Failing that, the first of
 * the statements `before` them with one that a shell passes over in silence, since that shows only later.
 */
async function blamedExtension({ machine, program }, setups, suspects, before) {
    const at = (place) => extensionsAt(program, place).map((row) => ({ place, row }));
    const candidates = [
        ...suspects.flatMap((place) => (place ? at(place) : [])),
        ...before
            .slice(0, MOST_STATEMENTS)
            .flatMap(at)
            .filter(({ row }) => row.isSilent),
    ];
    for (const { place, row } of candidates)
        if ((0,rules_evidence/* setupsDiffer */.fg)((await (0,replay/* replay */.eZ)(machine, setups, row.example)).outcomes))
            return { place, extension: row.name };
    return undefined;
}

;// CONCATENATED MODULE: ./src/observe/runs/examine/first-difference.ts

/** How many statements one shell may run that the other does not, before they count as parted for good. */
const LONGEST_DETOUR = 200;
function statementsIn(stdout) {
    const pieces = (0,util_bytes/* toRaw */.ux)(stdout).split(/([+!]);np-step;(\d+:\d+);/);
    return Array.from({ length: Math.floor(pieces.length / 3) }, (_, index) => ({
        mark: pieces[3 * index + 2] ?? "",
        // Each mark ends its own line.
        output: (pieces[3 * index + 3] ?? "").replace(/^\n/, ""),
        succeeded: pieces[3 * index + 4] !== "!",
    }));
}
/** The first statement that did anything else in one shell than in the other, whether or not that came to matter. */
function firstDifference(one, other, normalise) {
    const differs = ({ output, succeeded }, index) => normalise(output) !== normalise(other[index]?.output ?? "") ||
        succeeded !== other[index]?.succeeded ||
        one[index + 1]?.mark !== other[index + 1]?.mark;
    return one.find(differs)?.mark;
}
/** The nearest places after `from` at which both shells run the same statement, having written the same on the way. */
function reunion(one, other, from, normalise) {
    const written = (statements, start, end) => normalise(statements
        .slice(start, end)
        .map(({ output }) => output)
        .join(""));
    const ahead = other.slice(from[1], from[1] + LONGEST_DETOUR).map(({ mark }) => mark);
    for (const [step, { mark }] of one.slice(from[0], from[0] + LONGEST_DETOUR).entries()) {
        const places = [from[0] + step, from[1] + ahead.indexOf(mark)];
        if (ahead.includes(mark))
            return written(one, from[0], places[0]) === written(other, from[1], places[1]) ? places : undefined;
    }
    return undefined;
}
/** The index in `one` of the statement that wrote something else, or after which the shells went different ways and wrote different things. */
function lastingDifference(one, other, normalise) {
    let places = [0, 0];
    while (places) {
        const [a, b] = places;
        const [own, theirs] = [one[a], other[b]];
        if (!own || !theirs || own.mark !== theirs.mark)
            return undefined;
        if (normalise(own.output) !== normalise(theirs.output))
            return a;
        if (!one[a + 1] && !other[b + 1])
            return undefined;
        places = reunion(one, other, [a + 1, b + 1], normalise);
        if (!places)
            return a;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/observe/runs/examine/locate.ts









/** Marks from jobs that run side by side would come in any order. */
function runsInTurn(statement) {
    return [statement, ...(0,tree/* ancestorsOf */.Gw)(statement)].every(({ node, parent, layer }) => {
        const outer = parent?.node;
        const isConcurrent = node.type === "ProcessSubstitution" ||
            node.type === "Coproc" ||
            (outer?.type === "Statement" && outer.background);
        return layer.isFile && !isConcurrent && !(outer?.type === "Pipeline" && outer.commands.at(-1) !== node);
    });
}
/** A copy that writes a mark to the real stdout before each statement, and another with each `${#v}` of a simple command. */
function steppedCopy(program, prelude = ":") {
    const editsOf = (file) => {
        const step = (offset, value = "") => `__np_step ${program.files.indexOf(file)}:${offset} ${value} && :; `;
        const isFileRead = new Set(file.sites.flatMap((site) => (site.kind === "substitution" && site.file ? [site.body.node] : [])));
        return (0,tree/* ofType */.gp)(file.syntax.nodes, "Statement")
            .filter((statement) => runsInTurn(statement) && ![...isFileRead].some((body) => body === statement.parent?.node))
            .map(({ node, start }) => {
            const parts = /^(Command|TestCommand|AndOr)$/.test(node.command.type) ? (0,syntax_words/* nodesIn */.vx)(node) : [];
            const lengths = parts.flatMap((part) => part.type === "ParameterExpansion" && /^\$\{#\w+\}$/.test(part.text) ? [step(part.pos, part.text)] : []);
            return (0,edits/* insertAt */.P)(start, [step(start), ...lengths].join(""));
        });
    };
    const taken = program.files.flatMap(({ syntax }) => syntax.nodes.flatMap(tree/* redirectsOf */.v4).map(syntax_words/* descriptorOf */.nb));
    const free = [9, 8, 7, 6].find((descriptor) => !taken.includes(descriptor)) ?? 9;
    return (0,copy/* copyWith */.O)(program.files, editsOf, `case \${__np_steps-} in '') __np_steps=${free}; exec ${free}>&1; ${prelude};; esac\n`);
}
/** The line that a shell's message names. */
function lineNamedIn(program, message) {
    // One file's name may be a part of another's.
    const startOf = ({ path }) => {
        const start = Math.max(message.lastIndexOf(`${path}:`), message.lastIndexOf(`${path}[`));
        return /[\w.-]/.test(message[start - 1] ?? "") ? -1 : start;
    };
    const named = program.files.filter((one) => startOf(one) >= 0);
    const file = named.findLast(({ path }) => !named.some((other) => other.path.endsWith(`/${path}`)));
    if (!file)
        return undefined;
    const after = message.slice(startOf(file) + file.path.length);
    const line = /^(?:: line |: |:|\[)(\d+)/.exec(after)?.[1] ?? /: (\d+): /.exec(message)?.[1];
    // A quote that is never closed is reported at the end of the file, where nothing stands.
    return line && /^\s*[^\s#]/.test(file.lineText(Number(line))) ? { file, line: Number(line) } : undefined;
}
function placeOfMark({ files }, mark) {
    const [index = 0, offset] = mark?.split(":").map(Number) ?? [];
    return offset === undefined ? undefined : files[index]?.placeAt(offset);
}
/** Shells count lines in their own ways inside functions and sourced files, so the marks tell which statement a message is about. */
async function placeOfComplaint({ runner, fed }, setup, message) {
    const { program } = runner;
    const named = lineNamedIn(program, (0,util_bytes/* textFromRaw */.YF)(message));
    const own = named?.file.placeOfLine(named.line);
    if (/syntax error|parse error/i.test(message))
        return own;
    const { stdout } = await runner.runCopy(setup, fed, steppedCopy(program, "exec 2>&1"));
    const marked = placeOfMark(program, statementsIn(stdout).find(({ output }) => output.includes(message))?.mark);
    const statement = marked && (0,tree/* ofType */.gp)(program.fileOf(marked).syntax.nodes, "Statement").find(({ start }) => start === marked.offset);
    const isWithin = own && statement && own.path === marked.path && own.line > marked.line && own.offset < statement.end;
    return isWithin ? own : (marked ?? own);
}
/** A function that is only ever piped into shows what it was given, so the statement that holds the pipe is to blame. */
function writerBefore(program, statements, index) {
    const isFilter = ({ mark }) => {
        const place = placeOfMark(program, mark);
        const nodes = place ? program.fileOf(place).syntax.nodes : [];
        const owner = (0,tree/* ofType */.gp)(nodes, "Function").findLast(({ start, end }) => place && start < place.offset && place.offset < end);
        const calls = (0,tree/* ofType */.gp)(nodes, "Command").filter(({ node }) => owner && (0,syntax_words/* nameOf */.Vb)(node) === owner.node.name.text);
        const holdsBytes = owner &&
            program.sites.some(({ path, offset }) => path === place?.path && owner.start < offset && offset < owner.end);
        return calls.length > 0 && !holdsBytes && calls.every(tree/* isPipedInto */.b9);
    };
    return index === undefined
        ? undefined
        : statements.slice(Math.max(0, index - 20), index + 1).findLast((statement) => !isFilter(statement))?.mark;
}
/** What one shell's shell said, if the other's was silent or did not reject any code. */
function complaintOf(pair, normalise) {
    const complaints = [...diagnosticsOf(pair, normalise)].flatMap(([setup, messages]) => messages.slice(0, 1).map((first) => ({ setup, message: messages.find((one) => REJECTION.test(one)) ?? first })));
    const rejections = complaints.filter(({ message }) => REJECTION.test(message));
    return [complaints, rejections].find((some) => some.length === 1)?.[0];
}
/**
 * Finds the statement that one shell's shell complains of, or else the one at which two shells part. With `seeksExtension`,
 * a statement with code that one of them lacks comes before either.
 */
async function locate(comparison, one, other, normalise, seeksExtension) {
    const { runner, fed } = comparison;
    const { program } = runner;
    const complaint = complaintOf(among(comparison.observations, [one, other]), normalise);
    const copy = steppedCopy(program);
    const hangs = (setup) => comparison.hung.includes(setup);
    // Code that one shell rejects is found without waiting for the other once more.
    const isRejected = complaint !== undefined && !hangs(complaint.setup) && REJECTION.test(complaint.message);
    const setups = [one, other].filter((setup) => !(isRejected && hangs(setup)));
    const [named, ...runs] = await Promise.all([
        complaint && placeOfComplaint(comparison, complaint.setup, complaint.message),
        ...setups.map((setup) => runner.runCopy(setup, fed, copy, hangs(setup) ? 1 : undefined)),
    ]);
    const [first = [], second = first] = runs.map(({ stdout }) => statementsIn(stdout));
    const endsApart = runs[0]?.succeeded !== runs[1]?.succeeded && first.at(-1)?.mark === second.at(-1)?.mark;
    const difference = lastingDifference(first, second, normalise);
    const place = named ??
        placeOfMark(program, writerBefore(program, first, difference) ?? (endsApart ? first.at(-1)?.mark : undefined));
    const firstPlace = placeOfMark(program, firstDifference(first, second, normalise));
    const inBoth = new Set(second.map(({ mark }) => mark));
    const before = (0,lists/* unique */.Am)(first
        .slice(0, difference === undefined ? undefined : difference + 1)
        .map(({ mark }) => mark)
        .reverse()).flatMap((mark) => (inBoth.has(mark) && placeOfMark(program, mark)) || []);
    const blamed = named &&
        /syntax error|parse error/i.test(complaint?.message ?? "") &&
        !/arithmetic|operand|expression/.test(complaint?.message ?? "")
        ? { place: named, extension: "this syntax" }
        : seeksExtension
            ? await blamedExtension(runner, [one, other], [place, firstPlace], before)
            : undefined;
    const bothFinished = runs.filter(({ limit }) => !limit).length === 2;
    return { place, extension: undefined, ...blamed, firstPlace, bothFinished };
}

;// CONCATENATED MODULE: ./src/observe/runs/examine/divergence.ts








const REPEATS = 2;
const SAME_IN_ALL_SHELLS = ["stripped", "unterminated", "mangled", "shown"];
const normaliserOf = ({ isUnstable }) => (isUnstable ? blurred : sharp);
const toAscii = (bytes) => (0,util_bytes/* toBytes */.ZJ)((0,util_bytes/* toRaw */.ux)(bytes).replace(/[\x80-\xff]/g, "x"));
const isPlain = (bytes) => (0,external_node_buffer_.isAscii)(bytes) && !(0,util_bytes/* hasNul */.Y0)(bytes) && !bytes.includes("\\");
/**
 * The groups of shells that differ although no evidence says why; none if all is accounted for. On plain text,
 * evidence accounts only for the shells that it tells apart. On odd bytes its effects are too many to follow.
 */
function unexplainedGroups(comparison) {
    const { results } = comparison.runner;
    const normalise = normaliserOf(results);
    const divisive = comparison.evidence.filter(rules_evidence/* stands */.Ed).filter(({ kind }) => !SAME_IN_ALL_SHELLS.includes(kind));
    const isOdd = (comparison.tookFixture && !isPlain(comparison.fed.fixture.bytes)) ||
        divisive.some(({ kind, outcomes }) => kind === "captured" || kind === "misread" || outcomes.some(({ bytes }) => (0,util_bytes/* hasNul */.Y0)(bytes) || !(0,external_node_buffer_.isAscii)(bytes)));
    if ((divisive.length > 0 && isOdd) || results.isRandom)
        return [];
    const behaviourOf = (setup) => divisive.map(({ outcomes }) => outcomes.filter((outcome) => outcome.setup === setup).map(rules_evidence/* outcomeKey */._3)).join("\0");
    // Other programs may well differ between locales. That is the shell's matter only on bytes outside ASCII.
    const localeOf = (setup) => comparison.tookFixture && !(0,external_node_buffer_.isAscii)(comparison.fed.fixture.bytes) ? "" : setup.locale;
    const commonGroups = (groups) => groups.filter((setups) => setups.some((setup) => comparison.runner.isCommon(setup))).length;
    const alike = (0,lists/* groupBy */.$z)(comparison.observations.keys(), (setup) => `${localeOf(setup)} ${behaviourOf(setup)}`);
    return ([...alike.values()]
        .map((setups) => partition(among(comparison.observations, setups), normalise))
        .filter((groups) => groups.length > 1)
        .sort((a, b) => commonGroups(b) - commonGroups(a))[0] ?? []);
}
/** Whether one shell of each group does the same again. If not, the script is unstable, and is compared through a blur from then on. */
async function repeats(comparison, groups, normalise) {
    const setups = groups.flatMap((group) => group.slice(0, 1)).filter((setup) => comparison.finished.includes(setup));
    const key = (observations) => JSON.stringify([...observations].map(([setup, run]) => [
        effectOf(run, normalise),
        run.succeeded && diagnosticsOf(observations, normalise).get(setup)?.length !== 0,
    ]));
    for (let round = 0; round < REPEATS; round++) {
        const before = new Map(setups.map((setup) => [setup, comparison.observations.get(setup)]));
        if (key(await comparison.runner.runAll(setups, comparison.fed)) !== key(before))
            return false;
    }
    return true;
}
/** The cause is what, once taken out of the input, makes some of the shells agree again. */
async function causeOf(comparison, groups, normalise) {
    const { runner, fed } = comparison;
    const setups = groups.flatMap((group) => group.slice(0, 1));
    const isCure = async (run) => {
        const observations = await observeAll(setups, run);
        return (partition(observations, normalise).length < partition(among(comparison.observations, setups), normalise).length);
    };
    const { bytes } = fed.fixture;
    const fedWith = (tamed) => (setup) => runner.run(setup, { ...fed, fixture: { ...fed.fixture, bytes: tamed } });
    if (comparison.tookFixture && !(0,external_node_buffer_.isAscii)(bytes) && (await isCure(fedWith(toAscii(bytes)))))
        return "encoding";
    if (comparison.tookFixture && (0,util_bytes/* hasNul */.Y0)(bytes) && (await isCure(fedWith((0,util_bytes/* without */.FF)(bytes, util_bytes/* NUL */.wh)))))
        return "nul";
    if (runner.program.files.every((file) => (0,external_node_buffer_.isAscii)(file.bytes)) || comparison.hung.length > 0)
        return "other";
    const asciiCopy = (0,copy/* plainCopy */.w)(runner.program.files, (file) => toAscii(file.bytes));
    return (await isCure((setup) => runner.runCopy(setup, fed, asciiCopy))) ? "script-encoding" : "other";
}
function firstForeignByte(comparison) {
    const file = comparison.runner.program.files.find(({ bytes }) => !(0,external_node_buffer_.isAscii)(bytes));
    const offset = file?.text.search(/[\x80-\xff]/) ?? -1;
    return offset < 0 ? undefined : file?.placeAt(offset);
}
/** Confirms, explains and locates a divergence that no site accounts for. */
async function examineDivergence(comparison) {
    const { runner, observations } = comparison;
    const { results } = runner;
    const normalise = normaliserOf(results);
    const groups = unexplainedGroups(comparison);
    // A difference among the common shells is the one to explain.
    const isCommon = (setup) => runner.isCommon(setup);
    const [one, other] = groups
        .flatMap((group) => group.find(isCommon) ?? group[0] ?? [])
        .sort((a, b) => Number(isCommon(b)) - Number(isCommon(a)));
    if (!one || !other)
        return;
    // A `return` outside any function says that the file is meant to be sourced, and not run.
    if ([...observations.values()].some(({ stderr }) => stderr.includes("can only `return' from a function or sourced")))
        return;
    // A script that is merely slow may end just before the timeout in one shell, and just after it in another.
    const hangs = comparison.hung.some((setup) => groups.flat().includes(setup));
    if (hangs &&
        !comparison.finished.some((setup) => (observations.get(setup)?.seconds ?? 0) < (runner.machine.timeout * results.timeShare) / 4))
        return;
    if (!(await repeats(comparison, groups, normalise))) {
        if (results.isUnstable)
            return;
        results.isUnstable = true;
        return examineDivergence(comparison);
    }
    const cause = await causeOf(comparison, groups, normalise);
    // What shells do with a made-up argument is of interest only as far as its bytes are the cause.
    if (comparison.fed.isGuess && cause !== "nul" && cause !== "encoding")
        return;
    // A NUL that seemed to do no harm at a `read` is to blame after all.
    const suspect = comparison.evidence.find((piece) => piece.kind === "misread" && !(0,rules_evidence/* stands */.Ed)(piece));
    if (cause === "nul" && suspect)
        return comparison.add({ ...suspect, dismissedAs: undefined });
    const { place, firstPlace, extension, bothFinished } = cause === "script-encoding"
        ? { place: firstForeignByte(comparison), firstPlace: undefined, extension: undefined, bothFinished: true }
        : await locate(comparison, one, other, normalise, cause === "other");
    if (bothFinished && [one, other].some((setup) => comparison.hung.includes(setup)))
        return;
    // Where a NUL's effect first shows is seldom where it was lost, and an error must not blame an innocent line.
    const found = diverged(comparison, groups, normalise, cause, cause === "nul" ? undefined : place, place);
    comparison.add({ ...found, firstPlace, extension });
}
/** bash's own warning is the only sign of a NUL in code that could not be tapped, such as a string built for `eval`. */
function examineWarning(comparison) {
    const { results } = comparison.runner;
    const normalise = normaliserOf(results);
    const warning = /^(.*): line (\d+): warning: command substitution: ignored null byte/m;
    for (const [setup, { stderr }] of comparison.observations) {
        const [, name = "", line] = warning.exec(stderr.toString()) ?? [];
        const file = comparison.runner.program.files.find(({ path }) => name.endsWith(`/${path}`));
        if (!file || setup.shell.kind?.name !== "bash")
            continue;
        const groups = partition(comparison.observations, normalise);
        comparison.add(diverged(comparison, groups, normalise, "nul", undefined, file.placeOfLine(Number(line))));
        return;
    }
}

// EXTERNAL MODULE: ./src/observe/measure.ts
var measure = __webpack_require__(1600);
;// CONCATENATED MODULE: ./src/observe/runs/examine/extensions.ts

/** Gives evidence if a shell that lacks the site's `read -d` or `$(<f)` really gets to it. */
async function examineExtension(comparison, site) {
    const { machine, script } = comparison.runner;
    const measurement = await (0,measure/* measureExtension */.ew)(machine, script.setups, site);
    const lacking = measurement.outcomes.filter(({ bytes }) => bytes.length === 0).map(({ setup }) => setup);
    if ((await comparison.traces(lacking)).some((trace) => trace.lacks(site.id)))
        comparison.add({ kind: "lacking", site, origin: comparison.origin, ...measurement });
}

// EXTERNAL MODULE: ./src/observe/changes.ts
var changes = __webpack_require__(5149);
// EXTERNAL MODULE: ./src/observe/tracing/intercept.ts
var intercept = __webpack_require__(9547);
// EXTERNAL MODULE: ./src/observe/tracing/trace.ts
var tracing_trace = __webpack_require__(3116);
;// CONCATENATED MODULE: ./src/observe/runs/examine/reads.ts














const UNINTERCEPTABLE = "the input of a `read` never ended, so it could not be examined";
/** Whether another byte in the NUL's place comes through to what the script writes. */
async function markComesThrough(experiment) {
    const [runOne, runOther] = [() => experiment({ mark: "Q" }), () => experiment({ mark: "Z" })];
    const [one, other] = [await runOne(), await runOther()];
    if (effectOf(one) === effectOf(other))
        return false;
    // Counting the mark works on unstable output too. Comparing also sees one that was encoded or hashed.
    const marks = (observation) => contentOf(observation).split("Q").length;
    const isCounted = marks(one) > marks(other) && marks(await runOne()) === marks(one) && marks(await runOther()) === marks(other);
    return isCounted || reliablyDiffer(runOne, runOther);
}
/** Whether the NUL at this site is a cause of the shells' disagreement: deleting it changes what one of them does. */
async function dividesShells(comparison, experiment, { outcomes, input }) {
    if (!(0,rules_evidence/* setupsDiffer */.fg)(outcomes) || !comparison.differs())
        return false;
    const dropped = (0,util_bytes/* stripTrailingNewlines */.O2)((0,util_bytes/* without */.FF)(input, util_bytes/* NUL */.wh));
    const kinds = (0,lists/* uniqueBy */.pD)(outcomes, rules_evidence/* outcomeKey */._3).filter(({ bytes, succeeded }) => !succeeded || !bytes.equals(dropped));
    for (const { setup } of kinds) {
        if (comparison.hung.includes(setup))
            return true;
        if (comparison.finished.includes(setup) &&
            (await reliablyDiffer(() => experiment("keep", setup), () => experiment("delete", setup))))
            return true;
    }
    return false;
}
async function misread({ comparison, site }, { locale }, bytes, setups) {
    const { runner, origin, hung } = comparison;
    return { kind: "misread", site, origin, hung, ...(await (0,measure/* measure */.xP)(runner.machine, setups, site, { bytes, locale })) };
}
async function examineNul(subject) {
    const { comparison, site, observer, experiment, readings, known } = subject;
    const { machine, program, script } = comparison.runner;
    const reading = (0,sites/* splitsAtNul */.M3)(site) ? undefined : readings.find(({ consumed }) => (0,util_bytes/* hasNul */.Y0)(consumed));
    if (!reading || (await (0,measure/* keepsNul */.EP)(machine, observer)))
        return;
    const comesThrough = known.some(({ kind, input }) => kind === "misread" && (0,util_bytes/* hasNul */.Y0)(input)) || (await markComesThrough(experiment));
    const mayShow = comesThrough || partition(comparison.observations).length > 1;
    const line = (0,measure/* linesAt */.R4)(reading.consumed, reading.consumed.indexOf(util_bytes/* NUL */.wh));
    const evidence = await misread(subject, reading, line, mayShow ? await comparison.reachers(site) : script.setups);
    const shows = comesThrough || (await dividesShells(comparison, experiment, evidence));
    const dismissedAs = shows ? undefined : "the byte in the NUL's place changes nothing that the script writes";
    comparison.add({ ...evidence, role: (0,flow_facts/* nulRoleAt */.tI)(program, site), dismissedAs });
}
async function examineEncoding(subject) {
    const { comparison, site, readings } = subject;
    const reading = readings.find(({ consumed }) => !(0,external_node_buffer_.isAscii)(consumed));
    if (!reading || partition(comparison.observations).length === 1)
        return;
    const text = (0,util_bytes/* without */.FF)(reading.bytes, util_bytes/* NUL */.wh);
    const lines = (0,measure/* linesAt */.R4)(text, text.findIndex((byte) => byte > 0x7f), 2);
    const evidence = await misread(subject, reading, lines, await comparison.reachers(site));
    if ((0,rules_evidence/* setupsDiffer */.fg)(evidence.outcomes))
        comparison.add(evidence);
}
async function examineLastLine({ comparison, site, experiment, readings, known }) {
    const reading = site.command === "read" && (0,sites/* stopsAtNewline */.hm)(site) ? readings.find(changes/* isUnended */.wA) : undefined;
    if (!reading || known.some(({ kind }) => kind === "unterminated"))
        return;
    const withoutNewlines = (text) => text.replaceAll("\n", "");
    if (!(await reliablyDiffer(() => experiment("keep"), () => experiment("terminate"), withoutNewlines)))
        return;
    const line = (0,measure/* linesAt */.R4)(reading.consumed, reading.consumed.length - 1);
    const measurement = await (0,replay/* replay */.eZ)(comparison.runner.machine, await comparison.reachers(site), replay/* REPLAYS */.$2.lineLoop, line);
    comparison.add({ kind: "unterminated", site, origin: comparison.origin, ...measurement });
}
function arrivalOf({ bytes, consumed }, { stderr }) {
    if (consumed.length > 0)
        return (0,util_bytes/* hasNul */.Y0)(consumed) ? "NUL" : "other bytes";
    return bytes.length === 0 && tracing_trace/* SOURCE_MISSING */.N.test((0,util_bytes/* toRaw */.ux)(stderr)) ? "no source" : "nothing";
}
/** A `read` drops a NUL without a trace, so the script is run again with its input saved, and then with that changed. */
async function examineRead(comparison, reacher, site) {
    const { runner } = comparison;
    const { machine, program, script, results } = runner;
    if (results.doubts.has(UNINTERCEPTABLE) || !(0,intercept/* interceptedCopy */.T)(program, site, "keep"))
        return;
    const record = results.sites.open(site);
    const { fixture } = comparison.fed;
    if (fixture.isBuiltIn && !script.settings.feed && (0,flow_facts/* factsAt */.vD)(program, site).isPrompt)
        return void record.arrivals.add("nothing");
    if (!comparison.tookFixture && !machine.exhaustive && readsWholeLines(program, site))
        return;
    if (runner.mustSpare(comparison.fed)) {
        results.isOverBudget = true;
        return;
    }
    // Only bash is sure to have every option of read.
    const isPosix = site.command === "read" && [...site.options.keys()].every((flag) => flag === "r");
    const observer = (!isPosix && comparison.finished.find(({ shell }) => shell.kind?.name === "bash")) || reacher;
    const fed = { ...comparison.fed, fixture: { ...fixture, bytes: (0,abridge/* abridge */.pY)(fixture.bytes) } };
    const intercepted = (filter, setup = observer) => runner.trace(setup, fed, (0,intercept/* interceptedCopy */.T)(program, site, filter));
    const kept = await intercepted("keep");
    const readings = kept.readings;
    if (kept.observation.limit)
        results.doubts.add(UNINTERCEPTABLE);
    for (const reading of readings)
        record.arrivals.add(arrivalOf(reading, kept.observation));
    const experiment = async (filter, setup) => (await intercepted(filter, setup)).observation;
    const subject = { comparison, site, observer, experiment, readings, known: record.evidence.filter(rules_evidence/* stands */.Ed) };
    await examineNul(subject);
    await examineEncoding(subject);
    await examineLastLine(subject);
    if (script.settings.data === "exact" && !subject.known.some(({ kind }) => kind === "mangled"))
        comparison.add(...(await (0,changes/* changesAtRead */.bS)(comparison.subjectAt(site), readings)));
}

;// CONCATENATED MODULE: ./src/observe/runs/examine/substitutions.ts









/** How many different odd values of one site, in one run, are replayed. */
const SAMPLES = 3;
/** A NUL that comes only in shells where something upstream kept it or made it is the fault of that other site. */
async function isDownstream(comparison, setup, site, madeNul) {
    const isSuspect = async (other) => madeNul.has(other) || (await (0,measure/* keepsNul */.EP)(comparison.runner.machine, other));
    if (!(await isSuspect(setup)))
        return false;
    for (const trace of await comparison.traces()) {
        if (trace.values(site.id).some(({ bytes }) => (0,util_bytes/* hasNul */.Y0)(bytes)) && !(await isSuspect(trace.setup)))
            return false;
    }
    return true;
}
/** Whether a shell that cannot hold these bytes is given such bytes here, and did not lose them upstream. */
async function isLostHere(comparison, site, { input, outcomes }) {
    const losers = outcomes.filter((outcome) => (0,rules_evidence/* isCut */.xZ)(outcome, input)).map(({ setup }) => setup);
    const isAsOdd = ({ bytes }) => !(0,external_node_buffer_.isAscii)(bytes) && (0,external_node_buffer_.isUtf8)(bytes) === (0,external_node_buffer_.isUtf8)(input);
    return (losers.some((setup) => comparison.hung.includes(setup)) ||
        (await comparison.traces(losers)).some((trace) => trace.values(site.id).some(isAsOdd)));
}
async function captured(comparison, site, recorded) {
    const { machine, program, script } = comparison.runner;
    const measurement = await (0,measure/* measure */.xP)(machine, script.setups, site, recorded);
    const lossMatters = (0,rules_evidence/* setupsDiffer */.fg)(measurement.outcomes) || script.settings.data === "exact";
    if (!(0,util_bytes/* hasNul */.Y0)(recorded.bytes) && !(lossMatters && (await isLostHere(comparison, site, measurement))))
        return [];
    const reachers = await comparison.reachers(site);
    const outcomes = measurement.outcomes.filter(({ setup }) => reachers.includes(setup));
    const warned = outcomes.find(({ setup, complained }) => complained && setup.shell.kind?.name === "bash");
    const wasRun = warned && comparison.finished.includes(warned.setup);
    const warningSeen = wasRun ? comparison.observations.get(warned.setup)?.stderr.includes("null byte") : undefined;
    const role = (0,flow_facts/* nulRoleAt */.tI)(program, site);
    return [{ kind: "captured", site, origin: comparison.origin, ...measurement, outcomes, role, warningSeen }];
}
const losesNul = ({ input, outcomes }) => (0,util_bytes/* hasNul */.Y0)(input) && !outcomes.every(({ bytes }) => (0,util_bytes/* hasNul */.Y0)(bytes));
/** The end of a value is the fixture's own if it is the fixture's text, and grows when the fixture gets another newline. */
async function examineStripping(comparison, trace, site) {
    const { runner, fed, origin } = comparison;
    // Where the NUL in a value is lost already, its newlines are beside the point.
    const isSettled = (piece) => piece.kind === "stripped" || (piece.origin === origin && losesNul(piece));
    if (!comparison.tookFixture || runner.results.sites.at(site).evidence.some(isSettled))
        return;
    const values = trace.values(site.id);
    const index = values.findIndex(({ bytes }) => (0,changes/* endsLike */.Ml)(bytes, (0,abridge/* abridge */.pY)(fed.fixture.bytes)));
    const recorded = values[index];
    if (!recorded)
        return;
    const longer = { ...fed.fixture, bytes: Buffer.concat([fed.fixture.bytes, (0,util_bytes/* toBytes */.ZJ)("\n")]) };
    const again = await runner.trace(trace.setup, { ...fed, fixture: longer }, runner.recordingCopy);
    const grown = again.values(site.id)[index]?.bytes;
    if (!grown || (0,util_bytes/* trailingNewlines */.KE)(grown) !== (0,util_bytes/* trailingNewlines */.KE)(recorded.bytes) + 1)
        return;
    const bytes = (0,abridge/* excerpt */.Kb)(recorded.bytes, recorded.bytes.length, probe/* MEASURED_LENGTH */.gw);
    const measurement = await (0,measure/* measure */.xP)(runner.machine, runner.script.setups, site, { ...recorded, bytes });
    // A shell that gives up at an odd byte strips nothing. It also stops reading, so its trace may lack the real end.
    const outcomes = measurement.outcomes.filter((outcome) => !(0,rules_evidence/* isCut */.xZ)(outcome, bytes));
    if (outcomes.some(({ setup }) => setup === trace.setup))
        comparison.add({ kind: "stripped", site, origin, ...measurement, outcomes });
}
function substitutions_arrivalOf({ bytes, status, lackedSource }) {
    if ((0,util_bytes/* hasNul */.Y0)(bytes))
        return "NUL";
    if (lackedSource || status === undefined)
        return "no source";
    if (bytes.length === 0)
        return "nothing";
    return status === 0 && (0,util_bytes/* isPlainText */.KA)(bytes) ? "text" : "other bytes";
}
/** `madeNul` holds the shells in which an `echo` or `printf` wrote a NUL that the others did not. */
async function examineSubstitution(comparison, trace, site, madeNul) {
    const { program, script, results } = comparison.runner;
    const values = trace.values(site.id);
    for (const value of values)
        results.sites.open(site).arrivals.add(substitutions_arrivalOf(value));
    const { feed } = script.settings;
    const isLeftToProbe = (0,flow_facts/* producersAt */.Hx)(program, site).some(({ producer, name }) => producer.isRandom && !(feed?.kind === "command" && feed.name.endsWith(name)));
    results.isRandom ||= isLeftToProbe;
    if (isLeftToProbe)
        return;
    const distinct = (0,lists/* uniqueBy */.pD)(values, ({ bytes }) => (0,util_bytes/* toRaw */.ux)(bytes));
    const withNul = distinct.filter(({ bytes }) => (0,util_bytes/* hasNul */.Y0)(bytes)).slice(0, SAMPLES);
    const foreign = distinct.filter(({ bytes }) => !(0,util_bytes/* hasNul */.Y0)(bytes) && !(0,external_node_buffer_.isAscii)(bytes)).slice(0, SAMPLES);
    const isToBlame = withNul.length > 0 && !(await isDownstream(comparison, trace.setup, site, madeNul));
    for (const recorded of [...(isToBlame ? withNul : []), ...foreign])
        comparison.add(...(await captured(comparison, site, recorded)));
}

// EXTERNAL MODULE: ./src/scripts/syntax/context.ts
var context = __webpack_require__(909);
;// CONCATENATED MODULE: ./src/observe/runs/examine/writes.ts













/** How many different calls of one site, in one run, are replayed. */
const writes_SAMPLES = 4;
const LONGEST_REPLAYED = 4 * 1024 * 1024;
/** What a shell makes of NULs and undecodable bytes is judged where they enter it, so a replay leaves them out. */
function replayable({ args }, isAsciiOnly) {
    return args.slice(0, 32).map((argument) => {
        const bytes = (0,abridge/* excerpt */.Kb)((0,util_bytes/* toBytes */.ZJ)(argument.replaceAll("\0", "")), argument.indexOf("\\"), probe/* MEASURED_LENGTH */.gw);
        return (0,external_node_buffer_.isUtf8)(bytes) && !isAsciiOnly ? (0,util_bytes/* toRaw */.ux)(bytes) : (0,util_bytes/* toRaw */.ux)(bytes).replace(/[\x80-\xff]/g, "?");
    });
}
/** Calls with the same escapes, flags and kinds of argument behave alike, so a loop's calls need one replay. */
function kindOf({ args }) {
    return args
        .map((argument) => argument.replace(/(\\.|%.|^-\w*)|[a-z ]+|(\d+)/gis, (_, kept, digits) => kept ?? (digits ? "0" : "a")))
        .join("\0");
}
async function tooLong(comparison, trace, site) {
    const length = trace.longestArgument(site.id);
    if (length === 0)
        return [];
    const { machine, script } = comparison.runner;
    const measurement = await (0,replay/* replay */.eZ)(machine, script.setups, replay/* REPLAYS */.$2.longArgument(site.command, Math.min(length, LONGEST_REPLAYED)));
    return (0,rules_evidence/* bytesDiffer */.Qj)(measurement.outcomes)
        ? [{ kind: "too-long", site, origin: comparison.origin, length, ...measurement }]
        : [];
}
/** The outcomes in the shells that were given the same arguments, and in those that were not run. */
async function outcomesInReachers(comparison, site, call, outcomes) {
    const { script, program, results } = comparison.runner;
    const unrun = [...comparison.unrun(site), ...((0,guards/* isKeptFromSomeShells */.s)(program, site) ? [] : script.echoSetups)];
    const key = (given) => blurred(given.args.join("\0"));
    // Once the site is known to make a difference, the other shells need not be traced again.
    const isSettled = results.sites.at(site).evidence.some((piece) => piece.kind === "written" && piece.shows);
    const givenTheSame = isSettled
        ? script.setups
        : (await comparison.traces())
            .filter((other) => other.calls(site.id).some((given) => key(given) === key(call)))
            .map(({ setup }) => setup);
    return { outcomes: outcomes.filter(({ setup }) => givenTheSame.includes(setup) || unrun.includes(setup)), unrun };
}
async function written(comparison, site, call) {
    const { machine, script, program } = comparison.runner;
    const args = replayable(call, script.setups.some(({ locale }) => !/utf-?8/i.test(locale)));
    const setups = [...script.setups, ...(site.command === "echo" ? script.echoSetups : [])];
    const measurement = await (0,measure/* measure */.xP)(machine, setups, site, { ...call, args });
    if (!(0,rules_evidence/* bytesDiffer */.Qj)(measurement.outcomes))
        return undefined;
    const { outcomes, unrun } = await outcomesInReachers(comparison, site, call, measurement.outcomes);
    if (!(0,rules_evidence/* bytesDiffer */.Qj)(outcomes))
        return undefined;
    const { audience } = (0,flow_facts/* factsAtWrite */.GK)(program, site);
    const showsBetween = (one, other) => (0,rules_evidence/* bytesDiffer */.Qj)([one, other]) &&
        (unrun.includes(one.setup) ? audience === "stdout" : comparison.differs([one.setup, other.setup]));
    const shows = outcomes.some((one) => outcomes.some((other) => showsBetween(one, other)));
    const isTryOut = !shows && site.command === "echo" && (0,context/* hasLiteralArguments */.oi)(site) && (0,context/* isConsumed */.fm)(site) && audience !== "data";
    const dismissedAs = isTryOut
        ? "the script only captures what echo does, and then does the same in every shell"
        : undefined;
    const input = (0,util_bytes/* toBytes */.ZJ)(args.join(" "));
    return {
        kind: "written",
        site,
        origin: comparison.origin,
        args,
        shows,
        dismissedAs,
        ...measurement,
        input,
        outcomes,
    };
}
const hasBackslash = ({ args }) => args.slice(1).join().includes("\\");
async function examineWrite(comparison, trace, site) {
    comparison.add(...(await tooLong(comparison, trace, site)));
    const { script, results } = comparison.runner;
    if (script.settings.data === "exact" &&
        !results.sites.at(site).evidence.some(({ kind }) => kind === "mangled" || kind === "shown"))
        comparison.add(...(await (0,changes/* changesAtWrite */.gi)(comparison.subjectAt(site), trace.calls(site.id))));
    if (script.setups.length === 1)
        return;
    const calls = (0,lists/* uniqueBy */.pD)(trace.calls(site.id), kindOf).sort((a, b) => Number(hasBackslash(b)) - Number(hasBackslash(a)));
    for (const call of calls.slice(0, writes_SAMPLES)) {
        const evidence = await written(comparison, site, call);
        if (evidence)
            comparison.add(evidence);
        if (evidence && (0,rules_evidence/* stands */.Ed)(evidence))
            return;
    }
}

;// CONCATENATED MODULE: ./src/observe/runs/examine/examine.ts











/** The shells in which an `echo` or `printf` wrote a NUL that it did not write everywhere. */
function setupsThatMadeNul(evidence) {
    const divided = evidence.filter(({ kind, outcomes }) => kind === "written" && !outcomes.every(({ bytes }) => (0,util_bytes/* hasNul */.Y0)(bytes)));
    return new Set(divided.flatMap(({ outcomes }) => outcomes.filter(({ bytes }) => (0,util_bytes/* hasNul */.Y0)(bytes)).map(({ setup }) => setup)));
}
/** Examines the sites that these shells reach. A `read` is examined in the first shell that reaches it, `done` included. */
async function examineSites(comparison, setups, done) {
    const examined = await comparison.traces(done);
    for (const trace of await comparison.traces(setups)) {
        const reached = comparison.runner.sites.filter(({ id }) => trace.reached(id));
        for (const site of reached)
            if (site.kind === "write")
                await examineWrite(comparison, trace, site);
        const madeNul = setupsThatMadeNul(comparison.evidence);
        for (const site of reached.filter((site) => site.kind !== "write")) {
            if (site.kind === "read" && examined.some((other) => other.reached(site.id)))
                continue;
            if ((0,sites/* usesExtension */.uV)(site))
                await examineExtension(comparison, site);
            if (site.kind === "read")
                await examineRead(comparison, trace.setup, site);
            else {
                await examineSubstitution(comparison, trace, site, madeNul);
                await examineStripping(comparison, trace, site);
            }
        }
        examined.push(trace);
    }
}
/** A child runs under its own shebang whichever shell starts it, so one of the parent's runs shows all that comes to it. */
async function examineChildren({ runner, fed }, trace) {
    for (const child of runner.children) {
        const [setup] = (0,traced_setups/* byWorthTracing */.SH)(child.setups);
        if (!setup || (child.settings.data === "text" && !(0,builtin/* isText */.KH)(fed.fixture.bytes)))
            continue;
        const comparison = Comparison.of(runner.forChild(child, trace.setup), fed, trace.ofChildIn(setup));
        await examineSites(comparison, [setup], []);
    }
}
/** Looks for the cause of a difference that no site accounts for, once for each grouping of the shells and kind of fixture. */
async function examineRest(comparison, traced) {
    const { runner, fed } = comparison;
    const { results, script } = runner;
    const { bytes } = fed.fixture;
    if (!results.isRandom && !comparison.evidence.some(({ kind, input }) => kind === "captured" && (0,util_bytes/* hasNul */.Y0)(input)))
        examineWarning(comparison);
    const groups = unexplainedGroups(comparison);
    const grouping = JSON.stringify([
        groups.map((group) => group.map((setup) => script.setups.indexOf(setup))),
        (0,util_bytes/* hasNul */.Y0)(bytes),
        (0,external_node_buffer_.isAscii)(bytes),
    ]);
    // What shells do with a made-up argument is of interest only as far as its bytes can be the cause.
    const isBesideThePoint = fed.isGuess && !(0,util_bytes/* hasNul */.Y0)(bytes) && (0,external_node_buffer_.isAscii)(bytes);
    if (groups.length === 0 || isBesideThePoint || results.explored.has(grouping))
        return;
    if (runner.mustSpare(fed)) {
        results.isOverBudget = true;
        return;
    }
    results.explored.add(grouping);
    const others = (0,traced_setups/* byWorthTracing */.SH)(groups.flatMap((group) => group.slice(0, 1))).filter((setup) => !traced.includes(setup));
    await examineSites(comparison, others, traced);
    await examineDivergence(comparison);
}
/** Adds what a comparison shows to the script's results: first site by site, and then whatever difference is left. */
async function examine(comparison, traced) {
    await examineSites(comparison, traced, []);
    for (const trace of await comparison.traces(traced.slice(0, 1)))
        await examineChildren(comparison, trace);
    await examineRest(comparison, traced);
    comparison.runner.results.tookFixture ||= comparison.tookFixture;
    if (comparison.tookFixture)
        comparison.runner.results.feedTaken ??= comparison.fed.feed.kind;
    comparison.conclude();
}

// EXTERNAL MODULE: ./src/flow/origins.ts
var origins = __webpack_require__(4691);
// EXTERNAL MODULE: ./src/flow/stdin.ts
var stdin = __webpack_require__(7729);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./src/knowledge/fixtures/messages.ts


const LEAST = { lines: 12, bytes: 4096 };
const MOST = { lines: 1000, bytes: 128 * 1024 };
const lineOf = (hasNuls) => (hasNuls ? "\0a\0 b\0:c\0,d\0\te\0" : "a\\tb c\\\\d");
/** Headers, a blank line for either kind of line end, and a long body that is odd all through. `lengths` name its length. */
function messageFixture(reach, hasNuls, lengths) {
    const within = (key) => Math.min(MOST[key], LEAST[key] + reach[key]);
    const line = lineOf(hasNuls);
    const body = `x${`${line}\n`.repeat(within("lines"))}${line.repeat(Math.ceil(within("bytes") / line.length))}\n\n`;
    const bytes = (0,util_bytes/* toBytes */.ZJ)(`Content-Length: ${body.length}\n\r\n\n${body}`);
    const variables = lengths.map((name) => [name, String(bytes.length)]);
    const env = Object.fromEntries(lengths.includes("CONTENT_LENGTH") ? [...variables, ["REQUEST_METHOD", "POST"]] : variables);
    return { name: "message", bytes, env, isBuiltIn: true };
}
const ENCODINGS = [
    { name: "base64", decoders: /^(g?base64|openssl)$/, encode: (bytes) => (0,util_bytes/* toBytes */.ZJ)(`${bytes.toString("base64")}\n`) },
    { name: "hex", decoders: /^xxd$/, encode: (bytes) => (0,util_bytes/* toBytes */.ZJ)(`${bytes.toString("hex")}\n`) },
    { name: "gzip", decoders: /^(gzip|pigz|gunzip|g?zcat)$/, encode: (bytes) => (0,external_node_zlib_.gzipSync)(bytes) },
];
/** One for each of these decoders whose encoding is known. */
function encodedFixtures(commands, hasNuls) {
    const decoded = (0,util_bytes/* toBytes */.ZJ)(`${lineOf(hasNuls)}\n`.repeat(2));
    return ENCODINGS.filter(({ decoders }) => commands.some((name) => decoders.test(name))).map(({ name, encode }) => ({
        name,
        bytes: encode(decoded),
        decoded,
        isBuiltIn: true,
    }));
}

;// CONCATENATED MODULE: ./src/observe/runs/fitting.ts








// Which fixtures to make for the sites that take stdin, and that none of the usual ones came to.
const UNITS = { k: 1024, m: 1024 * 1024 };
function numbersIn(words) {
    return [...words.join(" ").matchAll(/(\d{1,9})([km])?/gi)].map(([, digits, unit = ""]) => Number(digits) * (UNITS[unit.toLowerCase()] ?? 1));
}
function reachOf(steps) {
    const furthest = ({ written, argv }) => {
        if (!argv[0]?.endsWith("dd"))
            return Math.max(0, ...numbersIn(written));
        const [size = 512, blocks = 0] = ["i?bs", "i?skip"].map((key) => numbersIn(written.filter((word) => new RegExp(`^${key}=`).test(word)))[0]);
        return size * (blocks + 1);
    };
    const sum = (some) => some.reduce((total, step) => total + furthest(step), 0);
    return { bytes: sum(steps), lines: sum(steps.filter(({ row }) => !row.isBytewise)) };
}
/** The variables from outside that say how many bytes a site takes. */
function lengthsAt({ program, site }) {
    const commands = site.kind === "read" ? [site.at.node] : (0,syntax_words/* commandsIn */.GO)(site.body.node);
    const counts = commands.flatMap((command) => (0,syntax_words/* wordsOf */.Z9)(command).filter(({ text }, index, words) => /^(bs=|count=|--bytes=|-[cnN]["$])/.test(text) || /^-r?[cnN]$/.test(words[index - 1]?.text ?? "")));
    return counts
        .flatMap((word) => (0,origins/* originsOfWord */.v)(new walk/* Walk */.q(program), { word, at: site.at, frame: undefined }))
        .flatMap(({ kind, name }) => (kind === "setting" && /^\$\w+$/.test(name) ? name.slice(1) : []));
}
function fittedFixtures({ program, sites, script, results }) {
    const { fixtures, feed } = script.settings;
    if (!fixtures.some(({ isBuiltIn }) => isBuiltIn) || (feed && feed.kind !== "stdin"))
        return [];
    const hasNuls = (0,builtin/* triesNuls */.Oh)(script.settings);
    const waiting = sites
        .filter((site) => site.kind !== "write")
        .filter((site) => !(hasNuls ? results.sites.at(site).gotNul : results.sites.at(site).gotBytes))
        .map((site) => (0,flow_facts/* factsAt */.vD)(program, site))
        .filter(({ isPrompt, inputs }) => !isPrompt && inputs.some(stdin/* isOfStdin */.U8));
    const inputs = waiting.flatMap((facts) => facts.inputs).filter(stdin/* isOfStdin */.U8);
    const lengths = (0,lists/* unique */.Am)(waiting.flatMap(lengthsAt));
    if (!results.tookFixture && lengths.length === 0)
        return [];
    const [direct, decoders] = [
        inputs.filter(({ source }) => !source.input),
        inputs.filter(({ source }) => source.input),
    ];
    return [
        ...(direct.length > 0 ? [messageFixture(reachOf(direct.flatMap(({ filters }) => filters)), hasNuls, lengths)] : []),
        ...encodedFixtures(decoders.map(({ source }) => source.name), hasNuls),
    ];
}

// EXTERNAL MODULE: ./node_modules/unbash/dist/parser.js + 16 modules
var parser = __webpack_require__(8989);
;// CONCATENATED MODULE: ./src/observe/runs/guess.ts




// Whether to try the fixture as `$1`, where nobody has said how the script takes its input.
function takesArguments(node) {
    if (node.type === "For")
        return node.wordlist === undefined;
    if (node.type === "Command")
        return (0,syntax_words/* nameOf */.Vb)(node) === "getopts";
    const name = node.type === "ParameterExpansion"
        ? node.parameter
        : node.type === "SimpleExpansion"
            ? (0,syntax_words/* variableOf */.Qn)(node)
            : undefined;
    return /^([1-9]\d*|[@*#]|BASH_ARGV|argv)$/.test(name ?? "");
}
/** A function has arguments of its own, so the script's get in only at the top level. */
function usesArgumentsIn(node) {
    let isFound = takesArguments(node);
    if (node.type !== "Function")
        (0,parser/* forEachChild */.dK)(node, (child) => {
            isFound ||= usesArgumentsIn(child);
        });
    return isFound;
}
const usesArguments = (0,memoized/* memoized */.x)(({ syntax }) => syntax.nodes[0] !== undefined && usesArgumentsIn(syntax.nodes[0].node));
function isWorthGuessing({ script, program, sites, results }) {
    const { feed, args } = script.settings;
    // The fixture can only come to a site whose source is a file, stdin behind an argument, or a command that no table knows.
    const canBeFed = (site) => site.kind !== "write" &&
        (0,flow_facts/* factsAt */.vD)(program, site).inputs.some(({ source, isText }) => !isText && (source.kind === "file" || !results.sites.at(site).hadSource));
    return (!feed && args.length === 0 && !results.tookFixture && program.files.some(usesArguments) && sites.some(canBeFed));
}

// EXTERNAL MODULE: ./src/observe/runs/results.ts + 1 modules
var runs_results = __webpack_require__(5297);
// EXTERNAL MODULE: ./src/scripts/syntax/shell-questions.ts
var shell_questions = __webpack_require__(3720);
// EXTERNAL MODULE: ./src/observe/observe.ts
var observe = __webpack_require__(7228);
// EXTERNAL MODULE: ./src/observe/tracing/tap.ts
var tap = __webpack_require__(6032);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
;// CONCATENATED MODULE: ./src/observe/runs/folder.ts






/** The script's own folder, if it names a path that is there and not at the root. Its users then start it from there. */
function workingFolderOf({ repository, main }) {
    const folder = external_node_path_default().posix.dirname(main.path);
    if (folder === ".")
        return undefined;
    const commands = (0,tree/* ofType */.gp)(main.syntax.nodes, "Command");
    const exists = (name) => (0,paths/* isInside */.FK)(repository.root, external_node_path_default().join(repository.root, name)) && external_node_fs_default().existsSync(external_node_path_default().join(repository.root, name));
    const words = commands.flatMap(({ node }) => {
        const targets = node.redirects.flatMap((redirect) => (redirect.operator === "<" && redirect.target) || []);
        return /^(echo|printf)$/.test((0,syntax_words/* nameOf */.Vb)(node) ?? "") ? targets : [...(0,syntax_words/* wordsOf */.Z9)(node), ...targets];
    });
    const names = (0,lists/* unique */.Am)(words.map((word) => (0,syntax_words/* literalOf */.Zc)(word) ?? "")).filter((name) => /^[\w.][\w./-]*$/.test(name) && /\w\.\w|\/\w/.test(name));
    const [own, atRoot] = [names.filter((name) => exists(external_node_path_default().join(folder, name))), names.filter(exists)];
    return own.length > atRoot.length ? folder : undefined;
}

;// CONCATENATED MODULE: ./src/observe/runs/runner.ts











/** Recording slows a script down, so a copy of one that is known to end gets this many times `timeout`. */
const COPY_ALLOWANCE = 4;
/** A guess gives only notices, so its slow runs use up the budget so many times as fast. */
const GUESS_WEIGHT = 4;
/** Makes runs of one script, or of a copy of it, and keeps what they have shown and cost. */
class Runner {
    machine;
    script;
    results;
    findChildren;
    parent;
    program;
    /** Whether the script may take another way in one of its shells than in the others, on purpose. */
    asksWhichShell;
    #folder = (0,memoized/* once */.O)(() => workingFolderOf(this.program));
    #children = (0,memoized/* once */.O)(() => this.findChildren());
    #sites = (0,memoized/* once */.O)(() => watchedSites(this.machine, this.script));
    #recordingCopy = (0,memoized/* once */.O)(() => (0,tap/* tappedCopy */.g)([this.program, ...this.children.map(({ program }) => program)], [...this.sites, ...this.childSites], this.script.settings.data === "exact"));
    #feeding;
    #slowSeconds = 0;
    #started = 0;
    #tookInput = false;
    constructor(machine, script, results = new runs_results/* RunResults */.M(), findChildren = () => [], parent) {
        this.machine = machine;
        this.script = script;
        this.results = results;
        this.findChildren = findChildren;
        this.parent = parent;
        this.program = script.program;
        this.asksWhichShell = script.setups.length > 1 && this.program.files.some(shell_questions/* asksWhichShell */.AC);
        this.#feeding = feeder(this.program, script.settings, machine.sandbox);
    }
    /** The working folder, where that is not the root. */
    get folder() {
        return this.#folder();
    }
    /** The sites that its runs record. */
    get sites() {
        return this.#sites();
    }
    /** The repository's scripts that it may start, at any depth. */
    get children() {
        return this.#children();
    }
    get childSites() {
        return this.children.flatMap((child) => watchedSites(this.machine, child));
    }
    get recordingCopy() {
        return this.parent?.runner.recordingCopy ?? this.#recordingCopy();
    }
    get liveSetups() {
        const { isAbandoned, stopped } = this.results;
        return isAbandoned ? [] : this.script.setups.filter((setup) => !stopped.has(setup));
    }
    /** A runner for a child, whose runs are this script's in one shell. */
    forChild(child, setup) {
        const results = this.results.children.get(child) ?? new runs_results/* RunResults */.M();
        this.results.children.set(child, results);
        return new Runner(this.machine, child, results, undefined, { runner: this, setup });
    }
    /** The share of its budget that its runs have used. */
    get cost() {
        if (this.parent)
            return this.parent.runner.cost;
        const { exhaustive, timeout } = this.machine;
        const starts = Math.min(limits/* LIMITS */.b.scriptStarts, this.#tookInput ? Infinity : limits/* LIMITS */.b.sharesPerScript * this.script.starts);
        const seconds = limits/* LIMITS */.b.budgetShare * timeout * (this.#tookInput ? 1 : Math.max(0.25, this.script.starts / limits/* LIMITS */.b.starts.most));
        return exhaustive ? 0 : Math.max(this.#slowSeconds / seconds, this.#started / starts);
    }
    get isOverBudget() {
        return this.cost > 1;
    }
    /** Whether to leave out work on a fixture. The first with a NUL, and the user's own, are what matters most. */
    mustSpare({ fixture, isGuess }) {
        return this.isOverBudget && fixture.isBuiltIn === true && (isGuess || fixture.name !== "nul-middle");
    }
    isCommon({ shell }) {
        return this.script.commonShells.has(shell.name);
    }
    /** Runs the script, or with `copy` an edited copy of it. `timeouts` is its time limit, as a multiple of `timeout`. */
    async trace(setup, fed, copy, timeouts = COPY_ALLOWANCE, budget) {
        if (this.parent)
            return (await this.parent.runner.trace(this.parent.setup, fed, copy, timeouts, budget)).ofChildIn(setup);
        const { args, ...input } = this.#feeding(fed);
        const { timeout } = this.machine;
        const command = {
            ...input,
            ...(this.folder && { folder: this.folder }),
            words: [...setup.flags, `${run/* REPOSITORY */.Bw}/${this.program.main.path}`, ...args],
            seconds: timeout * timeouts * this.results.timeShare,
            patience: timeout * limits/* LIMITS */.b.waitShare,
            ...budget,
        };
        const trace = await (0,observe/* observe */.l)(this.machine, setup, command, copy);
        const { limit, seconds, started, tookInput } = trace.observation;
        if (!limit && seconds > timeout * limits/* LIMITS */.b.slowShare)
            this.#slowSeconds += seconds * (fed.isGuess ? GUESS_WEIGHT : 1);
        if (!limit)
            this.#started += started;
        this.#tookInput ||= tookInput && !fed.isGuess;
        return trace;
    }
    async runCopy(setup, fed, copy, timeouts) {
        return (await this.trace(setup, fed, copy, timeouts)).observation;
    }
    /** The script as it is. */
    run(setup, fed) {
        return this.runCopy(setup, fed, undefined, 1);
    }
    runAll(setups, fed) {
        return observeAll(setups, (setup) => this.run(setup, fed));
    }
}

// EXTERNAL MODULE: ./src/flow/built-code.ts
var built_code = __webpack_require__(3120);
// EXTERNAL MODULE: ./src/scripts/plan/statements.ts
var statements = __webpack_require__(3474);
;// CONCATENATED MODULE: ./src/observe/runs/uneventful.ts









// When a script, or a run of it, has nothing that shells could disagree on.
function isUneventful(trace, site) {
    const isPlain = ({ bytes }) => (0,external_node_buffer_.isAscii)(bytes) && !(0,util_bytes/* hasNul */.Y0)(bytes);
    return (!trace.reached(site.id) ||
        (site.kind === "substitution" && !(0,sites/* usesExtension */.uV)(site) && trace.values(site.id).every(isPlain)));
}
/** Whether this run can stand for those in the other shells, which could only add a notice that blames no line. */
function speaksForAll({ script, program, sites, asksWhichShell }, trace) {
    const { observation, setup } = trace;
    const isAskedFor = script.areShellsNamed ||
        script.setups.some(({ locale }) => locale !== setup.locale) ||
        /^(error|warning|notice)$/.test((0,statements/* levelIn */.Mc)([...script.config, ...(0,statements/* directivesOf */.mD)(program)], "shell-difference") ?? "");
    if (script.setups.length === 1 || isAskedFor || asksWhichShell || observation.limit || observation.tookInput)
        return false;
    return (!trace.changedShell &&
        shellMessagesOf(observation).every((message) => tracing_trace/* SOURCE_MISSING */.N.test(message)) &&
        sites.every((site) => isUneventful(trace, site)) &&
        program.files.every((file) => (0,external_node_buffer_.isAscii)(file.bytes) && keepsToPosix(file)) &&
        program.unfit.size === 0 &&
        (0,built_code/* builtCodeIn */.F)(program).length === 0);
}
/** Whether input can only pass by the shell on its way to other programs, as in `exec sed s/a/b/`. No fixture then comes to a site. */
function onlyPassesOn(runner) {
    const { script, children } = runner;
    // The input may decide which way the script takes, so no way may lead to an echo on which shells could differ.
    const isPlain = (program, site) => {
        const facts = site.kind === "write" ? (0,flow_facts/* factsAtWrite */.GK)(program, site) : undefined;
        return !site.at.layer.shell && (!facts || (!facts.oddArguments && facts.blanks.length === 0));
    };
    const hasOnlyPlainSites = ({ program }) => program.unfit.size === 0 &&
        (0,built_code/* builtCodeIn */.F)(program).length === 0 &&
        program.files.every(({ syntax }) => syntax.errorAt === undefined) &&
        program.sites.every((site) => isPlain(program, site));
    return (startsFor(runner) !== undefined &&
        script.settings.data !== "exact" &&
        capturesNothing(runner) &&
        [script, ...children].every(hasOnlyPlainSites) &&
        (script.setups.length === 1 || script.program.files.every(keepsToPosix)));
}

;// CONCATENATED MODULE: ./src/observe/runs/unfinished.ts





/** Examines what came to the substitutions in a run that did not end. Every shell is taken to get as far. */
async function examineUnfinished(runner, fed, trace) {
    const stopped = { ...trace.observation, limit: "time" };
    const comparison = new Comparison(runner, fed, new Map(runner.script.setups.map((setup) => [setup, stopped])));
    for (const site of runner.sites)
        if (site.kind === "substitution" && trace.reached(site.id))
            await examineSubstitution(comparison, trace, site, new Set());
}
/** A script that hit a limit in every shell may have lost a NUL before that. One short run is spent on finding out. */
async function giveUp(stalled, rest) {
    const { runner, tookFixture } = stalled;
    stalled.conclude();
    runner.results.tookFixture ||= tookFixture;
    runner.results.isAbandoned = true;
    const [setup] = (0,traced_setups/* byWorthTracing */.SH)(stalled.hung);
    const observation = setup && stalled.observations.get(setup);
    if (!setup || !observation || !runner.sites.some(({ kind }) => kind === "substitution"))
        return;
    const candidates = [stalled.fed.fixture, ...(tookFixture ? rest : [])];
    const fed = { ...stalled.fed, fixture: candidates.find(({ bytes }) => (0,util_bytes/* hasNul */.Y0)(bytes)) ?? stalled.fed.fixture };
    const isRecorded = fed.fixture === stalled.fed.fixture && observation.trace.size > 0;
    const oneSecond = Math.min(1, 1 / runner.machine.timeout);
    await examineUnfinished(runner, fed, isRecorded ? new tracing_trace/* Trace */.C(setup, observation) : await runner.trace(setup, fed, runner.recordingCopy, oneSecond));
}

;// CONCATENATED MODULE: ./src/observe/runs/run-script.ts















/** Whether the next shell would only hit the same limit: the cause is neither the input, nor code that this shell lacks. */
function endsAlikeEverywhere(observation, budget) {
    const { limit, tookInput } = observation;
    return (limit === "early-stop" || (limit !== undefined && !tookInput && (!!budget.awaited || !shellComplained(observation))));
}
/**
 * A script that may take no input first gets one recorded run, within a budget. Returns `done` if that settles the
 * feed, and otherwise the run, unless it was cut short.
 */
async function scout(runner, fed) {
    const { machine, results, program } = runner;
    const starts = startsFor(runner);
    const [setup] = (0,traced_setups/* byWorthTracing */.SH)(runner.liveSetups.filter((one) => runner.isCommon(one)));
    if (!setup || starts === undefined)
        return undefined;
    // Reading much code costs a shell as much as starting processes does.
    if (program.files.reduce((sum, { text }) => sum + text.length, 0) > starts * limits/* LIMITS */.b.bytesPerStart) {
        results.cutAfter = `${starts} processes`;
        return "done";
    }
    const budget = fed.isGuess ? { starts, awaited: undefined } : budgetOf(runner, starts);
    const share = timeShareOf(starts);
    results.timeShare = share;
    const trace = await runner.trace(setup, fed, runner.recordingCopy, 1, budget);
    const { limit, tookInput } = trace.observation;
    const mayHoldInput = tookInput && !capturesNothing(runner);
    results.timeShare = mayHoldInput ? 1 : Math.min(1, limits/* LIMITS */.b.laterRunFactor * share);
    if (limit === "starts" || (limit === "time" && share < 1)) {
        if (mayHoldInput)
            return undefined;
        results.cutAfter = limit === "starts" ? `${starts} processes` : `${+(machine.timeout * share).toFixed(2)} s`;
        await examineUnfinished(runner, fed, trace);
    }
    else if (fed.isGuess && !tookInput) {
        // That a script hangs on an argument which it does not read is no fault of its own.
        if (!limit)
            await examine(Comparison.of(runner, fed, trace), [setup]);
    }
    else if (endsAlikeEverywhere(trace.observation, budget))
        await giveUp(Comparison.of(runner, fed, trace), []);
    else if (speaksForAll(runner, trace))
        await examine(Comparison.of(runner, fed, trace), [setup]);
    else
        return trace;
    return "done";
}
/** Whether all that the script has read of stdin so far was the answer to a prompt, which is lines of text. */
function onlyPrompts({ sites, program, results, script }, { feed }) {
    const readers = sites
        .filter((site) => site.kind !== "write")
        .filter((site) => results.sites.at(site).wasReached)
        .map((site) => (0,flow_facts/* factsAt */.vD)(program, site))
        .filter(({ inputs }) => inputs.some(({ source }) => source.kind === "stdin"));
    return (feed.kind === "stdin" && !script.settings.feed && readers.length > 0 && readers.every(({ isPrompt }) => isPrompt));
}
/** The shells that take another way through the script, and so are traced too. */
async function extraSetups(comparison) {
    const { sites, asksWhichShell, machine } = comparison.runner;
    const [first, ...others] = (0,traced_setups/* byWorthTracing */.SH)(comparison.finished);
    const [usual] = await comparison.traces(first ? [first] : []);
    const unseen = sites.filter(({ id, kind }) => kind !== "write" && !usual?.reached(id));
    const leaders = partition(comparison.observations).flatMap((group) => (0,traced_setups/* byWorthTracing */.SH)(group).slice(0, 1));
    const asked = others.filter((setup, index) => index === 0 || leaders.includes(setup) || asksWhichShell || machine.exhaustive);
    const traces = await comparison.traces(unseen.length > 0 ? asked : []);
    const reachers = unseen.flatMap(({ id }) => traces.find((trace) => trace.reached(id))?.setup ?? []);
    return (0,lists/* unique */.Am)([...reachers, ...others.slice(0, asksWhichShell || leaders.length > 1 ? 1 : 0)]);
}
async function runFixture(runner, fed, extra) {
    if (runner.liveSetups.length === 0)
        return;
    if (runner.mustSpare(fed)) {
        runner.results.isOverBudget = true;
        return;
    }
    const traced = (setups) => (0,traced_setups/* tracedAmong */.M8)(runner, setups, extra);
    const comparison = await compare(runner, fed, traced(runner.liveSetups));
    await examine(comparison, traced(comparison.finished));
}
/** Runs the fixtures by one feed. A script that does not take the first is not given the others. */
async function runFeed(runner, feed, [fixture, ...others], isGuess) {
    if (!fixture)
        return;
    const fed = { feed, fixture, isGuess };
    const scouted = await scout(runner, fed);
    if (scouted === "done")
        return;
    const first = await compareFirst(runner, fed, scouted);
    if (first.finished.length === 0)
        return giveUp(first, others);
    const extra = await extraSetups(first);
    await examine(first, (0,traced_setups/* tracedAmong */.M8)(runner, first.finished, extra));
    if (!first.tookFixture)
        return;
    const rest = onlyPrompts(runner, fed) ? others.filter(({ isBuiltIn }) => !isBuiltIn) : others;
    for (const next of onlyPassesOn(runner) ? rest.slice(0, 1) : rest)
        await runFixture(runner, { ...fed, fixture: next }, extra);
}
/** Runs the whole script on each fixture: by its own feed, or on stdin and then, as a guess, as `$1`. */
async function runScript(machine, script, findChildren) {
    const results = new runs_results/* RunResults */.M();
    if (!machine.runsScripts || script.isUnmarked || script.program.main.extract)
        return results;
    const runner = new Runner(machine, script, results, findChildren);
    const { feed = { kind: "stdin" }, fixtures } = script.settings;
    await runFeed(runner, feed, fixtures, false);
    if (results.cutAfter)
        return results;
    for (const fixture of fittedFixtures(runner))
        await runFixture(runner, { feed, fixture, isGuess: false }, []);
    if (!isWorthGuessing(runner))
        return results;
    // A guess gives notices, and one fixture of each kind is enough for those.
    if (runner.cost > 0.5)
        results.isOverBudget = true;
    else
        await runFeed(runner, { kind: "argument" }, machine.exhaustive ? fixtures : fixtures.filter(builtin/* isFirstOfItsKind */.YT), true);
    return results;
}


/***/ }),

/***/ 7467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M8: () => (/* binding */ tracedAmong),
/* harmony export */   Pt: () => (/* binding */ recordedInPlace),
/* harmony export */   SH: () => (/* binding */ byWorthTracing)
/* harmony export */ });
// The shells in which a fixture's run is traced. The same bytes reach a site in every shell, so one is mostly enough.
/** dash is the cheapest, and bash the most unlike it. zsh is the worst: a NUL that it keeps goes on to innocent sites. */
const RANKS = { dash: 0, bash: 1, zsh: 3 };
function byWorthTracing(setups) {
    const rank = ({ shell }) => RANKS[shell.kind?.name ?? ""] ?? 2;
    return setups.toSorted((a, b) => rank(a) - rank(b));
}
function tracedAmong({ machine }, setups, extra) {
    return byWorthTracing(setups).filter((setup, index) => index === 0 || extra.includes(setup) || machine.exhaustive);
}
/** Those of the `traced` shells in which the recording copy may stand in for the script. Of several shells, one at least runs the script itself. */
function recordedInPlace({ machine }, setups, traced) {
    return machine.exhaustive ? [] : traced.slice(0, Math.max(1, setups.length - 1));
}


/***/ }),

/***/ 3008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ copyWith),
/* harmony export */   w: () => (/* binding */ plainCopy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sandbox_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8886);
/* harmony import */ var _scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3343);
/* harmony import */ var _scripts_syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1355);
/* harmony import */ var _scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(291);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1671);
/* harmony import */ var _util_memoized_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6306);







const HELPERS = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(__webpack_require__.ab + "tap.sh", "latin1").replace(/^ *#.*\n/gm, "");
function copyOf(originals, bytesOf, ...more) {
    const files = originals.map((file, index) => ({
        name: `.copy-${index}`,
        bytes: bytesOf(file),
        executable: file.isExecutable,
        isCode: true,
    }));
    const mounts = originals.map((file, index) => ({
        source: (0,_sandbox_run_js__WEBPACK_IMPORTED_MODULE_5__/* .givenPath */ .HX)(`.copy-${index}`),
        target: `${_sandbox_run_js__WEBPACK_IMPORTED_MODULE_5__/* .REPOSITORY */ .Bw}/${file.path}`,
    }));
    return { files: [...files, ...more], mounts };
}
/** A copy with no helpers, for a program that is not the one on disk. */
const plainCopy = (files, bytesOf) => copyOf(files, bytesOf);
const exportsFunctions = (0,_util_memoized_js__WEBPACK_IMPORTED_MODULE_6__/* .memoized */ .x)(({ syntax }) => (0,_scripts_syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .ofType */ .gp)(syntax.nodes, "Command").some(({ node }) => /^(export|declare|typeset)$/.test((0,_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(node) ?? "") && (0,_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(node).some(({ value }) => /^-\w*f/.test(value))));
/** A function that the script exports to another bash must take the helpers along. */
function exportHelpers(files) {
    if (!files.some(exportsFunctions))
        return "";
    const names = HELPERS.match(/^__np\w*(?=\(\))/gm) ?? [];
    return `case \${BASH_VERSION+b} in b) export -f ${names.join(" ")}; export __np_trace __np_bin __np_builtin __np_steps;; esac\n`;
}
/** A copy whose edits call the helpers in tap.sh. `prelude` runs once those are defined. */
function copyWith(files, editsOf, prelude = "") {
    const edited = (file) => {
        const first = file.syntax.nodes.find(({ node }) => node.type === "Statement");
        return (0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .c)(file.bytes, first ? [(0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_1__/* .insertAt */ .P)(first.start, `. ${(0,_sandbox_run_js__WEBPACK_IMPORTED_MODULE_5__/* .givenPath */ .HX)(".tap")}; `), ...editsOf(file)] : []);
    };
    return copyOf(files, edited, {
        name: ".tap",
        bytes: (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .toBytes */ .ZJ)(`${HELPERS}${exportHelpers(files)}${prelude}`),
        isCode: true,
    });
}


/***/ }),

/***/ 9547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ interceptedCopy)
/* harmony export */ });
/* harmony import */ var _scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3343);
/* harmony import */ var _scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(291);
/* harmony import */ var _copy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3008);



/** A copy in which one `read` has its input saved and filtered. */
function interceptedCopy(program, site, filter) {
    const { at, options } = site;
    const { redirects, prefix, name, args } = at.node;
    const borrowed = redirects.find((redirect) => redirect.operator === "<&" && (0,_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .descriptorOf */ .nb)(redirect) === 0);
    const descriptor = borrowed?.type === "Redirect" ? borrowed.target?.text : options.has("u") ? options.get("u") : "0";
    const isDynamic = !/^\d$/.test(descriptor ?? "");
    if (!at.layer.takesOperators || (isDynamic && !at.layer.isFile))
        return undefined;
    const words = (0,_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(at.node);
    const fd = descriptor ?? words[words.findIndex((word) => /^-\w*u$/.test(word.text)) + 1]?.text;
    const source = ({ pos, end }) => program.fileOf(site).text.slice(at.layer.start(pos), at.layer.end(end));
    const own = redirects.filter((redirect) => redirect !== borrowed);
    const command = [...prefix.filter(({ type }) => type === "Assignment"), name ?? [], args, borrowed ?? []].flat();
    const take = `__np_take ${fd} ${typeof filter === "string" ? filter : filter.mark}`;
    // Outside the file's own layer there is no `$?`, so the redirections stay put and the status is only pass or fail.
    const edits = at.layer.isFile
        ? [
            {
                start: at.start,
                end: at.end,
                text: `{ ${take}; ${command.map(source).join(" ")} && __np_give 0 || __np_give $?; } ${own.map(source).join(" ")}`,
            },
        ]
        : [
            (0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(at.start, `{ ${take}; `),
            (0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(at.layer.end(command.at(-1)?.end ?? at.node.end), " && __np_give 0 || __np_give 1; }"),
        ];
    return (0,_copy_js__WEBPACK_IMPORTED_MODULE_2__/* .copyWith */ .O)(program.files, (file) => (file.path === site.path ? edits : []));
}


/***/ }),

/***/ 6032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ splitsValue),
/* harmony export */   g: () => (/* binding */ tappedCopy)
/* harmony export */ });
/* harmony import */ var _scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3343);
/* harmony import */ var _scripts_syntax_sites_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4414);
/* harmony import */ var _scripts_syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1355);
/* harmony import */ var _scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(291);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5217);
/* harmony import */ var _util_memoized_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6306);
/* harmony import */ var _copy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3008);







/** Formats with nothing but `%s` and the commonest escapes. Only their arguments' length can matter. */
const PLAIN_FORMAT = /^(?!-)(?:[^%\\\x80-\xff]|%[s%]|\\[nrt\\])*$/;
function wrapWord({ at }, word, before, after) {
    return [(0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(at.layer.start(word.pos), before), (0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(at.layer.end(word.end), after)];
}
function tapSubstitution(site) {
    const { at, body, file, id } = site;
    if (file)
        return body.layer.isFile && at.layer.isFile ? wrapWord(site, file, `"$(__np_spool ${id} `, ')"') : [];
    // The commands of ${ …; } change the shell that runs them, so they cannot be moved to a subshell.
    if (at.node.text.startsWith("${"))
        return [];
    const lastEnd = body.node.commands.at(-1)?.end ?? body.node.end;
    const endsInText = /[^\s;&][^\n]*$/.test((0,_scripts_syntax_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(body, { pos: lastEnd, end: body.node.end }).replace(/\n[ \t]*$/, "\n"));
    // Text after a closing comment or a here-document's last word would be lost in it.
    const closeAt = endsInText ? body.layer.end(lastEnd) : at.layer.start(at.node.end - 1);
    // What the site says to /dev/null still tells whether its command and its files were there.
    const silenced = (0,_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .nodesIn */ .vx)(body.node).flatMap((node) => {
        const isSilencer = node.type === "Redirect" && (0,_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .redirectsStderr */ .a5)(node) && node.descriptor && node.target?.text === "/dev/null";
        return isSilencer && body.layer.isFile ? [{ start: node.pos, end: node.end, text: "2>>$__np_file.silenced" }] : [];
    });
    return [
        (0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(at.layer.end(at.node.pos + (at.node.text.startsWith("`") ? 1 : 2)), `__np_open ${id}; trap __np_close EXIT; ( trap __np_end EXIT; __np_enter && :; ( `),
        ...silenced,
        (0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(closeAt, " ) ) | ( __np_copy )"),
    ];
}
function tapRead(site) {
    const { at, id } = site;
    if (!at.layer.takesOperators)
        return [];
    return [(0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(at.start, `{ __np_reach ${id}${(0,_scripts_syntax_sites_js__WEBPACK_IMPORTED_MODULE_1__/* .usesExtension */ .uV)(site) ? " -d" : ""}; `), (0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(at.end, "; }")];
}
/** Whether one of its words is an expansion without quotes. */
const splitsValue = ({ at }) => (0,_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(at.node).some(({ parts = [] }) => parts.some(({ type }) => /^(Simple|Parameter|Command)Expansion$/.test(type)));
function tapWrite(site, recordsSplitting = false) {
    const { at, id, command } = site;
    // An assignment before a function's name would outlast the call in some shells.
    if (!at.node.name || at.node.prefix.some(({ type }) => type === "Assignment"))
        return [];
    const words = (0,_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(at.node);
    const literals = words.slice(1).map((word) => (0,_scripts_syntax_words_js__WEBPACK_IMPORTED_MODULE_3__/* .literalOf */ .Zc)(word));
    const isHarmless = literals.every((text) => text !== undefined && !/\\|^-|%/.test(text));
    if (isHarmless)
        return [];
    const isPlain = command === "printf" && PLAIN_FORMAT.test(literals[0] ?? "-");
    const helper = recordsSplitting && splitsValue(site) ? "__np_split" : isPlain ? "__np_plain" : "__np_write";
    return [(0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(at.layer.start(at.node.name.pos), `${helper} ${id} `)];
}
/** The edits for one site. None if it cannot be tapped. */
const tapEdits = (0,_util_memoized_js__WEBPACK_IMPORTED_MODULE_5__/* .memoized */ .x)((site) => site.kind === "substitution" ? tapSubstitution(site) : site.kind === "read" ? tapRead(site) : tapWrite(site));
/** A copy of these programs that records what passes through the `watched` sites. With `isExact`, it also records how values are split into words. */
function tappedCopy(programs, watched, isExact = false) {
    const sites = (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)((0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(watched, ({ id }) => id), (site) => site.path);
    const files = (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(programs.flatMap((program) => program.files), ({ path }) => path);
    const unresolved = (programs[0]?.inclusions ?? []).filter(({ at, targets }) => targets.length === 0 && at.layer.isFile);
    const editsOf = (file) => {
        const taps = [
            ...(sites.get(file.path) ?? []).map((site) => isExact && site.kind === "write" ? tapWrite(site, true) : tapEdits(site)),
            ...unresolved
                .filter((inclusion) => inclusion.file === file && !/^<\(|`/.test(inclusion.word.text))
                .map(({ word }) => [(0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(word.pos, '"$(__np_source '), (0,_scripts_syntax_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .insertAt */ .P)(word.end, ')"')]),
        ];
        // Where two taps end at one offset, the inner one must close first.
        const closers = taps.filter((edits) => edits.length > 1).sort((a, b) => (b[0]?.start ?? 0) - (a[0]?.start ?? 0));
        return [
            ...taps.flatMap((edits) => edits.slice(0, Math.max(1, edits.length - 1))),
            ...closers.flatMap((edits) => edits.slice(-1)),
        ];
    };
    return (0,_copy_js__WEBPACK_IMPORTED_MODULE_4__/* .copyWith */ .O)(files, editsOf);
}


/***/ })

};
