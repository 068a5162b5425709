import type { CommandPattern } from "./command.js";
import { GIT, GIT_LOG, gitFormat, OPENSSL, TAR } from "./grammars.js";

// What writes text, and so never a NUL. A producer's row comes first: `git ls-files -z` is not text.

export interface TextSource extends CommandPattern {
  /** Its text is taken from its input or from a store, so it can hold backslashes and edge blanks. */
  readonly relays?: true;
}

/** Rows that ask only for the name with which each example starts, and share a counter-example. GNU's tools have a `g` before it on macOS. */
function named(counter: string, examples: string, more: Partial<TextSource> = {}): TextSource[] {
  return examples
    .trim()
    .split(/\s*[;\n]\s*/)
    .map((example) => {
      const name = (example.split(" ")[0] ?? "").replace(/[.[+]/g, "\\$&");
      return { names: new RegExp(`^g?${name}$`), example, counter, ...more };
    });
}

const OPENSSL_TEXT =
  /^(version|rand|dgst|md5|sha[\d-]+|base64|x509|req|passwd|ciphers|asn1parse|verify|rsa|ec|pkey|genrsa)$/;
const RELAYS = { relays: true } as const;

export const TEXT_SOURCES: readonly TextSource[] = [
  // The shell's own.
  ...named(
    "eval a",
    `:; true; false; test a; [ a ]; cd .; pwd; pushd .; popd; dirs; type ls; command -v ls; hash; alias; unalias -a
    set -o; shopt; unset a; export a; readonly a; local; declare -p PWD; typeset -p PWD; shift; return; exit; break; continue
    trap; umask; ulimit -n; jobs; wait; kill -l; read -r a; getopts a b; let 1; compgen -b; caller; whence ls; emulate; setopt`,
  ),
  // Paths and files.
  ...named(
    "cat in",
    `dirname a/b; basename a/b; readlink -f in; realpath in; mktemp -u; which ls; whereis ls; ls; find .; stat in; file in
    du in; df .; cygpath -w .; wslpath -w .; mkdir -p d; rmdir d; rm -f in; cp in d; mv in d; ln -s in l; touch d; chmod +r in; chown --reference=in in
    mount; findmnt; lsblk; blkid; losetup; sync; sleep 0; cmp in in; diff in in; tree; fdfind`,
  ),
  // The system.
  ...named(
    "dmesg",
    `date +%F; uname -m; arch; hostname; id -u; whoami; logname; groups; who; tty; stty -a; tput cols; nproc; getconf PATH
    getent passwd; locale; env; printenv PATH; uptime; free; ps; pgrep sh; pidof sh; lscpu; lsmod; lspci; lsusb; lsb_release -a; sw_vers
    sysctl kernel.ostype; ldd /bin/sh; ip -V; ifconfig; ss -V; netstat -V; dig -v; systemctl --version; getprop; uuidgen; getopt a -a
    dpkg --print-architecture; dpkg-query -W dash; apt-cache --version; rpm --version; pkg-config --version; brew --prefix; xcrun -h`,
  ),
  // Numbers, digests and encodings.
  ...named(
    "gzip -c in",
    `wc -c in; expr 1 + 1; seq 3; bc -v; numfmt 1; od -c in; hexdump -C in; xxd in; base64 in; base32 in; basenc --base16 in
    uuencode in a; cksum in; sum in; md5 in; md5sum in; shasum in; sha1sum in; sha224sum in; sha256sum in; sha384sum in; sha512sum in
    b2sum in; b3sum in`,
  ),
  // GNU's and BSD's grep say "binary file matches" in place of a line with a NUL.
  ...named(
    "sed p in",
    "grep one in; egrep one in; fgrep one in; zgrep one in.gz; rg one in; strings in; column in; xargs -0 <in",
    RELAYS,
  ),
  ...named("node -p 1", "jq -R . in; gojq -R . in; yq --version; xmllint --version", RELAYS),
  {
    ...GIT,
    subcommand: /^(log|config|notes|diff|blame|grep|shortlog)$/,
    valued: `${GIT.valued} type`,
    unless: ["bool int", { option: "type", value: /^(bool|int)$/ }],
    ...RELAYS,
    example: "git log",
    counter: "git config --bool core.bare",
  },
  {
    ...GIT,
    subcommand: /^show$/,
    when: "s no-patch format pretty name-only stat",
    ...RELAYS,
    example: "git show -s",
    counter: "git show HEAD:in",
  },
  {
    ...GIT,
    subcommand: /^(?!(show|cat-file|fast-export|lfs|annex|bisect|hook|stripspace|merge-file|upload-\w+)$)[a-z-]+$/,
    unless: { operand: /^foreach$/ },
    example: "git rev-parse HEAD",
    counter: "git cat-file blob HEAD:in",
  },
  {
    ...OPENSSL,
    when: { anyOf: [{ operand: OPENSSL_TEXT, index: 0 }, "a base64"] },
    example: "openssl dgst in",
    counter: "openssl enc -in in",
  },
  { ...TAR, when: "t list", example: "tar -cf - in | tar -tf -", counter: "tar -xOf a.tar" },
  // Its passwords hold a backslash only if symbols are asked for, and that one is not left out.
  {
    names: /^pwgen$/,
    valued: "r remove-chars",
    when: { anyOf: [{ not: "y symbols" }, { option: "r remove-chars", value: /\\/ }] },
    example: "pwgen 16 1",
    counter: "pwgen -y 16 1",
  },
  {
    names: /./,
    mostArguments: 1,
    when: { word: /^(--?version|-V|version|--help)$/ },
    example: "gzip --version",
    counter: "gzip -v",
  },
];

// biome-ignore format: a row a line
/** What puts no newline after its last line. */
export const UNENDED: readonly CommandPattern[] = [
  { ...GIT_LOG, when: gitFormat(/^format:(?!.*%n$)/s), unless: "name-only name-status stat numstat shortstat patch p", example: "git log --pretty=format:%s", counter: "git log --format=%s" },
  { names: /^(jq|gojq)$/, when: "j join-output", unless: { word: /\\n/ }, example: "jq -nj 1", counter: "jq -nr 1" },
];

/** Most commands that can end their items with NULs are asked to by such a word. For these names it means something else. */
export function mayAskForNuls([name = "", ...args]: readonly string[]): boolean {
  const isSign = (word: string) =>
    /^(-[a-zA-Z]*[zZ][a-zA-Z]*|-0|--(null|zero|nul-|print0).*)$|\\(0(?![0-7]*[1-7])|u0000)|%x?00/.test(word);
  return !/^(\[|test|kill|read|xargs|(g|bsd)?tar|find|openssl|date|rm|cp|mkdir)$/.test(name) && args.some(isSign);
}
