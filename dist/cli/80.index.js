export const id = 80;
export const ids = [80];
export const modules = {

/***/ 1080:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Recheck: () => (/* binding */ Recheck),
/* harmony export */   withCheckedFixes: () => (/* binding */ withCheckedFixes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_rule_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8587);
/* harmony import */ var _report_patch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3689);
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5217);
/* harmony import */ var _util_show_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(711);







/** A fix leaves each line where it was, so a finding is known by its line. */
const keyOf = ({ rule, line, path }) => `${rule} ${line} ${path}`;
function regressionsFrom(before, after) {
    const passed = new Set(before.tests?.filter(({ status }) => status === "passed").map(({ name }) => name));
    const failed = after.tests?.filter(({ name, status }) => status === "failed" && passed.has(name)) ?? [];
    // Where a failed test is blamed on a line, that need not be the line whose fix made it fail.
    if (failed.length > 0)
        return failed.map(({ name }) => ({ what: `the test ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(name)} fails` }));
    const known = (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(before.findings, keyOf);
    const isNew = (finding) => (finding.severity !== "notice" || (before.result === "pass" && after.result === "fail")) &&
        !known.get(keyOf(finding))?.some(({ severity }) => (0,_config_rule_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(severity, finding.severity));
    const scripts = new Map(before.scripts.map((script) => [script.path, script]));
    return [
        ...after.findings.filter(isNew).map(({ path, line, rule, severity }) => ({
            path,
            line,
            what: `${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(path)}:${line} has a new ${severity} (${rule})`,
        })),
        ...after.scripts.flatMap(({ path, syntaxError, status, stopped }) => {
            const old = scripts.get(path);
            const what = (syntaxError && !old?.syntaxError && "has a syntax error") ||
                (status === "skipped" && old?.status !== "skipped" && "cannot be checked") ||
                (stopped.length > 0 &&
                    old?.stopped.length === 0 &&
                    `runs into a limit on time or output in ${(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .inWords */ .r4)(stopped)}`);
            return what ? [{ path, what: `${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(path)} ${what}` }] : [];
        }),
    ];
}
/** The fixes on the line of each regression, or else those in its file. */
function blame(findings, regressions) {
    const byFile = (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(findings, ({ path }) => path);
    return new Map(regressions.flatMap(({ path = "", line, what }) => {
        const inFile = byFile.get(path) ?? [];
        const onLine = inFile.filter((finding) => finding.line === line);
        return (onLine.length > 0 ? onLine : inFile).map((finding) => [finding, what]);
    }));
}
/** Makes the safe fixes of one report after another, and remembers those that it held back. */
class Recheck {
    root;
    check;
    #heldBack = new Map();
    constructor(root, check) {
        this.root = root;
        this.check = check;
    }
    /** The draft with as many of its report's safe fixes as make nothing worse. The same draft, if there are none. */
    async improve(draft) {
        let [best, accepted] = [draft, []];
        const attempt = async (findings) => {
            if (findings.length === 0)
                return;
            const files = this.#withFixes(draft, [...accepted, ...findings]);
            const report = await this.check(files);
            const regressions = regressionsFrom(draft.report, report);
            const [first] = regressions;
            if (!first) {
                [best, accepted] = [{ files, report }, [...accepted, ...findings]];
                return;
            }
            const byFile = [...(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(findings, ({ path }) => path).values()];
            let blamed = blame(findings, regressions);
            if (blamed.size === 0 && byFile.length === 1)
                blamed = new Map(findings.map((one) => [one, first.what]));
            for (const [finding, what] of blamed)
                this.#heldBack.set(keyOf(finding), { finding, what });
            if (blamed.size > 0)
                return attempt(findings.filter((finding) => !this.#heldBack.has(keyOf(finding))));
            // Nothing points to a file, so each half of the files is tried by itself.
            await attempt(byFile.slice(0, byFile.length >> 1).flat());
            await attempt(byFile.slice(byFile.length >> 1).flat());
        };
        await attempt(this.explained(draft.report).findings.filter(_report_patch_js__WEBPACK_IMPORTED_MODULE_2__/* .hasSafeFix */ .J));
        return best;
    }
    /** The report with each fix that was held back as only suggested, and with a note that says why. */
    explained(report) {
        const findings = report.findings.map((finding) => {
            const what = (0,_report_patch_js__WEBPACK_IMPORTED_MODULE_2__/* .hasSafeFix */ .J)(finding) && this.#heldBack.get(keyOf(finding))?.what;
            if (!what || !finding.fix)
                return finding;
            const description = `${finding.fix.description} It was held back, because with it ${what}.`;
            return { ...finding, fix: { ...finding.fix, safety: "suggested", description, lines: undefined } };
        });
        const notes = [...this.#heldBack.values()].map(({ finding: { path, line }, what }) => `The fix at ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(path)}:${line} was held back, because with it ${what}.`);
        return { ...report, findings, notes: [...report.notes, ...new Set(notes)] };
    }
    #withFixes(draft, findings) {
        const files = new Map(draft.files.map((file) => [file.name, file]));
        for (const { path: name, apply, count } of (0,_report_patch_js__WEBPACK_IMPORTED_MODULE_2__/* .fileFixesOf */ .fW)({ findings })) {
            const file = files.get(name) ?? this.#read(name);
            const bytes = apply(file?.bytes);
            if (!file || !bytes)
                throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .CheckError */ .tl(`No fix was made, because ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(name)} changed during the check.`);
            files.set(name, { ...file, bytes, count: file.count + count });
        }
        return [...files.values()];
    }
    #read(name) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, name);
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false });
        const bytes = stat?.isFile() ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file) : undefined;
        return stat && bytes && { name, bytes, original: bytes, mode: stat.mode & 0o7777, count: 0 };
    }
}
/** The report of the files as they are, in which only the fixes that pass a second check are still safe. */
async function withCheckedFixes(root, check) {
    const [recheck, report] = [new Recheck(root, check), await check([])];
    await recheck.improve({ files: [], report });
    return recheck.explained(report);
}


/***/ })

};
