import fc from "fast-check";
import { bytes } from "../support/repository.js";

// Scripts that are made of a source, what stands between, a site and a consumer. In the parts, VALUE and
// STEP stand for the names of a variable and a function.

export const FILES = {
  "data.txt": "key=one two:three\n".repeat(8),
  "data two words:key=.txt": "one\n",
  "data.raw": bytes("key=\0a \0:\0b\n".repeat(80)),
  "nuls.sh": "#!/bin/sh\nprintf 'key=a\\000b c:d\\000e\\n'\n",
  "words.sh": "#!/bin/sh\necho key=a b:c\n",
  "pass.sh": "#!/bin/sh\ncat\n",
};

/** One of these is on stdin and in the file `$2`. */
export const ODD_INPUTS = [bytes("key=\0a \0:\0b\n".repeat(80)), bytes("\0a \0:\0b\0\n".repeat(120))];

const SOURCES = [
  "cat",
  "cat -",
  "dd 2>/dev/null",
  "{ IFS= read -r _; cat; }",
  'cat "$FILE"',
  'head -c 900 <"$FILE"',
  "cat data.raw",
  "cat data.txt",
  "printf 'key=a\\000b c:d\\000e\\n'",
  "printf '%s\\n' key=a 'b c:d'",
  "echo key=one two:three",
  "find . -name 'data*' -print0",
  "find . -name 'data*' -print",
  "find . -name 'data*' -exec printf '%s\\0' {} +",
  "find . -name 'data*.txt' -exec echo {} +",
  "grep -lZ one data*.txt",
  "grep -l one data*.txt",
  "sort -z data.txt",
  "gzip -nc <data.txt",
  "cat /proc/self/cmdline",
  "openssl dgst -sha256 --hex data.txt",
  "echo a2V5PWEAYgo= | base64 -d",
  "perl -e 'print qq(key=a), chr(0), qq(b)'",
  "perl -e 'print qq(key=a b)'",
  "sh nuls.sh",
  "sh words.sh",
];

const FILTERS = [
  "tail -n +6",
  "tail -c +513",
  "dd bs=1 skip=20 2>/dev/null",
  "head -c 20",
  "head -n 1",
  "sed -n 's/^key=//p'",
  "sed 1d",
  "cut -d: -f2",
  "awk '{ print $2 }'",
  "grep -a key",
  "sort",
  "tr a-z A-Z",
  "base64 | base64 -d",
  "sh pass.sh",
];

/** Each takes code, and gives the functions that it needs and the code that now writes. */
const DETOURS = [
  (code, step) => [`${step}() { ${code}; }`, step],
  (code, step) => [
    `${step}() { case $1 in pack) gzip -nc <data.txt ;; show) ${code} ;; *) echo none ;; esac; }`,
    `${step} show`,
  ],
  (code, step) => [`${step}() { case $1 in pack) ${code} ;; show) echo none ;; esac; }`, `${step} show`],
  (code, step) => [`${step}() { if [ "\${1:-}" = --null ]; then printf 'a\\000'; else ${code}; fi; }`, step],
  (code, step) => [`${step}() { [ $# -gt 0 ] || { echo none; return; }; ${code}; }`, step],
  (code, step) => [`${step}() { if [ -n "\${UNSET:-}" ]; then gzip -nc <data.txt; else ${code}; fi; }`, step],
  (code, step) => [`${step}() ( exec >/dev/null; ${code} )`, step],
  (code, step) => [`${step}() { "$@"; }\n${step}_inner() { ${code}; }`, `${step} ${step}_inner`],
  (code, step) => [`${step}() { shift; "$@"; }\n${step}_inner() { ${code}; }`, `${step} 3 ${step}_inner`],
  (code, step) => [`${step}() { { ${code}; } >"$SPOOL.${step}"; cat "$SPOOL.${step}"; }`, step],
  (code, step) => [`${step}() { for _ in 1; do ${code}; done; }`, step],
];

const SAFEGUARDS = ["tr -d '\\000'", "tr '\\000' '\\n'", "sed 's/\\x00//g'", "base64", "od -An -tx1"];

const perl = (edit) => `perl -0777 -pe '${edit}'`;
const CAPTURED = perl("s/\\n+\\z//");
const ONE_LINE = perl("s/\\n.*//s");
const EACH_LINE = perl("s/(?<=[^\\n])\\z/\\n/");

/** `direct` does to the bytes what the site is meant to, without any variable. */
const SITES = [
  { hold: (code, use) => `VALUE=$( ${code} )\nprintf %s "$VALUE" ${use}`, direct: CAPTURED },
  { hold: (code, use) => `{ VALUE=$( ${code} ); } 2>/dev/null\nprintf %s "$VALUE" ${use}`, direct: CAPTURED },
  { hold: (code, use) => `printf %s "$( ${code} )" ${use}`, direct: CAPTURED },
  { hold: (code, use) => `STEP_use() { printf %s "$1" ${use}; }\nSTEP_use "$( ${code} )"`, direct: CAPTURED },
  {
    hold: (code, use) => `${code} | { IFS= read -r VALUE; printf %s "$VALUE" ${use}; }`,
    direct: ONE_LINE,
    reads: true,
  },
  {
    hold: (code, use) =>
      `${code} | while IFS= read -r VALUE || [ -n "$VALUE" ]; do printf '%s\\n' "$VALUE"; done ${use}`,
    direct: EACH_LINE,
    reads: true,
  },
];

const CONSUMERS = ["| cksum", "| od -An -c", "| base64", '>"$SPOOL"; cat "$SPOOL"', ""];
const GATES = ["", "", '[ "${1:-}" = go ] || exit 2', '[ $# -gt 0 ] || { echo "usage: it go FILE" >&2; exit 2; }'];

/** The second pair is what a table of names could take for something. */
export const NAMINGS = fc.tuple(
  fc.constant({ value: "held", step: "step" }),
  fc.record({
    value: fc.constantFrom("version", "pid", "tmp", "log", "password", "key_bytes", "config", "out"),
    step: fc.constantFrom("log", "debug", "get_version", "usage", "binary"),
  }),
);

export const recipes = fc.record({
  shell: fc.constantFrom("bash", "bash", "bash", "sh"),
  gate: fc.constantFrom(...GATES),
  source: fc.constantFrom(...SOURCES),
  between: fc.array(fc.oneof(fc.constantFrom(...FILTERS), fc.constantFrom(...DETOURS)), { maxLength: 2 }),
  safeguard: fc.oneof(
    { weight: 2, arbitrary: fc.constant("") },
    { weight: 1, arbitrary: fc.constantFrom(...SAFEGUARDS) },
  ),
  site: fc.constantFrom(...SITES),
  consumer: fc.constantFrom(...CONSUMERS),
});

/** The script, a twin that keeps the bytes out of variables, and one that writes what comes to the site. */
export function scriptsOf({ shell, gate, source, between, safeguard, site, consumer }, names) {
  const lines = [`#!/bin/${shell}`, gate, "FILE=${2:-}", "SPOOL=${TMPDIR:-/tmp}/spool"];
  let code = source;
  for (const [index, part] of [...between, ...(safeguard ? [safeguard] : [])].entries()) {
    const [definition, next] = typeof part === "string" ? ["", `${code} | ${part}`] : part(code, `STEP_${index}`);
    lines.push(definition);
    code = next;
  }
  const whole = (last) =>
    `${[...lines.filter(Boolean), last].join("\n")}\n`.replaceAll("VALUE", names.value).replaceAll("STEP", names.step);
  return {
    script: whole(site.hold(code, consumer)),
    twin: whole(`${code} | ${site.direct} ${consumer}`),
    arriving: whole(`${code} | ${site.direct}`),
  };
}
