import { describe, expect } from "vitest";
import { judgeCases } from "../../support/check.js";
import { bash, sh } from "../../support/repository.js";

const exact = (fixtures, script, more = {}) => ({
  script,
  config: { feed: "stdin", data: "exact", fixtures },
  ...more,
});
const failing = (reason) => ({ status: "partial", also: (_, result) => expect(result.reason).toContain(reason) });

describe("under data: exact, every site keeps the fixture's bytes", () => {
  judgeCases(
    {
      "a read that eats backslashes": exact(["backslashes"], sh("IFS= read v # [error mangled-text/lines]", "v=${v}")),
      "a read that trims blanks": exact(
        ["blanks"],
        sh('ask() { read -r "$1"; } # [error mangled-text/lines]', "ask v"),
      ),
      "a read of one character": exact(["blanks"], bash("read -r -n 1 v # [error mangled-text/lines]")),
      "a raw read": exact(["blanks", "backslashes"], sh("IFS= read -r v", `printf '%s\\n' "$v"`)),
      "a read after IFS was emptied": exact(["blanks"], sh("IFS=", "read -r v", `printf '%s\\n' "$v"`)),
      "a read into REPLY": exact(["blanks"], bash("read -r", `printf '%s\\n' "$REPLY"`)),
      "echo -e": exact(["backslashes"], bash("IFS= read -r v", 'echo -e "$v" # [error mangled-text/value]')),
      "a value as the format": exact(
        ["backslashes"],
        sh("IFS= read -r v", 'printf "$v" # [error mangled-text/value]'),
        {
          config: { feed: "stdin", data: "exact", fixtures: ["backslashes"], shells: ["dash"] },
        },
      ),
      "a value without quotes": exact(["blanks"], bash("IFS= read -r v", "echo $v # [error mangled-text/unquoted]")),
      "the script's own text may be trimmed": exact(["blanks"], sh("cat", "echo '  a ' | { read -r v; }")),
      "a script that always fails": exact(["plain", "blanks"], sh("cat", "exit 1"), failing("fails on every fixture")),
      "one that fails its own comparison": exact(
        ["plain", "nul-middle"],
        sh("cat >in", "tr -d '\\000' <in | cmp - in"),
        failing("fails on the fixture nul-middle"),
      ),
      "one that reads nothing": {
        script: sh("date +%Y"),
        config: { data: "exact" },
        ...failing("never read its input"),
      },
    },
    { shells: "bash dash" },
  );
});
