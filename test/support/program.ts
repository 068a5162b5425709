import { Program } from "../../src/scripts/syntax/program.js";
import { SourceFile } from "../../src/scripts/syntax/source-file.js";

const NO_FILES = { match: () => [], resolve: () => undefined, shown: () => undefined, lists: () => false };

/** A program of one file, in a repository that has no other. */
export const programOf = (code) => new Program(NO_FILES, new SourceFile("a.sh", Buffer.from(`#!/bin/sh\n${code}`)));
