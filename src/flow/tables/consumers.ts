import type { CommandPattern } from "./command.js";

// What takes its stdin as data, so that a changed byte changes the result. The first row that matches counts.

export interface Consumer extends CommandPattern {
  /** A parser takes text, and minds no trailing newline. The others take any bytes. */
  readonly kind: "digest" | "encoder" | "cipher" | "comparison" | "store" | "parser";
}

const DECODES = "d D decode decompress uncompress";

// biome-ignore format: a row a line
export const CONSUMERS: readonly Consumer[] = [
  { names: /^g?((md5|sha\d*|b[23]|ck)sum|md5|sha(1|256|512)|sum)$/, unlessLine: /(^| )(-\w*c|--check)( -\S*)*$/, kind: "digest", example: "sha256sum" },
  { names: /^openssl$/, line: /^(dgst|md5|sha[\d-]+|mac)( |$)/, kind: "digest", example: "openssl dgst -sha256" },
  { names: /^git$/, line: /(^| )hash-object /, kind: "digest", example: "git hash-object --stdin" },
  { names: /^(g?base(32|64)|basenc|uuencode)$/, valued: "w", unless: DECODES, kind: "encoder", example: "base64" },
  { names: /^openssl$/, line: /^(base64|enc -base64)( |$)/, unlessLine: / -d( |$)/, kind: "encoder", example: "openssl base64" },
  { names: /^(xxd|od|hexdump)$/, unlessLine: /(^| )-p?r/, kind: "encoder", example: "od -An -tx1" },
  { names: /^(gzip|bzip2|xz|zstd|lz4|brotli)$/, unless: DECODES, kind: "encoder", example: "gzip -n" },
  { names: /^(iconv|qrencode)$/, kind: "encoder", example: "iconv -t UTF-16LE" },
  { names: /^openssl$/, line: /^(enc|aes[\w-]*|pkeyutl|rsautl|smime|cms)( |$)/, unlessLine: / -d .*-(a|base64)( |$)| -(a|base64) .*-d( |$)/, kind: "cipher", example: "openssl enc -aes-128-ctr -K 00 -iv 00" },
  { names: /^gpg2?$/, valued: "o r u", when: "c symmetric e encrypt s sign b detach-sign clearsign verify", kind: "cipher", example: "gpg --batch --symmetric --passphrase a" },
  { names: /^(r?age|minisign|signify|cryptsetup|clevis|sops|cosign)$/, kind: "cipher", example: "cryptsetup open --key-file - /dev/sda2 root" },
  { names: /^ssh-keygen$/, line: /(^| )-Y (sign|verify)/, kind: "cipher", example: "ssh-keygen -Y sign -n file -f key" },
  { names: /^(cmp|diff)$/, kind: "comparison", example: "diff - in" },
  { names: /^(xclip|xsel|pbcopy|wl-copy|clip(\.exe)?|termux-clipboard-set)$/, kind: "store", example: "wl-copy" },
  { names: /^(nc|ncat|netcat|socat)$/, kind: "store", example: "ncat --send-only -U socket" },
  { names: /^curl$/, line: /(--data-binary @-|(-T|--upload-file) -)( |$)/, kind: "store", example: "curl --data-binary @- url" },
  { names: /^(jq|gojq|yq|xmllint|xmlstarlet|jshon|json_pp|plutil)$/, kind: "parser", example: "jq -Rs ." },
  { names: /^(python[\d.]*|node|ruby|perl)$/, line: /json|yaml/i, kind: "parser", example: "python3 -m json.tool" },
  { names: /^(psql|mysql|mariadb|sqlite3|patch|crontab|chpasswd|passwd|smbpasswd|debconf-set-selections|sfdisk|fdisk)$/, kind: "parser", example: "sqlite3" },
  { names: /^(git|kubectl|oc)$/, line: /(^| )(apply|am|credential|(create|replace) .*-f ?-)( |$)/, kind: "parser", example: "git apply" },
  { names: /./, line: /(^| )--(password-stdin|passphrase-fd[ =]0)( |$)/, kind: "parser", example: "example-login --password-stdin" },
];
