import { CheckError } from "../base/errors.js";
import { inWords } from "../base/lists.js";
import { HOME_PAGE } from "../base/version.js";
import { quoted } from "../bytes/show.js";
import { RULE_NAMES } from "../options/rule-names.js";
import { RULES } from "../rules/index.js";

/** What a rule is about. It needs no network, and no shell. */
export function explain(given: string): string {
  const rule = RULES.find(({ name }) => name === given.toLowerCase().split("/")[0]);
  if (!rule) throw new CheckError(`Flag --explain: ${quoted(given)} is not ${inWords(RULE_NAMES, "or")}.`);
  const { name, title, help, patterns } = rule;
  const paragraphs = [
    `${name}: ${title}`,
    help,
    ...(patterns.length > 0
      ? [`Patterns: ${patterns.map((pattern) => pattern.name.slice(name.length + 1)).join(", ")}`]
      : []),
    `To accept one finding, put this on the line above it:\n# nul-portability disable=${name} -- why it is safe`,
    `${HOME_PAGE}/blob/main/docs/rules/${name}.md`,
  ];
  return `${paragraphs.map((text) => text.replace(/(?=.{81})(.{1,80}) /g, "$1\n")).join("\n\n")}\n`;
}
