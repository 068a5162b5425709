import fc from "fast-check";
import { expect } from "vitest";
import { parseConfig } from "../../src/config/config.js";
import { directivesIn, parseDirective } from "../../src/config/directives.js";
import { parseOptions } from "../../src/config/inputs.js";
import { factsAt } from "../../src/flow/facts.js";
import { tappedCopy } from "../../src/observe/tracing/tap.js";
import { codeProbesAt, probesAt } from "../../src/rules/index.js";
import { interpreterOf } from "../../src/scripts/discovery/shebang.js";
import { shellGuards } from "../../src/scripts/syntax/shell-questions.js";
import { Unfit } from "../../src/scripts/syntax/source-file.js";
import { CheckError } from "../../src/util/errors.js";
import { programOf } from "./program.js";

const CALM_COMMANDS = [
  "echo a b",
  "printf '%s\\n\\n' x",
  "echo a | tr a b",
  "echo one; echo two",
  "case x in (x) echo c ;; esac",
  "echo $?",
  "cat <<E\nhere\nE\n",
  "(echo sub)",
  "echo a >>/dev/stdout",
  "echo a # comment\n",
];
const FAILING_COMMANDS = [
  "false",
  "echo a; exit 3",
  "false; echo on",
  "echo e >&2",
  "{ echo e >&2; } 2>&1",
  "cat /example 2>/dev/null",
  "head -c 3",
  "echo a | read -r r",
];

/** Ways to put a substitution to use. */
const USES = [
  (site) => `v=${site}; printf '%s\\n' "$v"`,
  (site) => `printf '[%s]' "${site}"; echo " $?"`,
  (site) => `if v=${site}; then echo yes; else echo no; fi`,
  (site) => `v=${site} || echo failed`,
  (site) => `f() {\n  v=${site}\n}\nf`,
  (site) => `for w in ${site}; do printf '<%s>' "$w"; done`,
  (site) => `printf '%s\\n' "\${none:-${site}}" | cat`,
  (site) => `( v=${site} )`,
  (site) => `printf '%s\\n' a b | while read -r w; do v=${site}; done`,
];
const use = fc.constantFrom(...USES);
const nested = (command, depth) => (depth > 0 ? nested(`printf %s "$( ${command} )"`, depth - 1) : command);

/** Lines with sites that no NUL reaches. */
export function innocentLines({ mayFail = false } = {}) {
  const command = fc.constantFrom(...CALM_COMMANDS, ...(mayFail ? FAILING_COMMANDS : []));
  const dollar = fc.tuple(use, command, fc.nat(2)).map(([put, inner, depth]) => put(`$( ${nested(inner, depth)} )`));
  const backticks = fc.tuple(use, command).map(([put, inner]) => put(`\`${inner}\``));
  const other = fc.constantFrom(
    "cat <<END\n$(echo in) `echo here`\nEND",
    "eval 'v=$(echo evaluated)'",
    'read -r a b <<END\none two\nEND\necho "$b"',
    ": é # $(not code)",
    ...(mayFail
      ? [
          'false || v=$(echo $?); echo "$v"',
          'read -r line; echo "$? $line"',
          "! read -r line </dev/null",
          'echo -n "a\\tb" "$#"',
        ]
      : []),
  );
  return fc.array(fc.oneof(dollar, backticks, other), { minLength: 1, maxLength: 4 });
}

export const plantedFault = fc.oneof(
  fc.tuple(use, fc.nat(2)).map(([put, depth]) => put(`$( ${nested("cat fed", depth)} )`)),
  use.map((put) => put("`cat fed`")),
  fc.constantFrom(
    "cat <<END\ntext\n$(cat fed)\nEND",
    "eval '\nv=$(cat fed)'",
    'v=$(\n  :\n  printf %s "$(cat fed)"\n)',
  ),
);

const soup = (...tokens) =>
  fc.string({
    unit: fc.oneof({ arbitrary: fc.constantFrom(...tokens), weight: 12 }, fc.string({ unit: "binary", maxLength: 2 })),
    maxLength: 40,
    size: "max",
  });
const DIRECTIVE_WORDS = [
  "disable",
  "feed",
  "env",
  "args",
  "rules",
  "data",
  "nul-byte",
  "__proto__",
  "constructor",
  "=",
  "=",
  ",",
  " ",
  ":",
  '"',
  "'",
  " -- ",
  "file:/",
  "text",
];
const SHELL_WORDS = [
  "$(",
  ")",
  "`",
  "\\`",
  "\\",
  '"',
  "'",
  "\n",
  " ",
  " ",
  ";",
  "|",
  "&",
  "<",
  "<<E",
  "\nE\n",
  "eval ",
  "trap ",
  "read ",
  "-d",
  "-u",
  "echo ",
  "printf ",
  ". ",
  "${",
  "}",
  "{ ",
  "$v",
  "v=",
  "f() ",
  "if ",
  "then ",
  "fi",
  "$((",
  "exit",
  "find -print0",
  "cat /proc/1/cmdline",
  "sudo ",
  "$BASH_VERSION",
  "# nul-portability disable=escape\n",
  "*",
  "[",
];

function refusesOnlyWith(kinds, attempt) {
  try {
    attempt();
  } catch (error) {
    if (!kinds.some((kind) => error instanceof kind)) throw error;
  }
}

export const PARSER_PROPERTIES = {
  "a directive is read or refused, and never throws": fc.property(soup(...DIRECTIVE_WORDS), (text) => {
    expect(() => parseDirective(text)).not.toThrow();
  }),
  "a shebang gives only flags, and never throws": fc.property(
    soup("/bin/", "sh", "bash", "env", " ", " ", "-S", "-", "-o", "-u", "=", "busybox", "\n"),
    (text) => {
      expect(interpreterOf("a", Buffer.from(`#!${text}`))?.flags[0] ?? "-").toMatch(/^[-+]/);
    },
  ),
  "a config is read, or refused in our words": fc.property(
    soup(
      ...DIRECTIVE_WORDS,
      "scripts",
      "path",
      ": ",
      "\n",
      "  ",
      "- ",
      "[",
      "]",
      "{",
      "}",
      "&a ",
      "*a",
      "<<",
      "? ",
      "!!",
      "~",
      "1",
    ),
    (text) => refusesOnlyWith([CheckError], () => parseConfig(Buffer.from(text), "c.yml")),
  ),
  "inputs are read, or refused in our words": fc.property(
    fc.dictionary(
      fc.constantFrom("shells", "paths", "shard", "timeout", "locales"),
      soup("bash", "=", "/", ",", " ", "\n", "{", "}", "1"),
    ),
    (inputs) => refusesOnlyWith([CheckError], () => parseOptions(inputs, "/")),
  ),
  "any shell text can be tapped and probed, and keeps its lines": fc.property(soup(...SHELL_WORDS), (text) =>
    refusesOnlyWith([Unfit, CheckError], () => {
      const program = programOf(text);
      const file = program.main;
      directivesIn(file);
      for (const site of program.sites)
        [
          site.kind === "write" ? codeProbesAt(program, site) : probesAt(factsAt(program, site)),
          shellGuards(file)(site),
        ];
      const lines = (bytes) => bytes.toString("latin1").split("\n").length;
      expect(lines(tappedCopy([program], program.sites).files[0].bytes)).toBe(lines(file.bytes));
    }),
  ),
};
