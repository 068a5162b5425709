// Other people's code at fixed commits. It is kept outside the project's tracked files.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const git = (cwd, ...args) => execFileSync("git", args, { cwd, stdio: "pipe", maxBuffer: 2 ** 28 });

/** A git folder that has the commit: one of `given`, at OWNER+NAME or OWNER+NAME/repo, or else one fetched into `cache`. */
export function cloneWith({ repository, commit }, { given, cache }) {
  const name = repository.replace("/", "+");
  const own = path.join(cache, "clones", name);
  const hasCommit = (folder) =>
    fs.existsSync(folder) && spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: folder }).status === 0;
  const found = [...(given ? [path.join(given, name, "repo"), path.join(given, name)] : []), own].find(hasCommit);
  if (found) return found;
  fs.mkdirSync(own, { recursive: true });
  git(own, "init", "-q", "--bare");
  git(own, "fetch", "-q", "--depth=1", `https://github.com/${repository}`, `${commit}:refs/heads/at-${commit}`);
  return own;
}

export function checkOut(clone, { commit }, root) {
  git(root, "clone", "-q", "--shared", "--no-checkout", clone, ".");
  git(root, "checkout", "-q", commit);
}

/** A fault's file and those that it needs, as a repository of their own. */
export function checkOutFault(clone, fault, root) {
  for (const file of [fault.path, ...(fault.also === "-" ? [] : fault.also.split(","))]) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), git(clone, "show", `${fault.commit}:${file}`));
  }
  git(root, "init", "-q");
  git(root, "add", "--force", ".");
  git(root, "-c", "user.name=corpus", "-c", "user.email=corpus@example.invalid", "commit", "-qm", "fault");
}
