// Rewrites what is derived: the input reference from action.yml, the JSON Schema from the config's one schema, and
// each rule's page from its help.
import fs from "node:fs";
import { runnerImport } from "vite";
import { parse } from "yaml";
import * as z from "zod/mini";
import { rulePage } from "./rule-page.mjs";

const { inputs, outputs } = parse(fs.readFileSync("action.yml", "utf8"));
const reference = [
  "| Input | Default | Meaning |",
  "| --- | --- | --- |",
  ...Object.entries(inputs).map(
    ([name, input]) => `| \`${name}\` | ${input.default && `\`${input.default}\``} | ${input.description} |`,
  ),
  "",
  "| Output | Meaning |",
  "| --- | --- |",
  ...Object.entries(outputs).map(([name, output]) => `| \`${name}\` | ${output.description} |`),
].join("\n");
const page = fs.readFileSync("docs/inputs.md", "utf8");
fs.writeFileSync(
  "docs/inputs.md",
  page.replace(/(<!-- generated.*-->\n)[\s\S]*(<!-- end)/, (_, start, end) => `${start}${reference}\n${end}`),
);

const { module } = await runnerImport("./src/config/schema.ts");
const schema = {
  title: "nul-portability configuration",
  ...z.toJSONSchema(module.configSchema(), { target: "draft-7" }),
};
fs.writeFileSync("config.schema.json", `${JSON.stringify(schema, undefined, 2)}\n`);

const { RULES } = (await runnerImport("./src/rules/index.ts")).module;
for (const rule of RULES) fs.writeFileSync(`docs/rules/${rule.name}.md`, rulePage(rule));
