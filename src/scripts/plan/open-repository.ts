import type { Options } from "../../config/inputs.js";
import { nameIn, Repository } from "../repository/repository.js";

/** The repository as a check sees it. A script on stdin stands in for the one file in `paths`. */
export function openRepository(root: string, { stdin, paths: [name = ""], cwd }: Options): Promise<Repository> {
  return Repository.open(root, stdin ? [{ name: nameIn(root, name, cwd), bytes: stdin, mode: 0o755 }] : []);
}
