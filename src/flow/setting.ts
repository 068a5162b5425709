import type { Program } from "../scripts/syntax/program.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import type { Located } from "../scripts/syntax/tree.js";

/** @deprecated Use `perPlace` in libraries.ts. */
export const settingOf = (program: Program, _file: SourceFile, _at?: Located): Program => program;
