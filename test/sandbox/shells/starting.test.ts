import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { findTool } from "../../../src/util/tools.js";
import { cli } from "../../support/process.js";
import { folder, programs, repository, sh } from "../../support/repository.js";

const FILES = { "a.sh": sh("v=$(cat)") };
const BROKEN = "#!/bin/sh\necho 'no such library' >&2; exit 127\n";

async function check(bin, ...args) {
  const result = await cli(repository(FILES), ["--format=json", "--fixtures=nul-middle", ...args], {
    env: { PATH: `${bin}:${process.env.PATH}` },
  });
  return { ...result, report: JSON.parse(result.stdout || "null") };
}

test("a shell that cannot start gives way to the next of its name", async () => {
  const { report } = await check(programs({ zsh: BROKEN }));
  expect([report.notes, report.shells.some(({ name }) => name === "zsh")]).toEqual([[], true]);
});

test("one that is named by its path does not", async () => {
  const bin = programs({ zsh: BROKEN });
  expect(await check(bin, `--shells=bash,zsh=${bin}/zsh`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no such library"),
  });
});

test("a wrapper script starts a shell that lies outside the system's folders", async () => {
  const hidden = path.join(folder(), "zsh");
  fs.copyFileSync(findTool("zsh"), hidden);
  const bin = programs({ zsh: `#!/bin/sh\nexec ${hidden} "$@"\n` });
  const { report } = await check(bin, `--shells=bash,zsh=${bin}/zsh`);
  expect(report.findings[0].evidence.groups.at(-1)).toMatchObject({ shells: ["zsh"], hex: "6162006364" });
});
