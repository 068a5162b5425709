import type { Execution, Report } from "./report.js";

/** One line on what was left out and how to get it, or on what ran unconfined. None for a whole check in the sandbox. */
export function executionInWords({ execution, tests }: Report): string[] {
  if (!execution) return [];
  const { execute, sandbox } = execution;
  if (sandbox === "unavailable")
    return [
      "No sandbox is available here, so only single lines of the scripts were tried. To run them whole, use a Linux machine " +
        "or a privileged container, or trust them with `sandbox: none` (--sandbox none).",
    ];
  const ran = [...(execute === "all" ? ["scripts"] : []), ...(tests ? ["tests"] : [])];
  const sentences = [
    ...(execute === "all"
      ? []
      : [
          `Only single lines of the scripts were tried, because execute is set to ${execute}. \`execute: all\` (--execute all) runs them whole${sandbox === "off" ? ", with your rights" : ""}.`,
        ]),
    ...(sandbox === "off" && ran.length > 0
      ? [`The ${ran.join(" and ")} ran with your rights and your network, because sandbox is none.`]
      : []),
  ];
  return sentences.length > 0 ? [sentences.join(" ")] : [];
}

/** Shards may run on different machines. The merged report tells of the one that ran least, or else of one with no sandbox. */
export function joinExecutions(reports: readonly Report[]): Execution | undefined {
  const all = reports.flatMap(({ execution }) => execution ?? []);
  return all.find(({ execute }) => execute !== "all") ?? all.find(({ sandbox }) => sandbox !== "used") ?? all[0];
}
