import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findTool } from "../../src/base/tools.js";
import { probesAt } from "../../src/flow/flows.js";
import { rowFor } from "../../src/flow/tables/command.js";
import { CONSUMERS } from "../../src/flow/tables/consumers.js";
import { DOWNLOADS, FILTERS } from "../../src/flow/tables/filters.js";
import { COMMAND_PRODUCERS, FILE_PRODUCERS } from "../../src/flow/tables/producers.js";
import { TEXT_SOURCES } from "../../src/flow/tables/texts.js";
import { openConfined } from "../../src/sandbox/confined.js";
import { programOf } from "../support/program.js";
import { repository } from "../support/repository.js";

function streamsOf(code) {
  const program = programOf(`v=$( (${code}) )`);
  return probesAt(program, program.sites[0]).streams;
}

const rowsOf = (table) => table.map((row) => [row.example, row]);

describe("each row describes its own example", () => {
  test.each(rowsOf(COMMAND_PRODUCERS))("%s", (example, row) => {
    expect(streamsOf(example).at(-1).source.producer).toBe(row);
  });

  test.each(rowsOf(FILE_PRODUCERS))("%s", (example, row) => {
    expect(streamsOf(`cat ${example}`)[0].source.producer).toBe(row);
  });

  test.each(rowsOf(TEXT_SOURCES))("%s", (example) => {
    expect(streamsOf(example).map(({ source }) => source.kind)).toEqual(["text"]);
  });

  test.each(rowsOf(DOWNLOADS))("%s", (example) => {
    expect(streamsOf(example)[0].source.kind).toBe("download");
  });

  test.each([CONSUMERS, FILTERS].flatMap((table) => table.map((row) => [row.example, row, table])))(
    "%s",
    (example, row, table) => {
      expect(rowFor(table, example.split(" "))).toBe(row);
    },
  );
});

describe("the installed commands do what their rows say", () => {
  let sandbox: Awaited<ReturnType<typeof openConfined>>;
  const output = async (code, stdin = "") =>
    (await sandbox.run({ argv: ["/bin/bash", "-c", code], env: {}, stdin: Buffer.from(stdin), seconds: 60 })).stdout;
  // The others need a device, a daemon, a terminal, a server or a key.
  const NEEDS_MORE =
    /^(docker|nvme|wsl|yq|lsof|cryptsetup|ssh-keygen|wl-|ncat|curl|sqlite3|git apply|python3|openssl pkcs12|\/proc\/1\/|\/var\/log|\/sys\/|\/proc\/config)/;
  const installed = (table) =>
    rowsOf(table).filter(
      ([example]) =>
        !NEEDS_MORE.test(example) &&
        example.split(" | ").every((part) => findTool(part.split(" ")[0], ["/usr/bin", "/bin"])),
    );
  beforeAll(async () => {
    const root = repository({ in: "one\ntwo\n", "in.gz": gzipSync("a\0b") });
    sandbox = await openConfined({ root, files: [], jobs: 1, tools: new Map() });
  });
  afterAll(() => sandbox.close());

  test("most of them are here", () => {
    expect(installed(COMMAND_PRODUCERS).length).toBeGreaterThan(COMMAND_PRODUCERS.length / 2);
  });

  test.each(installed(COMMAND_PRODUCERS))("%s writes a NUL", async (example) => {
    expect((await output(example)).includes(0)).toBe(true);
  });

  test.each(rowsOf(FILE_PRODUCERS).filter(([file]) => /^\/(proc\/self|dev\/(zero|urandom)|bin)/.test(file)))(
    "%s holds a NUL",
    async (file) => {
      expect((await output(`A=b head -c 9000 ${file}`)).includes(0)).toBe(true);
    },
  );

  test.each(installed(TEXT_SOURCES))("%s writes none, though its input has one", async (example) => {
    expect((await output(`printf 'one\\0two\\n' >in; ${example}`, "one\0two\n")).includes(0)).toBe(false);
  });

  test.each(installed(FILTERS))("%s hands a NUL on", async (example) => {
    expect((await output(example, "a\0b\n")).includes(0)).toBe(true);
  });

  test.each(installed(CONSUMERS))("%s minds a changed byte", async (example) => {
    expect(await output(example, "one\ntwo\n")).not.toEqual(await output(example, "one\ntwo"));
  });
});
