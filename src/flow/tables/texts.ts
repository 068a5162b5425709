import { type CommandPattern, GIT } from "./command.js";

// What writes text, and so never a NUL. A producer's row comes first: `git ls-files -z` is not text.

export interface TextSource extends CommandPattern {
  /** Its text is taken from its input or from a store, so it can hold backslashes and edge blanks. */
  readonly relays?: true;
}

/** Rows that ask only for the name with which each example starts. GNU's tools have a `g` before it on macOS. */
function named(examples: string, more: Partial<TextSource> = {}): TextSource[] {
  return examples
    .trim()
    .split(/\s*[;\n]\s*/)
    .map((example) => {
      const name = (example.split(" ")[0] ?? "").replace(/[.[+]/g, "\\$&");
      return { names: new RegExp(`^g?${name}$`), example, ...more };
    });
}

const RELAYS = { relays: true } as const;

export const TEXT_SOURCES: readonly TextSource[] = [
  // The shell's own.
  ...named(`:; true; false; test a; [ a ]; cd .; pwd; pushd .; popd; dirs; type ls; command -v ls; hash; alias; unalias -a
    set -o; shopt; unset a; export a; readonly a; local; declare -p PWD; typeset -p PWD; shift; return; exit; break; continue
    trap; umask; ulimit -n; jobs; wait; kill -l; read -r a; getopts a b; let 1; compgen -b; caller; whence ls; emulate; setopt`),
  // Paths and files.
  ...named(`dirname a/b; basename a/b; readlink -f in; realpath in; mktemp -u; which ls; whereis ls; ls; find .; stat in; file in
    du in; df .; cygpath -w .; wslpath -w .; mkdir -p d; rmdir d; rm -f d; cp in d; mv in d; ln -s in l; touch d; chmod +r in; chown 0 in
    mount; findmnt; lsblk; blkid; losetup; sync; sleep 0; cmp in in; diff in in; tree; fdfind`),
  // The system.
  ...named(`date +%F; uname -m; arch; hostname; id -u; whoami; logname; groups; who; tty; stty -a; tput cols; nproc; getconf PATH
    getent passwd; locale; env; printenv PATH; uptime; free; ps; pgrep sh; pidof sh; lscpu; lsmod; lspci; lsusb; lsb_release -a; sw_vers
    sysctl kernel.ostype; ldd /bin/sh; ip -V; ifconfig; ss -V; netstat -V; dig -v; systemctl --version; getprop; uuidgen; getopt a -a
    dpkg --print-architecture; dpkg-query -W dash; apt-cache --version; rpm --version; pkg-config --version; brew --prefix; xcrun -h`),
  // Numbers, digests and encodings.
  ...named(`wc -c in; expr 1 + 1; seq 3; bc -v; numfmt 1; od -c in; hexdump -C in; xxd in; base64 in; base32 in; basenc --base16 in
    uuencode in a; cksum in; sum in; md5 in; md5sum in; shasum in; sha1sum in; sha224sum in; sha256sum in; sha384sum in; sha512sum in
    b2sum in; b3sum in`),
  // GNU's and BSD's grep say "binary file matches" in place of a line with a NUL.
  ...named(
    "grep one in; egrep one in; fgrep one in; zgrep one in.gz; rg one in; strings in; column in; xargs -0 <in",
    RELAYS,
  ),
  ...named("jq -R . in; gojq -R . in; yq --version; xmllint --version", RELAYS),
  { ...GIT, subcommand: /^(log|config|notes|diff|blame|grep|shortlog)$/, ...RELAYS, example: "git log" },
  {
    ...GIT,
    subcommand: /^show$/,
    line: /(^| )(-s|--(no-patch|format|pretty|name-only|stat))/,
    ...RELAYS,
    example: "git show -s",
  },
  { ...GIT, subcommand: /^(?!show$|cat-file$)[a-z-]+$/, example: "git rev-parse HEAD" },
  {
    names: /^openssl$/,
    line: /^(version|rand|dgst|md5|sha[\d-]+|base64|x509|req|passwd|ciphers|asn1parse|verify|rsa|ec|pkey|genrsa) |(^| )-(a|base64)( |$)/,
    example: "openssl dgst in",
  },
  {
    names: /^(g|bsd)?tar$/,
    line: /^[a-zA-Z]*t[a-zA-Z]*( |$)|(^| )(-[a-zA-Z]*t[a-zA-Z]*|--list)( |$)/,
    example: "tar -cf - in | tar -tf -",
  },
  // Its passwords hold a backslash only if symbols are asked for, and that one is not left out.
  {
    names: /^pwgen$/,
    line: /^(?!.*(--symbols|(^| )-\w*y))|(^| )(-\w*r ?|--remove-chars[= ])\S*\\/,
    example: "pwgen 16 1",
  },
  { names: /./, line: /^(--?version|-V|version|--help)$/, example: "gzip --version" },
];

/** Files that hold text. `*` in the tested path stands for a part that is not known. */
export const TEXT_FILES =
  /^\/(proc|sys)\/|^\/etc\/((default|sysconfig|\w+\.d)\/)?[\w.-]+$|^\/dev\/null$|\.(txt|md|rst|json|ya?ml|toml|ini|conf|cfg|properties|env|xml|html|csv|tsv|list|pid|pem|crt|pub|asc|sh|bash|zsh|c|h|py|js|rb|go|mod|spec|sha\d*|md5)$|(^|[/._-])(version|release|changelog|readme|makefile|dockerfile|pid|\.nvmrc)$/i;
