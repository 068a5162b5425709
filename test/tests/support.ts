import fs from "node:fs";
import path from "node:path";
import { stringify } from "yaml";
import { CONFIG, commit, repository } from "../support/repository.js";

/** A repository with these tests, whose files are executable if they have a shebang. */
export function withTests(tests, files = {}, config = {}) {
  const root = repository({ ...files, [CONFIG]: stringify({ tests, ...config }) });
  for (const [name, text] of Object.entries(files))
    if (String(text).startsWith("#!")) fs.chmodSync(path.join(root, name), 0o755);
  commit(root);
  return root;
}

export const testNamed = (report, name) => report.tests.find((test) => test.name === name);
export const findingsOf = (report, name) => report.findings.filter((finding) => finding.test === name);
export const failingShells = ({ failures }) => [...new Set(failures.flatMap(({ shells }) => shells))];
