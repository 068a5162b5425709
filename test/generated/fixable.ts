import fc from "fast-check";

// Scripts that have one fault with a fix, in the contexts where a fix can go wrong. Each reads the file `input`.
//
// A script comes with its inputs. An input is its bytes, or `{ odd, asIf, back }` for one that shows the fault: once fixed,
// the script may do on `odd` what it did on `asIf`, with each placeholder in the output put `back`.

const pick = (...choices) => fc.constantFrom(...choices);
/** Nothing in most scripts, so that enough of them get a safe fix. */
const rarely = (...choices) => fc.oneof({ arbitrary: pick(""), weight: 3 }, { arbitrary: pick(...choices), weight: 2 });
const show = (...names) => `printf '[%s]' ${names.map((name) => `"\${${name}-}"`).join(" ")}`;

/** Files that the scripts source. `./hidden` is there only when they run, so the check cannot read it. */
export const LIBRARIES = { "sets.inc": "a=old\n", "strict.inc": "set -e\n" };
export const HIDDEN = "typeset -i a 2>/dev/null || :\nb='x\\ny'\nreport() { echo \"status $?\"; }\n";
/** The check knows what these hold. When a script runs, they are replaced by `input`. */
export const KERNEL_FILES = ["/proc/device-tree/model", "/proc/1/cmdline"];

const EARLIER = [
  ...[
    "a=old",
    "a=",
    "export a=old",
    ': "${a:=old}"',
    "for a in old; do :; done",
    ": $((a = 1))",
    "let a=1",
    "eval 'a=old'",
  ],
  ...[
    "g() { a=old; }; g",
    "read -r a <<END\nold\nEND",
    "getopts x a -x",
    "REPLY=old",
    "b=old",
    "IFS=,",
    ". ./sets.inc",
  ],
  ...[
    "typeset -i a",
    "typeset -i a=0 b",
    "typeset -L8 a",
    "typeset -Z3 a",
    "readonly b=",
    "integer a",
    '. "./$HIDDEN"',
  ],
  ...["old=1; typeset -n a=old", 'n=a; typeset -i "$n"', "printf -v a old >/dev/null", 'eval "$(cat hidden)"'],
];

const LOOP_PLACES = [
  (loop) => `${loop} <"$2"`,
  (loop) => `${loop} <"$2" || echo failed`,
  (loop) => `if ${loop} <"$2"; then echo done; fi`,
  (loop) => `cat "$2" | ${loop}`,
  (loop) => `exec <"$2"\n${loop}`,
  (loop) => `f() { ${loop} <"$1"; }\nf other\nf "$2"`,
  (loop) => `f() { local a b; ${loop} <"$1"; }\nf other\nf "$2"`,
  (loop) => `for file in other "$2"; do ${loop} <"$file"; done`,
  (loop) => `while read -r a; do break; done <other\n${loop} <"$2"`,
  (loop) => `all=$(${loop} <"$2")\n${show("all")}`,
  (loop) => `exec 3<"$2"\n${loop.replace("read", "read -u 3")}`,
  (loop) => `${loop.replace(/read[-\w ]*/, "$& <&3 ")} 3<"$2"`,
];

const LINES = [
  ...["1 2\n\n3,4\n5 6\n", "\n"],
  ...["1 2\n3 4", "1,2\n,4", "1 2"].map((odd) => ({ odd, asIf: `${odd}\n` })),
];

const loops = fc
  .record({
    earlier: rarely(...EARLIER),
    read: pick(
      ["read -r a", "a"],
      ["IFS= read -r a", "a"],
      ["read -r _ a", "a"],
      ["IFS=, read -r a b", "a", "b"],
      ["read -r a b", "a", "b"],
      ["read -r", "REPLY"],
    ),
    test: rarely(' && [ "${a-}" != 3 ]', " || false"),
    end: rarely("; break", "; continue", '; a="<$a>"', "; exec <&- 3<&-", "; false"),
    place: pick(...LOOP_PLACES),
    isInBody: pick(false, false, false, true),
    later: rarely('[ -z "${b-}" ] || printf "rest %s" "$b"', 'echo "status $?"', `a=new; ${show("a")}`),
  })
  .map(({ earlier, read: [read, ...names], test, end, place, isInBody, later }) => {
    const body = `${show(...names)}${end}`;
    const loop = isInBody ? `while :; do ${read} || break; ${body}; done` : `while ${read}${test}; do ${body}; done`;
    // A script that takes the unfinished line itself has to go on doing so.
    const takesRest = later.includes("rest") && names.includes("b") && !place("").includes("local");
    const inputs = takesRest ? LINES.map((one) => one.odd ?? one) : LINES;
    // A last line that has only the field that is thrown away is still lost.
    return {
      kind: "last line",
      code: [earlier, place(loop), later],
      inputs,
      curedBy: !read.includes("_") && "|| [ -n",
    };
  });

const singleReads = fc
  .tuple(rarely("a=old", "typeset -i a"), pick(" || exit 3", " || exit", ""))
  .map(([earlier, fallback]) => ({
    kind: "single read",
    code: [earlier, `read -r a <"$2"${fallback}`, show("a")],
    inputs: ["1\n", { odd: "1", asIf: "1\n" }],
  }));

const copies = fc
  .record({
    read: pick("read a", "read -r a", "IFS= read a"),
    skip: rarely('[ -n "$a" ] || continue; ', "case $a in \\#*) continue ;; esac; "),
    write: pick(`printf '%s\\n' "$a"`, `printf '| %s\\n' "\${a}"`, 'echo "| $a"', `printf '%b\\n' "$a"`, "echo $a"),
    place: pick('<"$2"', '<"$2" >copy\ncat copy'),
  })
  .map(({ read, skip, write, place }) => ({
    kind: "raw read",
    code: [`while ${read} || [ -n "$a" ]; do ${skip}${write}; done ${place}`],
    inputs: [
      "one two\n\n# three\n",
      // The blanks of a line that is skipped are no bytes to save.
      ...(skip ? ["  # one\n  \ntwo\n".replace(skip.includes("case") ? "  \n" : "  #", "")] : []),
      ...[
        ["  ", " "],
        ["\\c", "\\c"],
      ].map(([start, inner]) => ({
        odd: `${start}one${inner}two\n`,
        asIf: "QoneZtwo\n",
        back: { Q: start, Z: inner },
      })),
    ],
  }));

const ASSIGNMENT_PLACES = [
  (value) => `set -o errexit\na=${value}\n${show("a")}`,
  (value) => `a="${value}"\necho "[$a]"`,
  (value) => `a=${value}\n${show("a")}`,
  (value) => `a="${value}" || a=unknown\n${show("a")}`,
  (value) => `if ! a=${value}; then echo failed; fi\n${show("a")}`,
  (value) => `a=${value}\necho "status $?"`,
  (value) => `a=${value} || echo "status $?"`,
  (value) => `a=${value}\nreport\n${show("a")}`,
  (value) => `a=${value}\n[ -n "$a" ] || exit\n${show("a")}`,
  (value) => `f() { a=${value}; }\nf && ${show("a")}`,
  (value) => `f() { a=${value}; ${show("a")}; }\nf || echo failed\nf`,
  (value) => `f() { a=${value}\n${show("a")}; }\nset -e\nf`,
  (value) => `a=${value} &\nwait $! || echo failed`,
  (value) => `(a=${value}) || echo failed`,
  (value) => `false || a=${value}\ntrue || a=${value}\n${show("a")}`,
  (value) => `printf '[%s]' "${value}"`,
];
const AROUND_PROGRAMS = [
  ...[
    "trap 'echo trapped' ERR",
    "set -E; trap 'echo trapped' ERR",
    'report() { echo "status $?"; }',
    "tr() { echo own; }",
    ". ./strict.inc",
    '. "./$HIDDEN"',
  ],
  ...['cat() { command cat "$@"; echo own; }', "readonly LC_ALL=C.UTF-8", "PATH=/nowhere", "IFS=/", "a=old/"],
];

const captures = fc
  .record({
    earlier: rarely(...AROUND_PROGRAMS),
    command: pick(
      ...["cat FILE", "cat FILE 2>/dev/null", "cat FILE || echo none", "cat <FILE", "<FILE", "head -c 9 FILE"],
      ...[
        "sudo cat FILE",
        "cd . && cat FILE",
        "cat FILE; true",
        "false; cat FILE",
        "! cat FILE",
        "cat FILE | head -n 1",
        'cat "$d"FILE',
      ],
    ),
    file: pick(KERNEL_FILES[0], ...KERNEL_FILES),
    place: pick(...ASSIGNMENT_PLACES),
  })
  .map(({ earlier, command, file, place }) => ({
    kind: "NUL",
    code: ["d=", earlier, place(`$(${command.replace("FILE", file)})`)],
    inputs:
      file === KERNEL_FILES[0]
        ? ["one\n", ...["one", "caf\xe9 1"].map((text) => ({ odd: `${text}\0`, asIf: text }))]
        : ["one\n", ...["a b", "\xe9 b"].map((text) => ({ odd: text.replace(" ", "\0"), asIf: text }))],
    // A name that is known to give a NUL is no folder.
    isAlwaysFile: command === "<FILE",
    needsFileRead: command === "<FILE",
  }));

const fileReads = fc
  .tuple(rarely(...AROUND_PROGRAMS), pick('"$2"', "input", "./$2"), pick(...ASSIGNMENT_PLACES))
  .map(([earlier, file, place]) => ({
    kind: "$(<file)",
    dialect: "sh",
    code: [earlier, place(`$(<${file})`)],
    inputs: ["one\n\n"],
  }));

const newlines = fc
  .tuple(rarely(...AROUND_PROGRAMS), pick("cat", "sudo cat", "cat; exit 0", "exec cat"), pick(...ASSIGNMENT_PLACES))
  .map(([earlier, command, place]) => ({
    kind: "newlines",
    directive: "data=exact fixtures=trailing-newlines",
    isUngated: true,
    code: [earlier, place(`$(${command})`).replaceAll("[%s]", "%s")],
    inputs: ["one", "one/", { odd: "one\n\n", asIf: "oneQ", back: { Q: "\n\n" } }],
  }));

/** Ways in which a script itself puts an escape into `b`, for an echo that expands it. */
const OWN_ESCAPES = [
  ...["b='x\\ny'", 'b="$a"; b="$b\\\\nend"', "c='x\\ty'; b=$c", ': "${b:=x\\ny}"', "b=$(printf %s 'x\\ny')"],
  ...["for b in 'x\\ny'; do :; done", "read -r b <<'END'\nx\\ny\nEND", "g() { b=$1; }; g 'x\\ny'", '. "./$HIDDEN"'],
  ...["g() { printf '%s' 'x\\ny'; }; b=$(g)", "b=$(echo x,y | sed 's/,/\\\\n/')", "set -- 'x\\ny'; b=$1"],
];

const writes = fc
  .record({
    earlier: rarely("IFS=,", "b=-n", "b=", "b='*'", "printf() { echo own; }", ...OWN_ESCAPES),
    echo: pick("echo", "echo", "echo -n", "echo -e", "echo -ne", "echo -E", "command echo -n", "echo >>copy -n"),
    words: pick(
      ...[
        "plain",
        "two  words",
        "'a\\tb'",
        '"a\\nb" c',
        "'\\x41\\e\\x7'",
        '"\\\\x41\\\\\\\\x41"',
        "'\\0101\\101'",
        "'a\\cb' c",
      ],
      ...["a\\\\nb", "'\\u00e9'", "'100%'", "'' a", "'\\x4'1", "'a\\' b", "-- -n", "~ '\\n'", ""],
      ...[
        '"$a"',
        '"$a"',
        '"$b"',
        '"$b"',
        '"v=$a"',
        '"$a" "$b"',
        '"$b" text',
        "$b text",
        "$a",
        "x $b y",
        '"$a\\n$a"',
        '"$@"',
        'x "$@"',
      ],
    ),
    place: pick(
      (write) => `${write} >>copy\ncat copy`,
      (write) => `${write} | od -An -c`,
      (write) => `f() { ${write} >>copy; }\nf "$b" "$a"\ncat copy`,
      (write) => `if ${write} >>copy; then cat copy; fi`,
      (write) => `c=$(${write} | base64)\n${show("c")}`,
      (write) => `c=\`${write} | base64\`\n${show("c")}`,
    ),
    isForDash: fc.boolean(),
  })
  .map(({ earlier, echo, words, place, isForDash }) => {
    const hasEscapes = words.includes("\\") || (OWN_ESCAPES.includes(earlier) && /\$[b@]/.test(words));
    return {
      kind: "echo",
      dialect: "sh",
      // With no -e, an escape of the script's own may be meant either way.
      meantFor: hasEscapes && isForDash && !/-\w*[eE]/.test(echo) ? "dash" : "bash",
      code: [': >copy; a=$(cat "$2"); b=$PASSWORD', earlier, place(`${echo} ${words}`)],
      inputs: [
        "one\n",
        "one  two\nthree\n",
        ...["\\c", "\\101"].map((back) => ({ odd: `CORP${back}arol\n`, asIf: "CORPQarol\n", back: { Q: back } })),
      ].filter(
        // A placeholder cannot be found in what is encoded.
        (input) => !input.odd || !/od|base64/.test(place("")),
      ),
    };
  });

/** The words that go wrong only after one kind of earlier line, which `writes` seldom brings together. */
const echoedWords = fc
  .tuple(
    pick(
      ...['"$b" text', "$b text"].map((words) => ["b=-n", `echo ${words}`]),
      ...["x $b y", "$b y"].map((words) => ["b=", `echo -n ${words}`]),
      ...['echo -n "$@"', 'echo -n x "$@"'].map((echo) => ["IFS=,", echo]),
      ...['echo "$b"', 'echo -n "$b"'].map((echo) => ['b="$a\\\\n$a"', `${echo} | sed 's/\\\\n/,/'`]),
    ),
    pick(">copy\ncat copy", "| tee copy"),
  )
  .map(([[earlier, echo], place]) => ({
    kind: "echo",
    dialect: "sh",
    code: ['a=$(cat "$2")', earlier, `${echo} ${place}`],
    inputs: ["one\n", { odd: "CORP\\carol\n", asIf: "CORPQarol\n", back: { Q: "\\c" } }],
  }));

const expandedValues = fc
  .tuple(
    rarely("PASSWORD='x\\ny'", "PASSWORD=100%%"),
    pick(
      'echo -e "$PASSWORD"',
      'echo -e "me:$PASSWORD\\n"',
      'printf "$PASSWORD"',
      'printf "me:$PASSWORD\\n"',
      'printf -- "-$PASSWORD"',
    ),
    pick("| chpasswd", ">copy\ncat copy"),
  )
  .map(([earlier, write, place]) => ({
    kind: "expanded value",
    dialect: "bash",
    code: [earlier ? `[ -s "$2" ] || ${earlier}` : "", `${write} ${place}`],
    inputs: ["one\n"],
    // Only what takes a password is known to want no escapes expanded.
    password: place.includes("copy") ? "x\\ny" : undefined,
  }));

const formats = fc
  .tuple(
    pick(
      "'\\x41'",
      "'\\x1b1\\e[0m'",
      '"\\x41\\\\x42"',
      "'\\\\x41\\x25s\\x5cn'",
      "\\\\x41",
      "'\\x7'",
      '"\\x4$b\\x41"',
      '"$b\\x41"',
    ),
    pick("printf", "printf --", "printf %b", "printf '\\x00%s\\xff'"),
    pick("b=1", "b='\\'"),
  )
  .map(([format, printf, earlier]) => ({
    kind: "octal",
    dialect: "sh",
    code: [earlier, `${printf} ${format} >copy`, "od -An -tx1 copy"],
    inputs: [],
    // Some shells write the rest of such a line in a way of their own, before the fix and after it.
    isPartial: format.includes("$b") || printf.includes("%s"),
  }));

const weighted = (weight, arbitrary) => ({ weight, arbitrary });

export const fixable = fc
  .record({
    fault: fc.oneof(
      ...[
        weighted(10, loops),
        weighted(8, captures),
        weighted(8, writes),
        weighted(4, echoedWords),
        weighted(3, copies),
        weighted(2, formats),
      ],
      ...[singleReads, fileReads, newlines, expandedValues].map((kind) => weighted(kind === singleReads ? 1 : 2, kind)),
    ),
    dialect: pick("sh", "sh", "bash", "bash", "ksh", "zsh", "dash"),
    options: rarely(
      "set -e",
      "set -u",
      "set -eu",
      "set -o errexit",
      "set -o nounset -o errexit",
      "set -f",
      "set -e; set +e",
    ),
    hasPipefail: pick(false, false, true),
  })
  .map(({ fault, dialect, options, hasPipefail }) => {
    // In dash alone, `$(<file)` never worked.
    const shell = fault.dialect ?? (fault.needsFileRead && dialect === "dash" ? "sh" : dialect);
    const lines = [
      `#!/bin/${shell}`,
      fault.directive && `# nul-portability ${fault.directive}`,
      !fault.isUngated && '[ "${1:-}" = go ] || exit 2',
      options,
      hasPipefail && /^(bash|ksh|zsh)$/.test(shell) && "set -o pipefail",
      ...fault.code,
    ];
    return { ...fault, dialect: shell, script: `${lines.filter(Boolean).join("\n")}\n` };
  });

/** Filters of their stdin. The check runs these, and a fix changes what it sees them do. */
export const filters = fc
  .tuple(
    pick("sh", "bash"),
    pick("read a", "read -r a", "IFS= read a"),
    pick("", ' || [ -n "$a" ]'),
    pick(`printf '%s\\n' "$a"`, `printf '| %s\\n' "$a"`, 'echo "$a"'),
  )
  .map(([shell, read, test, write]) => `#!/bin/${shell}\nwhile ${read}${test}; do ${write}; done\n`);
