// From reports and labels to the lines that are printed. Errors and warnings count by line, as annotations do.
import { LABELS } from "./lists.mjs";

const BAR = 2 / 3;
/** Fewer labels than this say too little about a pattern. */
const LEAST_LABELS = 6;

const isLoud = ({ severity }) => severity !== "notice";
const percent = (part, whole) => (whole === 0 ? "-" : `${Math.floor((100 * part) / whole)}%`);
const printable = (text) =>
  text
    .trim()
    .replace(/\p{Cc}/gu, " ")
    .slice(0, 120);

/** A repository's errors and warnings: one for each line and rule. */
export function toldIn(report, { repository, set }, labels) {
  const told = report.findings.filter(isLoud).map(({ path, line, rule, pattern = rule, severity, source }) => {
    const place = `${repository} ${printable(path)}:${line}`;
    const label = labels.get(place)?.label ?? "unlabelled";
    return { repository, set, place, rule, pattern, severity, label, source: printable(source) };
  });
  return [...new Map(told.map((one) => [`${one.place} ${one.rule} ${one.severity}`, one])).values()];
}

export const isFound = ({ findings }, { path, lines }) =>
  findings.some(
    (f) => isLoud(f) && f.rule !== "shell-difference" && f.path === path && lines.split(",").includes(String(f.line)),
  );

export const describe = ({ label, severity, pattern, place, source }) =>
  [label, `${severity} ${pattern}`, place, source].join("\t");

/** Those of `some` that `others` lacks. A change of severity shows as one that went and one that came. */
export function without(some, others) {
  const keyOf = ({ place, rule, severity }) => `${place} ${rule} ${severity}`;
  const known = new Set(others.map(keyOf));
  return some.filter((one) => !known.has(keyOf(one)));
}

function worthOf(told) {
  const lines = [...new Map(told.map(({ place, label }) => [place, label])).values()];
  const count = (wanted) => lines.filter((label) => label === wanted).length;
  const text = [...LABELS, "unlabelled"].map((label) => `${count(label)} ${label}`).join(", ");
  return { text, useful: count("useful"), labelled: lines.length - count("unlabelled") };
}

export function byPattern(told) {
  return [...new Set(told.map(({ pattern }) => pattern))].sort().map((pattern) => {
    const { text, useful, labelled } = worthOf(told.filter((one) => one.pattern === pattern));
    return [pattern, percent(useful, labelled), text, ...(useful < BAR * labelled ? ["below the bar"] : [])].join("\t");
  });
}

export const patternsOf = ({ pattern }) => (pattern === "-" ? [] : pattern.split(","));

/** The patterns that have enough current labels to be judged, and too few useful ones among them. */
export function underTheBar(labels) {
  const current = [...labels].flatMap(([place, row]) => patternsOf(row).map((pattern) => ({ ...row, place, pattern })));
  return [...new Set(current.map(({ pattern }) => pattern))].flatMap((pattern) => {
    const { text, useful, labelled } = worthOf(current.filter((one) => one.pattern === pattern));
    return labelled >= LEAST_LABELS && useful < BAR * labelled ? [`${pattern}: ${text}`] : [];
  });
}

/** The labels of the checked repositories whose recorded patterns are not those that report their line. */
export function outdated(labels, checked) {
  return checked.flatMap(({ repository, told }) =>
    [...labels].flatMap(([place, row]) => {
      const patterns = new Set(told.filter((one) => one.place === place).map(({ pattern }) => pattern));
      const now = [...patterns].sort().join(",") || "-";
      return row.repository === repository && row.pattern !== now ? [`${place}\t${row.pattern} is now ${now}`] : [];
    }),
  );
}

/** `checked` has each repository's row, its `report` and what it is `told`. */
export function totalOf(checked) {
  const told = checked.flatMap((one) => one.told);
  const failing = (some) => new Set(some.filter((one) => one.severity === "error").map((one) => one.repository)).size;
  const { text, useful, labelled } = worthOf(told);
  const shares = checked.map(({ report: { coverage } }) => (coverage.sites > 0 ? coverage.judged / coverage.sites : 1));
  const judged = shares.reduce((sum, share) => sum + share, 0);
  return [
    `${failing(told)} of ${checked.length} jobs fail, ${failing(told.filter(({ label }) => label !== "useful"))} for an error not labelled useful`,
    `${percent(useful, labelled)} worth acting on (${text})`,
    `${percent(judged, checked.length)} of a repository's sites judged`,
  ].join("; ");
}
