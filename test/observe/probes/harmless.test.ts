import { expect, test } from "vitest";
import { HARMLESS_FILTERS } from "../../../src/knowledge/harmless.js";
import { isHarmlessCode } from "../../../src/observe/probes/harmless-code.js";
import { REPLAYS } from "../../../src/observe/probes/replay.js";

test.each(HARMLESS_FILTERS)("$example is harmless, and $counter is not", ({ example, counter }) => {
  expect([isHarmlessCode(example), isHarmlessCode(counter)]).toEqual([true, false]);
});

test.each([
  REPLAYS.capture(),
  REPLAYS.fileRead,
  REPLAYS.delimitedRead,
  REPLAYS.lineLoop,
  `echo -e 'a'\\''$(id)' | LC_ALL=C tr -d '\\000'`,
  "{ printf '%s\\0' a; printf '%d\\x41' 1; } | dd bs=1 skip=2 2>/dev/null",
  `while IFS= read -r np_a np_b || [[ -n $np_a ]] || [ "\${np_a:-}" != '' ]; do break; done`,
  `printf %s $'a\\0b'`,
  "cat <<<one:two",
  "sed -e 's|a/b|c|2' -e '$d'",
])("a probe may run %s", (code) => expect(isHarmlessCode(code)).toBe(true));

test.each([
  "touch mark",
  "./sed p",
  "echo $(touch mark)",
  "echo `id`",
  'echo "${v:=$(id)}"',
  "echo $((1))",
  "echo $HOME",
  "echo *",
  "echo =ls",
  "echo a >mark",
  "echo a >&3",
  "{ echo a; } >mark",
  "echo a &",
  "cat <(id)",
  "f() { :; }",
  "PATH=. cat",
  "LC_ALL=../x cat",
  `printf %s $'a\\'; touch mark; : \\'b'`,
  "printf %d 'a[$(id)]'",
  "printf '\\045d' 'a[$(id)]'",
  "printf '%*s' 'a[$(id)]' b",
  "printf %n v",
  'printf %d "$v"',
  'printf "$v"',
  "printf -v 'a[$(id)]' b",
  "read -n 'a[$(id)]' v",
  "read SECONDS",
  "[ -n $np_a ]",
  '[ -v "$np_a" ]',
  "[[ $np_a -eq 1 ]]",
  "sed 'w mark'",
  "sed 's/a/b/e'",
  "sed -e p -e '1e id'",
  "sed 's/[/]/w mark/'",
  "sed --in-pl p",
  "sed p -i",
  "awk 'BEGIN { system(\"id\") }'",
  "awk '{ \"id\" | getline }'",
  "awk -f program",
  "awk -W exec program",
  "sort -omark",
  "sort --o=mark",
  "perl -pe 1",
])("no probe may run %s", (code) => expect(isHarmlessCode(code)).toBe(false));
