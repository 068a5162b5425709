import type { SourceFile } from "../scripts/syntax/source-file.js";
import { ancestorsOf, type Located, ofType } from "../scripts/syntax/tree.js";
import { textFromRaw } from "../util/bytes.js";
import { CheckError } from "../util/errors.js";
import { memoized } from "../util/memoized.js";
import { quoted, visible } from "../util/show.js";
import type { Statement } from "./config.js";
import { RULE_NAMES } from "./rule-names.js";
import { complaintOf, inOurCase, type StatedSettings, settingNames, settingsSchema } from "./schema.js";

/** A `# nul-portability key=value` comment. */
export interface Directive extends Statement {
  /** The offsets that its `disable` and its severities cover. */
  readonly covers: { readonly start: number; readonly end: number };
}

const keys = () => [...settingNames(), ...RULE_NAMES];
const isRule = (key: string) => RULE_NAMES.some((rule) => rule === key);

/** Splits at a separator outside quotes. */
function split(text: string, separator: "," | "\\s"): string[] {
  return text.match(new RegExp(`(?:"[^"]*"|'[^']*'|[^${separator}])+`, "g")) ?? [];
}

const unquote = (text: string) => text.replace(/"([^"]*)"|'([^']*)'/g, "$1$2");

/** Reads what follows `# nul-portability`. Returns nothing for a comment that only talks about the tool. */
export function parseDirective(text: string): { settings: StatedSettings } | { complaint: string } | undefined {
  const all = split(text, "\\s");
  const words = all.slice(0, all.includes("--") ? all.indexOf("--") : undefined);
  if (!words[0]?.includes("=") && !keys().includes(words[0]?.toLowerCase() ?? "")) return undefined;
  const stated = new Map<string, unknown>();
  const addPairs = (key: string, pairs: [string, string][]) =>
    stated.set(key, { ...(stated.get(key) as object | undefined), ...Object.fromEntries(pairs) });
  for (const word of words) {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (name === undefined) return { complaint: `${quoted(word)} is not key=value. A reason goes after " -- ".` };
    const key = name.toLowerCase();
    const items = split(value, ",").map((item) => inOurCase(key, unquote(item)));
    const pairs = items.map((item): [string, string] => [
      item.replace(/[=:].*/s, ""),
      item.replace(/^[^=:]*[=:]?/, ""),
    ]);
    if (isRule(key)) addPairs("rules", [[key, items.join()]]);
    else if (key === "rules")
      addPairs(
        key,
        pairs.map(([rule, level]) => [rule.toLowerCase(), level.toLowerCase()]),
      );
    else if (key === "env") addPairs(key, pairs);
    else if (key === "feed" || key === "data") stated.set(key, items.join());
    else stated.set(key, [...((stated.get(key) as string[] | undefined) ?? []), ...(items.length > 0 ? items : [""])]);
  }
  const result = settingsSchema().safeParse(Object.fromEntries(stated), { reportInput: true });
  return result.success ? { settings: result.data } : { complaint: complaintOf(result.error.issues, keys()).message };
}

/** A statement's extent, with the here-documents that follow it. */
function extentOf(statement: Located, bodies: readonly Located[]) {
  const own = bodies.filter((body) => ancestorsOf(body).includes(statement));
  return { start: statement.start, end: Math.max(statement.end, ...own.map((body) => body.end)) };
}

export const directivesIn = memoized((file: SourceFile): Directive[] => {
  const { nodes, codeEnd } = file.syntax;
  const comments = [...file.text.slice(0, codeEnd).matchAll(/(?<![^\s;])#[ \t]*nul-portability:?[ \t]+([^\n]*)/gi)];
  if (comments.length === 0) return [];
  const statements = ofType(nodes, "Statement").toSorted((a, b) => a.start - b.start);
  const bodies = ofType(nodes, "HereDocBody");
  const containers = nodes.filter(({ node }) => /Quoted$|^HereDocBody$|^CommandExpansion$/.test(node.type));
  let lastHeaderLine = file.text.startsWith("#!") ? 1 : 0;

  return comments.flatMap(({ index, 1: text = "" }): Directive[] => {
    const innermost = containers.findLast(({ start, end }) => start <= index && index < end);
    const before = file.text.slice(file.text.lastIndexOf("\n", index) + 1, index);
    const isInProse = /^\s*#/.test(before);
    const parsed =
      isInProse || (innermost && innermost.node.type !== "CommandExpansion")
        ? undefined
        : parseDirective(textFromRaw(text));
    if (!parsed) return [];
    const place = file.placeAt(index);
    const where = `${visible(file.path)}:${place.line}`;
    if ("complaint" in parsed) throw new CheckError(`${where}: ${parsed.complaint}`);

    const next = statements.find(({ start }) => start > index);
    let covers = next ? extentOf(next, bodies) : { start: index, end: index };
    if (before.trim() !== "") covers = { start: index - before.length, end: index };
    else if (place.line === lastHeaderLine + 1) [covers, lastHeaderLine] = [{ start: 0, end: Infinity }, place.line];
    return [{ settings: parsed.settings, path: file.path, lineOf: () => place.line, covers }];
  });
});
