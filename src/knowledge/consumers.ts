import type { CommandPattern } from "./command.js";
import { CIPHER_NAME, DASH, GIT, NO_DASH, OPENSSL } from "./grammars.js";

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

export const CLIPBOARD = /^(xclip|xsel|pbcopy|wl-copy|clip(\.exe)?|termux-clipboard-set)$/;
const KUBECTL = { names: /^(kubectl|oc)$/, valued: "f" };
const DECODES = "d D decode decompress uncompress";

// biome-ignore format: a row a line
export const CONSUMERS: readonly Consumer[] = [
  { names: /^g?((md5|sha\d*|b[23]|ck|\0)sum|md5|sha(1|256|512)|sum)$/, valued: "a", unless: { allOf: ["c check", { not: { operand: NO_DASH } }] }, kind: "digest", example: "sha256sum", counter: "sha256sum -c" },
  { ...OPENSSL, subcommand: /^(dgst|md5|sha[\d-]+|mac)$/, kind: "digest", example: "openssl dgst -sha256", counter: "openssl version" },
  { ...GIT, subcommand: /^hash-object$/, kind: "digest", example: "git hash-object --stdin", counter: "git rev-parse --stdin" },
  { names: /^(g?base(32|64)|basenc|uuencode)$/, valued: "w", unless: DECODES, kind: "encoder", example: "base64", counter: "base64 -d" },
  { ...OPENSSL, subcommand: /^(base64|enc)$/, when: { anyOf: [{ operand: /^base64$/, index: 0 }, "base64"] }, unless: ["d", CIPHER_NAME], kind: "encoder", example: "openssl base64", counter: "openssl base64 -d" },
  { names: /^(xxd|od|hexdump)$/, unless: { word: /^-p?r/ }, kind: "encoder", example: "od -An -tx1", counter: "xxd -r -p" },
  { names: /^(gzip|bzip2|xz|zstd|lz4|brotli)$/, unless: DECODES, kind: "encoder", example: "gzip -n", counter: "gzip -d" },
  { names: /^(iconv|qrencode)$/, unless: "l list", kind: "encoder", takesText: true, example: "iconv -t UTF-16LE", counter: "iconv -l" },
  { ...OPENSSL, subcommand: /^(enc|aes[\w-]*|pkeyutl|rsautl|smime|cms)$/, unless: { allOf: ["d", "a base64"] }, kind: "cipher", example: "openssl enc -aes-128-ctr -K 00 -iv 00", counter: "openssl enc -d -a" },
  { names: /^gpg2?$/, valued: "o r u", when: "c symmetric e encrypt s sign b detach-sign clearsign verify", kind: "cipher", example: "gpg --batch --symmetric --passphrase a", counter: "gpg --list-keys" },
  { names: /^(r?age|minisign|signify|cryptsetup|clevis|sops|cosign)$/, kind: "cipher", example: "cryptsetup open --key-file - /dev/sda2 root", counter: "agetty" },
  { names: /^ssh-keygen$/, valued: "Y", when: { option: "Y", value: /^(sign|verify)$/ }, kind: "cipher", example: "ssh-keygen -Y sign -n file -f key", counter: "ssh-keygen -l -f -" },
  { names: /^(cmp|diff)$/, kind: "comparison", example: "diff - in", counter: "diffstat" },
  { names: CLIPBOARD, kind: "store", takesText: true, example: "wl-copy", counter: "xdotool" },
  { names: /^g?dd$/, when: { operand: /^of=(?!\/dev\/null)/ }, kind: "store", example: "dd of=/dev/stdout", counter: "dd of=/dev/null" },
  { names: /^(nc|ncat|netcat|socat)$/, kind: "store", example: "ncat --send-only -U socket", counter: "ncdu" },
  { names: /^curl$/, valued: "data-binary T upload-file", when: { option: "data-binary T upload-file", value: /^@?-$/ }, kind: "store", example: "curl --data-binary @- url", counter: "curl -K - url" },
  { names: /^(jq|gojq|jshon|json_pp)$/, valued: "f", unless: "R raw-input", kind: "parser", takesJson: true, example: "jq .", counter: "jq -R ." },
  { names: /^(jq|gojq|yq|xmllint|xmlstarlet|plutil)$/, kind: "parser", example: "jq -Rs .", counter: "jqp" },
  { names: /^(python[\d.]*|node|ruby|perl)$/, when: { word: /json/i }, kind: "parser", takesJson: true, example: "python3 -m json.tool", counter: "python3 -m base64" },
  { names: /^(psql|mysql|mariadb|sqlite3|patch|crontab|debconf-set-selections|sfdisk|fdisk)$/, kind: "parser", example: "sqlite3", counter: "sqlformat" },
  { ...GIT, subcommand: /^(apply|am|credential)$/, kind: "parser", example: "git apply", counter: "git commit -F -" },
  { ...KUBECTL, when: { operand: /^apply$/ }, kind: "parser", example: "oc apply -f -", counter: "oc get pods" },
  { ...KUBECTL, when: [{ operand: /^(create|replace)$/ }, { option: "f", value: DASH }], kind: "parser", example: "oc create -f -", counter: "oc create -f pod.yml" },
  { names: /^(chpasswd|passwd|smbpasswd)$/, kind: "parser", takesSecret: true, example: "chpasswd", counter: "getent passwd" },
  { names: /./, valued: "passphrase-fd", when: [{ word: /^--pass/ }, { anyOf: ["password-stdin", { option: "passphrase-fd", value: /^0$/ }] }], kind: "parser", takesSecret: true, example: "example-login --password-stdin", counter: "example-login --password" },
  { names: /^(logger|less|more|wall|column|whiptail|dialog)$/, kind: "message", example: "more", counter: "morse" },
];

/** Whether a word is the key of a MAC, in which every byte counts, given the word before it. NUL stands for the value. */
export const takesKeyAfter = (before: string, word: string): boolean =>
  before === "-hmac" || (before === "-macopt" && word.startsWith("key:"));

/** What takes shell code, in which no NUL is valid. */
export const RUNS_CODE = /^(eval|source|\.|(ba|da|z|k)?sh)$/;

/** Where no row takes one of these for an encoder, it decodes, and no NUL is valid in its input. */
export const DECODES_TEXT = /^g?base(32|64)$/;

// biome-ignore format: a row a line
/** What puts its stdin on the clipboard with its final newline. */
export const COPIES_NEWLINE: readonly CommandPattern[] = [
  { names: CLIPBOARD, unless: { word: /^(-r(mlastnl)?|-[a-z]?n|--trim(-newline)?|text\/uri-list|--?o(ut(put)?)?|-[a-z]?o[a-z]?)$/ }, example: "xclip -selection clipboard", counter: "xclip -rmlastnl" },
];
