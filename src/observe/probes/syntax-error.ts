import { givenPath } from "../../sandbox/run.js";
import { localeEnvironment, type ShellSetup, setupsFor } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { toBytes } from "../../util/bytes.js";
import { shorten, visible } from "../../util/show.js";
import type { Machine } from "../machine.js";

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
const OWN_PATH = /\$\{?(0|BASH_SOURCE)\b(?![#%])/;
const ONLY_NAMES_IT = /\b(dirname|basename|readlink|realpath|echo|printf|usage|sudo)\b|(^|\bif |&& |\|\| )\[/i;

/** A template is filled in first, an alias changes the grammar, and a script that reads itself may go on in another language. */
function mayBeMoreThanShell({ path, text, bytes }: SourceFile): boolean {
  const code = text.split("\n").filter((line) => !/^\s*#/.test(line));
  return (
    text.length < bytes.length ||
    TEMPLATE_NAME.test(path) ||
    code.some(
      (line) =>
        TEMPLATE_MARK.test(line) || /^\s*alias /.test(line) || (OWN_PATH.test(line) && !ONLY_NAMES_IT.test(line)),
    )
  );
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

async function rejectionOf(
  { sandbox, timeout }: Machine,
  setup: ShellSetup,
  code: string,
): Promise<Rejection | undefined> {
  // With -n, bash does not get to the script's own `shopt -s extglob`.
  const options = setup.shell.kind?.name === "bash" ? ["-O", "extglob"] : [];
  const { succeeded, stderr } = await sandbox.run({
    argv: [...setup.start, ...options, "-n", givenPath(NAME)],
    env: { ...localeEnvironment(setup), LC_MESSAGES: "C" },
    files: [{ name: NAME, bytes: toBytes(code) }],
    seconds: timeout,
  });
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
  if (main.syntax.errorAt === undefined || main.extract || script.isUnmarked || mayBeMoreThanShell(main))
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
