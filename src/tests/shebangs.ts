// Without a sandbox nothing can be mounted over /bin/sh, so the scripts in the throwaway copy get another shebang.
import fs from "node:fs";
import path from "node:path";
import { type GivenFile, givenPath, type Mount, REPOSITORY } from "../sandbox/run.js";
import type { Meaning } from "../sandbox/shells/as-sh.js";
import { startOf } from "../scripts/discovery/file-start.js";
import type { Repository } from "../scripts/repository/repository.js";
import { toBytes, toRaw } from "../util/bytes.js";
import { memoized } from "../util/memoized.js";

type Files = Pick<Repository, "root" | "files" | "supplied">;

/** Given files, and the files of the repository that they stand in for. */
export interface Overlay {
  readonly files: readonly GivenFile[];
  readonly mounts: readonly Mount[];
}

/** One that goes through `env` finds its shell on the PATH. */
const SHEBANG = /^#![ \t]*\/(?:\S*\/)?(sh|bash)(?=[ \t\n])[ \t]*(.*)/;

const scriptsIn = memoized(({ root, files, supplied }: Files) =>
  files.flatMap((name) => {
    const file = path.join(root, name);
    const given = supplied.find((one) => one.name === name);
    const start = given?.bytes ?? startOf(file);
    if (!start || !SHEBANG.test(toRaw(start.subarray(0, 256)))) return [];
    const { bytes, mode } = given ?? { bytes: fs.readFileSync(file), mode: fs.statSync(file).mode };
    return [{ target: `${REPOSITORY}/${name}`, bytes, executable: (mode & 0o100) !== 0 }];
  }),
);

function redirected(bytes: Buffer, meanings: readonly Meaning[]): Buffer {
  const [line = "", name, flags] = SHEBANG.exec(toRaw(bytes.subarray(0, 256))) ?? [];
  if (!meanings.some((meaning) => meaning.name === name && !meaning.isInstalled)) return bytes;
  const shebang = flags ? `#!/usr/bin/env -S ${name} ${flags}` : `#!/usr/bin/env ${name}`;
  return Buffer.concat([toBytes(shebang), bytes.subarray(line.length)]);
}

/** The overlay, grown by a copy of each script whose shebang would pass by the shell that is meant. */
export function withShebangs(repository: Files, meanings: readonly Meaning[], { files, mounts }: Overlay): Overlay {
  const copies = scriptsIn(repository).flatMap(({ target, bytes, executable }, index) => {
    const changed = redirected(bytes, meanings);
    const isNeeded = changed !== bytes && !mounts.some((mount) => mount.target === target);
    return isNeeded ? [{ target, file: { name: `shebang-${index}`, bytes: changed, executable } }] : [];
  });
  const isMounted = ({ name }: GivenFile) => mounts.some(({ source }) => source === givenPath(name));
  return {
    files: [
      ...files.map((file) => (isMounted(file) ? { ...file, bytes: redirected(file.bytes, meanings) } : file)),
      ...copies.map(({ file }) => file),
    ],
    mounts: [...mounts, ...copies.map(({ target, file }) => ({ source: givenPath(file.name), target }))],
  };
}
