import {
  type Assignment,
  type Command,
  parse,
  type Redirection,
  type SyntaxNode,
  type Word,
  type WordPart,
} from "unbash";
import { isHarmlessFilter } from "../../knowledge/harmless.js";
import { literalOf } from "../../scripts/syntax/words.js";

// Whether the code of a probe may run where the repository's code may not. It is parsed, and only what is listed here passes:
// quoted text, the probe's own variables, a few built-in commands and the harmless filters.

/** A shell gives a meaning to many other names, and may take their values for arithmetic, which can start a command. */
const OWN_VARIABLE = /^(v|REPLY|np_\w+)$/;
/** Arithmetic works out the value of a name in turn, and these may hold a repository's text, as `_` holds the last argument. */
const TELLING_NAME = /\b(v|_|np_\w+|[A-Z][A-Z_]+|sh|path)\b/;
const UNQUOTED = /^([\w@%+:,./-]|\\')([\w@%+=:,./-]|\\')*$|^[=[\]]$|^!=$/;
const STRING_TEST = /^(-n|-z|=|==|!=)$/;

function isHarmlessPart(part: WordPart, isQuoted: boolean): boolean {
  switch (part.type) {
    case "SingleQuoted":
      return true;
    // A shell that lacks $'…' ends the word at the first quote, escaped or not.
    case "AnsiCQuoted":
      return !part.text.slice(2, -1).includes("'");
    case "Literal":
      return isQuoted ? !/[\\`$]/.test(part.text) : UNQUOTED.test(part.text);
    case "DoubleQuoted":
      return part.parts.every((inner) => isHarmlessPart(inner, true));
    case "SimpleExpansion":
      return OWN_VARIABLE.test(part.text.slice(1)) || part.text === "$?" || part.text === "$s";
    case "ParameterExpansion":
      return (
        OWN_VARIABLE.test(part.parameter) &&
        ["", "-", ":-", "[@]"].some((form) => part.text === `\${${part.parameter}${form}}`)
      );
    case "CommandExpansion":
      return part.text.startsWith("$(") && part.script !== undefined && isHarmlessNode(part.script);
    default:
      return false;
  }
}

const isHarmlessWord = (word: Word | undefined): boolean =>
  word !== undefined && (word.parts?.every((part) => isHarmlessPart(part, false)) ?? UNQUOTED.test(word.text));

function isHarmlessAssignment({ name, value, index, append }: Assignment): boolean {
  if (value.type !== "Word" || index || append || !(value.text === "" || isHarmlessWord(value))) return false;
  // `exit` takes `s` for arithmetic, so it may hold only a status.
  if (name === "s") return value.text === "$?";
  return OWN_VARIABLE.test(name) || name === "IFS" || (name === "LC_ALL" && /^[\w.@-]*$/.test(literalOf(value) ?? "/"));
}

function isHarmlessRedirection(redirect: Redirection): boolean {
  if (redirect.type === "HereString") return !redirect.descriptor && isHarmlessWord(redirect.target);
  const whole = redirect.type === "Redirect" ? `${redirect.operator}${redirect.target?.text}` : "";
  return (
    (whole === ">/dev/null" && redirect.descriptor?.type === "FileDescriptor") ||
    (whole === "</dev/stdin" && !redirect.descriptor)
  );
}

/** zsh and ksh93 take the value for `%d` as arithmetic, and `%n` and ksh93's `%B` take the name of a variable. */
function isHarmlessPrintf(args: readonly (string | undefined)[]): boolean {
  const isToVariable = args[0] === "-v" && args[1] === "v";
  const rest = args.slice(isToVariable ? 2 : 0);
  const [format, ...values] = rest.slice(rest[0] === "--" ? 1 : 0);
  if (format === undefined || (rest[0] !== "--" && /^-[a-zA-Z]/.test(format))) return false;
  // Some shells expand escapes first, and then `\045` and `\x25` start a conversion.
  const mayHidePercent = /\\(x[\da-f]*25|[0-7]*45|x\{)/i.test(format);
  const writesOnlyText = !mayHidePercent && /^([^%\\]|%[-.\d]*[sbc%]|\\[0-7xabefnrtv\\"])*$/.test(format);
  const hasUsualConversions = /^([^%]|%[-+ #.*\d]*[sbcqdiouxXeEfgG%])*$/.test(format);
  const isInert = (value: string | undefined) =>
    value !== undefined && !/[[($`=]/.test(value) && !TELLING_NAME.test(value);
  return writesOnlyText || (hasUsualConversions && values.every(isInert));
}

function isHarmlessRead(args: readonly (string | undefined)[]): boolean {
  const [first, second, ...rest] = args;
  if (first === "-r") return isHarmlessRead(args.slice(1));
  if (first === "-d") return second !== undefined && isHarmlessRead(rest);
  if (first === "-n" || first === "-N") return /^\d+$/.test(second ?? "") && isHarmlessRead(rest);
  return args.every((name) => OWN_VARIABLE.test(name ?? ""));
}

/** A value without quotes could become an operator, such as bash's `-v`, which works out a subscript. */
function isHarmlessTest(words: readonly Word[]): boolean {
  const operator = words.at(-2);
  const isQuoted = (word: Word) =>
    literalOf(word) !== undefined || word.parts?.every(({ type }) => type === "DoubleQuoted");
  return words.length <= 3 && words.every(isQuoted) && (!operator || STRING_TEST.test(operator.text));
}

function isHarmlessCommand({ name, prefix, suffix, args, redirects }: Command): boolean {
  const words = args.filter((word) => word.type === "Word");
  const assignments = [...prefix, ...suffix].filter((part) => part.type === "Assignment");
  if (
    !assignments.every(isHarmlessAssignment) ||
    !redirects.every(isHarmlessRedirection) ||
    !words.every(isHarmlessWord)
  )
    return false;
  if (!name) return true;
  const values = words.map(literalOf);
  if (words.length < args.length || !isHarmlessWord(name)) return false;
  if (name.text === "echo" || name.text === "break") return true;
  if (name.text === "exit") return words.every(({ text }) => text === "$s");
  if (name.text === "printf") return isHarmlessPrintf(values);
  // `print -P` expands a prompt, which can start a command, and `-v` and `-f` take a name or a format.
  if (name.text === "print") return values.every((value) => value !== undefined && !/^[-+](?![nrRl]*$|-$)/.test(value));
  if (name.text === "read") return isHarmlessRead(values);
  if (name.text === "mapfile") return values.join(" ") === "-t v";
  if (name.text === "[" || name.text === "test") return isHarmlessTest(name.text === "[" ? words.slice(0, -1) : words);
  return values.every((value) => value !== undefined) && isHarmlessFilter([name.text, ...values]);
}

function isHarmlessNode(node: SyntaxNode): boolean {
  switch (node.type) {
    case "Script":
      return !node.errors && node.commands.every(isHarmlessNode);
    case "CompoundList":
    case "AndOr":
      return node.commands.every(isHarmlessNode);
    case "Pipeline":
      return node.prefixes.length === 0 && node.commands.every(isHarmlessNode);
    case "Statement":
      return !node.background && isHarmlessNode(node.command);
    case "BraceGroup":
      return isHarmlessNode(node.body);
    case "While":
      return isHarmlessNode(node.clause) && isHarmlessNode(node.body);
    case "TestCommand":
      return (
        node.expression.type === "TestUnary" &&
        STRING_TEST.test(node.expression.operator) &&
        isHarmlessWord(node.expression.operand)
      );
    case "Command":
      return isHarmlessCommand(node);
    default:
      return false;
  }
}

/** Whether this code can neither write a file nor start any program but a harmless filter, whatever is on its stdin. */
export const isHarmlessCode = (code: string): boolean => !code.includes("\0") && isHarmlessNode(parse(code));
