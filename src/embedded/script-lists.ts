import { isScalar, type Scalar } from "yaml";
import { shellOfImage } from "./base-images.js";
import { hostKind } from "./extraction.js";
import type { Embedded } from "./host.js";
import { ANOTHER_LANGUAGE, type HostShell, type Surroundings } from "./host.js";
import { fieldsOf, joined } from "./host-lines.js";
import { looksLikePowerShell } from "./language.js";
import type { MappedText } from "./mapped-text.js";
import { scalarText } from "./yaml-scalar.js";
import { at, listOf, parseYaml, stringIn, type Tree } from "./yaml-tree.js";

// GitLab CI and Travis CI, whose jobs are lists of commands that one shell runs in turn.

interface Job {
  readonly lists: readonly Tree[];
  /** Undefined on Windows. */
  readonly shell: HostShell | undefined;
}

const BASH: HostShell = { dialect: "bash", flags: [] };

/** An alias may bring one command to many jobs, and it is taken with the first. */
function* scriptsOf(
  source: MappedText,
  jobs: readonly Job[],
  surroundings: Surroundings | undefined,
): Generator<Embedded> {
  const seen = new Set<Tree>();
  const isNew = (tree: Tree) => !seen.has(tree) && seen.add(tree);
  const commandsIn = (tree: Tree): Scalar[] =>
    !isNew(tree) ? [] : Array.isArray(tree) ? tree.flatMap(commandsIn) : isScalar(tree) ? [tree] : [];
  for (const { lists, shell } of jobs) {
    for (const list of lists) {
      const scalars = commandsIn(list);
      const texts = scalars
        .sort((a, b) => (a.range?.[0] ?? 0) - (b.range?.[0] ?? 0))
        .map((scalar) => scalarText(source, scalar));
      const code = joined(texts.map(({ value }) => value));
      if (texts.length === 0) continue;
      if (shell && !looksLikePowerShell(code.text))
        yield { code, shell, spellings: texts.slice(0, 4).flatMap(({ spellings }) => spellings) };
      else surroundings?.passOver?.(code.startOf(0), ANOTHER_LANGUAGE);
    }
  }
}

/** The runner takes bash where the image has it, under `set -eo pipefail`. */
function shellOfGitLabJob(job: Tree, root: Tree): HostShell | undefined {
  const image = [job, at(root, "default"), root].map((scope) => at(scope, "image")).find(Boolean);
  const sh = shellOfImage(stringIn(at(image, "name") ?? image) ?? "");
  if (sh === "windows" || listOf(at(job, "tags")).some((tag) => /windows/i.test(stringIn(tag) ?? ""))) return undefined;
  return { dialect: sh === "ash" ? "ash" : "bash", flags: ["-e", "-o", "pipefail"] };
}

export const gitLab = hostKind({
  name: "GitLab CI",
  matches: (path) => /(^|\/)([\w-]*\.gitlab-ci|\.gitlab\/ci\/[\w./-]+)\.ya?ml$/.test(path),
  extract(source, surroundings) {
    const root = parseYaml(source.text);
    const jobs = [root, ...(root instanceof Map ? root.values() : [])].map((job) => ({
      lists: ["before_script", "script", "after_script"].map((key) => at(job, key)),
      shell: shellOfGitLabJob(job, root),
    }));
    return scriptsOf(source, jobs, surroundings);
  },
});

const TRAVIS_PHASES = fieldsOf(`before_install install before_script script before_cache after_success after_failure
  before_deploy after_deploy after_script`);

export const travis = hostKind({
  name: "Travis CI",
  matches: (path) => /(^|\/)\.travis\.ya?ml$/.test(path),
  extract(source, surroundings) {
    const root = parseYaml(source.text);
    const included = ["jobs", "matrix"].flatMap((key) => listOf(at(root, key, "include")));
    const jobs = [root, ...included].map((job) => ({ lists: TRAVIS_PHASES.map((key) => at(job, key)), shell: BASH }));
    return scriptsOf(source, jobs, surroundings);
  },
});
