import { forEachChild, type SyntaxNode } from "unbash";
import { type CaptureFacts, factsAt } from "../../flow/facts.js";
import { originsOfWord } from "../../flow/origins.js";
import { type Spot, Walk } from "../../flow/walk.js";
import type { Site } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import type { Located } from "../../scripts/syntax/tree.js";
import { nameOf, variableOf, wordsOf } from "../../scripts/syntax/words.js";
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

/** Whether the file or the command that a site reads is named by, or is given, an argument of the script. */
const dependsOnArgument = memoized(({ program, inputs }: CaptureFacts): boolean =>
  inputs.some(({ source: { kind, spot, at }, isText }) => {
    const spots = spot ? [spot] : wordsIn(at).map((word) => ({ word, at, frame: undefined }));
    const isFromArgument = (one: Spot) => originsOfWord(new Walk(program), one).some(({ kind }) => kind === "argument");
    // A command that was given no file read stdin, and may read the argument in its place.
    return !isText && (kind === "stdin" || spots.some(isFromArgument));
  }),
);

const wordsIn = ({ node }: Located) => (node.type === "Command" ? wordsOf(node) : []);

export function isWorthGuessing({ script, program, sites, results, machine }: Runner): boolean {
  const { feed, args } = script.settings;
  const canBeFed = (site: Site) => {
    if (site.kind === "write") return false;
    const facts = factsAt(program, site);
    const isOpen = facts.inputs.some(
      ({ source, isText }) => !isText && (source.kind === "file" || !results.sites.at(site).hadSource),
    );
    return isOpen && (machine.exhaustive || dependsOnArgument(facts));
  };
  return (
    !feed && args.length === 0 && !results.tookFixture && program.files.some(usesArguments) && sites.some(canBeFed)
  );
}
