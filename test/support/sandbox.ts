import { afterAll, beforeAll } from "vitest";
import { openConfined } from "../../src/sandbox/confined.js";
import { openUnconfined } from "../../src/sandbox/unconfined.js";
import { Repository } from "../../src/scripts/repository/repository.js";

export const BOTH_KINDS = [
  ["the sandbox", openConfined],
  ["sandbox: none", openUnconfined],
];

/** A command that never ends, and that `isRunning` can tell from any other. */
export const uniqueHang = (mark) => `tail -s ${mark}.${process.pid} -f /dev/null`;

/** One worker on a folder. `run` takes bash code. */
export async function openOn(open, root, tools = new Map()) {
  const sandbox = await open({ root, files: (await Repository.open(root)).files, jobs: 1, tools });
  const run = async (code, more = {}) => {
    const observation = await sandbox.run({ argv: ["/bin/bash", "-c", code], env: {}, seconds: 20, ...more });
    return { ...observation, text: observation.stdout.toString() };
  };
  return { run, close: () => sandbox.close() };
}

/** Returns the `run` of a sandbox that lasts for the enclosing group of tests. */
export function useSandbox(open, root, tools = new Map()) {
  let opened: Awaited<ReturnType<typeof openOn>>;
  beforeAll(async () => {
    opened = await openOn(open, root, tools);
  });
  afterAll(() => opened.close());
  return (code, more = {}) => opened.run(code, more);
}

/** The part of a run that shows `text` in place of a file of the repository. */
export const mountOver = (name, text) => ({
  files: [{ name: "copy", bytes: Buffer.from(text) }],
  mounts: [{ source: "/nul-sandbox/given/copy", target: `/nul-sandbox/repo/${name}` }],
});
