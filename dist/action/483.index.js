export const id = 483;
export const ids = [483,828];
export const modules = {

/***/ 4828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   applyBaseline: () => (/* binding */ applyBaseline),
/* harmony export */   loadBaseline: () => (/* binding */ loadBaseline)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_rule_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8587);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5217);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6900);
/* harmony import */ var _stored_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2280);






/** A report that was itself made with a baseline lists what it knew, so it can be the next one. */
function loadBaseline(given, cwd, root) {
    const file = [cwd, root].map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(folder, given)).find((candidate) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(candidate));
    const { findings, baseline } = (0,_stored_report_js__WEBPACK_IMPORTED_MODULE_2__/* .readStored */ .CL)(file ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, given), given, "baseline", _stored_report_js__WEBPACK_IMPORTED_MODULE_2__/* .baselineSchema */ .d2);
    return [...findings, ...(baseline?.known ?? [])];
}
const essenceOf = ({ rule, severity, path, line, fingerprint, context, test }) => ({
    rule,
    severity,
    path,
    line,
    fingerprint,
    context,
    test,
});
/**
 * Each entry of the baseline excuses one finding with the same content, so a second copy is new. Among copies,
 * the one in the same surroundings is the old one. An entry whose file is gone may follow it to a new name.
 */
function applyBaseline(findings, baseline, scope, alreadyKnown = []) {
    const unused = new Set(baseline);
    const unmatched = new Set([...alreadyKnown, ...findings]);
    const match = (keyOf, entries = [...unused]) => {
        const byKey = (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(entries, keyOf);
        for (const finding of unmatched) {
            const entry = byKey
                .get(keyOf(finding))
                ?.find((candidate) => unused.has(candidate) && (0,_config_rule_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(candidate.severity, finding.severity));
            if (!entry)
                continue;
            unused.delete(entry);
            unmatched.delete(finding);
        }
    };
    match(({ fingerprint, context, path }) => `${fingerprint} ${context} ${path}`);
    match(({ fingerprint, context, path }) => `${fingerprint} ${context.slice(4)} ${path}`);
    match(({ fingerprint, context, path }) => `${fingerprint} ${context.slice(0, 4)} ${path}`);
    match(({ fingerprint, path }) => `${fingerprint} ${path}`);
    // A script has at most one, and a better reason can move it to another line.
    match(({ rule, path }) => `${rule} ${path}`, [...unused].filter(({ rule }) => rule === "shell-difference"));
    match(({ fingerprint, context }) => `${fingerprint} ${context}`, [...unused].filter((entry) => scope.isGone(entry.path)));
    const known = [...alreadyKnown, ...findings.filter((finding) => !unmatched.has(finding))];
    const { disabled = [] } = scope;
    // To turn nul-byte off also hides what a NUL does to the newlines around it.
    const wasSought = ({ rule }) => !disabled.includes(rule) && !(rule === "trailing-newline" && disabled.includes("nul-byte"));
    const wasTried = ({ path, test }) => test === undefined ? scope.isChecked(path) : scope.isTested(test);
    const fixed = [...unused].filter((entry) => (wasTried(entry) && wasSought(entry)) || scope.isGone(entry.path));
    return {
        fresh: findings.filter((finding) => unmatched.has(finding)),
        baseline: { known: known.map(essenceOf).sort(_tally_js__WEBPACK_IMPORTED_MODULE_5__/* .byPlace */ .hz), fixed: fixed.sort(_tally_js__WEBPACK_IMPORTED_MODULE_5__/* .byPlace */ .hz) },
    };
}


/***/ }),

/***/ 1483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   joinShards: () => (/* binding */ joinShards)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5217);
/* harmony import */ var _util_show_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(711);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3122);
/* harmony import */ var _execution_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5612);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8850);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6900);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4828);
/* harmony import */ var _stored_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2280);












/** Downloaded reports often lie outside the repository, so its list of files is of no use here. */
function expand(pattern, cwd) {
    const given = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, pattern);
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(given) && !node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(given).isDirectory())
        return [given];
    const { base, glob } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(given) ? { base: given, glob: "**/*.json" } : picomatch__WEBPACK_IMPORTED_MODULE_5___default().scan(pattern);
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, base);
    const names = glob && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(folder) ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_5___default()(glob || "*");
    const files = names.filter((name) => matches(name)).sort(_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6);
    if (files.length === 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .CheckError */ .tl(`Input merge: ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(pattern)} matches no file.`);
    return files.map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name));
}
function requireWhole(reports) {
    const shards = reports.map(({ name, report: { shard } }) => {
        if (!shard)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .CheckError */ .tl(`Input merge: ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(name)} is not the report of a shard.`);
        return shard;
    });
    const counts = (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(shards.map(({ count }) => count));
    if (counts.length > 1)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .CheckError */ .tl(`Input merge: the reports are of different splits, into ${(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .inWords */ .r4)(counts.map(String))} shards.`);
    const [count = 0] = counts;
    const byIndex = (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(shards, ({ index }) => index);
    const repeated = [...byIndex].filter(([, same]) => same.length > 1).map(([index]) => `${index}/${count}`);
    if (repeated.length > 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .CheckError */ .tl(`Input merge: shard ${(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .inWords */ .r4)(repeated)} is repeated.`);
    const missing = Array.from({ length: Math.min(count, 10_000) }, (_, index) => index + 1).filter((index) => !byIndex.has(index));
    if (missing.length > 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .CheckError */ .tl(`Input merge: shard ${(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .inWords */ .r4)(missing.slice(0, 20).map((index) => `${index}/${count}`))} is missing.`);
    if ((0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(shards.map(({ selection }) => selection)).length > 1) {
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .CheckError */ .tl("Input merge: the shards shared out different sets of scripts or tests. Give them the same commit and the same inputs.");
    }
}
/** Several shards may report on one sourced file. What any of them still finds is not fixed. */
function mergeBaselines(reports) {
    if (reports.every(({ baseline }) => !baseline))
        return undefined;
    const keyOf = ({ fingerprint, line, path }) => `${fingerprint} ${line} ${path}`;
    const all = (kind) => {
        const perShard = reports.flatMap(({ baseline }) => [...(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(baseline?.[kind] ?? [], keyOf).values()]);
        return (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(perShard.sort((a, b) => b.length - a.length), ([first]) => first && keyOf(first))
            .flat()
            .sort(_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .byPlace */ .hz);
    };
    const contentOf = ({ fingerprint, context, path }) => `${fingerprint} ${context} ${path}`;
    const known = all("known");
    const stillThere = new Set(known.map(contentOf));
    return { known, fixed: all("fixed").filter((entry) => !stillThere.has(contentOf(entry))) };
}
/** Joins the shards' reports, under this check's own `fail-on` and baseline. */
function joinShards({ merge, cwd, failOn }, baseline) {
    const named = merge
        .flatMap((pattern) => expand(pattern, cwd))
        .map((file) => {
        const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(cwd, file);
        return { name, report: (0,_stored_report_js__WEBPACK_IMPORTED_MODULE_4__/* .readStored */ .CL)(file, name, "report", _stored_report_js__WEBPACK_IMPORTED_MODULE_4__/* .reportSchema */ .Qh) };
    });
    requireWhole(named);
    const reports = named.map(({ report }) => report).sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
    const [found, merged] = [(0,_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .distinctFindings */ .H2)(reports.flatMap((report) => report.findings)), mergeBaselines(reports)];
    const scripts = (0,_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .withBlame */ .sz)(reports.flatMap((report) => report.scripts).sort((a, b) => (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(a.path, b.path)), [...found, ...(merged?.known ?? [])]);
    const tests = reports.flatMap((report) => report.tests ?? []).sort((a, b) => a.line - b.line);
    const isTested = (name) => tests.some((test) => test.name === name);
    const isChecked = (name) => scripts.some((script) => script.path === name);
    const compared = baseline && (0,_baseline_js__WEBPACK_IMPORTED_MODULE_3__.applyBaseline)(found, baseline, { isChecked, isTested, isGone: () => false }, merged?.known);
    const findings = compared?.fresh ?? found;
    return {
        version: _report_js__WEBPACK_IMPORTED_MODULE_9__/* .REPORT_VERSION */ .Aj,
        result: (0,_tally_js__WEBPACK_IMPORTED_MODULE_8__/* .resultOf */ .Bg)(findings, failOn),
        execution: (0,_execution_js__WEBPACK_IMPORTED_MODULE_10__/* .joinExecutions */ .o)(reports),
        runs: reports.reduce((sum, { runs }) => sum + runs, 0),
        shells: (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(reports.flatMap(({ shells }) => shells), ({ name, version }) => `${name} ${version}`),
        ...(reports.every(({ shard }) => shard?.sites) && {
            coverage: (0,_coverage_js__WEBPACK_IMPORTED_MODULE_11__/* .countCoverage */ .a)((0,_coverage_js__WEBPACK_IMPORTED_MODULE_11__/* .joinCoverage */ .X)(reports.flatMap(({ shard }) => shard?.sites ?? []))),
        }),
        scripts,
        findings,
        tests: tests.length > 0 ? tests : undefined,
        testsLeftOut: reports[0]?.testsLeftOut,
        leftOut: reports[0]?.leftOut,
        unchecked: reports[0]?.unchecked,
        notes: (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(reports.flatMap(({ notes }) => notes)),
        baseline: compared?.baseline ?? merged,
    };
}


/***/ }),

/***/ 2280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d2: () => (/* binding */ baselineSchema),
  CL: () => (/* binding */ readStored),
  Qh: () => (/* binding */ reportSchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js + 5 modules
var schemas = __webpack_require__(8395);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js + 1 modules
var api = __webpack_require__(3305);
// EXTERNAL MODULE: ./src/config/rule-names.ts
var rule_names = __webpack_require__(8587);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
// EXTERNAL MODULE: ./src/config/text-file.ts
var text_file = __webpack_require__(4570);
// EXTERNAL MODULE: ./src/scripts/repository/repository.ts
var repository = __webpack_require__(7965);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/lists.ts
var lists = __webpack_require__(5217);
// EXTERNAL MODULE: ./src/util/show.ts
var show = __webpack_require__(711);
// EXTERNAL MODULE: ./src/report/report.ts
var report = __webpack_require__(8850);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/config/yaml-offset.ts
var yaml_offset = __webpack_require__(4491);
// EXTERNAL MODULE: ./src/util/invisible.ts
var util_invisible = __webpack_require__(3315);
;// CONCATENATED MODULE: ./src/report/adoption/json-faults.ts



// Where a stored report is wrong. Nothing here quotes its content.
/** To read more than this a second time, for a line number alone, would take too long. */
const LONGEST_TO_SEARCH = 8_000_000;
/** Whether this is JSON, or could go on to be. */
function beginsJson(text) {
    try {
        JSON.parse(text);
        return true;
    }
    catch (error) {
        const position = /at position (\d+)(?: \(.*\))?$/.exec(String(error))?.[1];
        return position ? Number(position) >= text.length : String(error).endsWith("Unexpected end of JSON input");
    }
}
/** The first line that cannot be JSON. `JSON.parse` gives a position for only some faults, so it is asked about beginnings. */
function syntaxFaultIn(text) {
    const lines = text.replace(/\n+$/, "").split("\n");
    let [sound, faulty] = [0, lines.length + 1];
    while (faulty - sound > 1) {
        const middle = (sound + faulty) >> 1;
        if (beginsJson(`${lines.slice(0, middle).join("\n")}\n`))
            sound = middle;
        else
            faulty = middle;
    }
    const content = lines[faulty - 1];
    if (content === undefined)
        return { line: lines.length, cause: "it ends too early" };
    if (/^(<{7}|={7}|>{7})/.test(content))
        return { line: faulty, cause: "this line is the mark of a merge conflict" };
    if (content.startsWith("```"))
        return { line: faulty, cause: "this line is a Markdown fence" };
    if (/^\s*(#|\/[/*])/.test(content))
        return { line: faulty, cause: "this line is a comment" };
    const [invisible] = content.replace(/"(?:[^"\\]|\\.)*"/g, "").match(util_invisible/* INVISIBLE */.kH) ?? [];
    if (invisible)
        return { line: faulty, cause: `this line has a ${(0,util_invisible/* nameOfInvisible */.s0)(invisible)}` };
    const isAfterComma = /^\s*[\]}]/.test(content) && lines[faulty - 2]?.trimEnd().endsWith(",");
    return isAfterComma
        ? { line: faulty - 1, cause: "no entry follows the comma on this line" }
        : { line: faulty, cause: "it cannot be read from this line on" };
}
/** The line of a field of valid JSON, or of what should hold it. */
function lineOfField(text, path) {
    if (text.length > LONGEST_TO_SEARCH)
        return undefined;
    const document = (0,dist/* parseDocument */.Tp)(text, { prettyErrors: false, uniqueKeys: false, logLevel: "silent" });
    return text.slice(0, (0,yaml_offset/* offsetOf */.b)(document, path)).split("\n").length;
}

;// CONCATENATED MODULE: ./src/report/adoption/stored-report.ts











const count = schemas/* int */.Whr().check(api/* _gte */.qm(0));
const hex = schemas/* string */.YjP().check(api/* _regex */.Fk(/^[0-9a-f]*$/));
const names = schemas/* array */.YOg(schemas/* string */.YjP());
const severity = schemas/* enum */.k5n(rule_names/* SEVERITIES */.oC);
const knownKeys = {
    rule: schemas/* enum */.k5n(rule_names/* RULE_NAMES */.iU),
    severity,
    path: schemas/* string */.YjP(),
    line: count,
    fingerprint: hex,
    context: hex,
    test: schemas/* optional */.lqM(schemas/* string */.YjP()),
};
const groups = schemas/* array */.YOg(schemas/* object */.Ikc({ shells: names, locales: schemas/* optional */.lqM(names), behaviour: schemas/* string */.YjP(), hex }));
const known = schemas/* array */.YOg(schemas/* object */.Ikc(knownKeys));
/** As little as a baseline needs, so that a trimmed report serves too. */
const baselineSchema = schemas/* object */.Ikc({ findings: known, baseline: schemas/* optional */.lqM(schemas/* object */.Ikc({ known })) });
const finding = schemas/* object */.Ikc({
    ...knownKeys,
    pattern: schemas/* optional */.lqM(schemas/* string */.YjP()),
    basis: schemas/* optional */.lqM(schemas/* enum */.k5n(rule_names/* BASES */.NY)),
    column: count,
    message: schemas/* string */.YjP(),
    parts: schemas/* optional */.lqM(schemas/* object */.Ikc({
        diagnosis: schemas/* string */.YjP(),
        bytes: schemas/* string */.YjP(),
        basis: schemas/* string */.YjP(),
        repair: schemas/* string */.YjP(),
        note: schemas/* optional */.lqM(schemas/* string */.YjP()),
    })),
    related: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({
        role: schemas/* enum */.k5n(["source", "consumer"]),
        name: schemas/* string */.YjP(),
        path: schemas/* string */.YjP(),
        line: count,
        column: count,
    }))),
    source: schemas/* string */.YjP(),
    foundBy: schemas/* enum */.k5n(["run", "guess", "probe"]),
    evidence: schemas/* object */.Ikc({
        fixture: schemas/* string */.YjP(),
        inputHex: hex,
        locale: schemas/* string */.YjP(),
        groups,
    }),
    reproduce: schemas/* string */.YjP(),
    account: schemas/* optional */.lqM(names),
    fix: schemas/* optional */.lqM(schemas/* object */.Ikc({
        safety: schemas/* optional */.lqM(schemas/* enum */.k5n(report/* SAFETIES */.hH)),
        description: schemas/* string */.YjP(),
        replacement: schemas/* string */.YjP(),
        region: schemas/* object */.Ikc({ line: count, column: count, endLine: count, endColumn: count }),
        lines: schemas/* optional */.lqM(schemas/* string */.YjP()),
        edits: schemas/* array */.YOg(schemas/* object */.Ikc({ start: count, end: count, hex })),
        fileDigest: hex,
    })),
});
const test = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    status: schemas/* enum */.k5n(["passed", "failed"]),
    path: schemas/* string */.YjP(),
    line: count,
    expect: schemas/* enum */.k5n(schema/* EXPECTATIONS */.Yw),
    inputs: count,
    shells: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), tried: count, passed: count })),
    failures: schemas/* array */.YOg(schemas/* object */.Ikc({ fixture: schemas/* string */.YjP(), inputHex: hex, inputBytes: count, shells: names, groups })),
});
const reportSchema = schemas/* object */.Ikc({
    version: schemas/* literal */.euz(report/* REPORT_VERSION */.Aj),
    result: schemas/* enum */.k5n(["pass", "fail"]),
    execution: schemas/* optional */.lqM(schemas/* object */.Ikc({ execute: schemas/* enum */.k5n(report/* EXECUTED */.Ip), sandbox: schemas/* enum */.k5n(report/* SANDBOX_STATES */.FN), refusal: schemas/* optional */.lqM(schemas/* string */.YjP()) })),
    runs: count,
    shells: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), version: schemas/* string */.YjP() })),
    scripts: schemas/* array */.YOg(schemas/* object */.Ikc({
        path: schemas/* string */.YjP(),
        status: schemas/* enum */.k5n(report/* STATUSES */.f),
        reason: schemas/* optional */.lqM(schemas/* string */.YjP()),
        intended: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
        syntaxError: schemas/* optional */.lqM(schemas/* object */.Ikc({ line: count, shell: schemas/* string */.YjP(), message: schemas/* string */.YjP() })),
        ran: schemas/* optional */.lqM(schemas/* object */.Ikc({ shells: names, fixtures: count, feed: schemas/* optional */.lqM(schemas/* string */.YjP()) })),
        sites: count,
        sitesExercised: count,
        worst: schemas/* optional */.lqM(severity),
        groups: schemas/* array */.YOg(names),
        stopped: names,
        takesNoInput: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
        readsInput: schemas/* optional */.lqM(schemas/* boolean */.zMY()),
        open: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({ line: count, reason: schemas/* string */.YjP() }))),
        dismissed: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), line: count, rule: schemas/* enum */.k5n(rule_names/* RULE_NAMES */.iU), reason: schemas/* string */.YjP() }))),
        suggestedConfig: schemas/* optional */.lqM(schemas/* string */.YjP()),
    })),
    findings: schemas/* array */.YOg(finding),
    tests: schemas/* optional */.lqM(schemas/* array */.YOg(test)),
    testsLeftOut: schemas/* optional */.lqM(schemas/* object */.Ikc({ count, reason: schemas/* enum */.k5n(report/* REASONS_FOR_NO_TESTS */._3) })),
    leftOut: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), reason: schemas/* string */.YjP() }))),
    unchecked: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), line: count, reason: schemas/* string */.YjP() }))),
    notes: names,
    baseline: schemas/* optional */.lqM(schemas/* object */.Ikc({ known, fixed: known })),
    shard: schemas/* optional */.lqM(schemas/* object */.Ikc({ index: count, count, selection: hex, sites: schemas/* optional */.lqM(schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* string */.YjP(), schemas/* string */.YjP()]))) })),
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
function inOurCase(_, value) {
    if (typeof value !== "object" || value === null || Array.isArray(value))
        return value;
    const entries = Object.entries(value).map(([given, inner]) => {
        const key = given.toLowerCase();
        return [
            MIXED_CASE_KEYS.find((mixed) => mixed.toLowerCase() === key) ?? key,
            OUR_WORDS.has(key) && typeof inner === "string" ? inner.toLowerCase() : inner,
        ];
    });
    return Object.fromEntries(entries);
}
function faultOf(issue) {
    if (!issue)
        return `its field version is not ${report/* REPORT_VERSION */.Aj}`;
    if (issue.path.length === 0)
        return "it is no JSON object";
    const field = `its field ${issue.path.join(".")}`;
    if (issue.input === undefined)
        return `${field} is missing`;
    if (issue.code === "invalid_value")
        return `${field} is not ${(0,lists/* inWords */.r4)(issue.values.map(String), "or")}`;
    if (issue.code === "invalid_format")
        return `${field} is not hexadecimal`;
    const kinds = {
        array: "a list",
        object: "an object",
        string: "text",
        boolean: "true or false",
    };
    return `${field} is not ${(issue.code === "invalid_type" && kinds[issue.expected]) || "a whole number from 0 up"}`;
}
/** Reads a JSON report that the user named as `what`. No error quotes its content: the name may be a link to any file. */
function readStored(file, given, what, schema) {
    const subject = `The ${what} ${(0,show/* quoted */.TL)(given)}`;
    const text = (0,text_file/* decodeText */.g)((0,repository/* readWithin */.w0)(file, subject, limits/* LIMITS */.b.reportBytes), (0,show/* visible */.RK)(given));
    const refuse = (line, fault) => {
        const where = `${(0,show/* visible */.RK)(given)}${line ? `:${line}` : ""}`;
        throw new errors/* CheckError */.tl(`${where}: the ${what} ${fault}. It should be a file that report-file wrote.`);
    };
    if (text.trim() === "")
        refuse(undefined, "is empty");
    let value;
    try {
        value = JSON.parse(text, inOurCase);
    }
    catch {
        const { line, cause } = syntaxFaultIn(text);
        return refuse(line, `is not valid JSON: ${cause}`);
    }
    if (typeof value?.version === "number" && value.version > report/* REPORT_VERSION */.Aj) {
        throw new errors/* CheckError */.tl(`${subject} has format version ${value.version}, and this release reads up to ${report/* REPORT_VERSION */.Aj}. Upgrade nul-portability.`);
    }
    const result = schema.safeParse(value, { reportInput: true });
    if (result.success && value?.version === report/* REPORT_VERSION */.Aj)
        return result.data;
    const issue = result.error?.issues[0];
    return refuse(lineOfField(text, issue?.path ?? ["version"]), `is not a nul-portability report: ${faultOf(issue)}`);
}


/***/ })

};
