import { insertAt } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { ReadSite } from "../../scripts/syntax/sites.js";
import { descriptorOf, wordsOf } from "../../scripts/syntax/words.js";
import { type Copy, copyWith } from "./copy.js";

/** What is done to the input of an intercepted `read`: nothing, NULs deleted, a final newline added, or NULs replaced. */
export type ReadFilter = "keep" | "delete" | "terminate" | { readonly mark: string };

/** A copy in which one `read` has its input saved and filtered. */
export function interceptedCopy(program: Program, site: ReadSite, filter: ReadFilter): Copy | undefined {
  const { at, options } = site;
  const { redirects, prefix, name, args } = at.node;
  const borrowed = redirects.find((redirect) => redirect.operator === "<&" && descriptorOf(redirect) === 0);
  const descriptor = borrowed?.type === "Redirect" ? borrowed.target?.text : options.has("u") ? options.get("u") : "0";
  const isDynamic = !/^\d$/.test(descriptor ?? "");
  if (!at.layer.takesOperators || (isDynamic && !at.layer.isFile)) return undefined;
  const words = wordsOf(at.node);
  const fd = descriptor ?? words[words.findIndex((word) => /^-\w*u$/.test(word.text)) + 1]?.text;
  const source = ({ pos, end }: { pos: number; end: number }) =>
    program.fileOf(site).text.slice(at.layer.start(pos), at.layer.end(end));
  const own = redirects.filter((redirect) => redirect !== borrowed);
  const command = [...prefix.filter(({ type }) => type === "Assignment"), name ?? [], args, borrowed ?? []].flat();
  const take = `__np_take ${fd} ${typeof filter === "string" ? filter : filter.mark}`;
  // Outside the file's own layer there is no `$?`, so the redirections stay put and the status is only pass or fail.
  const edits = at.layer.isFile
    ? [
        {
          start: at.start,
          end: at.end,
          text: `{ ${take}; ${command.map(source).join(" ")} && __np_give 0 || __np_give $?; } ${own.map(source).join(" ")}`,
        },
      ]
    : [
        insertAt(at.start, `{ ${take}; `),
        insertAt(at.layer.end(command.at(-1)?.end ?? at.node.end), " && __np_give 0 || __np_give 1; }"),
      ];
  return copyWith(program.files, (file) => (file.path === site.path ? edits : []));
}
