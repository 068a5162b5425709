import { read } from "./pages.js";
import { CLI, run } from "./process.js";
import { programs, repository, write } from "./repository.js";

const bin = programs({ "nul-portability": `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n` });

/** Runs shell code as a reader would who has installed the command. */
export const typed = (code, cwd) =>
  run(["sh", "-c", `exec 2>&1\n${code}`], { cwd, env: { PATH: `${bin}:${process.env.PATH}` } });

/** A line with only `…` stands for any lines, and a `…` within a line for the rest of that line. */
function patternOf(lines) {
  const literal = (line) => line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const parts = lines.map((line) => (line === "…" ? "(?:.*\n)*" : `${literal(line).replaceAll("…", ".*")}\n`));
  return new RegExp(`^${parts.join("")}$`);
}

/** Runs each command of a `console` block, and gives what it printed beside what the block shows. */
export async function replay(block, cwd) {
  const steps = [];
  let status = 0;
  for (const entry of block.split(/^\$ /m).slice(1)) {
    const [command, ...lines] = entry.trimEnd().split("\n");
    // The next command may be `echo $?`.
    const result = await typed(`(exit ${status}); ${command}`, cwd);
    status = result.status;
    steps.push({ command, shown: patternOf(lines), printed: result.stdout });
  }
  return steps;
}

/** Does what a guide says, in an empty repository: saves its files, and runs its commands. */
export async function follow(page) {
  const root = repository({});
  const steps = [];
  const blocks = read(page).matchAll(/(?:save\s+this\s+as\s+`([^`]+)`:\n\n)?^```(\w+)\n([\s\S]*?)^```/gim);
  for (const [, file, language, block] of blocks) {
    if (file) write(root, { [file]: block });
    else if (language === "console") steps.push(...(await replay(block, root)));
  }
  return steps;
}
