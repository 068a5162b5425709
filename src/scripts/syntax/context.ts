import { memoized } from "../../util/memoized.js";
import { isCondition, isTrial } from "./shell-questions.js";
import { type Site, usesExtension, type WordSite, type WriteSite } from "./sites.js";
import { ancestorsOf, type Located, ofType, redirectsOf } from "./tree.js";
import { commandsIn, descriptorOf, isLiteral, literalOf, nameOf, redirectsStderr, wordsOf } from "./words.js";

// What the code around a site says about it.

/** A test such as `[ $'\0' = '' ]`, whose answer depends on the shell alone. */
function comparesLiterals({ node }: Located): boolean {
  if (node.type !== "Command") return node.type === "TestBinary" && /^[=!]?=$/.test(node.operator) && isLiteral(node);
  const isTest = /^(\[|test)$/.test(nameOf(node) ?? "");
  return isTest && isLiteral(node) && wordsOf(node).some(({ text }) => /^[=!]?=$/.test(text));
}

const LOOKS = /^(\[|test|[ef]?grep|wc|od|hexdump|xxd|tr|sed|cut|head|tail|cat|cmp|expr|read|echo|printf|)$/;

/** Whether one of these is a condition, in which nothing runs that could do work with the output. */
function isLookedAt(around: readonly Located[]): boolean {
  const condition = around.find(isCondition);
  const inside = around.slice(0, condition ? around.indexOf(condition) + 1 : 0);
  const commands = inside.flatMap(({ node }) => commandsIn(node));
  return (
    condition !== undefined && commands.every((command) => LOOKS.test(command.name ? (nameOf(command) ?? "?") : ""))
  );
}

/** Whether the script only looks at the outcome, to learn what its shell does. */
export function isFeatureTest(site: Site | WordSite): boolean {
  const around = [site.at, ...ancestorsOf(site.at)];
  const isTested = around.some(isCondition);
  if (site.kind === "word") return isTested && around.some(comparesLiterals);
  if (site.kind === "write") return isLookedAt(around) && hasLiteralArguments(site) && isConsumed(site);
  // A function's caller may test its status.
  return site.kind === "read" && (isTested || (site.at.scope !== undefined && usesExtension(site))) && isTrial(site);
}

export function hasLiteralArguments(site: WriteSite): boolean {
  return wordsOf(site.at.node).every((word) => literalOf(word) !== undefined);
}

/** Whether the output goes into a pipe, a substitution or /dev/null. */
export function isConsumed(site: WriteSite): boolean {
  return [site.at, ...ancestorsOf(site.at)].some((located) => {
    const outer = located.parent?.node;
    const isDiscarded = redirectsOf(located).some(
      (to) => descriptorOf(to) === 1 && to.type === "Redirect" && to.target?.text === "/dev/null",
    );
    return (
      isDiscarded ||
      outer?.type === "CommandExpansion" ||
      (outer?.type === "Pipeline" && outer.commands.at(-1) !== located.node)
    );
  });
}

/** Where in a list the first `exec 2>…` ends. */
const stderrExecEnd = memoized(({ node, layer }: Located): number => {
  const statements = node.type === "Script" || node.type === "CompoundList" ? node.commands : [];
  const exec = statements.find(
    ({ command }) =>
      command.type === "Command" && command.name?.text === "exec" && command.redirects.some(redirectsStderr),
  );
  return exec ? layer.end(exec.end) : Infinity;
});

/** Where the script redirects stderr: around the site, on the command that holds it, or inside it. */
export function stderrRedirect(site: Site): "around" | "same-command" | "inside" | undefined {
  const [command] = ofType(ancestorsOf(site.at), "Command");
  const redirects = (located: Located) => redirectsOf(located).some(redirectsStderr);
  const hides = (outer: Located) =>
    (redirects(outer) && (outer !== command || !site.at.layer.isFile)) || stderrExecEnd(outer) <= site.offset;
  if (ancestorsOf(site.at).some(hides)) return "around";
  if (command && redirects(command)) return "same-command";
  const isInside =
    site.kind === "substitution" && commandsIn(site.body.node).some((inner) => inner.redirects.some(redirectsStderr));
  return isInside ? "inside" : undefined;
}
