import { generatorOf } from "../../knowledge/generated.js";
import { isPath } from "../../knowledge/paths.js";
import { toRaw } from "../../util/bytes.js";
import { git, isCheckout, splitAtNuls } from "../repository/git.js";
import type { Repository } from "../repository/repository.js";
import { startIn } from "./file-start.js";

/** Whose code a file is. What is vendored or generated is `foreign`: not the maintainer's to mend. */
export type Owner = { readonly kind: "own" | "test" } | { readonly kind: "foreign"; readonly reason: string };

export type OwnerOf = (file: string) => Owner;

const ATTRIBUTES = ["linguist-vendored", "linguist-generated"];

async function filesWith({ root, files }: Repository, states: readonly string[]): Promise<Set<string>> {
  if (!isCheckout(root) || !files.some((file) => file.endsWith(".gitattributes"))) return new Set();
  const pathspecs = states.map((state) => `:(attr:${state})`);
  const { stdout } = await git(
    root,
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
    "--",
    ...pathspecs,
  );
  return new Set(splitAtNuls(stdout).map(String));
}

const LICENCE_OF_RELEASE = /^(.+\/[^/]+-v?\d+\.\d[\d.]*\/)(LICEN[CS]E|COPYING)[^/]*$/i;

/** A folder such as `lib/zlib-1.3` that has a licence of its own is another project's release, unpacked. */
const releasesIn = ({ files }: Repository) => files.flatMap((file) => LICENCE_OF_RELEASE.exec(file)?.[1] ?? []);

/** What .gitattributes says of a file, either way, wins over its folder and its header. */
export async function ownersIn(repository: Repository): Promise<OwnerOf> {
  const [foreign, own] = await Promise.all([
    filesWith(
      repository,
      ATTRIBUTES.flatMap((name) => [name, `${name}=true`]),
    ),
    filesWith(
      repository,
      ATTRIBUTES.flatMap((name) => [`-${name}`, `${name}=false`]),
    ),
  ]);
  const releases = releasesIn(repository);
  const whyForeign = (file: string) => {
    if (foreign.has(file)) return ".gitattributes calls it vendored or generated";
    if (own.has(file)) return undefined;
    if (isPath("vendored", file) || releases.some((folder) => file.startsWith(folder)))
      return "it is in a folder of vendored code";
    const start = startIn(repository, file);
    const tool = generatorOf(file, start ? toRaw(start) : "");
    return tool && `it comes from ${tool}`;
  };
  const known = new Map<string, Owner>();
  return (file) => {
    if (!known.has(file)) {
      const reason = whyForeign(file);
      known.set(file, reason ? { kind: "foreign", reason } : { kind: isPath("test", file) ? "test" : "own" });
    }
    return known.get(file) as Owner;
  };
}
