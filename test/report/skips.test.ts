import { expect, test } from "vitest";
import { action, cli } from "../support/process.js";
import { CLEAN, QUICK, repository, sh } from "../support/repository.js";

const CRLF = CLEAN.replaceAll("\n", "\r\n");
const FILES = {
  ".gitattributes": "windows/*.sh eol=crlf\n",
  "bom.sh": `\ufeff${CLEAN}`,
  "crlf.sh": CRLF,
  "deep.sh": sh(`${"{ ".repeat(200)}:${"; }".repeat(200)}`),
  "utf16.sh": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
  "windows/bom.sh": `\ufeff${CRLF}`,
  "windows/meant.sh": CRLF,
};
const EXPECTED = [
  ["warning", "bom.sh", "byte-order mark.*save it without"],
  ["warning", "crlf.sh", "CRLF.*save it with LF"],
  ["warning", "deep.sh", "100 levels.*into functions"],
  ["warning", "utf16.sh", "UTF-16.*save it as UTF-8"],
  ["warning", "windows/bom.sh", "byte-order mark.*save it without"],
  ["notice", "windows/meant.sh", "gitattributes asks for CRLF.*eol=lf"],
];

test("a script that is skipped against its owner's wish gets an annotation on its file, with the cause and the cure", async () => {
  const { status, commands } = await action(repository(FILES), QUICK);
  expect(commands).toMatchObject(
    EXPECTED.filter(([name]) => name === "warning").map(([name, file, text]) => ({
      name,
      file,
      data: expect.stringMatching(text),
    })),
  );
  expect(status).toBe(0);
});

test("and a line in the terminal", async () => {
  const { stdout } = await cli(repository(FILES), ["--shells", "bash,dash"]);
  for (const [, file, text] of EXPECTED) expect(stdout).toMatch(new RegExp(`^${file}: skipped: .*${text}`, "m"));
  expect(stdout).toContain("\nScripts: 6 skipped.\nNot failed, but 5 scripts were skipped. No findings in 6 scripts.");
});

test("a named file that is skipped is called neither a pass nor a warning", async () => {
  const { status, stdout } = await cli(repository(FILES), ["--shells", "bash,dash", "crlf.sh"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^crlf\.sh: skipped: .*\n\nScripts: 1 skipped\.\nNot failed, but 1 script was skipped\. No findings in 1 script\./,
  );
});

test("many skipped scripts leave room for findings, and are counted", async () => {
  const files = Object.fromEntries(Array.from({ length: 15 }, (_, n) => [`${n}.sh`, CRLF]));
  const { commands } = await action(repository({ ...files, "a.sh": sh("echo {a,b}") }), QUICK);
  expect(commands).toHaveLength(10);
  expect(commands[0].data).toContain("7 scripts could not be checked");
  expect(commands.at(-1).file).toBe("a.sh");
});
