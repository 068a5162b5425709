import { isScalar, type Scalar } from "yaml";
import { Unfit } from "../scripts/syntax/source-file.js";
import { LIMITS } from "../util/limits.js";
import { uniqueBy } from "../util/lists.js";
import { WorkBudget } from "./budget.js";
import { hostKind } from "./extraction.js";
import type { Embedded, HostShell } from "./host.js";
import { ANOTHER_LANGUAGE, type Surroundings } from "./host.js";
import { MappedText, type Piece } from "./mapped-text.js";
import { Runners, stepsOf } from "./runner.js";
import { fitUnknownText, unknownText } from "./unknown-text.js";
import { scalarText } from "./yaml-scalar.js";
import { at, parseYaml, stringIn, type Tree } from "./yaml-tree.js";

/** Past the `}}` that ends an expression. One inside a string does not. */
function expressionEnd(text: string, start: number): number {
  let isString = false;
  for (let index = start; index < text.length; index++) {
    if (text[index] === "'") isString = !isString;
    else if (!isString && text.startsWith("}}", index)) return index + 2;
  }
  throw new Unfit("a ${{ expression in it is not closed");
}

function withUnknownExpressions(script: MappedText): MappedText {
  const parts: (MappedText | Piece)[] = [];
  let done = 0;
  for (let start = script.text.indexOf("${{"); start >= 0; start = script.text.indexOf("${{", done)) {
    parts.push(script.slice(done, start));
    done = expressionEnd(script.text, start);
    parts.push(script.standIn(start, done, unknownText(script.text.slice(start, done)), "unknown"));
  }
  return fitUnknownText(MappedText.join([...parts, script.slice(done)]));
}

function* scriptsOf(
  source: MappedText,
  jobs: Iterable<Tree>,
  root: Tree,
  surroundings: Surroundings | undefined,
): Generator<Embedded> {
  const budget = new WorkBudget(8 * LIMITS.codeBytes, "bytes, once its aliases are expanded");
  const scripts = new Map<Scalar, HostShell[]>();
  for (const job of new Set(jobs)) {
    const runner = new Runners(job, root, budget);
    for (const step of stepsOf(job)) {
      const [script, shells] = [at(step, "run"), runner.shellsOf(step)];
      if (isScalar(script) && shells.length === 0)
        surroundings?.passOver?.(
          source.startOf(script.range?.[0] ?? 0),
          `${ANOTHER_LANGUAGE}, or nothing tells its shell`,
        );
      if (!isScalar(script) || shells.length === 0) continue;
      const known = scripts.get(script) ?? [];
      for (const shell of shells) known.push(shell);
      scripts.set(script, known);
    }
  }
  for (const [script, shells] of scripts) {
    const { value, spellings } = scalarText(source, script);
    const code = withUnknownExpressions(value);
    for (const shell of uniqueBy(shells, (each) => JSON.stringify(each))) yield { code, shell, spellings };
  }
}

export const workflow = hostKind({
  name: "workflow",
  matches: (path) => /(^|\/)\.github\/workflows\/[^/]+\.ya?ml$/.test(path),
  extract(source, surroundings) {
    const root = parseYaml(source.text);
    const jobs = at(root, "jobs");
    return scriptsOf(source, jobs instanceof Map ? jobs.values() : [], root, surroundings);
  },
});

export const compositeAction = hostKind({
  name: "composite action",
  matches: (path) => /(^|\/)action\.ya?ml$/.test(path),
  extract(source, surroundings) {
    const runs = at(parseYaml(source.text), "runs");
    return scriptsOf(
      source,
      stringIn(at(runs, "using"))?.toLowerCase() === "composite" ? [runs] : [],
      undefined,
      surroundings,
    );
  },
});
