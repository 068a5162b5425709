import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { commandLineOf } from "../../src/flow/command-line.js";
import { extensionsIn } from "../../src/flow/extensions.js";
import { factsAt } from "../../src/flow/facts.js";
import { producerAt } from "../../src/flow/files.js";
import { Walk } from "../../src/flow/walk.js";
import { rowFor } from "../../src/knowledge/command.js";
import { CONSUMERS, COPIES_NEWLINE } from "../../src/knowledge/consumers.js";
import { EXTENSIONS } from "../../src/knowledge/extensions.js";
import { DOWNLOADS, FILTERS, NARROWERS, SUBMISSIONS } from "../../src/knowledge/filters.js";
import { KEEPS_LINES, LISTERS, PATCH_WRITERS, SEARCHES, TAKES_ONE_LINE } from "../../src/knowledge/listers.js";
import { COMMAND_PRODUCERS, FILE_PRODUCERS } from "../../src/knowledge/producers.js";
import { TEXT_SOURCES, UNENDED } from "../../src/knowledge/texts.js";
import { unwrapped, WRAPPERS } from "../../src/knowledge/wrappers.js";
import { WRITERS } from "../../src/knowledge/writers.js";
import { openConfined } from "../../src/sandbox/confined.js";
import { ofType } from "../../src/scripts/syntax/tree.js";
import { findTool } from "../../src/util/tools.js";
import { programOf } from "../support/program.js";
import { repository } from "../support/repository.js";

const rowsOf = (table) => table.map((row) => [row.example, row]);

function lastArgv(code) {
  const program = programOf(code);
  return commandLineOf(new Walk(program), ofType(program.main.syntax.nodes, "Command").at(-1), undefined).argv;
}

function sourceOf(code) {
  const program = programOf(`v=$( (${code}) )`);
  return factsAt(program, program.sites[0]).inputs.at(-1).source;
}

describe("a row describes its example, and not its counter-example", () => {
  const tables = [
    COMMAND_PRODUCERS,
    DOWNLOADS,
    CONSUMERS,
    FILTERS,
    NARROWERS,
    UNENDED,
    LISTERS,
    KEEPS_LINES,
    PATCH_WRITERS,
    SEARCHES,
    TAKES_ONE_LINE,
    COPIES_NEWLINE,
    SUBMISSIONS,
  ];
  test.each(tables.flatMap((table) => table.map((row) => [row.example, row, table])))("%s", (example, row, table) => {
    expect(rowFor(table, lastArgv(example))).toBe(row);
    expect(rowFor([row], lastArgv(row.counter))).toBeUndefined();
  });

  test.each(rowsOf(COMMAND_PRODUCERS))("%s is followed as a producer", (example, row) => {
    expect(sourceOf(example).producer).toBe(row);
  });

  test.each(rowsOf(FILE_PRODUCERS))("%s", (example, row) => {
    expect([producerAt(example), row.path.test(row.counter)]).toEqual([row, false]);
  });

  test.each(rowsOf(TEXT_SOURCES))("%s is text", (example, row) => {
    expect([sourceOf(example).kind, rowFor([row], lastArgv(row.counter))]).toEqual(["text", undefined]);
  });

  test.each(rowsOf(WRAPPERS))("%s runs cat", (example, { counter }) => {
    expect([example, counter].map((code) => unwrapped(code.split(" "))[0] === "cat")).toEqual([true, false]);
  });

  test.each(rowsOf(WRITERS))("%s writes out", (example, { counter }) => {
    const isStored = (code) => {
      const program = programOf(`${code}\nv=$(cat out)`);
      return factsAt(program, program.sites[0]).inputs.some((input) => input.isStored);
    };
    expect([example, counter].map(isStored)).toEqual([true, false]);
  });

  const extensionsOf = (code) =>
    ofType(programOf(code).main.syntax.nodes, "Statement").flatMap(({ node }) => extensionsIn(node));

  test.each(rowsOf(EXTENSIONS))("%s is an extension", (example, row) => {
    expect(extensionsOf(example)).toContain(row);
    expect(extensionsOf(row.counter)).toEqual([]);
  });

  test("a test with a single = is no extension", () => {
    expect(extensionsOf("[ a = a ]")).toEqual([]);
  });
});

describe("the real commands do what their rows say", () => {
  let sandbox: Awaited<ReturnType<typeof openConfined>>;
  const run = (argv, stdin) => sandbox.run({ argv, env: { HOME: "/tmp" }, stdin: Buffer.from(stdin), seconds: 60 });
  /** A command that fails writes nothing, which would pass for text. */
  async function output(code, stdin = "", mayFail = false) {
    const { stdout, stderr, succeeded } = await run(["/bin/bash", "-o", "pipefail", "-c", code], stdin);
    expect(succeeded || mayFail, `${code}: ${stderr}`).toBe(true);
    return stdout;
  }
  // These need a device, a daemon, a terminal, a server, a key or the machine's own state.
  const NEEDS_MORE =
    /^(docker|nvme|wsl|yq|lsof|cryptsetup|ssh-keygen|wl-|ncat|curl|sqlite3|git apply|chpasswd|more|openssl pkcs12|stty|tty|tput|logname|lsmod|lspci|lsusb|blkid|lsblk|losetup|systemctl|gpg --(export|batch)|pgrep|pidof|dpkg-query|age|uudecode -o out)/;
  const isInstalled = (code) =>
    !NEEDS_MORE.test(code) && code.split(" | ").every((part) => findTool(part.split(" ")[0], ["/usr/bin", "/bin"]));
  const installed = (table) => rowsOf(table).filter(([example]) => isInstalled(example));
  beforeAll(async () => {
    const root = repository({ in: "one\ntwo\n", "in.gz": gzipSync("one\0two") });
    sandbox = await openConfined({ root, files: [], jobs: 1, tools: new Map() });
  });
  afterAll(() => sandbox.close());

  test("most of them are here", () => {
    expect(installed(COMMAND_PRODUCERS).length).toBeGreaterThan(COMMAND_PRODUCERS.length / 2);
  });

  test("one that fails is no evidence", async () => {
    await expect(output("ls --no-such-option")).rejects.toThrow("no-such-option");
  });

  test.each(installed(COMMAND_PRODUCERS))("%s writes a NUL", async (example) => {
    expect((await output(example)).includes(0)).toBe(true);
  });

  const counters = COMMAND_PRODUCERS.map(({ counter }) => counter);
  test.each(counters.filter((code) => isInstalled(code) && !rowFor(COMMAND_PRODUCERS, lastArgv(code))))(
    "%s writes none",
    async (counter) => {
      expect((await output(counter)).includes(0)).toBe(false);
    },
  );

  test.each(rowsOf(FILE_PRODUCERS).filter(([file]) => /^\/(proc\/self|dev\/(zero|urandom)|bin)/.test(file)))(
    "%s holds a NUL",
    async (file) => {
      expect((await output(`A=b head -c 9000 ${file}`)).includes(0)).toBe(true);
    },
  );

  test.each(installed(TEXT_SOURCES))("%s writes none, though its input has one", async (example) => {
    const code = `mkdir d; printf 'one\\0two\\n' >in; ${example}`;
    expect((await output(code, "one\0two\n", example === "false")).includes(0)).toBe(false);
  });

  test.each(installed(FILTERS))("%s hands a NUL on", async (example) => {
    expect((await output(example, "a\0b\n")).includes(0)).toBe(true);
  });

  test.each(installed(UNENDED))("%s ends in no newline", async (example, { counter }) => {
    expect([(await output(example)).at(-1) === 10, (await output(counter)).at(-1)]).toEqual([false, 10]);
  });

  test.each(installed(KEEPS_LINES))("%s leaves two lines two", async (example, { counter }) => {
    const count = async (code) => (await output(code, "one\ntwo\n")).toString().trim().split("\n").length;
    expect([await count(example), await count(counter)]).toEqual([2, 1]);
  });

  test.each(installed(TAKES_ONE_LINE))("%s leaves one line", async (example, { counter }) => {
    const leavesOne = async (code) => String(await output(code, "one\ntwo\n")) === "one\n";
    expect([await leavesOne(example), await leavesOne(counter)]).toEqual([true, false]);
  });

  test.each(installed(NARROWERS))("%s leaves no backslash", async (example, { counter }) => {
    expect([(await output(example, "A\\B")).includes("\\"), (await output(counter, "A\\B")).includes("\\")]).toEqual([
      false,
      true,
    ]);
  });

  test.each(installed(CONSUMERS))("%s minds a changed byte", async (example) => {
    expect(await output(example, '"one two"\n', example.startsWith("diff"))).not.toEqual(
      await output(example, '"onetwo"\n', example.startsWith("diff")),
    );
  });

  test.each(rowsOf(EXTENSIONS))("%s parts bash and dash", async (example, { counter }) => {
    const parts = async (code) => {
      const runs = [await run(["/bin/bash", "--posix", "-c", code], ""), await run([findTool("dash"), "-c", code], "")];
      return new Set(runs.map(({ stdout, succeeded }) => `${succeeded} ${stdout}`)).size > 1;
    };
    expect([await parts(example), await parts(counter)]).toEqual([true, false]);
  });
});
