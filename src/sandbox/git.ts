// What makes the view a clean and usable checkout for git, with no credentials in it.
import fs from "node:fs";
import path from "node:path";
import { EMPTY } from "../util/bytes.js";
import type { Tool } from "./plan.js";
import { type Observation, REPOSITORY, type Run, TOOLS } from "./run.js";
import { standIn } from "./stand-ins.js";
import type { Worker } from "./worker.js";

/** Through an overlay, inodes and owners may differ from those in the index, and git would read every file again. */
const SYSTEM_CONFIG = `[include]
path = /etc/gitconfig
[safe]
directory = *
[user]
name = user
email = user@localhost
[core]
checkStat = minimal
trustCtime = false
[gc]
auto = 0
[maintenance]
auto = false
`;

/** With one date, a commit has the same id in every shell. Without optional locks, `git status` writes nothing. */
export const GIT_ENVIRONMENT = {
  GIT_CONFIG_SYSTEM: `${TOOLS}/git/config`,
  GIT_OPTIONAL_LOCKS: "0",
  GIT_AUTHOR_DATE: "1000000000 +0000",
  GIT_COMMITTER_DATE: "1000000000 +0000",
};

export interface GitView {
  /** What to show in place of the repository's files, by path from its root. */
  readonly masks: Map<string, Buffer | string>;
  readonly tools: Map<string, Tool>;
  /** Files below `TOOLS` to show as empty. */
  readonly blanked: string[];
}

/** Undefined for what cannot be reached, too. */
function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file);
  } catch {
    return undefined;
  }
}

const textOf = (file: string) => (statOf(file)?.isFile() ? fs.readFileSync(file, "utf8") : "");

/** All but the format is left out: a remote's address or header may hold a token. */
function formatOf(gitFolder: string): string {
  const sections = textOf(path.join(gitFolder, "config")).split(/^(?=\s*\[)/m);
  const kept = sections.filter((section) => /^\s*\[(core|extensions)\]/i.test(section)).join("");
  return kept.replace(/^\s*(sshCommand|askPass|gitProxy)\b.*$/gim, "");
}

function alternatesOf(store: string): string[] {
  const lines = textOf(path.join(store, "info/alternates")).split("\n");
  return lines.filter((line) => line && !line.startsWith("#")).map((line) => path.resolve(store, line));
}

/** Shows object stores of other repositories, and nothing else of them. Returns the text of an `alternates` file. */
function borrow(view: GitView, stores: readonly string[]): string {
  const found = new Set<string>();
  const visit = (given: string) => {
    const store = fs.existsSync(given) ? fs.realpathSync(given) : "";
    const isStore = path.basename(store) === "objects" && statOf(path.join(store, "../HEAD"))?.isFile();
    if (!isStore || found.has(store)) return;
    found.add(store);
    alternatesOf(store).forEach(visit);
  };
  stores.forEach(visit);
  const lines = [...found].map((store) => {
    const name = `git/objects-${view.tools.size}`;
    view.tools.set(name, store);
    // Its own alternates are in this list, and their paths on the machine lead nowhere.
    if (statOf(`${store}/info`)?.isDirectory() && statOf(`${store}/info/alternates`)?.isFile())
      view.blanked.push(`${TOOLS}/${name}/info/alternates`);
    return `${TOOLS}/${name}\n`;
  });
  return lines.join("");
}

/** Takes `.git` or a folder below it, and goes on to the submodules. */
function maskGitFolder(view: GitView, root: string, name: string): void {
  const folder = path.join(root, name);
  if (!statOf(folder)?.isDirectory()) return;
  if (!statOf(`${folder}/config`)?.isFile()) {
    for (const entry of fs.readdirSync(folder)) maskGitFolder(view, root, `${name}/${entry}`);
    return;
  }
  view.masks.set(`${name}/config`, formatOf(folder));
  const alternates = alternatesOf(`${folder}/objects`);
  if (alternates.length > 0) view.masks.set(`${name}/objects/info/alternates`, borrow(view, alternates));
  maskGitFolder(view, root, `${name}/modules`);
}

/** In a linked worktree or a submodule, `.git` names a folder outside. The view gets a small one of its own. */
function maskGitLink(view: GitView, root: string): void {
  const [, target] = /^gitdir: (.+)/.exec(textOf(path.join(root, ".git"))) ?? [];
  const own = target && path.resolve(root, target);
  if (!own || !statOf(`${own}/HEAD`)?.isFile()) return;
  const common = path.resolve(own, textOf(`${own}/commondir`).trim());
  const copy = (folder: string, name: string): void => {
    const [file, stat] = [path.join(folder, name), statOf(path.join(folder, name))];
    if (stat?.isFile()) view.masks.set(`.git/${name}`, fs.readFileSync(file));
    if (stat?.isDirectory()) for (const entry of fs.readdirSync(file)) copy(folder, `${name}/${entry}`);
  };
  for (const name of ["HEAD", "index"]) copy(own, name);
  for (const name of ["refs", "packed-refs", "shallow", "info/exclude"]) copy(common, name);
  // Git wants the folder even if every ref is packed, and passes over a name with a dot.
  view.masks.set(".git/refs/.keep", EMPTY);
  view.masks.set(".git/config", formatOf(common).replace(/^\s*(worktree|bare)\b.*$/gim, ""));
  view.masks.set(".git/objects/info/alternates", borrow(view, [`${common}/objects`]));
}

/** Each worker is sent the copy. */
const LARGEST_RENEWED_INDEX = 16 * 1024 * 1024;

/**
 * Git reads a file again for as long as it has the same second as the index, as most files of a fresh checkout have.
 * A copy of the index is younger than they are.
 */
function renewIndex(view: GitView, root: string): void {
  const index = path.join(root, ".git/index");
  const stat = view.masks.has(".git/config") ? statOf(index) : undefined;
  if (stat?.isFile() && stat.size <= LARGEST_RENEWED_INDEX) view.masks.set(".git/index", fs.readFileSync(index));
}

export function gitViewOf(root: string): GitView {
  const tools = new Map<string, Tool>([...standIn("git"), ["git/config", Buffer.from(SYSTEM_CONFIG)]]);
  const view: GitView = { masks: new Map(), tools, blanked: [] };
  maskGitFolder(view, root, ".git");
  renewIndex(view, root);
  maskGitLink(view, root);
  return view;
}

/** An index holds the times and inodes of one run, on which it depends whether git touches an old object. Refs tell the rest. */
const isBookkeeping = ({ kind, path: name }: Observation["written"][number]) =>
  /\/\.git(\/|$)/.test(name) && (kind === "folder" || /\/index$|\/objects\//.test(name));

/** Tells git's stand-in which files are mounted, and keeps its doings out of the observation. */
export function withCleanCheckout(worker: Worker): Worker {
  return {
    stop: () => worker.stop(),
    async run(run: Run): Promise<Observation> {
      const mounted = (run.mounts ?? []).filter(({ target }) => target.startsWith(`${REPOSITORY}/`));
      const list = () => ({
        name: ".mounted",
        bytes: Buffer.from(mounted.map(({ target }) => `${target}\n`).join("")),
      });
      const seen = await worker.run(mounted.length > 0 ? { ...run, files: [...(run.files ?? []), list()] } : run);
      return { ...seen, written: seen.written.filter((file) => !isBookkeeping(file)) };
    },
  };
}
