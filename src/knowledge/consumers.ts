import type { CommandPattern } from "./command.js";

// What takes its stdin as data, so that a changed byte changes the result. The first row that matches counts.

export interface Consumer extends CommandPattern {
  /** A parser takes text, and minds no trailing newline. A `message` is for people. The others take any bytes. */
  readonly kind: "digest" | "encoder" | "cipher" | "comparison" | "store" | "parser" | "message";
  /** What it takes is text, though it minds every byte. */
  readonly takesText?: true;
  /** What it takes is JSON, in which quotes and line breaks are written with backslashes. */
  readonly takesJson?: true;
  /** What it takes is a password. */
  readonly takesSecret?: true;
}

const DECODES = "d D decode decompress uncompress";

// biome-ignore format: a row a line
export const CONSUMERS: readonly Consumer[] = [
  { names: /^g?((md5|sha\d*|b[23]|ck)sum|md5|sha(1|256|512)|sum)$/, unlessLine: /(^| )(-\w*c|--check)( -\S*)*$/, kind: "digest", example: "sha256sum", counter: "sha256sum -c" },
  { names: /^openssl$/, line: /^(dgst|md5|sha[\d-]+|mac)( |$)/, kind: "digest", example: "openssl dgst -sha256", counter: "openssl version" },
  { names: /^git$/, line: /(^| )hash-object /, kind: "digest", example: "git hash-object --stdin", counter: "git rev-parse --stdin" },
  { names: /^(g?base(32|64)|basenc|uuencode)$/, valued: "w", unless: DECODES, kind: "encoder", example: "base64", counter: "base64 -d" },
  { names: /^openssl$/, line: /^(base64|enc -base64)( |$)/, unlessLine: / -d( |$)/, kind: "encoder", example: "openssl base64", counter: "openssl base64 -d" },
  { names: /^(xxd|od|hexdump)$/, unlessLine: /(^| )-p?r/, kind: "encoder", example: "od -An -tx1", counter: "xxd -r -p" },
  { names: /^(gzip|bzip2|xz|zstd|lz4|brotli)$/, unless: DECODES, kind: "encoder", example: "gzip -n", counter: "gzip -d" },
  { names: /^(iconv|qrencode)$/, unless: "l list", kind: "encoder", takesText: true, example: "iconv -t UTF-16LE", counter: "iconv -l" },
  { names: /^openssl$/, line: /^(enc|aes[\w-]*|pkeyutl|rsautl|smime|cms)( |$)/, unlessLine: / -d .*-(a|base64)( |$)| -(a|base64) .*-d( |$)/, kind: "cipher", example: "openssl enc -aes-128-ctr -K 00 -iv 00", counter: "openssl enc -d -a" },
  { names: /^gpg2?$/, valued: "o r u", when: "c symmetric e encrypt s sign b detach-sign clearsign verify", kind: "cipher", example: "gpg --batch --symmetric --passphrase a", counter: "gpg --list-keys" },
  { names: /^(r?age|minisign|signify|cryptsetup|clevis|sops|cosign)$/, kind: "cipher", example: "cryptsetup open --key-file - /dev/sda2 root", counter: "agetty" },
  { names: /^ssh-keygen$/, line: /(^| )-Y (sign|verify)/, kind: "cipher", example: "ssh-keygen -Y sign -n file -f key", counter: "ssh-keygen -l -f -" },
  { names: /^(cmp|diff)$/, kind: "comparison", example: "diff - in", counter: "diffstat" },
  { names: /^(xclip|xsel|pbcopy|wl-copy|clip(\.exe)?|termux-clipboard-set)$/, kind: "store", example: "wl-copy", counter: "xdotool" },
  { names: /^g?dd$/, line: /(^| )of=(?!\/dev\/null)/, kind: "store", example: "dd of=/dev/stdout", counter: "dd of=/dev/null" },
  { names: /^(nc|ncat|netcat|socat)$/, kind: "store", example: "ncat --send-only -U socket", counter: "ncdu" },
  { names: /^curl$/, line: /(--data-binary @-|(-T|--upload-file) -)( |$)/, kind: "store", example: "curl --data-binary @- url", counter: "curl -K - url" },
  { names: /^(jq|gojq|jshon|json_pp)$/, valued: "f", unless: "R raw-input", kind: "parser", takesJson: true, example: "jq .", counter: "jq -R ." },
  { names: /^(jq|gojq|yq|xmllint|xmlstarlet|plutil)$/, kind: "parser", example: "jq -Rs .", counter: "jqp" },
  { names: /^(python[\d.]*|node|ruby|perl)$/, line: /json/i, kind: "parser", takesJson: true, example: "python3 -m json.tool", counter: "python3 -m base64" },
  { names: /^(psql|mysql|mariadb|sqlite3|patch|crontab|debconf-set-selections|sfdisk|fdisk)$/, kind: "parser", example: "sqlite3", counter: "sqlformat" },
  { names: /^(git|kubectl|oc)$/, line: /(^| )(apply|am|credential|(create|replace) .*-f ?-)( |$)/, kind: "parser", example: "git apply", counter: "git commit -F -" },
  { names: /^(chpasswd|passwd|smbpasswd)$/, kind: "parser", takesSecret: true, example: "chpasswd", counter: "getent passwd" },
  { names: /./, line: /(^| )--(password-stdin|passphrase-fd[ =]0)( |$)/, kind: "parser", takesSecret: true, example: "example-login --password-stdin", counter: "example-login --password" },
  { names: /^(logger|less|more|wall|column|whiptail|dialog)$/, kind: "message", example: "more", counter: "morse" },
];
