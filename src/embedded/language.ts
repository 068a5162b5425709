// Whether a step whose shell is not stated holds shell code or PowerShell. No parser can be chosen before that is known.

const QUOTED_OR_COMMENT = /'[^'\n]*'|"[^"\n]*"|(?<!\S)#.*/g;

/** The code less its comments, and less the words in its strings. The variables in a string stay. */
const outlineOf = (code: string) =>
  code.replace(QUOTED_OR_COMMENT, (found) =>
    found.startsWith("#") ? "" : `"${(found.startsWith('"') && found.match(/\$\{?\w+:?/g)?.join(" ")) || ""}"`,
  );

const POSIX =
  /(^|[;\n]) {0,99}(then|fi|done|esac)(?![\w-])|(^|\n) {0,99}(export \w+=|set -[eux]|\w+=\S|sudo |printf )|\$\{?GITHUB_|\/dev\/null/;
const POWERSHELL = /\$env:|(^|\n) {0,99}\$\w+ *= |\b(Get|Set|New|Write|Invoke|Remove|Copy|Out)-[A-Z][a-z]/;

export const looksLikePosix = (code: string): boolean => POSIX.test(outlineOf(code));
export const looksLikePowerShell = (code: string): boolean => POWERSHELL.test(outlineOf(code));
