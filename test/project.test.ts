import path from "node:path";
import { NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { INPUT_NAMES, parseOptions } from "../src/config/inputs.js";
import { blocksIn, filesIn, PAGES, read } from "./support/pages.js";
import { MANIFEST, run } from "./support/process.js";
import { commit, folder, git, PROJECT, repository } from "./support/repository.js";

const errorsIn = (parser, name, content) =>
  parser({ name, content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

test("action.yml is valid, and the validator can tell", () => {
  expect(errorsIn(parseAction, "action.yml", read("action.yml"))).toEqual([]);
  expect(errorsIn(parseAction, "action.yml", read("action.yml").replace("runs:", "run:"))).not.toEqual([]);
});

test("action.yml has the core's inputs, with the core's defaults", () => {
  const defaults = Object.fromEntries(Object.entries(MANIFEST.inputs).map(([name, input]) => [name, input.default]));
  expect(Object.keys(defaults)).toEqual(INPUT_NAMES);
  expect(parseOptions(defaults, "/")).toEqual(parseOptions({ install: "true" }, "/"));
});

const WORKFLOWS = [
  ...filesIn(".github/workflows", ".yml").map((name) => [name, read(name)]),
  ...PAGES.flatMap((page) =>
    blocksIn(page, "yaml")
      .filter((code) => /^jobs:/m.test(code))
      .map((code) => [page, code]),
  ),
];

test.each(WORKFLOWS)("a workflow in %s is valid, and gives this Action only its own inputs", (name, content) => {
  expect(errorsIn(parseWorkflow, name, content)).toEqual([]);
  const steps = Object.values(parse(content).jobs).flatMap((job) => job.steps ?? []);
  const given = steps
    .filter(({ uses }) => uses === "./" || uses?.includes("nul-portability"))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(INPUT_NAMES).toEqual(expect.arrayContaining(given));
});

test("a release tags its version and moves v1, but never releases a version twice", async () => {
  const [origin, root] = [folder(), repository({})];
  git(origin, "init", "-q", "--bare");
  git(root, "remote", "add", "origin", origin);
  const release = async (version) => {
    const id = commit(root, { "package.json": JSON.stringify({ version }) });
    // A runner's checkout has no tags.
    for (const tag of git(root, "tag").split("\n").filter(Boolean)) git(root, "tag", "-d", tag);
    return { id, ...(await run(["sh", path.join(PROJECT, ".github/tag-release.sh")], { cwd: root })) };
  };
  const [first, second, repeated] = [await release("1.0.0"), await release("1.1.0"), await release("1.1.0")];
  expect(git(origin, "rev-parse", "v1.0.0", "v1.1.0", "v1").split("\n")).toEqual([first.id, second.id, second.id]);
  expect(repeated.status).not.toBe(0);
});

test("imports point one way, in the order of the architecture page", () => {
  const layers = read("docs/architecture.md")
    .match(/^\| `.*?` +\|/gm)
    .flatMap((row, layer) => row.match(/(?<=`)[\w./-]+(?=`)/g).map((start) => ({ start, layer })))
    .sort((a, b) => b.start.length - a.start.length);
  const layerOf = (file) => {
    const name = file.replace(/\.js$/, ".ts");
    return layers.find(({ start }) => name.startsWith(start))?.layer ?? Infinity;
  };
  const backwards = filesIn("src", ".ts").flatMap((file) =>
    [...read(file).matchAll(/from "(\.[^"]+)"/g)]
      .filter(([, target]) => layerOf(path.join(path.dirname(file), target)) > layerOf(file))
      .map(([, target]) => `${file}: ${target}`),
  );
  expect(backwards).toEqual([]);
});

test("files import each other only in the one analysis that is recursive", () => {
  const importsOf = (file) =>
    [...read(file).matchAll(/^(?:import|export) [^;]*?from "(\.[^"]+)\.js"/gm)].map(
      ([, target]) => `${path.join(path.dirname(file), target)}.ts`,
    );
  const graph = new Map(filesIn("src", ".ts").map((file) => [file, importsOf(file)]));
  const importsItself = (file) => {
    const reached = new Set(graph.get(file));
    for (const other of reached) for (const next of graph.get(other) ?? []) reached.add(next);
    return reached.has(file);
  };
  expect([...graph.keys()].filter(importsItself).sort()).toEqual(
    ["helpers", "origins", "programs", "upstream"].map((name) => `src/flow/${name}.ts`),
  );
});
