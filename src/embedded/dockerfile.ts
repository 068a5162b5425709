import { type ImageShell, relinkedSh, shellOfCode, shellOfImage } from "./base-images.js";
import { execForm, type HereDocument, type Instruction, instructionsOf, quotedWordsOf } from "./docker-instructions.js";
import { hostKind } from "./extraction.js";
import type { Embedded, HostShell } from "./host.js";
import { ANOTHER_LANGUAGE, type Surroundings } from "./host.js";
import { verbatim } from "./host-edit.js";
import { fieldsOf } from "./host-lines.js";
import { MappedText, type Piece } from "./mapped-text.js";
import { COMMON_SHELLS, shellStartedBy, withSh } from "./shell-command.js";

interface Stage {
  sh: ImageShell;
  /** Undefined where RUN is in another language. */
  shell: HostShell | undefined;
}

const LONGEST_IMAGE = 512;
const NOT_A_DOCKERFILE =
  /\.(md|mdx|rst|txt|adoc|html|dockerignore|go|[cm]?[jt]sx?|py|pyc|rb|rs|java|kt|cs|lua|vim|el|sh|bats|ps1|json|ya?ml|toml|xml|svg|png|snap|patch|diff|orig|bak|swp|lock)$/i;

function matches(path: string): boolean {
  const name = path.slice(path.lastIndexOf("/") + 1);
  if (/(^|\.)(docker|container)file$/i.test(name)) return true;
  return /^(Docker|Container)file[.-]/.test(name) && !NOT_A_DOCKERFILE.test(name);
}

/** A variable without a value keeps its `$`. */
function expanded(word: string, defaults: ReadonlyMap<string, string>): string {
  return word
    .slice(0, LONGEST_IMAGE)
    .replace(/["']/g, "")
    .replace(/\$(?:(\w+)|\{(\w+)(?::?-([^{}]*))?\})/g, (_, bare, braced, fallback) => {
      return defaults.get(bare ?? braced) || (fallback ?? "$");
    })
    .replace(/\$\{[^}]*\}/g, "$")
    .slice(0, LONGEST_IMAGE);
}

function scriptOf({ body, stripsTabs }: HereDocument): MappedText {
  return stripsTabs ? body.decode(/(?<![^\n])\t+/g, () => "") : body;
}

/** The shell to which a command such as `bash -e <<'EOF'` hands its here-document unchanged. */
function shellReading({ opening, body }: HereDocument, command: string): HostShell | undefined {
  const words = fieldsOf(command.replace(opening, ""));
  const shell = shellStartedBy(words);
  const hasOnlyFlags = words.slice(1).every((word) => /^-[^c]*$/.test(word) || shell?.flags.includes(word));
  return hasOnlyFlags && (/['"\\]/.test(opening) || !/[$`\\]/.test(body.text)) ? shell : undefined;
}

function codeOfRun(
  { rest, hereDocuments }: Instruction,
  shell: HostShell | undefined,
): [MappedText, HostShell | undefined] {
  const [first] = hereDocuments;
  if (!first) return [rest, execForm(rest.text) ? undefined : shell];
  if (first.opening === rest.text) {
    const script = scriptOf(first);
    const shebang = /^#!(.*)/.exec(script.text)?.[1];
    return [script, shebang === undefined ? shell : shellStartedBy(fieldsOf(shebang))];
  }
  const reader = shell && hereDocuments.length === 1 && shellReading(first, rest.text);
  if (reader) return [scriptOf(first), reader];
  const parts: (MappedText | Piece)[] = [rest];
  let end = rest.endOf(rest.text.length);
  for (const { body, closing } of hereDocuments) {
    parts.push({ text: "\n", start: end, end: (body.text ? body : closing).startOf(0), kind: "escape" }, body, closing);
    end = closing.endOf(closing.text.length);
  }
  return [MappedText.join(parts), shell];
}

/** The command of an instruction that gives one to a shell. */
function withCommand(instruction: Instruction): Instruction | undefined {
  const { keyword, rest } = instruction;
  if (/^(RUN|CMD|ENTRYPOINT)$/.test(keyword)) return instruction;
  const start = keyword === "HEALTHCHECK" ? /^CMD[ \t]+/i.exec(rest.text)?.[0] : undefined;
  return start ? { ...instruction, rest: rest.slice(start.length) } : undefined;
}

/** The code of the RUN instructions from one FROM to the next. */
function codeOfStage(instructions: readonly Instruction[], from: number): string[] {
  const texts: string[] = [];
  for (let index = from + 1; index < instructions.length && instructions[index]?.keyword !== "FROM"; index++) {
    const { keyword, rest, hereDocuments = [] } = instructions[index] ?? {};
    if (keyword === "RUN") texts.push(rest?.text ?? "", ...hereDocuments.map(({ body }) => body.text));
  }
  return texts;
}

function* extract(source: MappedText, surroundings: Surroundings | undefined): Generator<Embedded> {
  const defaults = new Map<string, string>();
  /** What ARG and ENV have set, in any stage. It only serves to find the files that are copied. */
  const variables = new Map<string, string>();
  const stages = new Map<string, Stage>();
  // A file without FROM is a fragment that another one includes.
  const beforeFrom: Stage = { sh: "sh", shell: COMMON_SHELLS };
  let stage = beforeFrom;
  /** What ONBUILD instructions see: the finished image, and the ONBUILD SHELL before them. */
  const triggers: [Instruction, Stage][] = [];

  function* run(instruction: Instruction, within: Stage): Generator<Embedded> {
    const { keyword, rest } = instruction;
    if (keyword === "SHELL") within.shell = shellStartedBy(execForm(rest.text) ?? []);
    if (/^(COPY|ADD)$/.test(keyword) && within.sh !== "windows")
      for (const path of (execForm(rest.text) ?? fieldsOf(rest.text)).slice(0, -1))
        surroundings?.copy?.(expanded(path, variables), within.sh);
    const command = withCommand(instruction);
    if (!command || execForm(command.rest.text)) return;
    const [code, shell] = codeOfRun(command, within.shell);
    if (within.sh === "windows" || !shell)
      return surroundings?.passOver?.(
        rest.startOf(0),
        within.sh === "windows" ? "its image is Windows" : ANOTHER_LANGUAGE,
      );
    yield { code, shell: { ...withSh(shell, within.sh), isOnLinux: true }, spellings: [verbatim] };
    within.sh = (keyword === "RUN" && relinkedSh(code.text)) || within.sh;
  }

  const instructions = [...instructionsOf(source)];
  for (const [index, instruction] of instructions.entries()) {
    const { keyword, rest, isOnBuild } = instruction;
    if (isOnBuild) triggers.push([instruction, stage]);
    else if (keyword === "FROM") {
      const [written = "", , name] = fieldsOf(rest.text);
      const image = expanded(written, defaults);
      stage = { ...(stages.get(image.toLowerCase()) ?? { sh: shellOfImage(image), shell: COMMON_SHELLS }) };
      if (stage.sh === "sh") stage.sh = shellOfCode(codeOfStage(instructions, index));
      if (name) stages.set(name.toLowerCase(), stage);
    } else if (keyword === "ARG" || keyword === "ENV") {
      const known = keyword === "ARG" && stage === beforeFrom ? defaults : variables;
      for (const { word } of quotedWordsOf(rest.text)) {
        const [, name, value = ""] = /^(\w+)=(.*)/.exec(word) ?? [];
        if (name) known.set(name, expanded(value, known));
      }
    } else yield* run(instruction, stage);
  }
  for (const [instruction, within] of triggers) yield* run(instruction, within);
}

export const dockerfile = hostKind({ name: "Dockerfile", matches, extract });
