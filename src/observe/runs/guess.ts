import { forEachChild, type SyntaxNode } from "unbash";
import { factsAt } from "../../flow/facts.js";
import type { Site } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { nameOf, variableOf } from "../../scripts/syntax/words.js";
import { memoized } from "../../util/memoized.js";
import type { Runner } from "./runner.js";

// Whether to try the fixture as `$1`, where nobody has said how the script takes its input.

function takesArguments(node: SyntaxNode): boolean {
  if (node.type === "For") return node.wordlist === undefined;
  if (node.type === "Command") return nameOf(node) === "getopts";
  const name =
    node.type === "ParameterExpansion"
      ? node.parameter
      : node.type === "SimpleExpansion"
        ? variableOf(node)
        : undefined;
  return /^([1-9]\d*|[@*#]|BASH_ARGV|argv)$/.test(name ?? "");
}

/** A function has arguments of its own, so the script's get in only at the top level. */
function usesArgumentsIn(node: SyntaxNode): boolean {
  let isFound = takesArguments(node);
  if (node.type !== "Function")
    forEachChild(node, (child) => {
      isFound ||= usesArgumentsIn(child);
    });
  return isFound;
}

const usesArguments = memoized(
  ({ syntax }: SourceFile) => syntax.nodes[0] !== undefined && usesArgumentsIn(syntax.nodes[0].node),
);

export function isWorthGuessing({ script, program, sites, results }: Runner): boolean {
  const { feed, args } = script.settings;
  // The fixture can only come to a site whose source is a file, stdin behind an argument, or a command that no table knows.
  const canBeFed = (site: Site) =>
    site.kind !== "write" &&
    factsAt(program, site).inputs.some(
      ({ source, isText }) => !isText && (source.kind === "file" || !results.sites.at(site).hadSource),
    );
  return (
    !feed && args.length === 0 && !results.tookFixture && program.files.some(usesArguments) && sites.some(canBeFed)
  );
}
