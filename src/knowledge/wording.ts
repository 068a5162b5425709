import type { Row } from "./row.js";

// What the form of the text of an `echo` or a `printf` says of who reads it. No row knows any particular word.

interface WordingRow extends Row {
  readonly text: RegExp;
}

// biome-ignore format: a row a line
export const WORDING = {
  /** It colours the text, or moves the cursor. */
  terminalCode: { text: /(\\(0?33|[eE]|x1[bB]|u001[bB])|\x1b)[[\](c]|^(-\w+ )?(\\r|\r)/, example: "\\033[1mtitle", counter: "HTTP/1.1 200 OK\\r\\n" },
  sentence: { text: /\.\.\.|^\s*[a-z]{2,}: |([a-z]{2,}[,:]? +){2}[a-z]{2}/i, example: "copying the files", counter: "size = 64" },
  /** Words stand beside a value, as opposed to a margin. */
  label: { text: /(?<![\\%][-\d.]*)[a-z]{2}/i, example: "got %s\\n", counter: "| %s\\n" },
  /** It shows a value to a person, after a caption, or in a sentence with a capital or a full stop. NUL stands for the value. */
  remark: { text: /[A-Za-z]{2}:( |\\t)+\0|[A-Za-z]{2}[.!]$|[A-Z][a-z]+ [A-Za-z]{2}/, example: "Server password: \0", counter: "password=\0" },
  /** A comment for a file, with no escape but for empty lines after it. */
  comment: { text: /^# [^\\\n]*(\\n)+$/, example: "# Made by hand\\n", counter: "# Made by hand\\nsize=1" },
  question: { text: /[a-z]{2}.*[?:>\])] *$|^[>$#?] $|\? |[[(]\w+\/\w+[\])]/i, example: "Go on? ", counter: "reading the list" },
  /** A value follows, as the credential of a request. NUL stands for it. */
  credentialHeader: { text: /\b(authorization: *(\w+ )?|(basic|bearer) )\0/i, example: "Authorization: Basic \0", counter: "Basic setup of \0" },
  /** It spells bytes that are no text. */
  bytes: { text: /\\(x[\da-f]|0[0-7]{0,3})/i, example: "\\x01\\x02", counter: "one\\ttwo" },
} satisfies Record<string, WordingRow>;

export const isWorded = (kind: keyof typeof WORDING, text: string): boolean => WORDING[kind].text.test(text);
