import fs from "node:fs";
import type { Repository } from "../repository/repository.js";

export const START_LENGTH = 2048;
const END_LENGTH = 512;
const START = Buffer.alloc(START_LENGTH + END_LENGTH);

/** The start of a regular file. Links are left out: their targets are found under their own names. The next call overwrites it. */
export function startOf(file: string | Buffer, withEnd = false): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
    const length = fs.readSync(descriptor, START, 0, START_LENGTH, 0);
    const endAt =
      withEnd && length === START_LENGTH ? Math.max(length, fs.fstatSync(descriptor).size - END_LENGTH) : undefined;
    return START.subarray(
      0,
      length + (endAt === undefined ? 0 : fs.readSync(descriptor, START, length, END_LENGTH, endAt)),
    );
  } catch (error) {
    // What cannot be read may still be a script by its name, and is then reported as skipped.
    return (error as NodeJS.ErrnoException).code === "EACCES" ? START.subarray(0, 0) : undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

export function startIn(repository: Repository, name: string, withEnd = false): Buffer | undefined {
  return repository.suppliedAs(name)?.subarray(0, START_LENGTH) ?? startOf(`${repository.root}/${name}`, withEnd);
}
