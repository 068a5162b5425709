// Builds dist/ from src/. Each entry gets a folder that runs without node_modules.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import ncc from "@vercel/ncc";
import { minifySync } from "vite";

const PROJECT = path.resolve(import.meta.dirname, "..");

/** V8 compiles `(function` as it reads it. An arrow function is read twice, which is a third of the time of loading. */
const compiledAtOnce = (code) => code.replace(/^(\/\*\*\*\/ \()(\([\w, ]*\)) => \{$/gm, "$1function$2 {");

/** ncc's own minifier leaves the chunks out. V8 reads a file faster if it is all ASCII. */
function minified(name, code) {
  const { code: result, errors } = minifySync(name, compiledAtOnce(String(code)), { codegen: { asciiOnly: true } });
  if (errors.length > 0) throw new Error(`${name} could not be minified: ${errors[0].message}`);
  return result;
}

async function bundle(entry) {
  // CommonJS, because Node loads such a chunk in a fraction of the time that it takes for an ES module.
  const options = { esm: false, cache: false, quiet: true, transpileOnly: true, license: "licenses.txt" };
  const { code, assets } = await ncc(path.join(PROJECT, `src/${entry}.ts`), options);
  const files = {
    ...assets,
    "index.js": { source: code, permissions: code.startsWith("#!") ? 0o755 : undefined },
    "package.json": { source: '{ "type": "commonjs" }\n' },
  };
  for (const [name, { source, permissions }] of Object.entries(files)) {
    const file = path.join(PROJECT, "dist", entry, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, name.endsWith(".js") ? minified(name, source) : source, { mode: permissions });
  }
}

const [entry] = process.argv.slice(2);
if (entry) await bundle(entry);
else {
  fs.rmSync(path.join(PROJECT, "dist"), { recursive: true, force: true });
  // A process for each, since a build keeps one core busy.
  await Promise.all(["action", "cli"].map((one) => promisify(execFile)(process.execPath, [import.meta.filename, one])));
}
