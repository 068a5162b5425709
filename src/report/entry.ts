import { pageOf } from "../config/rule-names.js";
import { inWords, unique } from "../util/lists.js";
import { asCode, visible } from "../util/show.js";
import { COLOURS, type Paint } from "./paint.js";
import type { Finding } from "./report.js";
import { fixOf, labelOf } from "./tally.js";

// The findings of one line, as a terminal shows them.

export type Entry = readonly [Finding, ...Finding[]];

export interface EntryStyle {
  readonly paint: Paint;
  readonly verbose: boolean;
  pathOf(path: string): string;
}

const diagnosisOf = ({ parts, message }: Finding) => visible(parts?.diagnosis ?? message);

export function headline([finding]: Entry, { paint, pathOf }: EntryStyle): string {
  const { path, line, column, severity, rule } = finding;
  const place = paint("bold", `${visible(pathOf(path))}:${line}:${column}:`);
  return `${place} ${paint(COLOURS[severity], severity)} ${paint("dim", `[${rule}]`)} ${diagnosisOf(finding)}`;
}

function sourceRows({ source, line, column, severity }: Finding, { paint }: EntryStyle): string[] {
  const depth = /^[ \t]*/.exec(source)?.[0].length ?? 0;
  const before = [...source].slice(depth, column - 1);
  const gutter = (label: string) => paint("dim", `${label.padStart(String(line).length)} |`);
  // The report keeps only the start of a very long line.
  const isInView = column <= [...source].length;
  const pointer = `${gutter("")} ${asCode(before.join("")).replace(/./gu, " ")}${paint(COLOURS[severity], "^")}`;
  return source ? [`${gutter(String(line))} ${asCode(source.slice(depth))}`, ...(isInView ? [pointer] : [])] : [];
}

function byteRows({ parts, account, reproduce }: Finding, { verbose }: EntryStyle): string[] {
  if (account)
    return [...account, ...(verbose && parts?.basis ? [parts.basis] : []), `To see the whole run: ${reproduce}`].map(
      visible,
    );
  const rows = verbose ? [parts?.bytes, parts?.basis] : [[parts?.bytes, parts?.note].filter(Boolean).join(" ")];
  return rows.flatMap((row) => (row ? [visible(row)] : []));
}

function fixRows(entry: Entry, { paint, verbose }: EntryStyle): string[] {
  const [{ parts, severity }] = entry;
  const fix = fixOf(entry);
  if (!fix) return parts?.repair ? [`${paint("green", "To fix:")} ${visible(parts.repair)}`] : [];
  const label = paint("green", `${labelOf(fix, severity)}:`);
  const code = fix.replacement.split("\n").map(asCode);
  return [
    ...(code.length > 1 ? [label, ...code.map((line) => `  ${paint("dim", "|")} ${line}`)] : [`${label} ${code[0]}`]),
    // That of a suggested fix says what to look out for.
    ...(verbose || fix.safety === "suggested" ? [visible(fix.description)] : []),
  ];
}

function otherRows([, ...others]: Entry, style: EntryStyle): string[] {
  const { paint, verbose } = style;
  const named = ({ severity, rule }: Finding) => `${paint(COLOURS[severity], severity)} [${rule}]`;
  if (verbose)
    return others.flatMap((other) => [
      `Also ${named(other)} ${diagnosisOf(other)}`,
      ...[...byteRows(other, style), ...fixRows([other], style)].map((row) => `  ${row}`),
    ]);
  const names = others.map(named);
  const times = (name: string) => names.filter((one) => one === name).length;
  const counted = unique(names).map((name) => (times(name) > 1 ? `${name} ${times(name)} times` : name));
  return others.length > 0
    ? [`Also on this line: ${inWords(counted)}. --verbose shows ${others.length > 1 ? "them" : "it"}.`]
    : [];
}

export function entryRows(entry: Entry, style: EntryStyle): string[] {
  const [first] = entry;
  const body = [
    ...sourceRows(first, style),
    ...byteRows(first, style),
    ...fixRows(entry, style),
    ...otherRows(entry, style),
    ...(style.verbose && !first.account ? [style.paint("dim", `Reproduce: ${visible(first.reproduce)}`)] : []),
    style.paint("dim", pageOf(first.rule)),
  ];
  return [headline(entry, style), ...body.map((row) => `  ${row}`)];
}
