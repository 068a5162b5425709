import { Program } from "../../src/syntax/program.js";
import { SourceFile } from "../../src/syntax/source-file.js";

/** A program of one file, in a repository that has no other. */
export const programOf = (code) =>
  new Program({ match: () => [], resolve: () => undefined }, new SourceFile("a.sh", Buffer.from(`#!/bin/sh\n${code}`)));
