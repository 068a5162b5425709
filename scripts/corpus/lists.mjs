// The corpus's lists: tab-separated, with the columns' names in the first line.
import fs from "node:fs";
import path from "node:path";

export const LABELS = ["useful", "harmless", "false"];

function rowsOf(folder, name, checks) {
  const [head, ...lines] = fs.readFileSync(path.join(folder, name), "utf8").trimEnd().split(/\r?\n/);
  const columns = head.split("\t");
  return lines.map((line, index) => {
    const row = Object.fromEntries(line.split("\t").map((value, column) => [columns[column], value]));
    const [wrong] = Object.entries(checks).find(([column, pattern]) => !pattern.test(row[column] ?? "")) ?? [];
    if (wrong) throw new Error(`${name}:${index + 2}: the ${wrong} is missing or wrong`);
    return row;
  });
}

const repository = /^\w[\w.-]*\/[\w.-]+$/;
const commit = /^[0-9a-f]{40}$/;

export function readLists(folder) {
  const labels = rowsOf(folder, "labels.tsv", {
    repository,
    place: /.:\d+$/,
    // The patterns that report the line today, or "-" if it no longer gets an error or a warning.
    pattern: /^([a-z-]+\/[a-z-]+(,[a-z-]+\/[a-z-]+)*|-)$/,
    label: new RegExp(`^(${LABELS.join("|")})$`),
  });
  return {
    repositories: rowsOf(folder, "repositories.tsv", { repository, commit, set: /^[\w-]+$/ }),
    faults: rowsOf(folder, "faults.tsv", { repository, commit, path: /./, lines: /^\d+(,\d+)*$/, also: /./ }),
    labels: new Map(labels.map((row) => [`${row.repository} ${row.place}`, row])),
  };
}
