import { describe, expect } from "vitest";
import { judgeCases } from "../support/check.js";
import { bash, sh } from "../support/repository.js";

const LOOP = 'while read -r item; do start "$item"; done';

/** Its findings are notices for the given reason. One about trailing newlines is a notice anyway. */
const spared = (script, reason, more = {}) => ({
  script,
  noisy: true,
  ...more,
  also: (all) => {
    const findings = all.filter(({ rule }) => rule !== "trailing-newline");
    expect(findings.length).toBeGreaterThan(0);
    for (const { severity, message, fix } of findings)
      expect([severity, message, fix ?? null]).toEqual(["notice", expect.stringContaining(reason), null]);
  },
});

describe("a NUL from a built-in fixture at read", () => {
  const split = sh(`read -r a b; printf '%s\\n' "$b" "$a"`);
  judgeCases(
    {
      "where the line is split into words": spared(split, "the line is split into words", { status: "partial" }),
      "where a header is skipped": spared(sh("read -r header", "cksum"), "the value is never used", {
        status: "partial",
      }),
      "where it is matched": spared(
        sh(`IFS= read -r l; case $l in ok*) ;; *) printf '%s\\n' "$l" ;; esac`),
        "the value is parsed as text",
        { status: "partial" },
      ),
      "where the user asks for the feed": {
        script: `${split.trimEnd()} # [error nul-byte]\n`,
        config: { feed: "stdin" },
      },
      "where the line is only copied": sh(`IFS= read -r l; printf '%s\\n' "$l" # [error nul-byte]`),
      "where it is matched and digested": sh(
        "IFS= read -r l # [error nul-byte]",
        `case $l in ok*) exit ;; esac; printf %s "$l" | cksum`,
      ),
      "but at a substitution": sh("v=$(cat) # [error nul-byte]", `printf '%s\\n' "$v" | grep a`),
    },
    { shells: "" },
  );
});

describe("a fixture that is tried as $1", () => {
  judgeCases(
    {
      "whose first line is picked": spared(sh('v=$(head -n 1 "$1")', `printf '%s\\n' "$v"`), "lines are picked", {
        status: "partial",
      }),
      "that is parsed": spared(sh('v=$(cat "$1")', `printf '%s\\n' "$v" | grep -c a`), "parsed as text", {
        status: "partial",
      }),
      "that is digested": sh('v=$(cat "$1") # [warning nul-byte]', 'printf %s "$v" | cksum'),
    },
    { shells: "" },
  );
});

describe("a last line without a newline", () => {
  const uncalled = { status: "unexercised" };
  judgeCases(
    {
      "in a file that the script writes": spared(
        sh('add() { echo "$1" >>"$jobs"; }', `run() { ${LOOP} <"$jobs"; }`),
        "the script writes this file itself",
        uncalled,
      ),
      "in a file that the script chooses": spared(
        sh(`run() { ${LOOP} <"$root/jobs"; }`),
        "the script chooses this file",
        uncalled,
      ),
      "in a cache": spared(
        sh(`run() { list=$cache_dir/$1.txt; file=$list; ${LOOP} <"$file"; }`),
        "the name cache_dir",
        uncalled,
      ),
      "in a text file that the script adds to": spared(
        sh('add() { echo "$1" >>ids.txt; }', `run() { ${LOOP} <ids.txt; }`),
        "the script writes this file itself",
        uncalled,
      ),
      "in a file that a built name holds": spared(bash(`run() { ${LOOP} <"\${!1}"; }`), "the script chooses", uncalled),
      "in lines that are only shown": spared(
        sh(`show_file() { while read -r l; do printf ' %s\\n' "$l"; done <"$1"; }`),
        "the lines are only shown",
        uncalled,
      ),
      "in lines that are also acted on": {
        script: sh(`show_file() { ${LOOP} <"$1"; } # [warning last-line]`),
        ...uncalled,
      },
      "in a file that another script writes": spared(
        sh(`run() { ${LOOP} <keys/peers.keys; }`),
        "add.sh writes this file",
        {
          files: { "add.sh": sh('add() { date | tee -a "$root/peers.keys"; }') },
          ...uncalled,
        },
      ),
      "in settings that another script writes, and in a file that only a test does": {
        script: sh(
          `a() { ${LOOP} <peers.conf; } # [warning last-line]`,
          `b() { ${LOOP} <jobs.txt; } # [warning last-line]`,
        ),
        files: { "add.sh": sh("add() { date >peers.conf; }"), "test/a.sh": sh("add() { date >jobs.txt; }") },
        ...uncalled,
      },
      "in settings that the script has just added to": sh(
        `run() { echo a=b >>/etc/app.conf; ${LOOP} </etc/app.conf; }`,
      ),
      "in settings that it has added a here-document to": sh(
        "run() {",
        "cat >>/etc/app.conf <<END",
        "a=b",
        "END",
        `if ${LOOP} </etc/app.conf; then :; fi`,
        "}",
      ),
      "in settings that it may have added to": {
        script: sh(
          `a() { [ "$1" ] && echo a=b >>/etc/a.conf; ${LOOP} </etc/a.conf; } # [warning last-line]`,
          `b() { grep x "$1" >>/etc/b.conf; ${LOOP} </etc/b.conf; } # [warning last-line]`,
        ),
        ...uncalled,
      },
      "in a file of the repository that has one": spared(sh(`run() { ${LOOP} <jobs; }`), "the repository's jobs ends", {
        files: { jobs: "a\nb\n" },
        ...uncalled,
      }),
      "in a file of the repository that has none, in its settings, and in a file elsewhere": {
        script: sh(
          `a() { ${LOOP} <jobs; } # [warning last-line]`,
          `b() { ${LOOP} <jobs.conf; } # [warning last-line]`,
          `c() { ${LOOP} </etc/peers; } # [warning last-line]`,
        ),
        files: { jobs: "a\nb", "jobs.conf": "a\n", peers: "a\n" },
        ...uncalled,
      },
      "in a text file": { script: sh(`run() { ${LOOP} <"$root/ids.txt"; } # [warning last-line]`), ...uncalled },
      "in settings": { script: sh(`run() { ${LOOP} <"$root/hosts.conf"; } # [warning last-line]`), ...uncalled },
      "in a dotfile": { script: sh(`run() { ${LOOP} <"$root/.jobs"; } # [warning last-line]`), ...uncalled },
      "that is used after the loop": {
        script: sh(`run() { ${LOOP} <"$1"; start "$item"; }`, "other() { item=a; }"),
        ...uncalled,
      },
      "whose variable is set again after the loop": {
        script: sh(`run() { ${LOOP} <"$1"; item=a; start "$item"; } # [warning last-line]`),
        ...uncalled,
      },
      "in a variable whose name is built": {
        script: sh('run() { while read -r "$2"; do "$3"; done <"$1"; }'),
        ...uncalled,
      },
    },
    { shells: "" },
  );
});

describe("an assumed input", () => {
  const loop = sh(`run() { ${LOOP} <"$1"; }`);
  judgeCases(
    {
      "in a test": spared(sh(":"), "a test's inputs are its own", { files: { "test.sh": loop } }),
      "in vendored code": spared(sh(":"), "another project's code", { files: { "vendor/lib.sh": loop } }),
      "in libexec": spared(sh(":"), "what is in libexec", { files: { "libexec/run": loop } }),
      "that is decoded into a setting": spared(
        sh('f() { config=$(printf %s "$1" | base64 -d); use "$config"; }'),
        "the name config says that it is text",
        { status: "unexercised" },
      ),
      "that is decoded, and only searched and logged": spared(
        sh(
          'has() { printf %s "$1" | grep -q -- "$2"; }',
          'f() { v=$(printf %s "$1" | base64 -d); log "$v"; has "$v" "try again"; }',
          'log() { printf %s "$1" >&2; }',
        ),
        "the value is only searched for text",
        { status: "unexercised" },
      ),
      "that is decoded, and only matched": spared(
        sh('f() { v=$(printf %s "$1" | base64 -d); case $v in *busy*) return 1 ;; esac; }'),
        "the value is only searched for text",
        { status: "unexercised" },
      ),
      "that is decoded, searched and saved": {
        script: sh(
          'f() { v=$(printf %s "$1" | base64 -d) # [warning nul-byte]',
          'printf %s "$v" | grep -q busy || printf %s "$v" >saved; }',
        ),
        status: "unexercised",
      },
      "that is decoded into a key": {
        script: sh('f() { config_key=$(printf %s "$1" | base64 -d); use "$config_key"; } # [warning nul-byte]'),
        status: "unexercised",
      },
    },
    { shells: "" },
  );
});

describe("what differs on purpose", () => {
  const isNotice = (findings) => expect(findings.map(({ severity }) => severity)).toEqual(["notice"]);
  judgeCases(
    {
      "a list of the shell's options": { script: sh("set -o"), noisy: true, also: isNotice },
      "the answer to a test of the shell": {
        script: sh("kind=other", '[ -z "$BASH_VERSION" ] || kind=bash', 'echo "$kind"'),
        noisy: true,
        also: isNotice,
      },
      "a NUL that is read back only to try the shell": {
        script: bash(`f() { read -r v < <(printf 'a\\0b\\n'); v=; }`),
        status: "unexercised",
      },
    },
    { shells: "" },
  );
});
