import fs from "node:fs";
import path from "node:path";
import { PROJECT } from "./repository.js";

export const read = (name) => fs.readFileSync(path.join(PROJECT, name), "utf8");

export const filesIn = (folder, ending) =>
  fs
    .readdirSync(path.join(PROJECT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export const PAGES = ["README.md", "CONTRIBUTING.md", "SECURITY.md", ...filesIn("docs", ".md")];

export const blocksIn = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([\\s\\S]*?)^\`\`\``, "gm"))].map(([, code]) => code);
