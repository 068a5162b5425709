import { describe, expect, test } from "vitest";
import { checkFiles, judgeCases } from "../support/check.js";
import { bash, sh } from "../support/repository.js";

const dismissed = (script, rule, reason, status = "portable") => ({
  script,
  status,
  also: (_, result) =>
    expect(result.dismissed).toContainEqual(expect.objectContaining({ rule, reason: expect.stringContaining(reason) })),
});

describe("what is seen and not reported has a reason", () => {
  judgeCases({
    "a guard": dismissed(sh('f() { [ -n "$BASH_VERSION" ] && echo -e a >conf; }'), "escape", "asks which shell"),
    "a test of the shell": dismissed(sh('f() { [ "$(echo -e a)" = a ] && :; }'), "escape", "tries out"),
    "a shell that a run showed never to get there": dismissed(
      sh('[ "${AGAIN-}" ] || AGAIN=1 exec bash "$0"', "echo -e a >conf"),
      "escape",
      "not every shell gets here",
    ),
    "a NUL that stands for a delimiter": dismissed(
      bash("f() { date | read -r -d $'\\0' v; }"),
      "nul-byte",
      "empty word",
    ),
    "a disable": dismissed(bash("# nul-portability disable=nul-byte", "v=$(find . -print0)"), "nul-byte", "turned off"),
    "an input that nothing speaks for": dismissed(
      bash('f() { echo "$text" | base64; }'),
      "trailing-newline",
      "only if",
    ),
  });
});

describe("being reached does not help a fault", () => {
  const both = (name, shell, line) => ({
    [`${name}, reached`]: shell(line),
    [`${name}, unreached`]: shell("f() {", line, "}"),
  });
  judgeCases({
    ...both(
      "a NUL list in a loop",
      bash,
      'find . -print0 | while IFS= read -r f; do wc -c "$f"; done # [error nul-byte]',
    ),
    ...both("a file that the run cannot write", sh, "echo 'a\\tb' >/etc/app.conf || : # [error escape]"),
  });
});

test.each([
  ['[ -n "$BASH" ] || exec bash "$0" "$@"', []],
  ['[ -n "$BASH" ] || return', ["lib.bash"]],
])("a sourced file with %s decides whether the files after it are only for bash", async (guard, paths) => {
  const { findings } = await checkFiles({
    "a.sh": sh('[ "$1" = run ] || exit', ". ./guard.sh", ". ./lib.bash"),
    "guard.sh": `${guard}\n`,
    "lib.bash": "f() { find . -print0 | while IFS= read -r -d '' v; do :; done; }\n",
  });
  expect(findings.filter(({ rule }) => rule === "unsupported-read").map(({ path }) => path)).toEqual(paths);
});
