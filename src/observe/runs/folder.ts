import fs from "node:fs";
import path from "node:path";
import type { Program } from "../../scripts/syntax/program.js";
import { ofType } from "../../scripts/syntax/tree.js";
import { literalOf, nameOf, wordsOf } from "../../scripts/syntax/words.js";
import { unique } from "../../util/lists.js";
import { isInside } from "../../util/paths.js";

/** The script's own folder, if it names a path that is there and not at the root. Its users then start it from there. */
export function workingFolderOf({ repository, main }: Program): string | undefined {
  const folder = path.posix.dirname(main.path);
  if (folder === ".") return undefined;
  const commands = ofType(main.syntax.nodes, "Command");
  const exists = (name: string) =>
    isInside(repository.root, path.join(repository.root, name)) && fs.existsSync(path.join(repository.root, name));
  const words = commands.flatMap(({ node }) => {
    const targets = node.redirects.flatMap((redirect) => (redirect.operator === "<" && redirect.target) || []);
    return /^(echo|printf)$/.test(nameOf(node) ?? "") ? targets : [...wordsOf(node), ...targets];
  });
  const names = unique(words.map((word) => literalOf(word) ?? "")).filter(
    (name) => /^[\w.][\w./-]*$/.test(name) && /\w\.\w|\/\w/.test(name),
  );
  const [own, atRoot] = [names.filter((name) => exists(path.join(folder, name))), names.filter(exists)];
  return own.length > atRoot.length ? folder : undefined;
}
