// Runs two builds over public repositories, and shows how their findings differ. CONTRIBUTING.md has the options.
import path from "node:path";
import { parseArgs } from "node:util";
import { buildOf, reportOf } from "./builds.mjs";
import { checkOut, checkOutFault, cloneWith } from "./clones.mjs";
import { byPattern, describe, isFound, outdated, toldIn, totalOf, without } from "./figures.mjs";
import { readLists } from "./lists.mjs";

const OPTIONS = {
  base: { type: "string", default: "HEAD" },
  head: { type: "string" },
  clones: { type: "string", default: process.env.CLONES ?? "" },
  lists: { type: "string", default: "corpus" },
  cache: { type: "string", default: "node_modules/.cache/corpus" },
};

function section(title, lines) {
  if (lines.length > 0) console.log(`${title}\n${lines.map((line) => `  ${line}`).join("\n")}\n`);
}

function compareFindings(before, after) {
  const [was, is] = [before, after].map((checked) => checked.flatMap(({ told }) => told));
  const came = without(is, was);
  section("Came", came.map(describe));
  section("Went", without(was, is).map(describe));
  section(
    "Stayed, with no label",
    without(is, came)
      .filter(({ label }) => label === "unlabelled")
      .map(describe),
  );
  section("Worth acting on, by pattern", byPattern(is));
  const sets = [...new Set(after.map(({ set }) => set))];
  for (const set of [...sets, ...(sets.length > 1 ? [undefined] : [])]) {
    const totalIn = (checked) => totalOf(checked.filter((row) => set === undefined || row.set === set));
    section(set ? `Set ${set}` : "All sets", [`base: ${totalIn(before)}`, `head: ${totalIn(after)}`]);
  }
}

function compareFaults(faults, before, after) {
  const named = (some) => some.map(({ repository, path, lines }) => `${repository} ${path}:${lines}`);
  section("Faults that are now found", named(after.filter((fault) => !before.includes(fault))));
  section("Faults that are no longer found", named(before.filter((fault) => !after.includes(fault))));
  for (const set of new Set(faults.map((fault) => fault.set))) {
    const [all, was, is] = [faults, before, after].map((some) => some.filter((fault) => fault.set === set).length);
    section(`Reported faults found, in set ${set ?? "faults"}`, [`base: ${was} of ${all}`, `head: ${is} of ${all}`]);
  }
}

function main() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const places = { cache: path.resolve(values.cache), given: values.clones && path.resolve(values.clones) };
  const lists = readLists(values.lists);
  const isChosen = ({ repository, set = "faults" }) =>
    positionals.length === 0 || positionals.some((word) => word === set || repository.split("/").includes(word));
  const [repositories, faults] = [lists.repositories, lists.faults].map((rows) => rows.filter(isChosen));
  if (repositories.length + faults.length === 0) throw new Error(`no set or repository is called ${positionals}`);

  const builds = [values.base, values.head].map((revision) => buildOf(revision, places.cache));
  const report = (build, row, fill) =>
    reportOf(build, row, (root) => {
      console.error(`Checking ${row.repository}`);
      fill(cloneWith(row, places), row, root);
    });
  const check = (build, row) => {
    const own = report(build, row, checkOut);
    return { ...row, report: own, told: toldIn(own, row, lists.labels) };
  };
  const foundBy = (build) => faults.filter((fault) => isFound(report(build, fault, checkOutFault), fault));
  const [before, after] = builds.map((build) => repositories.map((row) => check(build, row)));
  compareFindings(before, after);
  section("Labels whose pattern is out of date", outdated(lists.labels, after));
  if (faults.length > 0) compareFaults(faults, ...builds.map(foundBy));
}

try {
  main();
} catch (error) {
  console.error(`corpus: ${error.message.trim()}`);
  process.exitCode = 2;
}
