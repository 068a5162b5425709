import { describe, expect, test } from "vitest";
import { checkFiles } from "../support/check.js";
import { bash, sh } from "../support/repository.js";
import { gated, gatedFor, judgeFindings } from "./support.js";

// Each use that shows a value to be text, or its loss to be harmless, stands beside the nearest one that does not.

describe("all of stdin", () => {
  const held = (mark, ...lines) => bash(`data=$(cat)${mark && ` # [${mark}]`}`, ...lines);
  judgeFindings({
    "that echo gives to an unfamiliar program": held("", 'echo "$data" | render'),
    "that printf gives to one as it is": held("error nul-byte/input", 'printf %s "$data" | render'),
    "that is also stored": held("error nul-byte/input", 'echo "$data" | render', 'echo "$data" >copy'),
    "that goes to the clipboard with a newline": held("", 'echo "$data" | xsel -b'),
    "that is typed after a prompt": bash('echo "Comment:"', "data=$(cat)", 'echo "comment=$data" >report'),
    "that is copied after a prompt": bash(
      'echo "Data:" >&2',
      "data=$(cat) # [error nul-byte/input]",
      'echo "$data" >copy',
    ),
  });
});

test("a script that only seems to take text is not called portable", async () => {
  const { scripts, findings } = await checkFiles(
    { "a.sh": bash("data=$(cat)", 'echo "$data" | render') },
    { shells: "" },
  );
  expect(findings.find(({ rule }) => rule === "nul-byte")).toMatchObject({ severity: "notice", basis: "assumed" });
  expect(scripts[0].status).toBe("partial");
});

describe("random bytes", () => {
  judgeFindings({
    "that are read up to a newline": gated("read -r seed </dev/urandom", 'echo "$seed" | mix'),
    "that only go to a digest": gated("seed=$(head -c 16 /dev/urandom)", 'printf %s "$seed" | md5sum'),
    "of which a certain number is needed": gated(
      "key=$(head -c 16 /dev/urandom) # [error nul-byte/producer]",
      'printf %s "$key" | base64',
    ),
  });
});

describe("a file that is encoded with its newline put back", () => {
  judgeFindings({
    "after it is compared with a pattern": gated('body=$(<"$2")', "[[ $body == *exit* ]]", 'echo "$body" | gzip'),
    "and nothing else": gated('body=$(<"$2") # [warning nul-byte/contents]', 'echo "$body" | gzip'),
  });
});

describe("a file that is handed on without its last newline", () => {
  const givenTo = (command, mark = "") =>
    gated(`body=$(<"$2") # [warning nul-byte/contents] ${mark}`, `printf %s "$body" | ${command}`);
  judgeFindings({
    "to be compressed": givenTo("gzip", "[warning trailing-newline/contents]"),
    "to the clipboard": gated('body=$(<"$2")', 'printf %s "$body" | pbcopy'),
  });
});

describe("pieces that are joined", () => {
  const joined = (mark, use) => gated("for page in 1 2; do", `  all+=$(tool | jq -r '.[]')${mark}`, "done", use);
  judgeFindings({
    "and parsed as JSON": joined("", 'jq .name <<<"$all"'),
    "and written out": joined(" # [warning trailing-newline/pieces]", 'echo "$all"'),
  });
});

describe("a read after stty -echo", () => {
  const asked = (...lines) => gated("stty -echo", ...lines, 'tool "$answer"');
  judgeFindings({
    "at once": asked("read answer # [warning mangled-text/secret]"),
    "once the echo is on again": asked("read -r first", "stty echo", "read answer"),
  });
});

describe("a password in a format with %b", () => {
  const shown = (format, mark = "") => gated("read -rs password", `printf '${format}' "$password"${mark}`);
  judgeFindings({
    "with colours": shown("\\033[31m%b\\033[0m"),
    alone: shown("%b", " # [warning mangled-text/value]"),
  });
});

describe("lines that a plain read shows", () => {
  const loop = (mark, line) =>
    bash("log() {", `  while read line || [[ $line ]]; do${mark}`, `    ${line}`, '    echo "  $line"', "  done", "}");
  judgeFindings({
    "after sorting them by their words": loop("", "case $line in *error*) failed=1 ;; esac"),
    "as they come": loop(" # [warning mangled-text/lines]", ":"),
  });
});

describe("parameters that are not the user's", () => {
  const format = (mark, ...lines) => gated(...lines, `printf "$2\\n" >>notes${mark}`);
  const loop = (mark, call) =>
    gated("each() {", "  for list; do", `    while read -r a; do tool "$a"; done <"$list"${mark}`, "  done", "}", call);
  judgeFindings({
    "after set --": format("", "set -- $pair"),
    "after a set -- that keeps them": format(" # [warning mangled-text/value]", 'set -- a "$@"'),
    "after getopt has put them in order": format(
      " # [warning mangled-text/value]",
      'all=$(getopt a: "$@")',
      "set -- $all",
    ),
    "in a for loop with no list, in a function": loop("", "each built"),
    "but for those that its caller passes on": loop(" # [warning last-line/file]", 'each "$2"'),
  });
});

describe("a line that echo gives back", () => {
  const after = (line, mark = "") => sh(line, "read -r answer || exit 0", `echo "\${answer#a}"${mark}`);
  judgeFindings({
    "after a prompt whose words are in variables": after('echo -n "$1 [$2] " >/dev/tty'),
    "after a write to a file": after('printf "%s [%s] " "$1" "$2" >asked', " # [error escape/value]"),
  });
});

describe("a reply that a helper gives to echo -e", () => {
  const signed = (name, mark = "") =>
    gated(
      `sign() { echo -en "$1" | cksum; }${mark}`,
      `${name}=$(curl -s https://example.invalid/a)${mark && " # [warning nul-byte/contents] [warning trailing-newline/contents]"}`,
      `sign "$${name}"`,
    );
  judgeFindings({
    "under the name of one short line": signed("region"),
    "under any other name": signed("page", " # [warning mangled-text/value]"),
  });
});

describe("an echo in a subshell whose output a test takes", () => {
  const tried = (reader, mark = "") =>
    gatedFor("sh", `if (echo "a\\c"; echo b) | ${reader} >/dev/null; then n=-n; fi${mark}`);
  judgeFindings({
    "through grep": tried("$GREP c"),
    "through another program": tried("tool", " # [warning escape/literal]"),
  });
});

describe("a name that suggests a secret", () => {
  const decrypted = (mark, use) => gated(`unlock=$(tool)${mark}`, use);
  judgeFindings({
    "for a choice": gated("read passphrase", '[ "$passphrase" = yes ] && tool'),
    "for a passphrase": gated("read passphrase # [warning mangled-text/secret]", '[ "$passphrase" = quit ] || tool'),
    "for a count": decrypted("", '[ "$unlock" -eq 0 ]'),
    "for text that is compared": decrypted(" # [warning trailing-newline/key]", '[ "$unlock" = "$2" ]'),
  });
});

describe("a loop over a file that the user passes", () => {
  const loop = (body, mark = "") => gated(`while read -r line; do${mark}`, body, 'done <"$2"');
  const WARNING = " # [warning last-line/file]";
  judgeFindings({
    "that only looks for certain words": loop('if [[ $line == Link:* ]]; then tool "$line"; fi'),
    "that has a use for the other lines": loop(
      'if [[ $line == Link:* ]]; then tool "$line"; else other "$line"; fi',
      WARNING,
    ),
    "that takes every line of some form": loop('if [[ $line =~ ^[A-Za-z]+= ]]; then tool "$line"; fi', WARNING),
  });
});

describe("a password from the environment that goes through echo -e", () => {
  judgeFindings({
    "without quotes": gated('echo -e $PASSWORD"\\n" >file'),
    "in quotes": gated('echo -e "$PASSWORD\\n" >file # [warning mangled-text/value]'),
  });
});
