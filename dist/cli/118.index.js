export const id = 118;
export const ids = [118];
export const modules = {

/***/ 7118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listPlan: () => (/* binding */ listPlan)
/* harmony export */ });
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4661);
/* harmony import */ var _flow_facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2806);
/* harmony import */ var _report_adoption_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3808);
/* harmony import */ var _report_json_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2794);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4893);
/* harmony import */ var _sandbox_shells_catalogue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5866);
/* harmony import */ var _scripts_discovery_shebang_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4765);
/* harmony import */ var _scripts_plan_plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7823);
/* harmony import */ var _scripts_plan_script_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3919);
/* harmony import */ var _scripts_plan_sources_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2812);
/* harmony import */ var _scripts_plan_tests_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6591);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5217);
/* harmony import */ var _util_show_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(711);













/** Each piece of embedded code has its own shell. Where that is only "sh", it is tried in the common ones. */
function shellsIn({ main }, shells, areNamed) {
    if (!main.extract || areNamed)
        return shells.map(({ name }) => name);
    const dialects = (0,_util_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(main.syntax.nodes.flatMap(({ layer, parent }) => (parent ? [] : ((0,_scripts_discovery_shebang_js__WEBPACK_IMPORTED_MODULE_5__/* .dialectNamed */ .Gl)(layer.shell ?? "sh") ?? "sh"))));
    const runsCode = ({ name, kind }) => dialects.some((dialect) => (dialect === "sh" ? _scripts_plan_script_js__WEBPACK_IMPORTED_MODULE_7__/* .COMMON_SHELLS */ .Q2.includes(name) : kind?.dialect === dialect));
    return shells.filter(runsCode).map(({ name }) => name);
}
/** What a check would run. Nothing is started, so a shell of the user's own is taken for what its name begins with. */
async function listPlan(options, root, format, signal) {
    const { plan, notes } = await (0,_report_adoption_select_js__WEBPACK_IMPORTED_MODULE_2__/* .select */ .L)(await (0,_scripts_plan_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .makePlan */ .C)(options, root, signal));
    const shells = (0,_scripts_plan_script_js__WEBPACK_IMPORTED_MODULE_7__/* .wantedShells */ .XF)(options, plan.scripts, plan.tests).map(({ name }) => ({
        name,
        binary: "",
        home: name,
        version: "",
        kind: _sandbox_shells_catalogue_js__WEBPACK_IMPORTED_MODULE_4__/* .CATALOGUE */ .yh.find((kind) => name.startsWith(kind.name)),
    }));
    const execute = options.execute ?? "all";
    const isProbed = execute === "all" ? _rules_index_js__WEBPACK_IMPORTED_MODULE_3__/* .hasProbes */ .Y7 : (facts) => (0,_rules_index_js__WEBPACK_IMPORTED_MODULE_3__/* .probesAt */ .ZX)(facts).some(({ probes }) => probes.length > 0);
    const scripts = plan.scripts.map((script) => {
        const { path, settings } = script;
        const skipped = (0,_scripts_plan_script_js__WEBPACK_IMPORTED_MODULE_7__/* .obstacleTo */ .zv)(script, shells, options);
        if (skipped)
            return { path, skipped };
        const program = (0,_scripts_plan_sources_js__WEBPACK_IMPORTED_MODULE_8__/* .loadProgram */ .L0)(plan.repository, script);
        const sites = program.sites.filter((site) => site.kind !== "write");
        const isRun = !script.extract && !script.isUnmarked && (options.execute ?? "all") === "all";
        const feed = settings.feed ? (0,_config_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .describeFeed */ .kB)(settings.feed) : "stdin, or else a file as $1";
        return {
            path,
            isRun,
            shells: shellsIn(program, (0,_scripts_plan_script_js__WEBPACK_IMPORTED_MODULE_7__/* .shellsOf */ .tJ)(script, shells, options), settings.shells !== undefined),
            feed: isRun ? feed : "none",
            fixtures: isRun ? settings.fixtures.map(({ name }) => name) : [],
            data: settings.data,
            sites: sites.length,
            probes: sites.filter((site) => isProbed((0,_flow_facts_js__WEBPACK_IMPORTED_MODULE_1__/* .factsAt */ .vD)(program, site))).map((site) => `${site.path}:${site.line}`),
        };
    });
    const tests = plan.tests.map((test) => ({
        name: test.name,
        expect: test.expect,
        shells: (0,_scripts_plan_tests_js__WEBPACK_IMPORTED_MODULE_9__/* .shellsOfTest */ .t)(test, shells, options).map(({ name }) => name),
        fixtures: test.fixtures.map(({ name }) => name),
        data: test.data,
        random: test.random,
        timeout: test.timeout,
    }));
    if (format === "json")
        return (0,_report_json_js__WEBPACK_IMPORTED_MODULE_12__/* .toJson */ .a)({ ...(options.execute && { execute }), scripts, ...(tests.length > 0 && { tests }), notes });
    const testLines = tests.flatMap((test) => [
        `test ${(0,_util_show_js__WEBPACK_IMPORTED_MODULE_10__/* .quoted */ .TL)(test.name)}`,
        `  expect:   ${test.expect}, within ${test.timeout} s a run`,
        `  shells:   ${test.shells.join(" ")}`,
        `  fixtures: ${[...test.fixtures, ...(test.random > 0 ? [`and ${test.random} random`] : [])].join(" ")} (data: ${test.data})`,
    ]);
    const sum = [(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(scripts.length, "script"), ...(tests.length > 0 ? [(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(tests.length, "test")] : [])];
    const lines = scripts.flatMap((script) => script.skipped === undefined
        ? [
            `./${script.path}`,
            `  shells:   ${script.shells.join(" ")}`,
            ...(script.isRun
                ? [`  feed:     ${script.feed}`, `  fixtures: ${script.fixtures.join(" ")} (data: ${script.data})`]
                : ["  not run as a whole: its lines are only tried one by one"]),
            `  sites:    ${(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(script.sites, "place")} with $(…) or read${script.probes.length > 0 ? `; to be tried alone: ${script.probes.join(" ")}` : ""}`,
        ]
        : [`./${script.path}`, `  skipped:  ${script.skipped}`]);
    return `${[...lines, ...testLines, ...notes, `${(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .inWords */ .r4)(sum)}. Nothing was run.`].map(_util_show_js__WEBPACK_IMPORTED_MODULE_10__/* .visible */ .RK).join("\n").replaceAll("##[", "## [")}\n`;
}


/***/ })

};
