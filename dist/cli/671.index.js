export const id = 671;
export const ids = [671];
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


/***/ }),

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

/***/ 5671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkTests: () => (/* binding */ checkTests)
});

// EXTERNAL MODULE: ./src/sandbox/shells/setup.ts
var setup = __webpack_require__(9134);
// EXTERNAL MODULE: ./src/scripts/plan/tests.ts
var tests = __webpack_require__(6591);
// EXTERNAL MODULE: ./src/util/lists.ts
var lists = __webpack_require__(5217);
// EXTERNAL MODULE: ./src/tests/account.ts
var account = __webpack_require__(7637);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
// EXTERNAL MODULE: ./src/judge/identity.ts
var identity = __webpack_require__(6325);
// EXTERNAL MODULE: ./src/knowledge/fixtures/builtin.ts
var builtin = __webpack_require__(6984);
// EXTERNAL MODULE: ./src/scripts/plan/statements.ts
var statements = __webpack_require__(3474);
// EXTERNAL MODULE: ./src/util/interruption.ts
var interruption = __webpack_require__(4585);
// EXTERNAL MODULE: ./src/util/quote.ts
var quote = __webpack_require__(5796);
// EXTERNAL MODULE: ./src/util/show.ts
var show = __webpack_require__(711);
// EXTERNAL MODULE: ./src/fixes/offer.ts
var offer = __webpack_require__(2405);
// EXTERNAL MODULE: ./src/judge/judge.ts + 7 modules
var judge = __webpack_require__(1759);
// EXTERNAL MODULE: ./src/observe/runs/results.ts + 1 modules
var runs_results = __webpack_require__(5297);
// EXTERNAL MODULE: ./src/observe/runs/traced-setups.ts
var traced_setups = __webpack_require__(7467);
// EXTERNAL MODULE: ./src/observe/tracing/intercept.ts
var intercept = __webpack_require__(9547);
// EXTERNAL MODULE: ./src/observe/tracing/tap.ts
var tap = __webpack_require__(6032);
// EXTERNAL MODULE: ./src/observe/tracing/trace.ts
var tracing_trace = __webpack_require__(3116);
// EXTERNAL MODULE: ./src/rules/evidence.ts
var rules_evidence = __webpack_require__(6166);
// EXTERNAL MODULE: ./src/scripts/discovery/discover.ts + 12 modules
var discover = __webpack_require__(2278);
// EXTERNAL MODULE: ./src/scripts/plan/plan.ts + 3 modules
var plan_plan = __webpack_require__(7823);
// EXTERNAL MODULE: ./src/scripts/plan/script.ts
var script = __webpack_require__(3919);
// EXTERNAL MODULE: ./src/util/bytes.ts
var util_bytes = __webpack_require__(1671);
// EXTERNAL MODULE: ./src/util/memoized.ts
var memoized = __webpack_require__(6306);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/observe/changes.ts
var changes = __webpack_require__(5149);
// EXTERNAL MODULE: ./src/observe/measure.ts
var measure = __webpack_require__(1600);
// EXTERNAL MODULE: ./src/observe/probes/replay.ts
var replay = __webpack_require__(6303);
// EXTERNAL MODULE: ./src/rules/probe.ts
var probe = __webpack_require__(2465);
// EXTERNAL MODULE: ./src/scripts/syntax/sites.ts
var sites = __webpack_require__(4414);
// EXTERNAL MODULE: ./src/util/abridge.ts
var abridge = __webpack_require__(1966);
;// CONCATENATED MODULE: ./src/tests/losses.ts










// What each kind of site may have lost of a test's input, from what a recorded run brought to it.
/** How many different values of one site are measured. */
const SAMPLES = 4;
const isOdd = (bytes) => (0,util_bytes/* hasNul */.Y0)(bytes) || !(0,external_node_buffer_.isAscii)(bytes);
/** `dependsOnInput` tells whether the site gets other bytes when the input is another. */
async function lossesAtSubstitution({ machine, setups, site, origin, fixture }, values, dependsOnInput) {
    const sent = (0,abridge/* abridge */.pY)(fixture);
    const losses = [];
    for (const value of (0,lists/* uniqueBy */.pD)(values.filter(({ bytes }) => isOdd(bytes)), ({ bytes }) => (0,util_bytes/* toRaw */.ux)(bytes)).slice(0, SAMPLES)) {
        const measurement = await (0,measure/* measure */.xP)(machine, setups, site, value);
        const piece = sent.includes(value.bytes) ? value.bytes : value.bytes.includes(sent) ? sent : undefined;
        const isLoss = measurement.outcomes.some((outcome) => (0,rules_evidence/* isCut */.xZ)(outcome, measurement.input));
        if (isLoss && (piece || (await dependsOnInput())))
            losses.push({
                piece,
                evidence: { kind: "captured", site, origin, role: undefined, warningSeen: undefined, ...measurement },
            });
    }
    const ended = values.find(({ bytes }) => (0,changes/* endsLike */.Ml)(bytes, sent));
    if (!ended)
        return losses;
    const bytes = (0,abridge/* excerpt */.Kb)(ended.bytes, ended.bytes.length, probe/* MEASURED_LENGTH */.gw);
    const measurement = await (0,measure/* measure */.xP)(machine, setups, site, { ...ended, bytes });
    return [
        ...losses,
        { piece: bytes.subarray(-sent.length), evidence: { kind: "stripped", site, origin, ...measurement } },
    ];
}
async function lossesAtRead(subject, readings) {
    const { machine, setups, site, origin, fixture } = subject;
    const own = readings.filter(({ consumed }) => fixture.includes(consumed));
    const losses = [];
    const odd = (0,sites/* splitsAtNul */.M3)(site)
        ? undefined
        : (own.find(({ consumed }) => (0,util_bytes/* hasNul */.Y0)(consumed)) ?? own.find(({ consumed }) => isOdd(consumed)));
    if (odd) {
        const bytes = (0,measure/* linesAt */.R4)(odd.consumed, Math.max(0, odd.consumed.indexOf(util_bytes/* NUL */.wh)));
        const measurement = await (0,measure/* measure */.xP)(machine, setups, site, { bytes, locale: odd.locale });
        losses.push({ piece: bytes, evidence: { kind: "misread", site, origin, hung: [], ...measurement } });
    }
    for (const evidence of await (0,changes/* changesAtRead */.bS)(subject, own))
        losses.push({ piece: evidence.input, evidence });
    const unended = site.command === "read" && (0,sites/* stopsAtNewline */.hm)(site) ? own.find(changes/* isUnended */.wA) : undefined;
    if (unended) {
        const piece = (0,measure/* linesAt */.R4)(unended.consumed, unended.consumed.length - 1);
        losses.push({
            piece,
            evidence: { kind: "unterminated", site, origin, ...(await (0,replay/* replay */.eZ)(machine, setups, replay/* REPLAYS */.$2.lineLoop, piece)) },
        });
    }
    return losses;
}
async function lossesAtWrite(subject, calls) {
    const { machine, setups, site, origin, fixture } = subject;
    const losses = [];
    for (const call of calls.filter((one) => (0,changes/* pieceIn */.a$)(one, fixture)).slice(0, SAMPLES)) {
        const { args } = call;
        const measurement = await (0,measure/* measure */.xP)(machine, setups, site, call);
        const input = (0,util_bytes/* toBytes */.ZJ)(args.join(" "));
        if ((0,rules_evidence/* bytesDiffer */.Qj)(measurement.outcomes))
            losses.push({
                piece: (0,util_bytes/* toBytes */.ZJ)((0,changes/* pieceIn */.a$)(call, fixture) ?? ""),
                evidence: { kind: "written", site, origin, args, shows: true, ...measurement, input },
            });
    }
    return [...losses, ...(await (0,changes/* changesAtWrite */.gi)(subject, calls)).map((evidence) => ({ piece: undefined, evidence }))];
}

// EXTERNAL MODULE: ./src/tests/outcome.ts
var tests_outcome = __webpack_require__(6865);
// EXTERNAL MODULE: ./src/tests/run.ts + 1 modules
var tests_run = __webpack_require__(6979);
;// CONCATENATED MODULE: ./src/tests/blame.ts

















// A failed test is run again with recording, to find the first site that lost its bytes.
/** Recording slows a test down, so it gets this many times its `timeout`. */
const RECORDING_ALLOWANCE = 4;
/** Each `read` costs one more run of the test. */
const MOST_READS = 12;
/** A test may start any script of the repository, so all of them are recorded, except vendored ones. */
const recordedIn = (0,memoized/* memoized */.x)((machine) => (0,memoized/* memoized */.x)((plan) => {
    const planned = (0,discover/* scriptsBelow */.A)(plan.repository, "")
        .flatMap(({ path }) => (plan.ownerOf(path).kind === "foreign" ? [] : ((0,plan_plan/* plannedScriptAt */.b)(plan, path) ?? [])))
        .filter((one) => !(0,script/* obstacleTo */.zv)(one, machine.shells, plan.options));
    const scripts = planned.map((one) => ({
        script: (0,script/* loadScript */.k0)(plan, one, machine.shells),
        isForSh: one.interpreter.dialect === "sh",
    }));
    const all = scripts.flatMap((one) => one.script.program.sites.filter(({ at }) => !at.layer.shell).map((site) => ({ ...one, site })));
    const programs = scripts.map(({ script }) => script.program);
    return {
        copy: (0,tap/* tappedCopy */.g)(programs, all.map(({ site }) => site), true),
        sites: new Map(all.map((one) => [one.site.id, one])),
    };
}));
/** Whether what a site did in the shell that ran it can be the cause of that run's failure. */
function explains({ expect }, trial, failed, { evidence, piece }, own) {
    const { kind, input, outcomes } = evidence;
    const differsFrom = (others) => outcomes.some((other) => others.some(({ setup }) => setup === other.setup) && (0,rules_evidence/* outcomeKey */._3)(other) !== (0,rules_evidence/* outcomeKey */._3)(own));
    if (expect === "agreement")
        return differsFrom(trial.outcomes.filter((other) => (0,tests_outcome/* answerOf */.ut)(other) !== (0,tests_outcome/* answerOf */.ut)(failed)));
    if (kind === "written")
        return ((piece !== undefined && !own.bytes.includes(piece)) ||
            differsFrom(trial.outcomes.filter((other) => !trial.failed.includes(other))));
    if ((kind === "captured" || kind === "misread") && !(0,rules_evidence/* isCut */.xZ)(own, input))
        return false;
    // With no output to go by, one lost newline proves nothing: most scripts put it back.
    if (expect !== "round-trip" || failed.status !== 0)
        return kind !== "stripped" || (0,util_bytes/* trailingNewlines */.KE)(input) > 1;
    return (!piece ||
        (!failed.stdout.includes(piece) &&
            (kind !== "stripped" || failed.stdout.includes(own.bytes.subarray(-piece.length)))));
}
/** The test's words stand for the script's settings: these shells run it, and no byte may be lost. */
function asTested(script, setups) {
    return {
        ...script,
        setups,
        settings: { ...script.settings, data: "exact" },
        commonShells: new Set(setups.map(({ shell }) => shell.name)),
        areShellsNamed: true,
        isShellAssumed: false,
        ownershipOf: () => "own",
    };
}
async function errorFor(machine, script, site, { evidence }) {
    const results = new runs_results/* RunResults */.M();
    results.sites.open(site).evidence.push(evidence);
    const errors = (await (0,judge/* judge */.S)(machine.signal, script, results)).findings.filter(({ finding }) => finding.severity === "error");
    return (0,offer/* withFixes */.O)(machine, script, errors.slice(0, 1));
}
async function blameIn(machine, plan, test, trial, failed) {
    const { copy, sites } = recordedIn(machine)(plan);
    const record = async (shown, bytes = trial.input.bytes) => {
        const run = (0,tests_run/* runOfTest */.LS)(machine, plan.repository, test, failed.setup, { ...trial.input, bytes }, shown);
        return new tracing_trace/* Trace */.C(failed.setup, await machine.sandbox.run({ ...run, seconds: RECORDING_ALLOWANCE * run.seconds }), true);
    };
    const trace = await record(copy);
    // A run that recording has changed says nothing of the one that failed.
    if ((0,tests_outcome/* outcomeOf */.sG)(test, failed.setup, trial.input, trace.observation).status !== failed.status)
        return [];
    const another = (0,memoized/* once */.O)(() => record(copy, Buffer.concat([(0,util_bytes/* toBytes */.ZJ)("x"), trial.input.bytes])));
    const fed = { feed: { kind: "stdin" }, fixture: trial.input, isGuess: false };
    const origin = { kind: "run", fed, tookFixture: true, isOfTest: true };
    let reads = 0;
    const lossesAt = async ({ site, ...subject }) => {
        if (site.kind === "write")
            return lossesAtWrite({ ...subject, site }, trace.calls(site.id));
        if (site.kind === "read") {
            const intercepted = reads++ < MOST_READS ? (0,intercept/* interceptedCopy */.T)(subject.program, site, "keep") : undefined;
            return intercepted ? lossesAtRead({ ...subject, site }, (await record(intercepted)).readings) : [];
        }
        const bytesIn = (one) => Buffer.concat(one.values(site.id).map(({ bytes }) => bytes));
        return lossesAtSubstitution({ ...subject, site }, trace.values(site.id), async () => !bytesIn(await another()).equals(bytesIn(trace)));
    };
    for (const { site, script, isForSh } of trace.order.flatMap((id) => sites.get(id) ?? [])) {
        const setups = isForSh ? trial.outcomes.map(({ setup }) => setup) : script.setups;
        for (const loss of await lossesAt({
            machine,
            program: script.program,
            setups,
            site,
            origin,
            fixture: trial.input.bytes,
        })) {
            const own = loss.evidence.outcomes.find(({ setup }) => !isForSh || setup === failed.setup);
            const errors = own && explains(test, trial, failed, loss, own)
                ? await errorFor(machine, asTested(script, setups), site, loss)
                : [];
            if (errors.length > 0)
                return errors;
        }
    }
    return [];
}
/** The first site that lost the bytes of a failed trial, as an error with the basis `stated`. None if no site is to blame. */
async function blame(machine, plan, test, trial) {
    if (trial.input.bytes.length === 0)
        return [];
    const ranked = (0,traced_setups/* byWorthTracing */.SH)(trial.failed.map(({ setup }) => setup)).flatMap((setup) => trial.failed.filter((one) => one.setup === setup));
    for (const failed of (0,lists/* uniqueBy */.pD)(ranked, tests_outcome/* answerOf */.ut)) {
        const findings = await blameIn(machine, plan, test, trial, failed);
        if (findings.length > 0)
            return findings;
    }
    return [];
}

;// CONCATENATED MODULE: ./src/tests/findings.ts











/** Each is run again with recording. The built-in fixtures fit, and a folder of a thousand files need not. */
const MOST_BLAMED = 24;
const REPORTED_BYTES = 1024;
/** A rule advises this, but a comment in a script does not change what a test feeds it. */
const COMMENT_FOR_TEXT = "the comment: # nul-portability data=text";
const hexOf = (bytes) => bytes.toString("hex", 0, REPORTED_BYTES);
const groupsIn = (test, trial) => (0,account/* groupsOf */.c1)((0,account/* shownOutcomes */.$w)(test, trial)).map((group) => ({
    shells: (0,account/* shellNames */.bW)(group),
    behaviour: (0,account/* endOf */.pJ)(group[0], test.timeout),
    hex: test.expect === "success" ? "" : hexOf(group[0].stdout),
}));
/** The built-in fixtures have one oddity each, the plainest first. Of the others, the shorter is the simpler. */
function simplestFirst(failures) {
    const rankOf = ({ input }) => builtin/* BUILT_IN */.$A.includes(input) ? builtin/* BUILT_IN */.$A.indexOf(input) : builtin/* BUILT_IN */.$A.length + input.bytes.length;
    return failures.toSorted((a, b) => rankOf(a) - rankOf(b));
}
function commandFor({ options, config }, { name }) {
    const flags = [
        ...(options.config && config.path ? ["--config", (0,quote/* shellQuote */.Z)(config.path)] : []),
        ...(options.sandbox === "none" ? ["--sandbox none"] : []),
        name.startsWith("-") ? `--test=${(0,quote/* shellQuote */.Z)(name)}` : `--test ${(0,quote/* shellQuote */.Z)(name)}`,
    ];
    return `nul-portability ${flags.join(" ")}`;
}
/** What a finding says of the test, whether it stands at a site or in the config file. */
function wordsOf(plan, test, trial, site) {
    const [what, where] = (0,account/* diagnosisOf */.jo)(test, trial);
    const parts = {
        diagnosis: site ? `${what} ${where}` : what,
        bytes: (0,show/* visible */.RK)((0,account/* accountInBrief */.lw)(test, trial)),
        basis: site?.parts ? `${site.parts.diagnosis} ${site.parts.bytes}` : "",
        repair: site?.parts?.repair.replace(COMMENT_FOR_TEXT, "data: text in the test") ?? "",
    };
    return {
        test: test.name,
        account: (0,account/* accountOf */.XP)(test, trial),
        parts,
        message: Object.values(parts).filter(Boolean).join(" "),
        reproduce: commandFor(plan, test),
    };
}
function failedTest(plan, test, trial) {
    const { everywhere } = plan.config;
    const severity = (0,statements/* levelIn */.Mc)([everywhere], "failed-test") ?? "error";
    if (severity === "off" || (0,schema/* listOf */.c3)(everywhere.settings.disable).includes("failed-test"))
        return [];
    const evidence = {
        fixture: trial.input.name,
        inputHex: hexOf(trial.input.bytes),
        locale: (0,lists/* unique */.Am)(trial.failed.map(({ setup }) => setup.locale)).join(" "),
        groups: groupsIn(test, trial),
    };
    return [
        {
            rule: "failed-test",
            pattern: `failed-test/${test.expect}`,
            severity,
            basis: "stated",
            ...test.place,
            foundBy: "run",
            evidence,
            ...wordsOf(plan, test, trial, undefined),
            ...(0,identity/* identityOf */.c)("failed-test", test.name, []),
        },
    ];
}
/**
 * One finding for each site and rule that is to blame, with the simplest input that shows it. The test itself gets one
 * if it fails in a shell for which no site is to blame.
 */
async function findingsOf(machine, plan, test, failures) {
    const notes = [];
    const answered = failures
        .filter((trial) => !(0,account/* isFailingAlike */.xO)(test, trial))
        .map((trial) => ({ ...trial, failed: trial.failed.filter((outcome) => !(0,tests_outcome/* isCutShort */.zy)(outcome)) }))
        .filter(({ failed }) => failed.length > 0);
    const blamed = await (0,lists/* mapConcurrently */.X2)(answered.slice(0, MOST_BLAMED), plan.options.jobs, async (trial) => {
        const sites = await (0,interruption/* contained */.k_)(machine.signal, () => blame(machine, plan, test, trial), (reason) => {
            notes.push(`The failure of the test ${(0,show/* quoted */.TL)(test.name)} could not be traced: ${(0,show/* visible */.RK)(reason)}`);
            return [];
        });
        return sites.map((site) => ({ trial, site }));
    });
    const causes = (0,lists/* uniqueBy */.pD)(blamed.flat(), ({ site }) => `${site.rule} ${site.line} ${site.column} ${site.path}`);
    const explained = new Set(blamed.flat().flatMap(({ trial }) => (0,account/* shownOutcomes */.$w)(test, trial).map(({ setup }) => setup)));
    const unexplained = failures
        .map((trial) => ({
        ...trial,
        failed: trial.failed.filter((outcome) => (0,tests_outcome/* isCutShort */.zy)(outcome) || !explained.has(outcome.setup)),
    }))
        .find(({ failed }) => failed.length > 0);
    return {
        findings: [
            ...causes.map(({ trial, site }) => ({ ...site, ...wordsOf(plan, test, trial, site) })),
            ...(unexplained ? failedTest(plan, test, unexplained) : []),
        ],
        notes: (0,lists/* unique */.Am)(notes),
    };
}

;// CONCATENATED MODULE: ./src/tests/runner.ts


/** How many smaller inputs are tried for one failure, and how many of those a run that hits a limit counts for. */
const [MOST_SHRINKS, COST_OF_A_LIMIT] = [500, 100];
const RUNS_PER_WORKER = 3;
/** The comment keeps it in the bundle's one file, with its licence. It is still evaluated only when it is needed. */
const loadRandom = () => Promise.resolve(/* import() eager */).then(__webpack_require__.bind(__webpack_require__, 6930));
const randomInput = (bytes) => ({ name: "random", bytes });
const setupsOf = (outcomes) => outcomes.map(({ setup }) => setup);
class TestRunner {
    machine;
    plan;
    test;
    listener;
    #failures = [];
    #tally;
    /** The setups that get further inputs. */
    #active;
    #first;
    #hasSucceeded = false;
    constructor(machine, plan, test, setups, listener) {
        this.machine = machine;
        this.plan = plan;
        this.test = test;
        this.listener = listener;
        this.#active = new Set(setups);
        this.#tally = new Map(setups.map((setup) => [setup, { tried: 0, passed: 0 }]));
    }
    async run() {
        await this.#inOrder(this.test.fixtures, (trial) => this.#takeFixture(trial));
        if (this.test.random > 0 && this.#active.size > 0) {
            const { randomInputs } = await loadRandom();
            const inputs = randomInputs(this.test.random, this.test.data).map(randomInput);
            await this.#inOrder(inputs, (trial) => this.#takeRandom(trial));
        }
        // Shells that all fail alike agree too, and that shows nothing.
        if (this.#first && this.#failures.length === 0 && !this.#hasSucceeded) {
            this.#failures.push({ ...this.#first, failed: this.#first.outcomes });
            for (const counts of this.#tally.values())
                counts.passed = 0;
        }
        return { failures: this.#failures, tally: this.#tally };
    }
    async #outcomeOf(input, setup) {
        const { machine, plan, test } = this;
        return (0,tests_outcome/* outcomeOf */.sG)(test, setup, input, await machine.sandbox.run((0,tests_run/* runOfTest */.LS)(machine, plan.repository, test, setup, input)));
    }
    /**
     * Runs ahead to keep the workers busy, but takes the trials in order, and drops what a setup did after it was stopped.
     * So the result does not depend on the number of jobs. The first input runs alone, since a hang usually shows there.
     */
    async #inOrder(inputs, take) {
        const pending = [];
        const takeOldest = async () => {
            for (const { input, outcomes } of pending.splice(0, 1)) {
                const kept = (await outcomes).filter(({ setup }) => this.#active.has(setup));
                if (kept.length > 0)
                    await take((0,tests_outcome/* trialOf */.Qm)(this.test, input, kept));
            }
        };
        for (const input of inputs) {
            this.listener.advance(this.#tally.size - this.#active.size);
            const outcomes = Promise.all([...this.#active].map((setup) => this.#outcomeOf(input, setup).finally(() => this.listener.advance(1))));
            // When the check is stopped, only the oldest is waited for.
            outcomes.catch(() => { });
            pending.push({ input, outcomes });
            const ahead = this.#first ? Math.ceil((RUNS_PER_WORKER * this.plan.options.jobs) / this.#tally.size) : 0;
            if (pending.length > ahead)
                await takeOldest();
        }
        while (pending.length > 0)
            await takeOldest();
    }
    #count(trial, failed) {
        this.#first ??= trial;
        this.#hasSucceeded ||= trial.outcomes.some(({ status }) => status === 0);
        for (const [setup, counts] of this.#tally) {
            if (!setupsOf(trial.outcomes).includes(setup))
                continue;
            counts.tried++;
            if (!failed.includes(setup))
                counts.passed++;
        }
    }
    /** A setup that timed out, or in which `setup` failed, gets no more inputs: each could take the whole timeout. */
    #takeFixture(trial) {
        this.#count(trial, setupsOf(trial.failed));
        this.listener.show(trial);
        if (trial.failed.length > 0)
            this.#failures.push(trial);
        for (const { setup } of trial.failed.filter(tests_outcome/* isCutShort */.zy))
            this.#active.delete(setup);
    }
    /** Each setup goes on until its own first failure, so one broken shell does not cut the others short. */
    async #takeRandom(trial) {
        for (const outcome of trial.failed) {
            if (!this.#active.has(outcome.setup))
                continue;
            const smallest = await this.#shrunk(trial, outcome);
            this.#failures.push(smallest);
            this.listener.show(smallest);
            for (const { setup } of smallest.failed)
                this.#active.delete(setup);
            this.#active.delete(outcome.setup);
        }
        this.#count(trial, setupsOf(trial.outcomes).filter((setup) => !this.#active.has(setup)));
        if (this.test.expect === "agreement" && this.#active.size < 2)
            this.#active.clear();
    }
    /** Shrinks in the one shell that failed, or in two that disagree, and then tries the result in all. */
    async #shrunk(trial, outcome) {
        const { shrink } = await loadRandom();
        const { test } = this;
        const trialOn = async (bytes, setups) => (0,tests_outcome/* trialOf */.Qm)(test, randomInput(bytes), await Promise.all(setups.map((setup) => this.#outcomeOf(randomInput(bytes), setup))));
        const isContrast = (other) => test.expect === "agreement" && other.setup.locale === outcome.setup.locale && !trial.failed.includes(other);
        const setups = setupsOf([outcome, ...trial.outcomes.filter(isContrast).slice(0, 1)]);
        let room = MOST_SHRINKS;
        const bytes = await shrink(trial.input.bytes, test.data, async (candidate) => {
            if (room <= 0)
                return false;
            const { failed } = await trialOn(candidate, setups);
            room -= failed.some(({ limit }) => limit) ? COST_OF_A_LIMIT : 1;
            return failed.some((other) => (0,tests_outcome/* isCutShort */.zy)(other) === (0,tests_outcome/* isCutShort */.zy)(outcome));
        });
        const smallest = await trialOn(bytes, [...this.#active]);
        // A failure that does not repeat is a failure all the same.
        return smallest.failed.length > 0 ? smallest : trial;
    }
}

// EXTERNAL MODULE: ./src/report/byte-rows.ts
var byte_rows = __webpack_require__(562);
;// CONCATENATED MODULE: ./src/tests/transcript.ts




const START_OF_A_FLOOD = 1024;
const indented = (rows) => rows.map((row) => `  ${row}`);
/** A run that was ended for its flood of output is shown by the start of that. */
function rowsOf(bytes, { limit }) {
    const shown = limit === "output" ? bytes.subarray(0, START_OF_A_FLOOD) : bytes;
    return [...(0,byte_rows/* linesOf */.Dx)(shown).map((line) => (0,byte_rows/* outputRow */.ay)(line)), ...(shown.length < bytes.length ? ["| …"] : [])];
}
/** All that a trial printed, for `--test`. Shells that printed the same are shown once. */
function transcriptOf(test, trial) {
    const keyOf = (outcome) => `${trial.failed.includes(outcome)} ${(0,tests_outcome/* answerOf */.ut)(outcome)} ${(0,util_bytes/* digest */.br)(outcome.limit === "output" ? "" : outcome.stdout, outcome.stderr, outcome.setupOutput)}`;
    return (0,account/* groupsOf */.c1)(trial.outcomes, keyOf).flatMap((group) => {
        const [first] = group;
        const hasFailed = trial.failed.includes(first);
        const isEchoed = test.expect === "round-trip" && !hasFailed;
        const streams = [
            ["setup", first.setupOutput],
            ...(isEchoed ? [] : [[test.expect === "success" ? "output" : "stdout", first.stdout]]),
            ["stderr", first.stderr],
        ];
        const isOneSide = test.expect === "agreement" && trial.failed.length > 0;
        const result = `${hasFailed ? "FAILED" : isOneSide ? "compared with the others" : "passed"}, ${(0,account/* endOf */.pJ)(first, test.timeout)}${isEchoed ? ", the same bytes" : ""}`;
        return [
            `${(0,account/* headingOf */.Wm)(test, trial, group)}: ${result}`,
            ...indented(hasFailed ? (0,account/* byteRows */.Q_)(test, trial, group) : []),
            ...streams.flatMap(([name, bytes]) => (bytes.length > 0 ? indented([`${name}:`, ...rowsOf(bytes, first)]) : [])),
        ];
    });
}

;// CONCATENATED MODULE: ./src/tests/check-tests.ts







const inputsOf = ({ fixtures, random }) => fixtures.length + random;
function resultOf(test, failures, tally) {
    // With several locales, a shell is only as good as its worst.
    const shells = [...(0,lists/* groupBy */.$z)(tally, ([setup]) => setup.shell.name)].map(([name, own]) => ({
        name,
        tried: Math.min(...own.map(([, { tried }]) => tried)),
        passed: Math.min(...own.map(([, { passed }]) => passed)),
    }));
    return {
        name: test.name,
        status: failures.length > 0 ? "failed" : "passed",
        path: test.place.path,
        line: test.place.line,
        expect: test.expect,
        inputs: inputsOf(test),
        shells,
        failures: failures.map((trial) => ({
            fixture: trial.input.name,
            inputHex: hexOf(trial.input.bytes),
            inputBytes: trial.input.bytes.length,
            shells: (0,account/* shellNames */.bW)(trial.failed),
            groups: groupsIn(test, trial),
        })),
    };
}
/** Runs the plan's tests under each of their shells, and finds what is to blame for a failure. */
function checkTests(machine, plan, host) {
    const { options } = plan;
    const all = plan.tests.map((test) => ({
        test,
        setups: (0,setup/* setupsFor */.SZ)((0,tests/* shellsOfTest */.t)(test, machine.shells, options), options.locales, { dialect: "sh", flags: [] }),
    }));
    const total = all.reduce((sum, { test, setups }) => sum + inputsOf(test) * setups.length, 0);
    let done = 0;
    if (total > 0)
        host.testProgress?.(done, total);
    return (0,lists/* mapConcurrently */.X2)(all, options.jobs, async ({ test, setups }) => {
        const runs = await new TestRunner(machine, plan, test, setups, {
            advance(count) {
                done += count;
                host.testProgress?.(done, total);
            },
            show(trial) {
                if (options.test !== undefined)
                    host.transcribe?.(transcriptOf(test, trial));
            },
        }).run();
        const failures = simplestFirst(runs.failures);
        return { result: resultOf(test, failures, runs.tally), ...(await findingsOf(machine, plan, test, failures)) };
    });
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

/***/ 6930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   randomInputs: () => (/* binding */ randomInputs),
/* harmony export */   shrink: () => (/* binding */ shrink)
/* harmony export */ });
/* harmony import */ var fast_check__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8608);
/* harmony import */ var _knowledge_fixtures_builtin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6984);
/* harmony import */ var _util_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1671);
/* harmony import */ var _util_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5217);
// Loaded only for a test with `random`, so that no other check pays for fast-check.




const SEED = 1;
/** What shells, `echo`, `printf`, `read` and line tools treat specially. Each has one character a byte. */
const TROUBLESOME = [
    ..."\0\0\0\n\n\n\r\t  \\\\%'\"`$*?[]-#~&;=/.,:0",
    ...["\x01", "\x1a", "\x1b", "\x7f", "\x80", "\x81", "\x88", "\xc3", "\xff"],
    ...["\n\n", "\r\n", "\\\n", "\\n", "\\c", "\\0", "\\\\", "%s", "-n", "-e", "--"],
    ...["\u00e9", "\u20ac", "\u{1f600}", "\ufeff"].map(_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .rawFromText */ .sQ),
];
/** The same inputs every time, and a larger count only adds to them. A few are longer than a line of base64. */
function randomInputs(count, data) {
    const fits = (raw) => data !== "text" || (0,_knowledge_fixtures_builtin_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(raw));
    const anyByte = (0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .nd)(data === "text" ? { min: 1, max: 0x7f } : { min: 0, max: 0xff });
    const piece = (0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .oneof */ .CV)({ weight: 3, arbitrary: (0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .constantFrom */ .$p)(...TROUBLESOME.filter(fits)) }, { weight: 2, arbitrary: (0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .constantFrom */ .$p)(..."abcXYZ19") }, { weight: 1, arbitrary: anyByte.map((byte) => String.fromCharCode(byte)) });
    const upTo = (maxLength) => (0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YO)(piece, { minLength: 1, maxLength, size: "max" });
    const input = (0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .oneof */ .CV)({ weight: 3, arbitrary: upTo(4) }, { weight: 6, arbitrary: upTo(24) }, { weight: 1, arbitrary: upTo(300) });
    return (0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .sample */ .XM)(input, { seed: SEED, numRuns: count, unbiased: true }).map((pieces) => (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(pieces.join("")));
}
/** A smallest part of the input that still fails, with an `a` for each byte that does not matter. Text stays text. */
async function shrink(input, data, fails) {
    const units = data === "text" ? [...input.toString()].map(_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .rawFromText */ .sQ) : [...(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toRaw */ .ux)(input)];
    const answers = new Map([[(0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toRaw */ .ux)(input), true]]);
    let interruption;
    const holds = async (candidate) => {
        const raw = candidate.join("");
        // fast-check would take an exception for one more failure.
        if (!answers.has(raw) && !interruption)
            await fails((0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)(raw)).then((answer) => answers.set(raw, answer), (error) => (interruption = { error }));
        return !answers.get(raw);
    };
    const candidates = (0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YO)((0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .constantFrom */ .$p)(...(0,_util_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(["a", ...units])), { maxLength: units.length });
    const { counterexample } = await (0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)((0,fast_check__WEBPACK_IMPORTED_MODULE_2__/* .asyncProperty */ .OJ)(candidates, holds), {
        seed: SEED,
        numRuns: 1,
        examples: [[units]],
    });
    if (interruption)
        throw interruption.error;
    return (0,_util_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytes */ .ZJ)((counterexample?.[0] ?? units).join(""));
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
