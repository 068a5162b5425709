import { bySeverity, pageOf } from "../config/rule-names.js";
import { RULES } from "../rules/index.js";
import { digest } from "../util/bytes.js";
import { HOME_PAGE, VERSION } from "../util/version.js";
import { hasSafeFix } from "./patch.js";
import type { Finding, Report } from "./report.js";

/** Code scanning refuses a run with more. */
const MOST_RESULTS = 25_000;
const LEVELS = { error: "error", warning: "warning", notice: "note" };

const artifactOf = ({ path }: Pick<Finding, "path">) => ({
  uri: path.split("/").map(encodeURIComponent).join("/"),
  uriBaseId: "%SRCROOT%",
});

/** In a message, brackets make a link and braces a placeholder. */
const asMessage = (text: string) => ({ text: text.replace(/[[\]]/g, "\\$&").replace(/\{\d+\}/g, "{$&}") });

/**
 * reviewdog offers every fix as one to accept with a click, so only the safe ones are given. It also counts columns in
 * bytes, whatever `columnKind` says, so a fix replaces whole lines: a region with no columns ends before the line end.
 */
function fixesOf(finding: Finding) {
  const { fix } = finding;
  if (fix?.lines === undefined || !hasSafeFix(finding)) return undefined;
  const replacement = {
    deletedRegion: { startLine: fix.region.line, endLine: fix.region.endLine },
    insertedContent: { text: fix.lines },
  };
  return [
    {
      description: asMessage(fix.description),
      artifactChanges: [{ artifactLocation: artifactOf(finding), replacements: [replacement] }],
    },
  ];
}

function resultOf(finding: Finding, copy: number) {
  const { rule, severity, line, column, source } = finding;
  const region = {
    startLine: line,
    startColumn: column,
    endLine: line,
    endColumn: Math.max(column, [...source].length) + 1,
  };
  // GitHub shows a related location only where the message links to it.
  const links = (finding.related ?? []).map(({ role }, index) => `See [the ${role}](${index + 1}).`);
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex(({ name }) => name === rule),
    level: LEVELS[severity],
    message: { text: [asMessage(finding.message).text, ...links].join(" ") },
    locations: [{ physicalLocation: { artifactLocation: artifactOf(finding), region } }],
    relatedLocations: finding.related?.map((related, index) => ({
      id: index + 1,
      message: asMessage(`The ${related.role}: ${related.name}`),
      physicalLocation: {
        artifactLocation: artifactOf(related),
        region: { startLine: related.line, startColumn: related.column },
      },
    })),
    // Not primaryLocationLineHash: the upload action computes that, and warns of each result whose own differs.
    partialFingerprints: {
      "nulPortability/v1": `${digest(finding.fingerprint, finding.path).slice(0, 16)}:${copy}`,
    },
    fixes: fixesOf(finding),
    properties: { reproduce: finding.reproduce },
  };
}

export function toSarif({ findings }: Report): object {
  const copies = new Map<string, number>();
  const results = findings
    .toSorted(bySeverity)
    .slice(0, MOST_RESULTS)
    .map((finding) => {
      const key = `${finding.fingerprint} ${finding.path}`;
      copies.set(key, (copies.get(key) ?? 0) + 1);
      return resultOf(finding, copies.get(key) ?? 1);
    });
  const rules = RULES.map(({ name, title, help }) => ({
    id: name,
    shortDescription: { text: title },
    fullDescription: { text: help.why },
    help: { text: `${help.why} ${help.fix}` },
    helpUri: pageOf(name),
    properties: { tags: ["portability"] },
  }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "nul-portability", version: VERSION, informationUri: HOME_PAGE, rules } },
        columnKind: "unicodeCodePoints",
        results,
      },
    ],
  };
}
