export const id = 907;
export const ids = [907];
export const modules = {

/***/ 562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A1: () => (/* binding */ windowOn),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   ay: () => (/* binding */ outputRow),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   or: () => (/* binding */ hexAndText)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1671);
/* harmony import */ var _util_show_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(711);


// Bytes and output as lines for people.
/** Pads each cell to the width of its column. */
function aligned(rows, gap = "  ") {
    const lengthOf = (cell = "") => [...cell].length;
    const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((cells) => lengthOf(cells[column]))));
    const padded = (cell, column) => cell + " ".repeat((widths[column] ?? 0) - lengthOf(cell));
    return rows.map((cells) => cells.map(padded).join(gap).trimEnd());
}
/** The offset of the first byte in which any of the values differ, or at which one ends. Undefined if all are equal. */
function firstDifference([first, ...others]) {
    const offsets = others.flatMap((other) => {
        if (!first || other.equals(first))
            return [];
        const offset = first.findIndex((byte, index) => other[index] !== byte);
        return offset < 0 ? first.length : offset;
    });
    return offsets.length > 0 ? Math.min(...offsets) : undefined;
}
/** Where a window of `length` bytes must start to show the first difference. */
function windowOn(values, length) {
    const difference = firstDifference(values) ?? 0;
    const fits = values.every((bytes) => bytes.length <= length) || difference < length - 4;
    return fits ? 0 : difference - Math.floor(length / 3);
}
/** `61 00` and `a<NUL>` */
function hexAndText(bytes, from, length) {
    if (bytes.length === 0)
        return ["", "(nothing)"];
    const pairs = bytes.toString("hex", from, from + length).match(/../g) ?? [];
    const hex = [...(from > 0 ? ["…"] : []), ...pairs, ...(bytes.length > from + length ? ["…"] : [])];
    return [hex.join(" "), (0,_util_show_js__WEBPACK_IMPORTED_MODULE_1__/* .showBytes */ .ni)(bytes, length, from)];
}
/** The lines of some output, with one character a byte. Test runners colour theirs even in a pipe. */
function linesOf(output) {
    const plain = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toRaw */ .ux)(output).replace(/\x1b(\[[\d;]*[mK]|\(B)/g, "");
    return plain === "" ? [] : plain.replace(/\n$/, "").split("\n");
}
/** One of those lines for people. The bar keeps it from being taken for a workflow command. */
function outputRow(line, width = Infinity) {
    const [, indent = "", text = ""] = /^( *)(.*)/s.exec(line.replaceAll("\t", "  ")) ?? [];
    return text ? `| ${indent.slice(0, width)}${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_1__/* .showBytes */ .ni)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytes */ .ZJ)(text), width)}` : "|";
}


/***/ }),

/***/ 9907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   showSideBySide: () => (/* binding */ showSideBySide)
/* harmony export */ });
/* unused harmony export bytesOfInput */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _knowledge_fixtures_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1359);
/* harmony import */ var _observe_machine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8389);
/* harmony import */ var _report_annotations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(856);
/* harmony import */ var _report_byte_rows_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(562);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(2794);
/* harmony import */ var _sandbox_plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(378);
/* harmony import */ var _sandbox_shells_catalogue_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5866);
/* harmony import */ var _sandbox_shells_setup_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9134);
/* harmony import */ var _scripts_plan_private_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5687);
/* harmony import */ var _scripts_plan_script_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3919);
/* harmony import */ var _scripts_repository_git_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3385);
/* harmony import */ var _scripts_repository_repository_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7965);
/* harmony import */ var _scripts_repository_root_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(3889);
/* harmony import */ var _tests_account_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(7637);
/* harmony import */ var _tests_run_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(6979);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(1671);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(5217);
/* harmony import */ var _util_paths_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(4964);
/* harmony import */ var _util_show_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(711);
// -c: what each shell does with some code and some bytes.





















const UNCONFINED = "No sandbox is available here, so the code ran with your rights and your network.";
const SHOWN_BYTES = 16;
const ESCAPES = {
    a: "\x07",
    b: "\b",
    e: "\x1b",
    f: "\f",
    n: "\n",
    r: "\r",
    t: "\t",
    v: "\v",
    "\\": "\\",
};
/** As in the format of printf, with `\xHH` and `\e` too. A `%` is only itself. */
function bytesOfInput(text) {
    const raw = (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_16__/* .rawFromText */ .sQ)(text).replace(/\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.))/g, (whole, octal, hex, letter) => letter ? (ESCAPES[letter] ?? whole) : String.fromCharCode(Number.parseInt(octal ?? hex, octal ? 8 : 16) & 0xff));
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_16__/* .toBytes */ .ZJ)(raw);
}
/** In a checkout the code starts in a view of it, and elsewhere in an empty folder. */
async function surroundingsOf({ cwd, fixtures: entries }, { input, hasFixtures }) {
    const root = (0,_scripts_repository_root_js__WEBPACK_IMPORTED_MODULE_13__/* .findRoot */ .w)(cwd, []);
    const isShown = (0,_scripts_repository_git_js__WEBPACK_IMPORTED_MODULE_11__/* .isCheckout */ .VI)(root) && (0,_util_paths_js__WEBPACK_IMPORTED_MODULE_17__/* .isInside */ .FK)(root, cwd);
    const whole = await _scripts_repository_repository_js__WEBPACK_IMPORTED_MODULE_12__/* .Repository */ .LN.open(isShown ? root : entries.every(_knowledge_fixtures_load_js__WEBPACK_IMPORTED_MODULE_2__/* .isBuiltInName */ .p) ? _sandbox_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .SUPERVISOR */ .hT : cwd);
    const fromRoot = (entry) => ((0,_knowledge_fixtures_load_js__WEBPACK_IMPORTED_MODULE_2__/* .isBuiltInName */ .p)(entry) ? entry : whole.nameOf(entry, cwd));
    const fixtures = [
        ...(input !== undefined || !hasFixtures ? [{ name: "input", bytes: bytesOfInput(input ?? "") }] : []),
        ...(hasFixtures ? new _knowledge_fixtures_load_js__WEBPACK_IMPORTED_MODULE_2__/* .FixtureStore */ .L(whole).load(entries.map(fromRoot), "any", "Flag --fixtures") : []),
    ];
    const view = isShown
        ? whole.hiding((0,_scripts_plan_private_files_js__WEBPACK_IMPORTED_MODULE_9__/* .privateFilesIn */ ._)(whole, { scripts: [], named: [] }))
        : { root: _sandbox_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .SUPERVISOR */ .hT, files: [], supplied: [], hidden: new Set(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(_sandbox_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .SUPERVISOR */ .hT)) };
    return { view, folder: isShown ? node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(root, cwd) : "", fixtures };
}
/** The first line of stderr, without the shell's name and the line number, which every shell writes in its own way. */
function complaintOf({ stderr, setup }) {
    const [line = "", ...more] = stderr.toString().trim().split("\n");
    const text = line
        .replace(setup.program, "sh")
        .replace(/^(?:[EW]: )?z?sh(?: -c|\[\d+\])?:(?: -c:)?(?: ?(?:line )?\d+:)? /, "");
    return (0,_util_show_js__WEBPACK_IMPORTED_MODULE_18__/* .shorten */ .ml)(text, 200) + (more.length > 0 ? " …" : "");
}
const answerOf = ({ status, limit, stdout }) => `${status} ${limit} ${limit ? "" : (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_16__/* .digest */ .br)(stdout)}`;
function rowsOf(answers, { timeout, locales }, verbose) {
    const groups = [...(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_19__/* .groupBy */ .$z)(answers, (answer) => `${answerOf(answer)} ${complaintOf(answer)}`).values()];
    // As in a finding, the shells that kept a NUL come last.
    groups.sort(([a], [b]) => Number(a?.stdout.includes(0)) - Number(b?.stdout.includes(0)));
    const outputs = answers.map(({ stdout }) => stdout);
    const [from, length] = verbose ? [0, Infinity] : [(0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .windowOn */ .A1)(outputs, SHOWN_BYTES), SHOWN_BYTES];
    const nameOf = ({ setup }) => locales.length > 1 ? `${setup.shell.name} (${setup.locale})` : setup.shell.name;
    const cellsOf = (group, first) => {
        const size = first.stdout.length > length ? `${first.stdout.length} bytes` : "";
        const end = [size, (0,_tests_account_js__WEBPACK_IMPORTED_MODULE_14__/* .endOf */ .pJ)({ status: first.status, limit: first.limit }, timeout), complaintOf(first)];
        return [group.map(nameOf).join(", "), ...(0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .hexAndText */ .or)(first.stdout, from, length), end.filter(Boolean).join(", ")];
    };
    const rows = (0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_5__/* .aligned */ .b6)(groups.flatMap((group) => (group[0] ? [cellsOf(group, group[0])] : [])));
    const isCut = outputs.some((bytes) => bytes.length > length);
    return [...rows, ...(isCut ? [`Shown from offset ${from}. --verbose shows every byte.`] : [])];
}
const asJson = ({ setup, stdout, stderr, status, limit }) => ({
    shell: setup.shell.name,
    locale: setup.locale,
    hex: stdout.toString("hex"),
    status,
    stderr: stderr.toString(),
    limit,
});
/** It has failed if stdout or the status differ, or if a run hit a limit and so gave no answer. */
async function showSideBySide(options, request, host) {
    const { view, folder, fixtures } = await surroundingsOf(options, request);
    const { shells, warnings, trials } = await (0,_observe_machine_js__WEBPACK_IMPORTED_MODULE_3__/* .withMachine */ .c)(options, view, (0,_scripts_plan_script_js__WEBPACK_IMPORTED_MODULE_10__/* .wantedShells */ .XF)(options, []), host, async (machine) => {
        const shells = machine.shells.filter((shell) => options.shells.length > 0 || !(0,_sandbox_shells_catalogue_js__WEBPACK_IMPORTED_MODULE_7__/* .isEmulation */ .Nr)(shell));
        const setups = (0,_sandbox_shells_setup_js__WEBPACK_IMPORTED_MODULE_8__/* .setupsFor */ .SZ)(shells, options.locales, { dialect: "sh", flags: [] });
        const ask = async (setup, input) => {
            const argv = [...setup.start, "-c", `${/^[-+]/.test(request.code) ? " " : ""}${request.code}`];
            const run = { ...(0,_tests_run_js__WEBPACK_IMPORTED_MODULE_15__/* .runUnder */ .Ok)(machine, view, setup, input), argv, folder, seconds: options.timeout };
            return { ...(await machine.sandbox.run(run)), setup };
        };
        const trials = await (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_19__/* .mapConcurrently */ .X2)(fixtures, 2, async (input) => {
            const answers = await Promise.all(setups.map((setup) => ask(setup, input)));
            return { input, answers, agree: (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_19__/* .unique */ .Am)(answers.map(answerOf)).length === 1 && !answers[0]?.limit };
        });
        return { shells, warnings: [...machine.warnings, ...(machine.refusal ? [UNCONFINED] : [])], trials };
    }, "typed code");
    const failed = trials.some(({ agree }) => !agree);
    if (request.format === "json") {
        const inputs = trials.map(({ input, answers, agree }) => ({
            fixture: input.name,
            inputHex: input.bytes.toString("hex"),
            agree,
            answers: answers.map(asJson),
        }));
        const versions = shells.map(({ name, version }) => ({ name, version }));
        return { text: (0,_report_json_js__WEBPACK_IMPORTED_MODULE_20__/* .toJson */ .a)({ agree: !failed, shells: versions, inputs, notes: warnings }), aside: "", failed };
    }
    const paragraphs = trials.map(({ input, answers }) => {
        const rows = rowsOf(answers, options, request.verbose);
        return request.hasFixtures
            ? [`Fixture ${input.name}: ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_18__/* .showBytes */ .ni)(input.bytes)}`, ...rows.map((row) => `  ${row}`)]
            : rows;
    });
    const asText = (rows) => rows.map((row) => `${(0,_report_annotations_js__WEBPACK_IMPORTED_MODULE_4__/* .inert */ .tJ)(row)}\n`).join("");
    return { text: paragraphs.map(asText).join("\n"), aside: asText(warnings), failed };
}


/***/ }),

/***/ 7637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $w: () => (/* binding */ shownOutcomes),
/* harmony export */   Q_: () => (/* binding */ byteRows),
/* harmony export */   Wm: () => (/* binding */ headingOf),
/* harmony export */   XP: () => (/* binding */ accountOf),
/* harmony export */   bW: () => (/* binding */ shellNames),
/* harmony export */   c1: () => (/* binding */ groupsOf),
/* harmony export */   jo: () => (/* binding */ diagnosisOf),
/* harmony export */   lw: () => (/* binding */ accountInBrief),
/* harmony export */   pJ: () => (/* binding */ endOf),
/* harmony export */   xO: () => (/* binding */ isFailingAlike)
/* harmony export */ });
/* unused harmony export shellsInWords */
/* harmony import */ var _report_byte_rows_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(562);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5217);
/* harmony import */ var _util_show_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(711);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6865);
// What happened in a trial, in words and bytes.




const SHOWN_BYTES = 16;
const [LAST_LINES, EARLIER_LINES, LONGEST_LINE] = [12, 5, 160];
/** As TAP, shunit2, automake and their like write it. */
const SPEAKS_OF_FAILURE = /^ *not ok\b|\b(FAIL(ED|URE)?|ERROR|ASSERT)\b/;
const groupsOf = (outcomes, keyOf = _outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .answerOf */ .ut) => [...(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(outcomes, keyOf).values()];
const shellNames = (outcomes) => (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(outcomes.map(({ setup }) => setup.shell.name));
/** "dash and zsh", or "all 8 shells". A shell gets its locale where it is here in only some of them. */
function shellsInWords(outcomes, all) {
    const names = [...(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(outcomes, ({ setup }) => setup.shell)].map(([shell, own]) => {
        const isInAll = own.length === all.filter(({ setup }) => setup.shell === shell).length;
        return isInAll ? shell.name : `${shell.name} (${own.map(({ setup }) => setup.locale).join(", ")})`;
    });
    return outcomes.length === all.length && names.length > 2 ? `all ${names.length} shells` : (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .inWords */ .r4)(names);
}
/** "exit 1", "timed out after 60 s" or "setup: exit 2" */
function endOf(outcome, timeout) {
    const { status, limit, failedInSetup } = outcome;
    const end = !limit
        ? `exit ${status}`
        : limit === "time"
            ? `timed out after ${timeout} s`
            : `hit the limit on ${limit}`;
    return failedInSetup ? `setup: ${end}` : end;
}
/** Under `agreement`, it failed only because no input ever succeeded. */
const isFailingAlike = ({ expect }, { outcomes, failed }) => expect === "agreement" && failed.length === outcomes.length && !failed.some(_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .isCutShort */ .zy);
/** The first sentence of a finding, and the one to add at a site that is to blame. */
function diagnosisOf(test, trial) {
    const subject = `test ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(test.name)}`;
    const first = trial.failed.find((outcome) => !(0,_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .isCutShort */ .zy)(outcome)) ?? trial.failed[0];
    if (first?.failedInSetup)
        return [`The setup of the ${subject} ${first.limit ? "does not finish" : "fails"}.`, ""];
    if (first?.limit)
        return [`The ${subject} ${endOf(first, test.timeout)}.`, ""];
    if (isFailingAlike(test, trial))
        return [`The ${subject} fails on every input, so its shells agree on nothing but that.`, ""];
    if (test.expect === "agreement")
        return [`The shells disagree in the ${subject}.`, "The difference starts here."];
    return test.expect === "round-trip" && first?.status === 0
        ? [`The ${subject} does not get its bytes back.`, "They are lost here."]
        : [`The ${subject} fails with status ${first?.status}.`, "Its bytes are lost here."];
}
const inputInWords = ({ input }) => input.name === "random" ? "A random input, shrunk" : `Fixture ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(input.name)}`;
/** A suite has no input to speak of, and `setup` is not given one. */
const hasInput = ({ expect, fixtures }, { input, failed }) => (expect !== "success" || input.bytes.length > 0 || fixtures.length > 1) &&
    !failed.every(({ failedInSetup }) => failedInSetup);
/** "Fixture plain, in all 8 shells" */
const headingOf = (test, trial, outcomes) => `${hasInput(test, trial) ? `${inputInWords(trial)}, in` : "In"} ${shellsInWords(outcomes, trial.outcomes)}`;
/** Under `agreement` every answer is of interest, and otherwise only the wrong ones. */
const shownOutcomes = ({ expect }, { outcomes, failed }) => expect === "agreement" && !failed.every(_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .isCutShort */ .zy) ? outcomes : failed;
/** The input and each group's stdout, at the place of the first difference. */
function byteRows(test, trial, shown) {
    const { input, outcomes } = trial;
    const groups = test.expect === "success" ? [] : groupsOf(shown.filter(({ failedInSetup }) => !failedInSetup));
    const isTrip = test.expect === "round-trip";
    const values = [...(isTrip ? [input.bytes] : []), ...groups.map(([{ stdout }]) => stdout)];
    const from = (0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .windowOn */ .A1)(values, SHOWN_BYTES);
    const remarkOn = (group) => [
        ...(group.length < shown.length ? [`in ${shellsInWords(group, outcomes)}`] : []),
        ...(group[0].status !== 0 || group[0].limit ? [endOf(group[0], test.timeout)] : []),
    ].join(", ");
    const rows = [
        ...(hasInput(test, trial) ? [["sent", ...(0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .hexAndText */ .or)(input.bytes, isTrip ? from : 0, SHOWN_BYTES), ""]] : []),
        ...groups.map((group) => ["got", ...(0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .hexAndText */ .or)(group[0].stdout, from, SHOWN_BYTES), remarkOn(group)]),
    ];
    const difference = (0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .firstDifference */ .at)(values);
    const isLong = difference !== undefined && !shown.some(_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .isCutShort */ .zy) && values.some(({ length }) => length > SHOWN_BYTES);
    const lengths = (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .inWords */ .r4)((0,_util_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(groups.map(([{ stdout }]) => String(stdout.length))), "or");
    const sizes = `${isTrip ? `Sent ${(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .counted */ .hS)(input.bytes.length, "byte")}, got ${lengths}` : `Got ${lengths} bytes`}`;
    return [
        ...(0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .aligned */ .b6)(rows.map(([, ...cells]) => cells), "   ").map((row, index) => `${rows[index]?.[0]?.padEnd(4)}  ${row}`),
        ...(isLong ? [`${sizes}. The first difference is at offset ${difference}.`] : []),
    ];
}
/** The end of what the first shell that failed said: a suite's output, a complaint, or that of `setup`. */
function lastWords(test, shown) {
    const saidBy = ({ failedInSetup, setupOutput, stdout, stderr }) => failedInSetup ? setupOutput : test.expect === "success" ? stdout : stderr;
    const outcome = shown.find((one) => saidBy(one).length > 0);
    if (!outcome)
        return [];
    const what = outcome.failedInSetup ? "setup's output" : test.expect === "success" ? "its output" : "its stderr";
    const lines = (0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .Dx)(saidBy(outcome));
    const rowsOf = (some) => some.map((line) => (0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .outputRow */ .ay)(line, LONGEST_LINE));
    // A suite goes on after a failed case, so its end may well show only passes.
    const earlier = lines
        .slice(0, -LAST_LINES)
        .filter((line) => SPEAKS_OF_FAILURE.test(line))
        .slice(0, EARLIER_LINES);
    return [
        ...(earlier.length > 0 ? [`The first lines of ${what} that speak of a failure:`, ...rowsOf(earlier)] : []),
        `The end of ${what} in ${outcome.setup.shell.name}:`,
        ...(lines.length > LAST_LINES ? ["| …"] : []),
        ...rowsOf(lines.slice(-LAST_LINES)),
    ];
}
/** The lines under a finding. */
function accountOf(test, trial) {
    const shown = shownOutcomes(test, trial);
    const unlisted = shown.filter(({ failedInSetup }) => failedInSetup || test.expect === "success");
    const ends = groupsOf(unlisted, (outcome) => endOf(outcome, test.timeout)).map((group) => `${endOf(group[0], test.timeout)}${group.length < shown.length ? `, in ${shellsInWords(group, trial.outcomes)}` : ""}`);
    return [
        `${headingOf(test, trial, shown)}:`,
        ...[...byteRows(test, trial, shown), ...ends, ...lastWords(test, [...trial.failed, ...shown])].map((row) => `  ${row}`),
    ];
}
/** The same in one sentence, for the formats that have no lines. */
function accountInBrief(test, trial) {
    const groups = groupsOf(shownOutcomes(test, trial));
    const from = test.expect === "round-trip" ? (0,_report_byte_rows_js__WEBPACK_IMPORTED_MODULE_0__/* .windowOn */ .A1)([trial.input.bytes, ...groups.map(([{ stdout }]) => stdout)], 40) : 0;
    const results = groups.map((group) => {
        const [first] = group;
        const got = test.expect === "success" || first.failedInSetup ? [] : [`got ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_1__/* .showBytes */ .ni)(first.stdout, 40, from)}`];
        const end = first.status !== 0 || first.limit ? [endOf(first, test.timeout)] : [];
        return `in ${shellsInWords(group, trial.outcomes)}, ${[...got, ...end].join(", ")}`;
    });
    const sent = hasInput(test, trial)
        ? `${inputInWords(trial)}, ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_1__/* .showBytes */ .ni)(trial.input.bytes, 40, from)}`
        : "With no input";
    return `${sent}: ${results.join("; ")}.`;
}


/***/ }),

/***/ 6865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qm: () => (/* binding */ trialOf),
/* harmony export */   sG: () => (/* binding */ outcomeOf),
/* harmony export */   ut: () => (/* binding */ answerOf),
/* harmony export */   zy: () => (/* binding */ isCutShort)
/* harmony export */ });
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1671);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5217);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6979);



function outcomeOf(test, setup, input, seen) {
    const { status, limit, stdout, stderr, trace } = seen;
    return {
        setup,
        status,
        limit,
        // The usual output is a copy of the input, which need not be kept twice.
        stdout: stdout.equals(input.bytes) ? input.bytes : stdout,
        stderr,
        setupOutput: trace.get(_run_js__WEBPACK_IMPORTED_MODULE_1__/* .SETUP_OUTPUT */ .k8) ?? _util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY */ .wg,
        failedInSetup: test.setup !== undefined && !trace.has(_run_js__WEBPACK_IMPORTED_MODULE_1__/* .SETUP_DONE */ .$O),
    };
}
/** It gave no answer that could be compared. */
const isCutShort = ({ limit, failedInSetup }) => limit !== undefined || failedInSetup;
/** How much a run had written when it was ended is a matter of chance. */
const answerOf = ({ status, limit, failedInSetup, stdout }) => `${status} ${limit} ${failedInSetup} ${limit ? "" : (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(stdout)}`;
/** Shells are compared within a locale. An answer with status 0 is preferred, then that of more shells, then the first. */
function dissenters(outcomes) {
    return [...(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(outcomes, ({ setup }) => setup.locale).values()].flatMap((inLocale) => {
        const groups = [...(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(inLocale, answerOf).values()];
        const succeeds = (group) => Number(group[0]?.status === 0);
        return groups
            .sort((a, b) => succeeds(b) - succeeds(a) || b.length - a.length)
            .slice(1)
            .flat();
    });
}
function trialOf({ expect }, input, outcomes) {
    const answered = outcomes.filter((outcome) => !isCutShort(outcome));
    const wrong = expect === "agreement"
        ? dissenters(answered)
        : answered.filter(({ status, stdout }) => status !== 0 || (expect === "round-trip" && !stdout.equals(input.bytes)));
    return { input, outcomes, failed: outcomes.filter((outcome) => isCutShort(outcome) || wrong.includes(outcome)) };
}


/***/ }),

/***/ 6979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $O: () => (/* binding */ SETUP_DONE),
  k8: () => (/* binding */ SETUP_OUTPUT),
  LS: () => (/* binding */ runOfTest),
  Ok: () => (/* binding */ runUnder)
});

// EXTERNAL MODULE: ./src/sandbox/run.ts
var run = __webpack_require__(8886);
// EXTERNAL MODULE: ./src/sandbox/shells/as-sh.ts
var as_sh = __webpack_require__(9971);
// EXTERNAL MODULE: ./src/sandbox/shells/setup.ts
var shells_setup = __webpack_require__(9134);
// EXTERNAL MODULE: ./src/sandbox/stand-ins.ts
var stand_ins = __webpack_require__(3278);
// EXTERNAL MODULE: ./src/util/memoized.ts
var memoized = __webpack_require__(6306);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/scripts/discovery/file-start.ts
var file_start = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/util/bytes.ts
var util_bytes = __webpack_require__(1671);
;// CONCATENATED MODULE: ./src/tests/shebangs.ts
// Without a sandbox nothing can be mounted over /bin/sh, so the scripts in the throwaway copy get another shebang.






/** One that goes through `env` finds its shell on the PATH. */
const SHEBANG = /^#![ \t]*\/(?:\S*\/)?(sh|bash)(?=[ \t\n])[ \t]*(.*)/;
const scriptsIn = (0,memoized/* memoized */.x)(({ root, files, supplied }) => files.flatMap((name) => {
    const file = external_node_path_default().join(root, name);
    const given = supplied.find((one) => one.name === name);
    const start = given?.bytes ?? (0,file_start/* startOf */.GH)(file);
    if (!start || !SHEBANG.test((0,util_bytes/* toRaw */.ux)(start.subarray(0, 256))))
        return [];
    const { bytes, mode } = given ?? { bytes: external_node_fs_default().readFileSync(file), mode: external_node_fs_default().statSync(file).mode };
    return [{ target: `${run/* REPOSITORY */.Bw}/${name}`, bytes, executable: (mode & 0o100) !== 0 }];
}));
function redirected(bytes, meanings) {
    const [line = "", name, flags] = SHEBANG.exec((0,util_bytes/* toRaw */.ux)(bytes.subarray(0, 256))) ?? [];
    if (!meanings.some((meaning) => meaning.name === name && !meaning.isInstalled))
        return bytes;
    const shebang = flags ? `#!/usr/bin/env -S ${name} ${flags}` : `#!/usr/bin/env ${name}`;
    return Buffer.concat([(0,util_bytes/* toBytes */.ZJ)(shebang), bytes.subarray(line.length)]);
}
/** The overlay, grown by a copy of each script whose shebang would pass by the shell that is meant. */
function withShebangs(repository, meanings, { files, mounts }) {
    const copies = scriptsIn(repository).flatMap(({ target, bytes, executable }, index) => {
        const changed = redirected(bytes, meanings);
        const isNeeded = changed !== bytes && !mounts.some((mount) => mount.target === target);
        return isNeeded ? [{ target, file: { name: `shebang-${index}`, bytes: changed, executable } }] : [];
    });
    const isMounted = ({ name }) => mounts.some(({ source }) => source === (0,run/* givenPath */.HX)(name));
    return {
        files: [
            ...files.map((file) => (isMounted(file) ? { ...file, bytes: redirected(file.bytes, meanings) } : file)),
            ...copies.map(({ file }) => file),
        ],
        mounts: [...mounts, ...copies.map(({ target, file }) => ({ source: (0,run/* givenPath */.HX)(file.name), target }))],
    };
}

;// CONCATENATED MODULE: ./src/tests/run.ts






const NOTHING = { files: [], mounts: [] };
/** The names in `Observation.trace` of what `setup` printed, and of a file that is there once it has succeeded. */
const SETUP_OUTPUT = "setup-output";
const SETUP_DONE = "setup-done";
const meaningsOf = (0,memoized/* memoized */.x)((setup) => (0,as_sh/* meaningsIn */.os)(setup));
/** All of a run but its command and its time: the input is on stdin and in `$FIXTURE`, and `sh` means that shell. */
function runUnder({ sandbox }, repository, setup, input, env = {}, overlay = NOTHING) {
    const meanings = meaningsOf(setup);
    const switches = (0,as_sh/* switchesFor */.AL)(meanings);
    const { files, mounts } = sandbox.isConfined
        ? { files: overlay.files, mounts: [...overlay.mounts, ...switches.mounts] }
        : withShebangs(repository, meanings, overlay);
    // The stand-in for git is needed only to pass over mounted files, and would slow every call.
    const path = sandbox.path.filter((folder) => folder !== stand_ins/* STAND_INS */.sr || overlay.mounts.length > 0);
    return {
        isTest: true,
        env: {
            ...(0,shells_setup/* localeEnvironment */.e6)(setup),
            FIXTURE: run/* INPUT_FILE */.oi,
            ...env,
            PATH: `${as_sh/* SWITCHES */.Xj}:${env.PATH ?? path.join(":")}`,
        },
        stdin: input.bytes,
        input: input.bytes,
        files: [...files, ...switches.files, stand_ins/* REAL_SLEEP */.LH],
        mounts,
    };
}
/** Setup writes to a file, so that a server which it leaves running cannot add to the output of `run`, or hold it open. */
function commandOf({ setup, expect }, { start }) {
    const sh = (name) => [...start, "-e", (0,run/* givenPath */.HX)(name)];
    if (setup === undefined && expect !== "success")
        return sh("run");
    const steps = [
        ...(setup === undefined
            ? []
            : [`${sh("setup").join(" ")} </dev/null >>${run/* TRACE */._P}/${SETUP_OUTPUT} 2>&1`, `: >${run/* TRACE */._P}/${SETUP_DONE}`]),
        // Where stdout is not compared, one stream keeps the order of what was printed.
        `exec ${sh("run").join(" ")}${expect === "success" ? " 2>&1" : ""}`,
    ];
    return [as_sh/* MACHINE_SH */.q0, "-c", steps.join(" && ")];
}
/** One run of a test. `overlay` has copies to show in place of the repository's scripts, with their shebangs unchanged. */
function runOfTest(machine, repository, test, setup, input, overlay = NOTHING) {
    const run = runUnder(machine, repository, setup, input, test.env, overlay);
    const code = ["run", "setup"].flatMap((name) => test[name] === undefined ? [] : { name, bytes: Buffer.from(`${test[name]}\n`) });
    // Shells can only agree on random bytes that are fixed. Any other test may need them to differ.
    const needsRandom = machine.sandbox.isConfined && test.expect !== "agreement";
    const random = needsRandom ? ["/dev/urandom", "/dev/random"].map((target) => ({ source: as_sh/* REAL_RANDOM */.le, target })) : [];
    return {
        ...run,
        argv: commandOf(test, setup),
        files: [...run.files, ...code],
        mounts: [...run.mounts, ...random],
        seconds: test.timeout,
    };
}


/***/ })

};
