export const id = 457;
export const ids = [457];
export const modules = {

/***/ 1457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   measureShells: () => (/* binding */ measureShells)
/* harmony export */ });
/* harmony import */ var _observe_machine_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8389);
/* harmony import */ var _observe_probes_replay_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6303);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2794);
/* harmony import */ var _sandbox_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(378);
/* harmony import */ var _sandbox_shells_catalogue_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5866);
/* harmony import */ var _sandbox_shells_emulation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7659);
/* harmony import */ var _sandbox_shells_setup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9134);
/* harmony import */ var _scripts_plan_script_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3919);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1671);
/* harmony import */ var _util_show_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(711);










const READ = 'IFS= read -r v; s=$?; printf %s "$v"; exit $s';
/** `label` names a question in JSON. The table shows its bytes as findings do. */
const QUESTIONS = [
    ["$(…) of a\\0b\\n", _observe_probes_replay_js__WEBPACK_IMPORTED_MODULE_1__/* .REPLAYS */ .$2.capture(), "a\0b\n"],
    ["$(…) of a\\n\\0\\n", _observe_probes_replay_js__WEBPACK_IMPORTED_MODULE_1__/* .REPLAYS */ .$2.capture(), "a\n\0\n"],
    ["$(…) of 1\\x802\\03\\n\\n", _observe_probes_replay_js__WEBPACK_IMPORTED_MODULE_1__/* .REPLAYS */ .$2.capture(), "1\x802\x003\n\n"],
    ["read -r of a\\0b\\n", READ, "a\0b\n"],
    ["read -r of a\\xc3\\nb\\n", READ, "a\xc3\nb\n"],
    ["read -d '' of a\\0b", _observe_probes_replay_js__WEBPACK_IMPORTED_MODULE_1__/* .REPLAYS */ .$2.delimitedRead, "a\0b"],
    ["$(<file) of a\\n", _observe_probes_replay_js__WEBPACK_IMPORTED_MODULE_1__/* .REPLAYS */ .$2.fileRead, "a\n"],
    ["echo 'a\\0b\\c'", "echo 'a\\0b\\c'"],
    ["echo -n a", "echo -n a"],
    ["printf '\\x00a'", "printf '\\x00a'"],
    ["printf %s of 200 kB: bytes", _observe_probes_replay_js__WEBPACK_IMPORTED_MODULE_1__/* .REPLAYS */ .$2.longArgument("printf", 200_000)],
];
function cellOf(outcome) {
    if (!outcome)
        return "?";
    const { bytes, succeeded, complained } = outcome;
    return `${bytes.length > 0 ? (0,_util_show_js__WEBPACK_IMPORTED_MODULE_8__/* .showBytes */ .ni)(bytes) : "(empty)"}${!succeeded ? " !" : complained ? " *" : ""}`;
}
/** What each shell, started as `sh`, does with odd bytes on this machine. */
function measureShells(options, host, format) {
    // No script runs, so any folder that is sure to be there serves as the repository.
    const nowhere = { root: _sandbox_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .SUPERVISOR */ .hT, files: [] };
    const tabulate = async (machine) => {
        const { shells, warnings } = machine;
        const setups = (0,_sandbox_shells_setup_js__WEBPACK_IMPORTED_MODULE_5__/* .setupsFor */ .SZ)(shells, options.locales, { dialect: "sh", flags: [] });
        const answersTo = async (code, input) => (await (0,_observe_probes_replay_js__WEBPACK_IMPORTED_MODULE_1__/* .replay */ .eZ)(machine, (0,_sandbox_shells_emulation_js__WEBPACK_IMPORTED_MODULE_4__/* .speakingFor */ .z)(setups, code, input), code, input)).outcomes;
        const rows = await Promise.all(QUESTIONS.map(async ([label, code, input]) => ({
            label,
            heading: input ? `${label.split(" of ")[0]} of ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_8__/* .showBytes */ .ni)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .toBytes */ .ZJ)(input))}` : label,
            outcomes: await answersTo(code, input ? (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .toBytes */ .ZJ)(input) : _util_bytes_js__WEBPACK_IMPORTED_MODULE_7__/* .EMPTY */ .wg),
        })));
        if (format === "json") {
            const answers = (outcomes) => outcomes.map(({ setup, bytes, succeeded, complained }) => ({
                shell: setup.shell.name,
                locale: setup.locale,
                hex: bytes.toString("hex"),
                succeeded,
                complained,
            }));
            return (0,_report_json_js__WEBPACK_IMPORTED_MODULE_9__/* .toJson */ .a)({
                shells: shells.map(({ name, version }) => ({ name, version })),
                behaviours: rows.map(({ label, outcomes }) => ({ question: label, answers: answers(outcomes) })),
                notes: warnings,
            });
        }
        const grid = [
            ["", ...setups.map(({ shell }) => shell.name)],
            ["version", ...setups.map(({ shell }) => shell.version)],
            ["locale", ...setups.map(({ locale }) => locale)],
            ...rows.map(({ heading, outcomes }) => [
                heading,
                ...setups.map((setup) => cellOf(outcomes.find((one) => one.setup === setup))),
            ]),
        ];
        const width = (column) => Math.max(...grid.map((cells) => cells[column]?.length ?? 0));
        const lines = grid.map((cells) => cells
            .map((cell, column) => cell.padEnd(width(column)))
            .join("  ")
            .trimEnd());
        return [
            ...lines,
            "",
            "Each shell was started as sh.  * it also wrote to stderr  ! it failed",
            ...(shells.some(_sandbox_shells_catalogue_js__WEBPACK_IMPORTED_MODULE_3__/* .isEmulation */ .Nr) ? ["? only a real Mac can tell"] : []),
            ...warnings,
            "",
        ].join("\n");
    };
    return (0,_observe_machine_js__WEBPACK_IMPORTED_MODULE_0__/* .withMachine */ .c)(options, nowhere, (0,_scripts_plan_script_js__WEBPACK_IMPORTED_MODULE_6__/* .wantedShells */ .XF)(options, []), host, tabulate, "questions");
}


/***/ })

};
