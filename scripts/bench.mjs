// Measures the built CLI: `npm run bench`, or `npm run bench -- loop corpus`. docs/performance.md has the figures.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const CLI = path.resolve("dist/cli/index.js");
const ROUNDS = 5;
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "nul-portability-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

function repository(...groups) {
  const root = fs.mkdtempSync(path.join(scratch, "repository-"));
  for (const [name, content] of groups.flat()) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
  }
  execFileSync("sh", ["-c", "git init -q && git add ."], { cwd: root });
  return root;
}

function timed(cwd, program, ...args) {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (error || status > 1) throw error ?? new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

function check(root, ...flags) {
  const reportPeak = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const { seconds, stdout, stderr } = timed(
    root,
    process.execPath,
    "--import",
    reportPeak,
    CLI,
    "--format=json",
    ...flags,
  );
  return { seconds, megabytes: Math.round(Number(stderr) / 1024), ...JSON.parse(stdout) };
}

/** The two sides take turns, so that a machine whose speed drifts favours neither. */
function ratio(ours, theirs) {
  const rounds = Array.from({ length: ROUNDS }, () => [ours().seconds, theirs().seconds]).sort(
    ([a, b], [c, d]) => a / b - c / d,
  );
  const show = ([a, b]) => (a / b).toFixed(2);
  const middle = rounds[ROUNDS >> 1];
  return `${show(middle)} (${middle[0].toFixed(1)} s against ${middle[1].toFixed(1)} s; ${show(rounds[0])} to ${show(rounds.at(-1))})`;
}

const numbered = (count, make) => Array.from({ length: count }, (_, number) => make(number));
const hexDumps = (count) =>
  numbered(count, (n) => [`dump-${n}.sh`, `#!/bin/sh\nhex=$(od -An -v -tx1)\nprintf '%s: %s\\n' ${n} "$hex"\n`]);
const FIXTURES = numbered(8, (n) => [`fixtures/${n}`, `x\0${n}\n\n`]);
const ALL_SHELLS = "bash dash zsh ksh93 mksh yash 'busybox sh' posh";
const TWO_SHELLS = "--shells=bash,dash";

/** Debian's own scripts, but for those that wait for a person. */
function installedScripts() {
  const listed = execFileSync("dpkg", ["--listfiles", "bzip2", "git", "grep", "gzip", "libc-bin", "xz-utils"], {
    encoding: "utf8",
  }).split("\n");
  const isCandidate = (file) =>
    /\/(bin|git-core|hooks)\/[^/]+$/.test(file) && !/contrib|instaweb|browse|tool|filter-branch/.test(file);
  const files = listed.filter((file) => isCandidate(file) && fs.existsSync(file) && fs.lstatSync(file).isFile());
  return files
    .map((file) => [path.basename(file), fs.readFileSync(file)])
    .filter(([, bytes]) => /^#!.*\/(ba)?sh\b/.test(bytes.subarray(0, 30)));
}

const STORE = `#!/bin/sh
case $1 in
  init) mkdir -p "$HOME/store" ;;
  put) base64 >"$HOME/store/$2" ;;
  get) base64 -d <"$HOME/store/$2" ;;
esac
`;

/** The time of a test that has passed, since one that fails may stop early. */
function passing(root) {
  const result = check(root, "--test=it", "--quiet");
  if (result.tests[0].status !== "passed") throw new Error(JSON.stringify(result.findings));
  return result;
}

const withTest = (test, ...files) =>
  repository(
    [
      ["store", STORE],
      [".github/nul-portability.yml", JSON.stringify({ tests: [{ name: "it", ...test }] })],
    ],
    ...files,
  );

function roundTrip(count) {
  const inputs = numbered(count, (n) => [`inputs/${n}`, `x\0${n}\n\n`]);
  const test = { setup: "./store init", run: "./store put k; ./store get k", expect: "round-trip", fixtures: "inputs" };
  const root = withTest(test, inputs);
  const loop = `for shell in ${ALL_SHELLS}; do for input in inputs/*; do
    export HOME=${scratch}/home; rm -rf "$HOME"; $shell -ec "$shell ./store init"
    $shell -ec "$shell ./store put k; $shell ./store get k" <$input | cmp - $input || exit 2
  done; done`;
  return `${ratio(
    () => passing(root),
    () => timed(root, "dash", "-c", loop),
  )} times a serial loop over ${8 * count} runs`;
}

const MEASURES = {
  trip: () => `${roundTrip(200)}; ${roundTrip(18)}`,
  suite() {
    const cases = `#!/bin/sh
HOME=$(mktemp -d); ./store init
for n in $(seq 1000); do seq "$n" | ./store put k; [ "$(./store get k | wc -l)" -eq "$n" ] || exit 2; done
rm -r "$HOME"
`;
    const root = withTest({ run: "./suite", shells: "dash" }, [["suite", cases]]);
    return `${ratio(
      () => passing(root),
      () => timed(root, "dash", "./suite"),
    )} times as long as outside the sandbox, for 1,000 cases`;
  },
  loop() {
    const root = repository(hexDumps(12), FIXTURES);
    const loop = `for shell in ${ALL_SHELLS}; do for script in *.sh; do for input in fixtures/*; do $shell $script <$input; done; done; done >/dev/null`;
    return `${ratio(
      () => check(root, "--fixtures=fixtures"),
      () => timed(root, "dash", "-c", loop),
    )} times a serial loop over 768 runs`;
  },
  corpus() {
    const scripts = installedScripts();
    const root = repository(scripts);
    return `${ratio(
      () => check(root),
      () => timed(root, "shellcheck", ...scripts.map(([name]) => name)),
    )} times ShellCheck on ${scripts.length} scripts`;
  },
  growth() {
    const [few, many] = [repository(hexDumps(10)), repository(hexDumps(100))];
    return `${ratio(
      () => check(many, TWO_SHELLS),
      () => check(few, TWO_SHELLS),
    )} times as long for 100 scripts as for 10`;
  },
  memory() {
    const { megabytes, runs, seconds } = check(repository(hexDumps(1000)), TWO_SHELLS, "--fixtures=nul-middle");
    return `${megabytes} MB at the peak for 1,000 scripts (${runs} runs in ${seconds.toFixed(0)} s)`;
  },
  analysis() {
    const fiveLines = (n) =>
      `f${n}() {\n  v=$(f${Math.max(0, n - 1)} "$1" | sed s/a/b/)\n  while read -r w; do echo "$w $v"; done <"$list${n}"\n  cat "$1"\n}\n`;
    const measured = (lines) => {
      const { seconds, megabytes } = check(
        repository([["a.sh", `#!/bin/bash\n${numbered(lines / 5, fiveLines).join("")}`]]),
        "--list",
      );
      return `${seconds.toFixed(1)} s and ${megabytes} MB for ${lines} lines`;
    };
    return `${measured(2000)}; ${measured(20_000)}`;
  },
  size() {
    const ballast = numbered(50_000, (n) => [`other/${n % 250}/${n}.txt`, `${n}\n`]);
    const perRun = (others) => {
      const root = repository(hexDumps(40), others);
      const [whole, start] = [check(root, TWO_SHELLS), check(root, TWO_SHELLS, "--exclude=dump-{[1-9],??}.sh")];
      return `${((1000 * (whole.seconds - start.seconds)) / (whole.runs - start.runs)).toFixed(1)} ms a run after ${start.seconds.toFixed(1)} s for the first script`;
    };
    return `${perRun(ballast)} with 50,000 other files; ${perRun([])} without`;
  },
  shortcuts() {
    const root = repository(installedScripts());
    const [quick, exhaustive] = [check(root), check(root, "--exhaustive")];
    const areEqual = JSON.stringify(quick.findings) === JSON.stringify(exhaustive.findings);
    if (!areEqual) process.exitCode = 1;
    return `${quick.runs} runs in place of ${exhaustive.runs}, with ${areEqual ? "the same" : "OTHER"} findings`;
  },
};

console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES)) {
  if (!Object.hasOwn(MEASURES, name))
    throw new Error(`No measure "${name}". There are: ${Object.keys(MEASURES).join(", ")}.`);
  console.log(`${name}: ${MEASURES[name]()}`);
}
