import { describe, expect, test } from "vitest";
import { checkFiles, checkFolder, places, scriptIn } from "../../support/check.js";
import { bash, repository, sh } from "../../support/repository.js";

const forks = (count) => `n=0; while [ $((n += 1)) -le ${count} ]; do (:); done`;
const SHELLS = { shells: "bash dash", timeout: "120" };

test("a script that only waits is stopped for that, in one shell", async () => {
  const { scripts } = await checkFiles({ "a.sh": sh("tail -f /dev/null", "v=$(tool)") }, { shells: "bash dash" });
  expect(scripts[0]).toMatchObject({
    status: "inconclusive",
    reason: expect.stringContaining("waiting with nothing to do"),
    stopped: ["dash"],
  });
});

describe("a long run that reads no input", () => {
  const SLOW = "timeout 0.6 sh -c 'while :; do :; done'";
  const check = (...lines) => checkFiles({ "a.sh": sh(...lines), "blob.dat": "a\0b" }, { shells: "bash dash" });

  test("is ended once its sites have run, and keeps what they showed", async () => {
    const report = await check("v=$(cat blob.dat)", "while :; do :; done");
    expect([places(report), report.scripts[0].reason]).toEqual([
      ["a.sh:2"],
      expect.stringContaining("the shorter time limit"),
    ]);
  });

  test("goes on while a site is still to come", async () => {
    const report = await check(SLOW, "v=$(perl -e 'print chr(97), chr(0), chr(98)')");
    expect([places(report), report.scripts[0].stopped]).toEqual([["a.sh:3"], []]);
  });

  test.each(["echo {a,b}", "a=(1 2)"])("goes on where the shells may part at %s", async (bashism) => {
    expect(places(await check(SLOW, bashism), "shell-difference")).toEqual(["a.sh:3"]);
  });

  test("has its rejected line found, though the other shell never ends", async () => {
    const report = await checkFiles(
      { "a.sh": sh("echo start", 'echo "${BASH_SOURCE[0]}"', "while :; do :; done") },
      { shells: "", timeout: "1" },
    );
    expect([places(report, "shell-difference"), report.scripts[0].stopped]).toEqual([["a.sh:3"], ["bash"]]);
  });
});

describe("a script that reads no input", () => {
  const runsOf = async (code, shells = "") => (await checkFiles({ "a.sh": sh(code) }, { shells })).runs;
  const PLAIN = "v=$(tool --version); mkdir out";

  test("runs in one shell if it is plain, and in all that the user names", async () => {
    expect(await runsOf(`${PLAIN}; : {a,b}`)).toBeGreaterThan(await runsOf(PLAIN));
    expect(await runsOf(PLAIN, "bash dash busybox")).toBeGreaterThan(await runsOf(PLAIN, "dash"));
  });

  test.each([
    ["a built string", 'c=\'v=$(printf "a\\000b")\'; c=$(printf %s "$c" | tr v w); eval "$c"', "nul-byte"],
    ["code after a stop of dash's own", "shift; v=$(perl -e 'print chr(97), chr(0), chr(98)')", "nul-byte"],
    ["an escape that only a run sees", "v=$(perl -e 'print chr(92), chr(116)'); echo \"a$v\" >conf", "escape"],
    ["a rule that the user has set", "# nul-portability shell-difference=error\nset -o", "shell-difference"],
    ["a bashism", "echo {a,b}", "shell-difference"],
  ])("is still compared for %s", async (_, code, rule) => {
    const { findings } = await checkFiles({ "a.sh": sh(code) }, { shells: "" });
    expect(findings.map((finding) => finding.rule)).toContain(rule);
  });
});

test("arguments that only functions use get no guess", async () => {
  const runsWith = async (call) =>
    (await checkFiles({ "a.sh": bash('f() { v=$(cat "$1" </dev/null); }', call) }, SHELLS)).runs;
  expect(await runsWith("f notes")).toBeLessThan(await runsWith('f "$@"'));
});

test("an argument that no site's file or command depends on gets no guess", async () => {
  const runsWith = async (file) =>
    (await checkFiles({ "a.sh": bash('echo "$1"', `v=$(cat "${file}" </dev/null)`) }, SHELLS)).runs;
  expect(await runsWith("notes")).toBeLessThan(await runsWith("$1"));
});

test("a test script's first run gets the least share of processes", async () => {
  const script = sh(forks(25), "echo {a,b}");
  const { scripts } = await checkFiles({ "a.sh": script, "test/b.sh": script }, SHELLS);
  expect(scripts.map(({ reason = "" }) => reason.includes("budget of 20 processes"))).toEqual([false, true]);
});

test("a run past its share of processes is cut short, keeps what it showed, and says so", async () => {
  const files = {
    "a.sh": sh("v=$(cat blob.dat)", forks(600)),
    "b.sh": sh(forks(600), "echo {a,b}"),
    "blob.dat": "a\0b",
  };
  const [cut, whole] = [await checkFiles(files, SHELLS), await checkFiles(files, SHELLS, { exhaustive: true })];
  expect([places(cut), places(cut, "shell-difference"), places(whole, "shell-difference")]).toEqual([
    ["a.sh:2"],
    [],
    ["b.sh:3"],
  ]);
  expect(cut.scripts[1]).toMatchObject({
    status: "partial",
    reason: expect.stringContaining("budget of 500 processes"),
  });
});

test("a menu that goes on asking after its input has ended is cut short there too", async () => {
  const menu = bash("while :; do", 'read -rp "Choice: " choice', '[ "$(basename "x$choice")" = xq ] && break', "done");
  const { scripts } = await checkFiles({ "a.sh": menu }, SHELLS);
  expect(scripts[0].reason).toContain("budget of 500 processes");
});

describe("among a hundred scripts", () => {
  const others = Object.fromEntries(Array.from({ length: 99 }, (_, n) => [`other/${n}.sh`, bash(":")]));
  const resultOf = async (...lines) =>
    (await checkFiles({ "a.sh": sh(...lines), ...others }, { shells: "bash dash" })).scripts[0];

  test("a first run gets a share of the time too", async () => {
    expect(await resultOf("while :; do :; done", "v=$(tool)")).toMatchObject({
      status: "unexercised",
      reason: expect.stringContaining("budget of 0.5 s"),
    });
  });

  test("the other shells get four times that", async () => {
    expect(await resultOf("[[ a ]] || exit", "while :; do :; done")).toMatchObject({
      reason: expect.stringContaining("its share of the time limit (2 s) in bash"),
    });
  });

  test("and four times the processes", async () => {
    expect((await resultOf("[[ a ]] || exit", forks(70))).stopped).toEqual([]);
    expect((await resultOf("[[ a ]] || exit", forks(400))).stopped).toEqual(["bash"]);
  });

  test("a script that holds its stdin has no such budget", async () => {
    expect((await resultOf(forks(25), "v=$(cat)")).ran.shells).toEqual(["bash", "dash"]);
  });
});

test.each([
  ["only passes its input on", sh("exec tr a b"), 2],
  ["says that no byte may be lost", sh("# nul-portability data=exact", "exec tr a b"), 18],
  ["gives it to another shell", sh(`sh -c 'v=$(od -An)'`), 17],
])("the fixtures of a script that %s", async (_, script, fixtures) => {
  const { scripts } = await checkFiles({ "a.sh": script }, { shells: "bash dash" });
  expect(scripts[0].ran.fixtures).toBe(fixtures);
});

test("a costly script that reads stdin gets the NUL, and then says that fixtures were left out", async () => {
  const report = await checkFiles({ "a.sh": bash(forks(900), "IFS= read -r v", 'printf %s "$v"') }, SHELLS);
  expect([places(report), report.scripts[0].reason]).toEqual([
    ["a.sh:3"],
    expect.stringContaining("used up their budget"),
  ]);
  expect(report.runs).toBeLessThan(20);
});

test("the shortcuts change no finding and no status", async () => {
  const files = {
    "a.sh": sh("v=$(cat)", 'w=$(echo "$v" | wc -c)', 'echo "$w"'),
    "b.sh": sh("d=$(date +%Y)", "echo -e a >conf", "f() { v=$(find -print0 | sort); printf '\\x41' >conf; }"),
    "c.sh": bash('while read -r v; do :; done <"$1"'),
    "d.sh": sh("tr a b"),
  };
  const [quick, exhaustive] = [
    await checkFiles(files, { shells: "" }),
    await checkFiles(files, { shells: "" }, { exhaustive: true }),
  ];
  const resultsOf = ({ findings, scripts }) => [findings, scripts.map(({ ran: _, ...result }) => result)];
  expect(resultsOf(quick)).toEqual(resultsOf(exhaustive));
  expect(quick.runs).toBeLessThan(exhaustive.runs);
});

test("a parent that is over its budget is not run again for the reads of its child", async () => {
  const root = repository({
    "main.sh": bash("bash ./child.sh", "for ((i = 0; i < 2100; i++)); do (:); done"),
    "child.sh": bash("IFS= read -r a", `printf '%s\\n' "$a"`),
  });
  const alone = await checkFolder(root, { shells: "bash", paths: "main.sh" });
  expect([scriptIn(alone, "main.sh").status, places(alone)]).toEqual(["partial", []]);
  expect(places(await checkFolder(root, { shells: "bash" }))).toEqual(["child.sh:2"]);
});
