export const id = 647;
export const ids = [647];
export const modules = {

/***/ 1647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explain: () => (/* binding */ explain)
/* harmony export */ });
/* harmony import */ var _config_rule_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8587);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4893);


const WIDTH = 80;
/** Breaks prose at spaces. `label` stands before the first line, and the others are indented as far. */
function wrapped(text, label = "") {
    const room = WIDTH - label.length;
    const lines = text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? [];
    return label + lines.join(`\n${" ".repeat(label.length)}`);
}
const asCode = (title, lines) => [title, ...lines.map((line) => `  ${line}`)].join("\n");
/** What a rule finds, and how to fix it. It needs no network, and no shell. */
function explain(rule) {
    const { title, help, patterns } = (0,_rules_index_js__WEBPACK_IMPORTED_MODULE_0__/* .ruleNamed */ .QZ)(rule);
    const { why, wrong, right, fix, notes, isAboutConfig, isMootForText } = help;
    const rows = patterns.map(({ name, finds }) => ({ name: name.slice(rule.length + 1), finds }));
    const width = Math.max(0, ...rows.map(({ name }) => name.length));
    const finds = rows.map(({ name, finds }) => wrapped(finds, `  ${name.padEnd(width)}  `));
    const paragraphs = [
        wrapped(`${rule}: ${title}`),
        wrapped(why),
        ...(finds.length > 0 ? [["What it finds:", ...finds].join("\n")] : []),
        asCode("Wrong:", wrong),
        asCode("Right:", right),
        ...[fix, ...notes].map((text) => wrapped(text)),
        ...(isMootForText
            ? [asCode("If the script only ever gets UTF-8 text, say so:", ["# nul-portability data=text"])]
            : []),
        ...(rule === "unused-disable" || isAboutConfig
            ? []
            : [
                asCode("To accept one finding, put this above its line:", [
                    `# nul-portability disable=${rule} -- why it is safe`,
                ]),
            ]),
        asCode(`To turn the rule off, give --disable ${rule}, or put this in\n.github/nul-portability.yml:`, [
            `rules: { ${rule}: off }`,
        ]),
        (0,_config_rule_names_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)(rule),
    ];
    return `${paragraphs.join("\n\n")}\n`;
}


/***/ })

};
