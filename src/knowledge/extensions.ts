import type { Row } from "./row.js";

/** Shell code that POSIX does not have. Each example does something else in dash than in bash, and no counter-example does. */
export interface Extension extends Row {
  readonly name: string;
  /** The types of syntax node that it is, and what the text of such a node matches. */
  readonly types: RegExp;
  readonly text?: RegExp;
  /** A shell that lacks it says nothing, and goes on with something else. */
  readonly isSilent?: true;
}

const COMMAND = /^Command$/;

// biome-ignore format: a row a line
export const EXTENSIONS: readonly Extension[] = [
  { name: "[[ … ]]", types: /^TestCommand$/, example: "[[ -d . ]]", counter: "[ -d . ]" },
  { name: "(( … ))", types: /^ArithmeticCommand$/, example: "(( 1 ))", counter: "echo $((1))" },
  { name: "this arithmetic operator", types: /^ArithmeticExpansion$/, text: /\*\*|\+\+|--|,|\d#|^\$\[/, example: "echo $((2 ** 3))", counter: "echo $((2 * 3))" },
  { name: "replacing text with ${…/…/…}", types: /^ParameterExpansion$/, text: /^\$\{(\w+|[@*])\//, example: "v=ab; echo ${v/a/b}", counter: "v=a/b; echo ${v#a/}" },
  { name: "changing a value with ${…^}, ${…,} or ${…@}", types: /^ParameterExpansion$/, text: /^\$\{(\w+|[@*])[\^,@]/, example: "v=ab; echo ${v^}", counter: "v=ab; echo ${v%,}" },
  { name: "a substring such as ${…:1}", types: /^ParameterExpansion$/, text: /^\$\{(\w+|[@*]):[^-=+?]/, example: "v=ab; echo ${v:1}", counter: "v=ab; echo ${v:-1}" },
  { name: "an indirect ${!…}", types: /^ParameterExpansion$/, text: /^\$\{![\w@*]/, example: "v=ab w=v; echo ${!w}", counter: "v=ab; echo ${#v}" },
  { name: "an item of an array", types: /^ParameterExpansion$/, text: /^\$\{#?\w+\[/, example: "v=ab; echo ${v[0]}", counter: "v=ab; echo ${v}[0]" },
  { name: "+=", types: /^Assignment$/, text: /^\w+\+=/, example: "v+=a", counter: "v=+=a" },
  { name: "== in a test", types: COMMAND, text: /^(\[|test) (.* )?(==|-v) /, example: "[ a == a ]", counter: '[ -n "$(command -v ls)" ]' },
  { name: "this built-in command", types: COMMAND, text: /^(source|declare|typeset|let|shopt|pushd|popd|mapfile|readarray|builtin|compgen|disown|caller) /, example: "let 1", counter: ". /dev/null" },
  { name: "this option of set", types: COMMAND, text: /^set (.* )?([-+]\w*o (pipefail|posix|errtrace|functrace)|[-+][a-z]*[ETBHP])/, example: "set -o errtrace", counter: "set -eu" },
  { name: "this option of a built-in command", types: COMMAND, text: /^(read (-r )?-r?[adeinNstu]|type -|(export|readonly|local) -[fnaAirx]|printf -v|exec -|wait -n)/, example: "type -t cd", counter: "echo a | read -r v" },
  { name: "read with no variable", types: COMMAND, text: /^read( -r| -r?p ("[^"]*"|'[^']*'|\S+))* $/, example: "echo a | read -r", counter: "echo a | read -r v" },
  { name: "this name of a trap", types: COMMAND, text: /^trap .* (ERR|DEBUG|RETURN|SIG[A-Z]+) /, example: "trap : ERR", counter: "trap : INT" },
  { name: "$'…'", types: /^(AnsiCQuoted|LocaleString)$/, isSilent: true, example: 'printf %s $"a"', counter: "printf %s 'a'" },
  { name: "{a,b}", types: /^BraceExpansion$/, isSilent: true, example: "echo {a,b}", counter: "echo '{a,b}'" },
  { name: "&>", types: /^Redirect$/, text: /^&>/, isSilent: true, example: "false &>/dev/null", counter: "false >/dev/null 2>&1" },
  { name: "this variable", types: /^(Simple|Parameter)Expansion$/, text: /^\$\{?(BASH_SOURCE|FUNCNAME|PIPESTATUS|RANDOM|SECONDS|E?UID|OSTYPE|HOSTTYPE|MACHTYPE|HOSTNAME)\}?$/, isSilent: true, example: "echo $OSTYPE", counter: "echo ${NO_OSTYPE-}" },
];
