import fs from "node:fs";
import { git } from "../../scripts/repository/git.js";
import { quoted } from "../../util/show.js";

/** Why the commit to compare with cannot be had. */
export class NoBase extends Error {}

interface GitHubEvent {
  readonly before?: unknown;
  readonly pull_request?: { readonly base?: { readonly sha?: unknown }; readonly head?: { readonly sha?: unknown } };
  readonly merge_group?: { readonly base_sha?: unknown };
}

async function answer(root: string, ...args: string[]): Promise<string | undefined> {
  const { ok, stdout } = await git(root, ...args);
  return ok ? stdout.toString().trim() : undefined;
}

function readEvent(): GitHubEvent {
  try {
    return JSON.parse(fs.readFileSync(process.env.GITHUB_EVENT_PATH ?? "", "utf8")) ?? {};
  } catch {
    return {};
  }
}

async function baseOfEvent(root: string): Promise<string> {
  const { before, pull_request: pullRequest, merge_group: mergeGroup } = readEvent();
  // A shallow clone hides a commit's parents from all but cat-file.
  const header = pullRequest ? (await answer(root, "cat-file", "commit", "HEAD"))?.split("\n\n")[0] : undefined;
  const parents = Array.from(header?.matchAll(/^parent (\w+)$/gm) ?? [], ([, parent]) => parent);
  const head = pullRequest?.head?.sha;
  const isTestMerge = parents.length === 2 && (head === undefined || parents[1] === head);
  const base = isTestMerge ? parents[0] : (pullRequest?.base?.sha ?? mergeGroup?.base_sha ?? before);
  if (typeof base !== "string" || !/^[0-9a-f]{40,64}$/.test(base))
    throw new NoBase("this is neither a pull request nor a push");
  if (/^0+$/.test(base)) throw new NoBase("this push made a new branch");
  return base;
}

async function fetchCommit(root: string, revision: string): Promise<string | undefined> {
  // A depth would make a full clone shallow.
  const depth = (await answer(root, "rev-parse", "--is-shallow-repository")) === "true" ? ["--depth=1"] : [];
  const patience = ["-c", "http.lowSpeedLimit=1", "-c", "http.lowSpeedTime=30"];
  const name = revision.replace(/^origin\//, "");
  if (!/^\w[\w./-]*$/.test(name)) return undefined;
  const { ok } = await git(
    root,
    ...patience,
    "fetch",
    "--quiet",
    "--no-tags",
    "--no-recurse-submodules",
    ...depth,
    "origin",
    name,
  );
  return ok ? answer(root, "rev-parse", "--verify", "--quiet", "FETCH_HEAD^{commit}") : undefined;
}

/** The commit that `changed-since` means, fetched if need be. */
export async function baseCommit(root: string, changedSince: string): Promise<string> {
  if (!fs.existsSync(`${root}/.git`)) throw new NoBase("this is not a git checkout");
  const revision = changedSince.toLowerCase() === "auto" ? await baseOfEvent(root) : changedSince;
  const commit =
    (await answer(root, "rev-parse", "--verify", "--quiet", `${revision}^{commit}`)) ??
    (await fetchCommit(root, revision));
  if (!commit) throw new NoBase(`the revision ${quoted(revision)} is not here and could not be fetched`);
  // Without enough history for a merge base, the commit itself serves: it can only select more.
  return (await answer(root, "merge-base", commit, "HEAD")) ?? commit;
}
