import { describe, expect, test } from "vitest";
import { isRefusedByRunner } from "../../src/rules/runner-file.js";
import { checkFiles, judgeCases } from "../support/check.js";
import { bash, sh } from "../support/repository.js";

// The rule pages have a wrong and a right line for each pattern, which docs.test.ts runs. These are the edges.

const GATE = '[ "${1:-}" = go ] || exit 2';
const quiet = (...lines) => bash(GATE, ...lines);
const warned = (pattern, line, status = "partial", files = {}) => ({
  script: bash(GATE, `${line} # [warning ${pattern}]`),
  status,
  files,
});

test.each([
  ["a=b\n\nc<<X\nd\nX\n", false],
  ["a=b<<c\n", false],
  ["a=b\nc\n", true],
  ["a<<X\nbX\n", true],
])("the runner's view of %j", (text, isRefused) => expect(isRefusedByRunner(text)).toBe(isRefused));

describe("newlines", () => {
  judgeCases({
    "a here-string before an HMAC": warned("trailing-newline/added", 'openssl dgst -sha256 -hmac "$2" <<<"$3"'),
    "a key on stdin": warned("trailing-newline/added", 'echo "$2" | cryptsetup open --key-file - disk root'),
    "a digest that names something": quiet('echo "$TOKEN" | sha256sum'),
    "a document in base64": quiet('echo "$MANIFEST" | base64'),
    "a body for the runner": warned("mangled-text/runner-value", 'echo "text=$ISSUE_BODY" >>"$GITHUB_ENV"'),
    "between marks": quiet(`{ echo 'a<<X'; echo "b=$ISSUE_BODY"; echo X; } >>"$GITHUB_ENV"`),
    "one line of a list": quiet('echo "a=$(git ls-files | head -n 1)" >>"$GITHUB_OUTPUT"'),
    "with no quotes, which joins the lines": quiet('echo a=$(git ls-files) >>"$GITHUB_OUTPUT"'),
    "a file in base64, for the runner": warned("mangled-text/wrapped", 'echo "k=$(base64 <"$2")" >>"$GITHUB_OUTPUT"'),
    "a commit message as the format": warned(
      "mangled-text/value",
      'm=$(git log -1 --format=%B); printf "$m\\n" >notes',
    ),
    "a hash as the format": { script: quiet('m=$(git log -1 --format=%H); printf "$m\\n" >notes'), status: "partial" },
    "a short value in base64": quiet('curl -H "X-Id: $(printf %s "$ID" | base64)" "$2"'),
    "an append with no sign of people": quiet("echo A=b >>.env"),
    "a tracked list that lacks its newline": warned("last-line/append", "echo b >>.dockerignore", "partial", {
      ".dockerignore": "a",
    }),
    "one read whose failure nobody sees": { script: quiet("read -r a <.edition", 'mkdir "$a"'), status: "unexercised" },
  });
});

describe("bytes that cross files", () => {
  judgeCases({
    "a helper in Python": warned("nul-byte", "v=$(./list.py)", "unexercised", { "list.py": 'print("a", end="\\0")\n' }),
    "a library with a built name": warned("nul-byte", '. "./$2.sh"; v=$(list_all)', "unexercised", {
      "git.sh": bash("list_all() { git ls-files -z; }"),
    }),
    "what a caller pipes in": {
      script: bash(":"),
      status: "portable",
      files: {
        "all.sh": bash(GATE, "git log --pretty=format:%h | ./piped.sh go"),
        "piped.sh": bash(GATE, 'while read -r l; do mkdir "$l"; done # [warning last-line/text]'),
      },
    },
  });
});

test("the sh of macOS is named, as an emulation, and never runs code in a container", async () => {
  const line = "echo -n a | cksum";
  const step = (system) =>
    `  ${system}:\n    runs-on: ${system}-latest\n    steps:\n      - {shell: sh, run: ${line}}\n`;
  const files = {
    "a.sh": sh(line),
    Dockerfile: `FROM example\nRUN ${line}\n`,
    ".github/workflows/a.yml": `jobs:\n${step("ubuntu")}${step("macos")}`,
  };
  const { findings, shells } = await checkFiles(files, { shells: "" });
  expect(findings.map((f) => `${f.path}:${f.line} ${f.severity}`)).toEqual([
    ".github/workflows/a.yml:9 warning",
    "a.sh:2 warning",
  ]);
  for (const { message } of findings) expect(message).toMatch(/the sh of macOS \(emulated\) writes? -n a/);
  expect(shells.at(-1).version).toMatch(/^emulated by bash/);
});
