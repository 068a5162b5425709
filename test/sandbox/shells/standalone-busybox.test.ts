import { execFileSync } from "node:child_process";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { shellLinks, shellPath } from "../../../src/sandbox/shells/identify.js";
import { checkFiles } from "../../support/check.js";
import { FAULTY, PROJECT, repository, sh } from "../../support/repository.js";
import { BOTH_KINDS, useSandbox } from "../../support/sandbox.js";

/** scripts/test.sh unpacks it. */
const binary = path.join(PROJECT, "node_modules/.cache/busybox-static/busybox");
const own = (...args) => execFileSync(binary, args, { encoding: "utf8" }).trim().split("\n");

test("the busybox of these tests is a standalone one", () => {
  expect(own("sh", "-c", "PATH=/dev/null; command -v sort")).toEqual(["sort"]);
});

describe.each(BOTH_KINDS)("in %s, its setup", (_, open) => {
  const run = useSandbox(open, repository({}), new Map(shellLinks([{ name: "busybox", home: "busybox", binary }])));
  const inSetup = async (code, name = "sh") => (await run("", { argv: [shellPath("busybox", name), "-c", code] })).text;

  test.each(["sh", "ash"])("started as %s, has no applet but the shell", async (name) => {
    const answers = await inSetup(
      `PATH=/dev/null; for name in ${own("--list").join(" ")}; do type "$name"; done`,
      name,
    );
    const found = answers.split("\n").filter((line) => line && !/not found|shell (builtin|keyword)/.test(line));
    expect(found).toEqual(["ash is ash", "sh is sh"]);
  });

  test("keeps its built-ins", async () => {
    expect(await inSetup("PATH=/dev/null; echo a | { read v; test $v = a && [ 1 ] && printf %s $v; }")).toBe("a");
  });

  test("runs the machine's tools, also through command and exec, and a script with no shebang", async () => {
    const tools = "sort --version; command sort --version; (exec sort --version)";
    expect((await inSetup(tools)).match(/^sort .*coreutils/gm)).toHaveLength(3);
    expect(await inSetup("echo 'echo ran' >plain; chmod +x plain; ./plain")).toBe("ran\n");
  });
});

test("correct scripts get no finding from it, and a faulty one does", async () => {
  const files = {
    "tag.sh": sh("sha256sum --tag"),
    "fed.sh": sh("# nul-portability feed=command:hostname", "v=$(hostname | od -An -tx1)", `printf '%s\\n' "$v"`),
    "bad.sh": FAULTY,
  };
  const { findings, shells } = await checkFiles(files, { shells: `dash busybox=${binary}`, fixtures: "nul-middle" });
  expect(new Set(findings.filter((f) => f.severity !== "notice").map((f) => f.path))).toEqual(new Set(["bad.sh"]));
  expect(shells.at(-1)).toEqual({ name: "busybox", version: expect.stringMatching(/^1\./) });
});
