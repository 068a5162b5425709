import type { CommandPattern } from "./command.js";
import type { SHAPES } from "./fixtures/shapes.js";
import {
  action,
  CIPHER_NAME,
  DASH,
  GIT,
  GIT_LOG,
  GREP,
  gitFormat,
  NO_DASH,
  ONE_COMMIT,
  OPENSSL,
  TAR,
} from "./grammars.js";
import type { Row } from "./row.js";

// What writes NULs. In each table, the first row that matches counts.

interface ProducerBase {
  readonly shape: keyof typeof SHAPES;
  /** It only may yield NULs, as a decoder does, so what a probe finds is a warning. */
  readonly isUncertain?: true;
  /** Its real output differs from run to run, so only a probe may judge it. */
  readonly isRandom?: true;
  /** It gives back what was encoded or packed, whatever that is. */
  readonly decodes?: "hex" | "other";
  /** Its items are whatever its pattern matches, so a sample must hold what that looks for. */
  readonly selects?: true;
}

export interface FileProducer extends ProducerBase, Row {
  /** `*` in the tested path stands for a part that is not known. */
  readonly path: RegExp;
}

export interface CommandProducer extends ProducerBase, CommandPattern {}

export type Producer = FileProducer | CommandProducer | ProducerBase;

const DEVICE_TREE = "^(/proc/device-tree|/sys/firmware/devicetree/base|/sys/.+/of_node)/";
const PROCESS = "^/proc/[^/]+(/task/[^/]+)?/";
const BINARY = { shape: "binary", isUncertain: true } as const;

// biome-ignore format: a row a line
export const FILE_PRODUCERS: readonly FileProducer[] = [
  { path: new RegExp(`${PROCESS}cmdline$`), shape: "arguments", example: "/proc/self/cmdline", counter: "/proc/cmdline" },
  { path: new RegExp(`${PROCESS}environ$`), shape: "environment", example: "/proc/self/environ", counter: "/etc/environment" },
  { path: new RegExp(`${PROCESS}(auxv|mem|pagemap)$`), shape: "digest", example: "/proc/self/auxv", counter: "/proc/self/maps" },
  { path: new RegExp(`${PROCESS}exe$`), shape: "program", example: "/proc/self/exe", counter: "/proc/self/comm" },
  // SELinux ends a label with a NUL, and AppArmor with a newline.
  { path: new RegExp(`${PROCESS}attr/(current|prev|exec|\\w+create)$`), shape: "label", isUncertain: true, example: "/proc/1/attr/current", counter: "/proc/1/attr/apparmor" },
  { path: /^\/sys\/fs\/selinux\/initial_contexts\/.|^\/proc\/acpi\/call$/, shape: "label", example: "/sys/fs/selinux/initial_contexts/kernel", counter: "/sys/fs/selinux/enforce" },
  { path: /^\/proc\/(config\.gz|kcore|bus\/pci\/\w+\/.+)$/, shape: "compressed", example: "/proc/config.gz", counter: "/proc/bus/pci/devices" },
  { path: new RegExp(`${DEVICE_TREE}(.*/)?(compatible|[^/]*-names)$`), shape: "strings", example: "/proc/device-tree/compatible", counter: "/proc/device-tree/model" },
  { path: new RegExp(`${DEVICE_TREE}(.*/)?(reg|ranges|phandle|interrupts|#[^/]*|[^/]*(mac-address|-frequency|-seed|revision))$`), shape: "digest", example: "/proc/device-tree/memory/reg", counter: "/proc/device-tree/serial-number" },
  { path: new RegExp(`${DEVICE_TREE}.`), shape: "string", example: "/proc/device-tree/model", counter: "/proc/devices" },
  { path: /^\/sys\/firmware\/efi\/(efivars\/.|vars\/.+\/(data|raw_var)$)/, shape: "efi", example: "/sys/firmware/efi/efivars/Example-1234", counter: "/sys/firmware/efi/fw_platform_size" },
  { path: /^\/sys\/firmware\/(fdt$|acpi\/tables\/.|dmi\/tables\/.|dmi\/entries\/.+\/raw$)/, shape: "digest", example: "/sys/firmware/acpi/tables/MSDM", counter: "/sys/class/dmi/id/product_name" },
  { path: /^\/sys\/.+\/(edid|eeprom|nvmem|vpd|vpd_pg\w+|inquiry|descriptors|report_descriptor|binary_\w+_measurements)$/, shape: "digest", example: "/sys/class/drm/card0-HDMI-A-1/edid", counter: "/sys/class/drm/card0-HDMI-A-1/status" },
  { path: /^\/sys\/(bus\/pci\/devices|devices\/pci.*)\/[^/]+\/(config|rom)$|^\/sys\/kernel\/(notes|btf\/.+|boot_params\/data)$/, shape: "digest", example: "/sys/bus/pci/devices/0000:00:00.0/config", counter: "/sys/bus/pci/devices/0000:00:00.0/vendor" },
  { path: /^\/dev\/(u?random|hwrng)$/, shape: "random", example: "/dev/urandom", counter: "/proc/sys/kernel/random/uuid" },
  { path: /^\/dev\/zero$/, shape: "zeros", example: "/dev/zero", counter: "/dev/null" },
  { path: /^\/dev\/((s|h|v|xv)d[a-z*]|nvme|mmcblk|mtd|ubi|loop|sr\d|r?disk|mapper\/|block\/|mem$|nvram|fb\d)/, ...BINARY, example: "/dev/mmcblk0boot1", counter: "/dev/stdin" },
  { path: /^(\/var)?\/(log|run)\/([uwb]tmp|lastlog|faillog)$|^\/etc\/(hostid|ld\.so\.cache)$/, shape: "digest", example: "/var/log/wtmp", counter: "/etc/hostname" },
  { path: /^\/etc\/localtime$|^\/usr\/share\/zoneinfo\/[A-Z]/, shape: "zone", example: "/etc/localtime", counter: "/etc/timezone" },
  { path: /^(\/usr)?\/s?bin\/[\w[.+-]+$/, shape: "program", isUncertain: true, example: "/bin/sh", counter: "bin/tool" },
  { path: /^\/boot\/(vmlinu[xz]|initr)/, ...BINARY, example: "/boot/vmlinuz", counter: "/boot/cmdline.txt" },
  { path: /[^/]\.(der|p12|pfx|jks|keytab|kbx|bin|img|iso|rom|dtbo?|efi|exe|dll|so|ko|class|jar|wasm|zip|t?gz|bz2|xz|zst|tar|deb|rpm|png|jpe?g|gif|ico|pdf|sqlite3?)$/i, ...BINARY, example: "keys/signing.der", counter: "keys/signing.pem" },
];

const GPG = { names: /^gpg2?$/, valued: "o r u output recipient homedir keyring local-user" };
const COMPRESSOR = {
  names: /^(gzip|pigz|bzip2|pbzip2|xz|lzma|zstd|lz4|lzip|lzop|brotli|compress)$/,
  valued: "S T o p suffix threads",
  flags: "cfkqv",
};
const STDOUT = "c stdout to-stdout";
const NO_DATA = "l list t test h help V version o";
const DECODED = { shape: "decoded", isUncertain: true, decodes: "other" } as const;
const UNPACKED = { shape: "unpacked", isUncertain: true, decodes: "other" } as const;
const RANDOM = { shape: "random", isRandom: true } as const;
const NUL_ESCAPE = String.raw`(?<!\\)\\(0{1,3}(?![0-7])|x00)`;
const OCTAL_NUL = /\\0(?![0-7]*[1-7])/;
const GIT_LISTING = "name-only name-status raw numstat";

// Programs in other languages that write a NUL. Each pattern is tried on one argument, which is the program.
const JQ_WRITES_NUL = /(\+ *|join\( *|, *)"\\u0000"|\)\\u0000/;
const SED_WRITES_NUL = /(^|[ ;])s([/|,#])(?:(?!\2).)+\2(?:(?!\2).)*\\(x00|o000|d000)/;
const PERL_WRITES_NUL = new RegExp(String.raw`\bprint\b[^;]*"[^"]*${NUL_ESCAPE}`);
/** A `print` or `printf` of these arguments that is not redirected. */
const awkPrints = (args: string) => new RegExp(String.raw`(?<!s)printf?\b[^;}>|\n]*${args}([;}\n]|$)`);
const AWK_WRITES_NUL = [
  new RegExp(`(\\b|^-v)O[RF]S *= *"?${NUL_ESCAPE}`),
  awkPrints(String.raw`"[^"\n]*${NUL_ESCAPE}[^"\n]*"[^;}>|\n]*`),
  awkPrints(String.raw`%c[^"\n]*"[^;}>|\n]*, *0\)? *`),
];

// biome-ignore format: a row a line
export const COMMAND_PRODUCERS: readonly CommandProducer[] = [
  { names: /^g?find$/, syntax: "words", valued: "printf name iname path ipath wholename lname regex iregex newer", when: { anyOf: ["print0", { option: "printf", value: OCTAL_NUL }] }, shape: "paths", example: "find . -print0", counter: "find . -print" },
  { names: /^(fd|fdfind|[mp]?locate|mdfind)$/, valued: "e t d E", flags: "aFgHiILpsu", when: "0 print0 null", unless: "c count q quiet x X", shape: "paths", example: "fdfind -0", counter: "fdfind -0 -x echo" },
  { ...GREP, when: ["Z null", "l L r R H files-with-matches files-without-match recursive"], unless: "q quiet silent h no-filename", shape: "paths", example: "grep -lZ one in", counter: "grep -hrZ one in" },
  { ...GREP, when: ["Z null", { operand: /^/, index: 2 }], unless: "q quiet silent h no-filename e f", shape: "paths", example: "grep -Z one in in", counter: "grep -Z one in" },
  { ...GREP, when: ["z null-data", "n b line-number byte-offset"], unless: "q quiet silent c count l L files-with-matches files-without-match", shape: "numbered", example: "grep -zn one in", counter: "grep -zc one in" },
  { ...GREP, when: "z null-data", unless: "q quiet silent c count l L files-with-matches files-without-match", shape: "paths", selects: true, example: "grep -z one in", counter: "grep -e -z -e one in" },
  { names: /^rg$/, valued: "e f g t T m A B C", flags: "FiLlsSuvwx", when: "0 null null-data", unless: "q quiet", shape: "paths", example: "rg -l0 one in", counter: "rg -l one in" },
  { names: /^g?(sort|shuf)$/, valued: "k t o S T n i", flags: "bdfghMrRsuV", when: "z zero-terminated", unless: "c C check o output", shape: "paths", example: "sort -z in", counter: "sort -z -o out in" },
  { names: /^g?(uniq|cut|comm|join|paste)$/, valued: "d f c b t o", flags: "isu123", when: "z zero-terminated", shape: "paths", example: "cut -z -f1 in", counter: "cut -dz -f1 in" },
  { names: /^g?(basename|dirname|readlink|realpath|id|(md5|sha\d+|b2|ck)sum)$/, valued: "s", flags: "aefGmn", when: "z zero", shape: "paths", example: "realpath -z in", counter: "realpath in" },
  { names: /^file$/, when: "0 print0", unless: "b brief", shape: "paths", example: "file -0 in", counter: "file -b in" },
  { names: /^g?ls$/, when: "zero", shape: "paths", example: "ls --zero", counter: "ls -1" },
  { names: /^g?du$/, valued: "d B t X", flags: "abchkmsx", when: "0 null", shape: "paths", example: "du -0 in", counter: "du -d 0 in" },
  { names: /^g?stat$/, valued: "printf", when: { option: "printf", value: OCTAL_NUL }, shape: "paths", example: "stat --printf '%n\\0' in", counter: "stat --printf '%n\\012' in" },
  { names: /^g?(env|printenv)$/, valued: "u C", when: "0 null", shape: "environment", example: "env -0", counter: "env -u 0" },
  { names: /^lsof$/, valued: "F", when: { option: "F", value: /^\w*0/ }, shape: "paths", example: "lsof -F0 -p $$", counter: "lsof -Fp -p $$" },
  // Without a listing flag, diff and show print a patch, and -z changes nothing.
  { ...GIT, subcommand: /^(diff|show)$/, when: ["z", GIT_LISTING], unless: "quiet", shape: "paths", example: "echo a >>in && git diff -z --name-only", counter: "git diff -z" },
  // `format:` puts the NUL between commits, so one commit has none.
  { ...GIT_LOG, subcommand: /^(log|whatchanged)$/, when: "z", unless: ["quiet", { allOf: [ONE_COMMIT, gitFormat(/^format:(?!.*%x00)/), { not: GIT_LISTING }] }], shape: "paths", example: "git log -z --format=%s", counter: "git log -z -1 --pretty=format:%s" },
  { ...GIT, subcommand: /^(grep|check-ignore)$/, when: "z null", unless: "q quiet", shape: "paths", example: "git grep -lz one", counter: "git grep -qz one" },
  { ...GIT, subcommand: /^(diff-(index|tree|files)|ls-(files|tree)|status|config|check-attr|worktree|merge-tree|reflog)$/, when: "z null", unless: "quiet", shape: "paths", example: "git ls-files -z", counter: "git ls-files" },
  { ...GIT, subcommand: /^(log|show|rev-list|for-each-ref|branch|tag)$/, when: gitFormat(/%x?00/), shape: "paths", example: "git log --format=%H%x00", counter: "git log --format=%H%x09" },
  { ...GIT, subcommand: /^(stash|apply)$/, when: ["z", { anyOf: [action(/^list$/), "numstat"] }], shape: "paths", example: "echo a >>in && git diff -R | git apply --numstat -z", counter: "git stash list" },
  { ...GIT, subcommand: /^rev-list$/, when: "header", shape: "paths", example: "git rev-list --header -1 HEAD", counter: "git rev-list -1 HEAD" },
  { ...GIT, subcommand: /^archive$/, unless: "o output l list", shape: "archive", example: "git archive HEAD", counter: "git archive -o a.tar HEAD" },
  { ...GIT, subcommand: /^cat-file$/, when: action(/^tree$/), shape: "digest", example: "git cat-file tree HEAD", counter: "git cat-file commit HEAD" },
  { ...GIT, subcommand: /^bundle$/, when: [action(/^create$/), { operand: DASH, index: 2 }], shape: "digest", example: "git bundle create - HEAD", counter: "git bundle create a.bundle HEAD" },
  { ...GIT, subcommand: /^pack-objects$/, when: "stdout", shape: "digest", example: "git pack-objects --all --stdout", counter: "git pack-objects --all pack" },
  { names: /^(jq|gojq)$/, when: "raw-output0 nul-output 0", shape: "paths", example: "gojq -n --raw-output0 '\"a\"'", counter: "gojq -nr 0" },
  { names: /^(jq|gojq)$/, flags: "cenRsS", when: ["r j raw-output join-output", { operand: JQ_WRITES_NUL }], shape: "paths", example: "jq -nj '\"a\" + \"\\u0000\"'", counter: "jq -n '\"a\" + \"\\u0000\"'" },
  { names: /^(jq|gojq)$/, flags: "cenRsS", when: ["r j raw-output join-output", { operand: /@base64d\s*$/ }], ...DECODED, example: "jq -nr '\"YQBi\" | @base64d'", counter: "jq -nr '\"YQBi\" | @base64d | length'" },
  { names: /^yq$/, valued: "I o p", when: "0 nul-output", shape: "paths", example: "yq -0 . in", counter: "yq -I0 . in" },
  { names: /^g?tr$/, when: { operand: /^\\0{1,3}$/, index: 1 }, unless: "d delete", shape: "paths", example: "tr '\\n' '\\0' <in", counter: "tr '\\0' '\\n' <in" },
  { names: /^[gmn]?awk$/, when: { anyOf: AWK_WRITES_NUL.map((word) => ({ word })) }, shape: "paths", example: "awk 'BEGIN { ORS = \"\\0\" } 1' in", counter: "awk 'BEGIN { RS = \"\\0\" } 1' in" },
  { names: /^g?sed$/, when: { word: SED_WRITES_NUL }, unless: "i in-place", shape: "paths", example: "sed 's/$/\\x00/' in", counter: "sed 's/\\x00/a/' in" },
  { names: /^perl$/, when: { word: PERL_WRITES_NUL }, shape: "paths", isUncertain: true, example: "perl -e 'print \"a\\0\"'", counter: "perl -e 'print \"a\\012\"'" },
  { names: /^iconv$/, valued: "f t o to-code", when: { option: "t to-code", value: /^(utf-?(16|32)|ucs-?[24])/i }, unless: "o output", shape: "utf16", example: "iconv -t UTF-16LE in", counter: "iconv -f UTF-16LE -t UTF-8 in" },
  { names: /^wsl\.exe$/, when: "l list status version", shape: "utf16", isUncertain: true, example: "wsl.exe --list", counter: "wsl.exe uname" },
  { ...OPENSSL, subcommand: /^rand$/, unless: "hex base64 out help", ...RANDOM, example: "openssl rand 9000", counter: "openssl rand -hex 9000" },
  { ...OPENSSL, subcommand: /^(dgst|md5|sha[\d-]+|mac|kdf)$/, when: "binary sign", unless: "out hex", shape: "digest", example: "openssl dgst -shake128 -xoflen 9000 -binary in", counter: "openssl dgst -sha256 in" },
  { ...OPENSSL, when: { option: "outform", value: /^der$/i }, unless: "out noout", shape: "digest", example: "openssl genpkey -algorithm ed25519 -outform DER", counter: "openssl genpkey -algorithm ed25519 -outform PEM" },
  { ...OPENSSL, subcommand: /^(pkeyutl|rsautl|pkcs12)$/, when: "sign encrypt derive export", unless: "out hexdump", shape: "digest", example: "openssl pkcs12 -export -nokeys -in cert.pem -passout pass:", counter: "openssl pkcs12 -in a.p12 -nokeys" },
  { ...OPENSSL, subcommand: /^(enc|base64|aes[\w-]*)$/, when: "d", unless: "out help", ...DECODED, example: "echo YQBi | openssl base64 -d", counter: "openssl base64 -in in" },
  { ...OPENSSL, subcommand: /^(enc$|aes|des|chacha)/, when: CIPHER_NAME, unless: "a base64 out P list help", ...RANDOM, example: "seq 9000 | openssl enc -aes-128-cbc -pbkdf2 -k a", counter: "seq 9000 | openssl enc -aes-128-cbc -pbkdf2 -k a -a" },
  { ...GPG, when: "gen-random", unless: "a armor", ...RANDOM, example: "gpg --gen-random 0 9000", counter: "gpg --gen-random --armor 0 9000" },
  { ...GPG, when: "export export-secret-keys export-secret-subkeys dearmor c symmetric e encrypt s sign b detach-sign", unless: ["a armor", { option: "o output", value: NO_DASH }], filterUnless: "export export-secret-keys export-secret-subkeys o output", shape: "digest", example: "gzip -c in | gpg --enarmor | gpg --dearmor", counter: "gpg --export --armor" },
  { names: /^r?age$/, valued: "r R i o", when: "e encrypt r R recipient p passphrase", unless: "a armor o output d decrypt", ...RANDOM, example: "age -R recipients in", counter: "age --armor --passphrase in" },
  { names: /^(cksum|b3sum)$/, when: "raw", shape: "digest", example: "b3sum --raw --length 9000 in", counter: "b3sum in" },
  { ...COMPRESSOR, unless: `d decompress uncompress ${NO_DATA}`, filterUnless: STDOUT, shape: "compressed", example: "gzip -c in", counter: "gzip -kf in" },
  { ...COMPRESSOR, when: "d decompress uncompress", unless: NO_DATA, filterUnless: STDOUT, ...UNPACKED, example: "gzip -dc in.gz", counter: "gzip -l in.gz" },
  { names: /^(gunzip|bunzip2|unxz|unzstd|unlzma)$/, valued: "S o", unless: NO_DATA, filterUnless: STDOUT, ...UNPACKED, example: "gunzip <in.gz", counter: "gunzip -t in.gz" },
  { names: /^(g?z|bz|xz|lz|lz4|zstd)cat$/, unless: NO_DATA, ...UNPACKED, example: "zcat in.gz", counter: "zcat --version" },
  { ...TAR, when: "c create", unless: { option: "f file", value: NO_DASH }, shape: "archive", example: "tar -cf - in", counter: "tar -cf a.tar in" },
  { names: /^cpio$/, valued: "H F O", flags: "0acv", when: "o create", unless: "F O file", shape: "archive", example: "echo in | cpio -o", counter: "echo in | cpio -o -O a.cpio" },
  { names: /^zip$/, when: { operand: DASH, index: 0 }, shape: "compressed", example: "zip -q - in", counter: "zip -q a.zip in" },
  { names: /^(docker|podman)$/, subcommand: /^(image|container|save|export)$/, when: { operand: /^(save|export)$/ }, unless: "o output", shape: "archive", example: "docker save example", counter: "docker save -o a.tar example" },
  { names: /^nvme$/, when: "b raw-binary", shape: "padded", example: "nvme id-ns -b /dev/nvme0n1", counter: "nvme id-ns /dev/nvme0n1" },
  { names: /^(g?base(32|64)|basenc)$/, valued: "w o", flags: "i", when: "d D decode", unless: "o", ...DECODED, example: "echo YQBi | base64 -d", counter: "base64 in" },
  { names: /^xxd$/, when: { word: /^-p?r/ }, ...DECODED, decodes: "hex", example: "echo 610062 | xxd -r -p", counter: "xxd -p in" },
  { names: /^uudecode$/, valued: "o", when: { anyOf: ["p", { option: "o", value: /^(-|\/dev\/stdout)$/ }] }, ...DECODED, example: "uuencode in.gz x | uudecode -o /dev/stdout", counter: "uudecode -o out in.uu" },
  { names: /^(?!g?find$)./, when: { word: /^--?print0$/ }, unless: { word: /^-exec/ }, shape: "paths", isUncertain: true, example: "example-lister --print0", counter: "example-lister --print" },
];

/** An argument of `echo` or `printf` that may make it write a NUL. Whether it does is up to the shell. */
export const WRITES_NUL = new RegExp(NUL_ESCAPE);

/** A program of the repository whose own code prints a NUL. */
export const NUL_WRITER = { shape: "paths", isUncertain: true } as const satisfies ProducerBase;
