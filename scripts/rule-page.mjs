// Writes a rule's page from its help and its patterns.

const block = (language, lines) => [`\`\`\`${language}`, ...lines, "```"].join("\n");
const withArticle = (noun) => `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
// `finds` is plain text, and may hold `$(…)`, `<<<` or `*.der`.
const asMarkdown = (text) => text.replace(/[\\*<>$_]/g, "\\$&");

function patternSection(rule, { name, finds }, examples = {}) {
  const example = examples[name.slice(rule.length + 1)];
  const parts = [`### ${name}`, `This pattern finds ${asMarkdown(finds)}.`];
  if (!example) return parts;
  const { severity, wrong, right } = example;
  return [
    parts[0],
    `${parts[1]} The first line below gets ${withArticle(severity)}, and the second is its repair.`,
    block("diff", [`-${wrong}`, `+${right}`]),
  ];
}

export function rulePage({ name, title, help, patterns }) {
  const { why, severity, wrong, right, fix, notes, examples, isAboutConfig, isMootForText } = help;
  const code = (lines) => (isAboutConfig ? block("yaml", lines) : block("sh", ["#!/bin/sh", ...lines]));
  const paragraphs = [
    `<!-- Generated from src/rules/${name}/ by npm run generate. -->`,
    `# ${name}`,
    `${asMarkdown(title)}.`,
    why,
    `## Wrong: ${withArticle(severity)}`,
    code(wrong),
    "## Right",
    code(right),
    fix,
    ...(isMootForText
      ? ["If the script only ever gets UTF-8 text, say so with the comment `# nul-portability data=text`."]
      : []),
    "## Details",
    ...notes,
    "[Deal with a finding](../guides/deal-with-a-finding.md) shows how to accept one finding or turn a rule off.",
    ...(patterns.length > 1
      ? ["## Patterns", ...patterns.flatMap((pattern) => patternSection(name, pattern, examples))]
      : []),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
