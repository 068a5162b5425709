import { givenPath } from "../../sandbox/run.js";
import { type ShellSetup, setupsFor } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { type Located, ofType } from "../../scripts/syntax/tree.js";
import { nameOf, nodesIn, variableOf } from "../../scripts/syntax/words.js";
import { toBytes } from "../../util/bytes.js";
import { shorten, visible } from "../../util/show.js";
import type { Machine } from "../machine.js";
import { observe } from "../observe.js";

/** A shell's own words on code that it cannot parse. */
export interface Rejection {
  readonly line: number;
  readonly shell: string;
  readonly message: string;
}

const NAME = ".parsed";
const COMPLAINT = /syntax error|parse error|unexpected|unmatched|no closing quote/i;
/** `FILE: line 3: `, `FILE: 3: `, `FILE:3: `, `FILE[3]: ` and `FILE: syntax error at line 3: ` */
const PLACE = /\.parsed(?:: (?:syntax error at )?line |: ?|\[)(\d+)\]?: (.*)/;
/** The other shells let some faults pass, such as an empty `then`. */
const STRICT_SHELLS = ["bash", "dash"];
const MOST_EXITS = 4;

const TEMPLATE_NAME = /\.(in|j2|jinja2?|erb|tm?pl|template)(\.|$)/;
const TEMPLATE_MARK = /\{%[- ]|<%[-= ]|(?<!\$)\{\{[- .#/]/;
const ONLY_NAMES_A_PATH = /^(dirname|basename|readlink|realpath|echo|printf|usage|sudo|\[|test)$/;

/** Whether the script may read itself, and so go on in another language. A cut such as `${0%.sh}` only takes its name. */
function readsItself({ node }: Located): boolean {
  if (node.type !== "Command" || ONLY_NAMES_A_PATH.test(nameOf(node) ?? "")) return false;
  return nodesIn(node).some(
    (part) =>
      (part.type === "SimpleExpansion" || (part.type === "ParameterExpansion" && !part.operation)) &&
      /^(0|BASH_SOURCE)$/.test(variableOf(part) ?? ""),
  );
}

/** A template is filled in first, and an alias changes the grammar. */
function mayBeMoreThanShell({ path, text, bytes, syntax }: SourceFile): boolean {
  // A template's marks are not shell code, so the syntax tree cannot be asked for them.
  const isTemplate =
    TEMPLATE_NAME.test(path) || text.split("\n").some((line) => !/^\s*#/.test(line) && TEMPLATE_MARK.test(line));
  const hasAlias = ofType(syntax.nodes, "Command").some(({ node }) => nameOf(node) === "alias");
  return text.length < bytes.length || isTemplate || hasAlias || syntax.nodes.some(readsItself);
}

/** The shells that must all reject a script. Where nothing says which shell runs it, it may be for bash or for zsh. */
function judgesOf({ shells }: Machine, { setups, isShellAssumed }: Script): ShellSetup[] {
  const own = setups.filter(({ locale }) => locale === setups[0]?.locale);
  if (isShellAssumed) {
    const native = (["bash", "zsh"] as const).flatMap((dialect) => {
      const shell = shells.find(({ kind }) => kind?.name === dialect);
      return shell && own[0] ? setupsFor([shell], [own[0].locale], { dialect, flags: [] }) : [];
    });
    return native.length === 2 ? native : [];
  }
  const strict = own.filter(({ shell }) => STRICT_SHELLS.includes(shell.kind?.name ?? ""));
  return strict.length > 0 ? strict : own;
}

async function rejectionOf(machine: Machine, setup: ShellSetup, code: string): Promise<Rejection | undefined> {
  // With -n, bash does not get to the script's own `shopt -s extglob`.
  const options = setup.shell.kind?.name === "bash" ? ["-O", "extglob"] : [];
  const { observation } = await observe(machine, setup, {
    words: [...options, "-n", givenPath(NAME)],
    files: [{ name: NAME, bytes: toBytes(code) }],
    seconds: machine.timeout,
  });
  const { succeeded, stderr } = observation;
  const complaint = stderr
    .toString()
    .split("\n")
    .find((said) => COMPLAINT.test(said) && PLACE.test(said) && !said.includes(": warning: "));
  const [, line, words = ""] = PLACE.exec(complaint ?? "") ?? [];
  const message = visible(shorten(words.replace(/^(syntax|parse) error:? */i, ""), 200));
  return succeeded || !line ? undefined : { line: Number(line), shell: setup.shell.name, message };
}

/** Our parser only raises the question. A script is broken if its shells cannot parse what they would get to. */
export async function syntaxErrorIn(machine: Machine, script: Script): Promise<Rejection | undefined> {
  const { main } = script.program;
  // Some shells run a little of what they are only asked to parse.
  if (
    !machine.runsScripts ||
    main.syntax.errorAt === undefined ||
    main.extract ||
    script.isUnmarked ||
    mayBeMoreThanShell(main)
  )
    return undefined;
  const judges = judgesOf(machine, script);
  const rejections = await Promise.all(judges.map((setup) => rejectionOf(machine, setup, main.text)));
  const [[judge], [rejection]] = [judges, rejections];
  if (!judge || !rejection || rejections.includes(undefined)) return undefined;
  // A shell reads no further than an exit at the top level, so anything may follow one.
  const lines = main.text.split("\n").slice(0, rejection.line - 1);
  const exits = lines.flatMap((line, index) => (/^(exit\b|exec +[^\d<>{ ])/.test(line) ? [index + 1] : []));
  for (const end of exits.slice(0, MOST_EXITS))
    if (!(await rejectionOf(machine, judge, `${lines.slice(0, end).join("\n")}\n`))) return undefined;
  return rejection;
}
