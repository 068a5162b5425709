import type { Command, Word } from "unbash";
import { ancestorsOf, isPipedInto, type Located, redirectsOf, scopeOf } from "../syntax/tree.js";
import { commandsIn, descriptorOf, nameOf, partsOf, patternOf, variableOf, wordsOf } from "../syntax/words.js";
import { namesMessage } from "./hints.js";
import type { Mention } from "./names.js";
import { rowFor } from "./tables/command.js";
import { CONSUMERS } from "./tables/consumers.js";
import { FILTERS } from "./tables/filters.js";
import { amended, fileUse, isConsumer, MOST_USES, mannerOf, takesAsData, type Use } from "./use.js";
import { commandLineOf, wordsGivenTo } from "./values.js";
import type { Frame, Walk } from "./walk.js";

// Follows a value, or what a command writes, forward to where it ends.

/** What some code does with its stdin. */
function intakeOf(walk: Walk, at: Located | undefined, frame: Frame | undefined): Use[] {
  if (at?.node.type !== "Command") return at ? [{ kind: "filter", name: "a loop", at }] : [];
  const command = at as Located<Command>;
  return walk.step<Use[]>([], () => {
    const { argv, spots } = commandLineOf(walk, command, frame);
    const [name = ""] = argv;
    const definition = walk.functionNamed(name, at);
    if (definition) {
      // A function that is used as a filter mostly starts a pipeline with the command that reads.
      const readers = commandsIn(definition.node)
        .slice(0, 12)
        .flatMap((inner) => walk.locate(definition, inner) ?? []);
      const uses = readers
        .filter((inner) => !isPipedInto(inner))
        .flatMap((inner) => intakeOf(walk, inner, { call: command, outer: frame }))
        .filter(isConsumer);
      return uses.length > 0 ? uses : [{ kind: "filter", name, at }];
    }
    const consumer = rowFor(CONSUMERS, argv);
    if (consumer) return [{ kind: consumer.kind, name, at, isWhole: true, isUnchanged: true }];
    const filter = rowFor(FILTERS, argv);
    const files = spots.slice(1).filter((spot, index) => spot && name === "tee" && !argv[index + 1]?.startsWith("-"));
    if (filter?.copies)
      return [
        ...files.flatMap((spot) => (spot ? fileUse(walk, spot, argv.includes("-a")) : [])),
        ...destinationsOf(walk, at, frame),
      ];
    const onward = filter ? destinationsOf(walk, at, frame).filter(takesAsData) : [];
    return [
      { kind: /^(logger|less|more|wall)$/.test(name) ? "message" : "filter", name, at },
      ...amended(onward, () => ({ isWhole: false, isUnchanged: false })),
    ];
  });
}

/** Where the stdout of some code goes. */
export function destinationsOf(walk: Walk, from: Located, frame: Frame | undefined): Use[] {
  return walk.step<Use[]>([], () => {
    for (const at of [from, ...ancestorsOf(from)]) {
      const { node, parent } = at;
      const redirect = redirectsOf(at).findLast((one) => descriptorOf(one) === 1);
      if (redirect?.type === "Redirect" && redirect.target && redirect.target.text !== "/dev/stdout") {
        if (redirect.operator === ">&")
          return [
            {
              kind: /^[2-]$/.test(redirect.target.text) ? "message" : "output",
              name: "stdout",
              at,
              isWhole: true,
              isUnchanged: true,
            },
          ];
        const use = fileUse(walk, { word: redirect.target, at, frame }, redirect.operator.endsWith(">>"));
        return [{ ...use, isWhole: use.isWhole && at === from }];
      }
      const next =
        parent?.node.type === "Pipeline" ? parent.node.commands.find(({ pos }) => pos >= node.end) : undefined;
      if (next) return intakeOf(walk, walk.locate(at, next), frame);
      if (node.type === "CommandExpansion") {
        const uses = usesOfValue(walk, { at, pos: node.pos, end: node.end }, frame);
        return amended(uses.length > 0 ? uses : [{ kind: "word", name: "a variable", at }], () => ({
          isCaptured: true,
        }));
      }
      if (node.type === "ProcessSubstitution")
        return intakeOf(walk, parent?.node.type === "Redirect" ? parent.parent : parent, frame);
      const frames = node.type === "Function" ? walk.framesOf(at, frame) : [];
      if (frames.length > 0)
        return frames.flatMap(({ call, outer }) => destinationsOf(walk, call, outer)).slice(0, MOST_USES);
      if (node.type === "Function") break;
    }
    return [{ kind: "output", name: "stdout", at: from, isWhole: true, isUnchanged: true }];
  });
}

/** What becomes of the value that `at` gives a variable. */
export function usesOfVariable(walk: Walk, name: string, at: Located, frame: Frame | undefined): Use[] {
  const uses = walk
    .mentionsOf(name, at)
    .flatMap((mention) => usesOfValue(walk, mention, scopeOf(mention.at) === scopeOf(at) ? frame : undefined));
  return amended(uses, ({ variables = [] }) => ({ variables: [name, ...variables] }));
}

const isCaptureOfContents = (word: Word) => /^"?(\$\(|`)\s*(cat |<|curl |wget )/.test(word.text);

function usesOfArgument(walk: Walk, at: Located<Command>, word: Word, frame: Frame | undefined): Use[] {
  const words = wordsOf(at.node);
  const name = nameOf(at.node) ?? "";
  const definition = walk.functionNamed(name, at);
  if (definition) {
    const { mentions } = walk.namesAt(definition);
    const parameters = [String(words.indexOf(word)), "@", "*"].flatMap(
      (parameter) => mentions.around(parameter, definition, 0, 8).after,
    );
    const uses = parameters.flatMap((mention) => usesOfValue(walk, mention, { call: at, outer: frame }));
    return namesMessage(name) ? [{ kind: "message", name, at }] : uses;
  }
  if (name === "echo" || name === "printf") {
    const { isAlone, addsNewline, isInProse } = mannerOf(words.map((one) => patternOf(one)));
    return amended(destinationsOf(walk, at, frame), (use) => ({
      isWhole: use.isWhole && isAlone,
      addsNewline: use.isCaptured ? use.addsNewline : addsNewline,
      isInProse: use.isInProse || isInProse,
    }));
  }
  if (name !== "[" && name !== "test") return [{ kind: "word", name, at }];
  const index = words.indexOf(word);
  const other = [-1, 1].flatMap((side) =>
    /^[=!]?=$/.test(words[index + side]?.text ?? "") ? (words[index + 2 * side] ?? []) : [],
  )[0];
  return testUses(walk, at, other, /^-[nz]$/.test(words[index - 1]?.text ?? ""));
}

/** A pattern such as `#*` or `?*` tells nothing of the format, as one with words in it does. */
const hasWords = (pattern: Word) => /[a-z]{2}/i.test(patternOf(pattern).replace(/\[:\w+:\]/g, ""));

/** To ask whether a value is empty says nothing about it. To compare it with other contents uses it as data. */
function testUses(walk: Walk, at: Located, other: Word | undefined, asksIfEmpty: boolean): Use[] {
  if (asksIfEmpty || /^(""|'')$/.test(other?.text ?? "")) return [];
  const variable = other && variableOf(partsOf(other)[0]);
  const words = variable ? wordsGivenTo(walk, variable, at, undefined).map((spot) => spot?.word) : [other];
  return [
    words.some((word) => word && isCaptureOfContents(word))
      ? { kind: "comparison", name: "a comparison", at, isWhole: true, isUnchanged: true }
      : { kind: "word", name: "a test", at, isMatched: other && hasWords(other) },
  ];
}

/** What becomes of one expansion or substitution. */
export function usesOfValue(walk: Walk, { at, pos, end }: Omit<Mention, "start">, frame: Frame | undefined): Use[] {
  return walk.step<Use[]>([], () => {
    const holder = [at, ...ancestorsOf(at)].find(
      ({ node }) => !/^(DoubleQuoted|\w+Expansion|Default|Remove|Replace|Slice|HereDocBody)$/.test(node.type),
    );
    if (!holder) return [];
    const { node } = holder;
    const holds = (word: Word) => word.pos <= pos && end <= word.end;
    // `${v:-}` is the value still, and `${v%/}` is not.
    const isAll = (word: Word) =>
      word.end - word.pos - (word.text.startsWith('"') ? 2 : 0) === end - pos &&
      /^"?(\$\w+|\$[@*]|\$\{\w+(:?-)?\}|\$\(.*\)|`.*`)"?$/s.test(word.text);
    const isCut = /^(Remove|Replace|Slice)$/.test(
      at.node.type === "ParameterExpansion"
        ? (at.node.operation?.type ?? (at.node.prefix ? "Slice" : ""))
        : at.node.type,
    );
    const within = (word: Word | undefined, uses: readonly Use[]) =>
      amended(uses, (use) => ({ isWhole: use.isWhole && word && isAll(word), isUnchanged: use.isUnchanged && !isCut }));
    if (node.type === "Assignment")
      return within(
        node.value.type === "Word" ? node.value : undefined,
        usesOfVariable(walk, node.name, holder, frame),
      );
    if (node.type === "HereString" || node.type === "HereDoc")
      return within(
        node.type === "HereString" ? node.target : undefined,
        amended(intakeOf(walk, holder.parent, frame), () => ({ addsNewline: true })),
      );
    if (node.type === "TestUnary") return testUses(walk, holder, undefined, /^-[nz]$/.test(node.operator));
    if (node.type === "TestBinary" && node.operator === "=~")
      return [{ kind: "word", name: "a test", at: holder, isMatched: true }];
    if (node.type === "Case")
      return [
        { kind: "word", name: "Case", at: holder, isMatched: node.items.some(({ pattern }) => pattern.some(hasWords)) },
      ];
    if (node.type === "TestBinary") return testUses(walk, holder, holds(node.left) ? node.right : node.left, false);
    const word = node.type === "Command" ? wordsOf(node).find(holds) : undefined;
    return word
      ? within(word, usesOfArgument(walk, holder as Located<Command>, word, frame))
      : [{ kind: "word", name: node.type, at: holder }];
  });
}
