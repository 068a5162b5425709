import { pageOf, type RuleName } from "../config/rule-names.js";
import { ruleNamed } from "../rules/index.js";

const WIDTH = 80;

/** Breaks prose at spaces. `label` stands before the first line, and the others are indented as far. */
function wrapped(text: string, label = ""): string {
  const room = WIDTH - label.length;
  const lines = text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? [];
  return label + lines.join(`\n${" ".repeat(label.length)}`);
}

const asCode = (title: string, lines: readonly string[]) => [title, ...lines.map((line) => `  ${line}`)].join("\n");

/** What a rule finds, and how to fix it. It needs no network, and no shell. */
export function explain(rule: RuleName): string {
  const { title, help, patterns } = ruleNamed(rule);
  const { why, wrong, right, fix, notes, isAboutConfig, isMootForText } = help;
  const rows = patterns.map(({ name, finds }) => ({ name: name.slice(rule.length + 1), finds }));
  const width = Math.max(0, ...rows.map(({ name }) => name.length));
  const finds = rows.map(({ name, finds }) => wrapped(finds, `  ${name.padEnd(width)}  `));
  const paragraphs = [
    wrapped(`${rule}: ${title}`),
    wrapped(why),
    ...(finds.length > 0 ? [["What it finds:", ...finds].join("\n")] : []),
    asCode("Wrong:", wrong),
    asCode("Right:", right),
    ...[fix, ...notes].map((text) => wrapped(text)),
    ...(isMootForText
      ? [asCode("If the script only ever gets UTF-8 text, say so:", ["# nul-portability data=text"])]
      : []),
    ...(rule === "unused-disable" || isAboutConfig
      ? []
      : [
          asCode("To accept one finding, put this above its line:", [
            `# nul-portability disable=${rule} -- why it is safe`,
          ]),
        ]),
    asCode(`To turn the rule off, give --disable ${rule}, or put this in\n.github/nul-portability.yml:`, [
      `rules: { ${rule}: off }`,
    ]),
    pageOf(rule),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
