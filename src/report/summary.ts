import { CONFIG_FILE } from "../config/file-names.js";
import type { Severity } from "../config/rule-names.js";
import { counted, inWords, unique, uniqueBy } from "../util/lists.js";
import { asCode, focusOf, shorten, showBytes, visible } from "../util/show.js";
import { executionInWords } from "./execution.js";
import { bestSteps, configOf } from "./next-steps.js";
import { type Finding, type Report, type ScriptResult, STATUSES } from "./report.js";
import { flaggedLines, isProminent, labelOf, syntaxErrorInWords } from "./tally.js";
import { inputsInWords } from "./tests.js";
import { statusInWords, totals, triedInWords, verdictOf } from "./verdict.js";

// Each section is one block of HTML with no blank line in it, so Markdown is never looked for in a repository's text.

/** The runner drops a summary of more than 1 MiB whole. These add up to less. */
const BUDGET = {
  details: 400_000,
  list: 150_000,
  notices: 50_000,
  table: 300_000,
  tests: 60_000,
  broken: 20_000,
};
const SHOWN_BYTES = 24;

const ICONS = { error: "❌", warning: "⚠️", notice: "ℹ️" };
const VERDICT_ICONS = { pass: "✅", doubtful: "⚠️", fail: "❌" };
const STATUS_ICONS = {
  "non-portable": "❌",
  inconclusive: "❓",
  skipped: "⏭️",
  unexercised: "⚪",
  partial: "🟡",
  portable: "✅",
};

export function escapeHtml(text: string): string {
  return visible(text).replace(
    /[&<>"'`[\]|*~\\$!@]|(?<![A-Za-z\d])_|(?<=:)\/(?=\/)/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

const code = (text: string) => `<code>${escapeHtml(text)}</code>`;
const block = (text: string) =>
  `<pre><code>${text
    .split("\n")
    .map((line) => escapeHtml(asCode(line.replaceAll("\t", "  "))))
    .join("&#10;")}</code></pre>`;
const row = (cells: readonly string[], tag = "td") =>
  `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
const table = (head: readonly string[], rows: readonly string[]) =>
  `<table>\n${[row(head, "th"), ...rows].join("\n")}\n</table>`;
const folded = (title: string, body: string) => `<details><summary>${title}</summary>\n${body}\n</details>`;
const placeOf = ({ path, line, column }: Finding) => code(`${path}:${line}:${column}`);

/** Renders items until the budget is spent, and returns those that are left. */
function within<Item>(
  budget: number,
  items: readonly Item[],
  render: (item: Item) => string,
): { shown: string[]; rest: Item[] } {
  const shown: string[] = [];
  let room = budget;
  for (const item of items) {
    const text = render(item);
    room -= Buffer.byteLength(text) + 2;
    if (room < 0) break;
    shown.push(text);
  }
  return { shown, rest: items.slice(shown.length) };
}

const leftOut = (rest: readonly unknown[], noun: string) =>
  rest.length > 0
    ? [
        `<p>${counted(rest.length, `more ${noun}`)} did not fit here. The JSON report (<code>report-file</code>) has all.</p>`,
      ]
    : [];

function bytesTable({ evidence }: Finding): string[] {
  const values = evidence.groups.map(({ hex }) => Buffer.from(hex, "hex"));
  const focus = focusOf(values.length > 1 ? values : [...values, Buffer.from(evidence.inputHex, "hex")], SHOWN_BYTES);
  const cells = (hex: string) => {
    const shown = hex.slice(2 * focus, 2 * (focus + SHOWN_BYTES)).match(/../g) ?? [];
    const spaced = [
      ...(focus > 0 ? ["…"] : []),
      ...shown,
      ...(hex.length > 2 * (focus + SHOWN_BYTES) ? ["…"] : []),
    ].join(" ");
    return hex ? [code(spaced), code(showBytes(Buffer.from(hex, "hex"), SHOWN_BYTES, focus))] : ["", "<i>nothing</i>"];
  };
  const groups = evidence.groups.map(({ shells, locales, hex, behaviour }) => {
    const names = `${shells.join(", ")}${locales ? ` (${locales.join(", ")})` : ""}`;
    return row([escapeHtml(names), ...cells(hex), escapeHtml(shorten(behaviour, 200))]);
  });
  const input = row([
    `<b>Input</b>${evidence.fixture === "none" ? "" : ` (${code(evidence.fixture)})`}`,
    ...cells(evidence.inputHex),
    "",
  ]);
  return groups.length > 0 ? [table(["", "Hex", "Text", "What happens"], [input, ...groups])] : [];
}

function findingBody(finding: Finding): string {
  const { message, parts, account, fix, reproduce, severity } = finding;
  return [
    `<p>${parts ? `<b>${escapeHtml(parts.diagnosis)}</b>` : escapeHtml(message)}</p>`,
    ...(account ? [block(account.join("\n"))] : bytesTable(finding)),
    ...(parts?.basis ? [`<p>${escapeHtml(parts.basis)}</p>`] : []),
    ...(parts?.repair && !fix ? [`<p><b>To fix.</b> ${escapeHtml(parts.repair)}</p>`] : []),
    ...(fix
      ? [
          `<p><b>${labelOf(fix, severity)}.</b> ${escapeHtml(fix.description)}</p>`,
          block(shorten(fix.replacement, 2000)),
        ]
      : []),
    folded(account ? "See the whole run" : "Reproduce it", block(reproduce)),
  ].join("\n");
}

function lineSection([first, ...others]: readonly [Finding, ...Finding[]]): string {
  const more = others.map((other) =>
    folded(`Also ${ICONS[other.severity]} <b>${other.rule}</b>, at column ${other.column}`, findingBody(other)),
  );
  return [
    `<h4>${ICONS[first.severity]} ${placeOf(first)} ${first.rule}</h4>`,
    ...(first.source ? [block(first.source.trim())] : []),
    findingBody(first),
    ...more,
  ].join("\n");
}

const listItem = (finding: Finding) =>
  `<li>${ICONS[finding.severity]} ${placeOf(finding)} ${finding.rule}${finding.parts ? `: ${escapeHtml(finding.parts.diagnosis)}` : ""}</li>`;

function findingsSection({ findings }: Report, failOn: Severity | "never"): string[] {
  if (findings.length === 0) return [];
  const lines = flaggedLines({ findings });
  const isShown = (line: readonly Finding[]) => line.some((finding) => isProminent(finding, failOn));
  const details = within(BUDGET.details, lines.filter(isShown), lineSection);
  const list = within(BUDGET.list, details.rest.flat(), listItem);
  const notices = within(BUDGET.notices, lines.filter((line) => !isShown(line)).flat(), listItem);
  const listed = ({ shown }: typeof list) => `<ul>\n${shown.join("\n")}\n</ul>`;
  return [
    "### Findings",
    ...details.shown,
    ...(list.shown.length > 0 ? [`<h4>More findings</h4>\n${listed(list)}`] : []),
    ...(notices.shown.length > 0 ? [folded(counted(notices.shown.length, "notice"), listed(notices))] : []),
    ...leftOut([...list.rest, ...notices.rest], "finding"),
  ];
}

/** Which shells did the same at the script's worst finding, and which hit a limit. */
function shellsInWords({ groups, stopped, worst }: ScriptResult): string[] {
  const alike = groups.map((names) => names.join(", "));
  return [
    ...(worst && groups.length > 1
      ? [`At its worst finding, the shells fall into these groups: ${alike.join(" / ")}.`]
      : []),
    ...(stopped.length > 0 ? [`It hit a limit in ${inWords(stopped)}.`] : []),
  ];
}

function scriptsSection(report: Report): string[] {
  const { scripts, shells } = report;
  if (scripts.length === 0) return [];
  const hasDoubts = scripts.some(({ reason }) => reason);
  const worstFirst = scripts.toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
  const { shown, rest } = within(BUDGET.table, worstFirst, (script) => {
    const { path, status, reason } = script;
    const tried = status === "skipped" ? "Nothing." : [triedInWords(script), ...shellsInWords(script)].join(" ");
    const doubt = reason ? `${reason.charAt(0).toUpperCase()}${shorten(reason.slice(1), 1000)}.` : "";
    return row([
      code(path),
      `${STATUS_ICONS[status]}&nbsp;${statusInWords(report, status)}`,
      escapeHtml(tried),
      ...(hasDoubts ? [escapeHtml(doubt)] : []),
    ]);
  });
  const versions = uniqueBy(shells, ({ name }) => name).map(({ name, version }) => `${name} ${version}`.trim());
  const body = `${table(["Script", "Status", "What was tried", ...(hasDoubts ? ["What is left in doubt"] : [])], shown)}\n<p><sub>Shells: ${escapeHtml(versions.join(", "))}.</sub></p>`;
  return [
    "### Scripts",
    scripts.length > 25 ? folded(counted(scripts.length, "script"), body) : body,
    ...leftOut(rest, "script"),
  ];
}

function testsSection({ tests = [], shells }: Report): string[] {
  if (tests.length === 0) return [];
  const used = new Set(tests.flatMap((test) => test.shells.map(({ name }) => name)));
  const names = unique(shells.map(({ name }) => name)).filter((name) => used.has(name));
  const { shown, rest } = within(BUDGET.tests, tests, (test) => {
    const cellOf = (name: string) => {
      const shell = test.shells.find((one) => one.name === name);
      return shell ? `${shell.passed < shell.tried ? "❌" : "✅"}&nbsp;${inputsInWords(test, shell)}` : "";
    };
    const status = `${test.status === "passed" ? "✅" : "❌"}&nbsp;${test.status}`;
    return row([escapeHtml(shorten(test.name, 200)), test.expect, status, ...names.map(cellOf)]);
  });
  const legend = "<p><sub>The inputs that passed in each shell, of those that it got. Blank: not run there.</sub></p>";
  return [
    "### Tests",
    `${table(["Test", "Expects", "Status", ...names.map(escapeHtml)], shown)}\n${legend}`,
    ...leftOut(rest, "test"),
  ];
}

function nextStepsSection(report: Report): string[] {
  const steps = bestSteps(report);
  if (steps.length === 0) return [];
  const items = steps.map(({ path, why }) => `<li>${code(path)} ${why}.</li>`);
  return [
    "### To check more",
    `<ul>\n${items.join("\n")}\n</ul>\n<p>Put this in ${code(CONFIG_FILE)}:</p>\n${block(configOf(steps).join("\n"))}`,
  ];
}

function brokenSection({ scripts }: Report): string[] {
  const items = scripts.flatMap(({ path, syntaxError }) =>
    syntaxError
      ? [`<li>${code(`${path}:${syntaxError.line}`)} ${escapeHtml(syntaxErrorInWords(syntaxError))}</li>`]
      : [],
  );
  const { shown, rest } = within(BUDGET.broken, items, (item) => item);
  return items.length > 0 ? ["### Syntax errors", `<ul>\n${shown.join("\n")}\n</ul>`, ...leftOut(rest, "script")] : [];
}

export function toSummary(report: Report, failOn: Severity | "never"): string {
  const { shard, notes } = report;
  const { kind, words } = verdictOf(report);
  const title = `## ${VERDICT_ICONS[kind]} nul-portability: ${words}${shard ? ` (shard ${shard.index}/${shard.count})` : ""}`;
  const remarks = [
    ...executionInWords(report).map((line) => `<p>ℹ️ ${escapeHtml(line)}</p>`),
    ...notes.slice(0, 10).map((note) => `<p>⚠️ ${escapeHtml(shorten(note, 500))}</p>`),
  ];
  return `${[title, `<p>${totals(report).map(escapeHtml).join("<br>\n")}</p>`, ...remarks, ...brokenSection(report), ...testsSection(report), ...findingsSection(report, failOn), ...nextStepsSection(report), ...scriptsSection(report)].join("\n\n")}\n`;
}

export function failureSummary(cause: string): string {
  return `## ❌ nul-portability: the check could not be made\n\n<p>${escapeHtml(shorten(cause, 4000))}</p>\n`;
}
