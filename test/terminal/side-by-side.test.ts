import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { bytesOfInput } from "../../src/terminal/side-by-side.js";
import { cli } from "../support/process.js";
import { folder, repository } from "../support/repository.js";

const TWO = ["--shells", "dash,zsh"];

test("--input has printf's escapes", () => {
  expect(bytesOfInput(String.raw`\0\0101\377\x80\e\\n\n%s\qé`).toString("hex")).toBe("000831ff801b5c6e0a25735c71c3a9");
});

test.each(["required", "none"])("shells that agree share a row, in an empty folder, with sandbox: %s", async (kind) => {
  const seen = await cli(folder({ private: "" }), [...TWO, "--sandbox", kind, "-c", "ls -A; cat", "--input", "--"]);
  expect(seen).toEqual({ status: 0, stdout: "dash, zsh  2d 2d  --  exit 0\n", stderr: "" });
});

test("another status is a difference, and another complaint is none", async () => {
  expect((await cli(folder(), [...TWO, "-c", 'exit "${ZSH_VERSION:+1}0"'])).status).toBe(1);
  expect(await cli(folder(), [...TWO, "-c", "example-missing"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^dash .* exit 127, example-missing: not found\nzsh .* exit 127, command not found/),
  });
});

test("it takes fixtures, and gives JSON", async () => {
  const flags = ["-c", 'printf %s "$(cat)"', "--fixtures", "own,nul-last", "--format", "json"];
  const { agree, inputs } = JSON.parse((await cli(folder({ own: "a" }), [...TWO, ...flags])).stdout);
  expect([agree, ...inputs.map((input) => `${input.fixture} ${input.answers.map(({ hex }) => hex)}`)]).toEqual([
    false,
    "own 61,61",
    "nul-last 61626364,6162636400",
  ]);
});

test("in a checkout it sees a throwaway view, without the private files", async () => {
  const cwd = path.join(repository({ "lib/a": "x", ".gitignore": ".env\n" }), "lib");
  fs.writeFileSync(path.join(cwd, ".env"), "secret");
  const { stdout } = await cli(cwd, [...TWO, "-c", "ls -A; rm a"]);
  expect([stdout, fs.existsSync(path.join(cwd, "a"))]).toEqual(["dash, zsh  61 0a  a<LF>  exit 0\n", true]);
});

test.each([
  [["--input", "a"], "--input is the stdin of code that -c gives"],
  [["-c", "echo", "a"], "Are quotes missing?"],
  [["-c", "true", "--baseline", "b"], "-c does not go with --baseline"],
  [["-c"], "The flag -c needs a value"],
  [["--test", "a", "--shard", "1/2"], "--test does not go with --shard"],
])("%j is refused", async (flags, message) => {
  expect(await cli(folder(), flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
