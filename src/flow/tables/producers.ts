import type { SHAPES } from "../../fixtures/shapes.js";
import { type CommandPattern, GIT } from "./command.js";

// What writes NULs. In each table, the first row that matches counts.

interface ProducerBase {
  readonly shape: keyof typeof SHAPES;
  /** It only may yield NULs, as a decoder does, so what a probe finds is a warning. */
  readonly isUncertain?: true;
  /** Its real output differs from run to run, so only a probe may judge it. */
  readonly isRandom?: true;
}

export interface FileProducer extends ProducerBase {
  /** `*` in the tested path stands for a part that is not known. */
  readonly path: RegExp;
  readonly example: string;
}

export interface CommandProducer extends ProducerBase, CommandPattern {}

export type Producer = FileProducer | CommandProducer;

const DEVICE_TREE = "^(/proc/device-tree|/sys/firmware/devicetree/base|/sys/.+/of_node)/";
const PROCESS = "^/proc/[^/]+(/task/[^/]+)?/";
const BINARY = { shape: "binary", isUncertain: true } as const;

// biome-ignore format: a row a line
export const FILE_PRODUCERS: readonly FileProducer[] = [
  { path: new RegExp(`${PROCESS}cmdline$`), shape: "arguments", example: "/proc/self/cmdline" },
  { path: new RegExp(`${PROCESS}environ$`), shape: "environment", example: "/proc/self/environ" },
  { path: new RegExp(`${PROCESS}(auxv|exe|mem|pagemap)$`), shape: "digest", example: "/proc/self/auxv" },
  // SELinux ends a label with a NUL, and AppArmor with a newline.
  { path: new RegExp(`${PROCESS}attr/(current|prev|exec|\\w+create)$`), shape: "label", isUncertain: true, example: "/proc/1/attr/current" },
  { path: /^\/sys\/fs\/selinux\/initial_contexts\/.|^\/proc\/acpi\/call$/, shape: "label", example: "/sys/fs/selinux/initial_contexts/kernel" },
  { path: /^\/proc\/(config\.gz|kcore|bus\/pci\/\w+\/.+)$/, shape: "compressed", example: "/proc/config.gz" },
  { path: new RegExp(`${DEVICE_TREE}(.*/)?(compatible|[^/]*-names)$`), shape: "strings", example: "/proc/device-tree/compatible" },
  { path: new RegExp(`${DEVICE_TREE}(.*/)?(reg|ranges|phandle|interrupts|#[^/]*|[^/]*(mac-address|-frequency|-seed|revision))$`), shape: "digest", example: "/proc/device-tree/memory/reg" },
  { path: new RegExp(`${DEVICE_TREE}.`), shape: "string", example: "/proc/device-tree/model" },
  { path: /^\/sys\/firmware\/efi\/(efivars\/.|vars\/.+\/(data|raw_var)$)/, shape: "efi", example: "/sys/firmware/efi/efivars/Example-1234" },
  { path: /^\/sys\/firmware\/(fdt$|acpi\/tables\/.|dmi\/tables\/.|dmi\/entries\/.+\/raw$)/, shape: "digest", example: "/sys/firmware/acpi/tables/MSDM" },
  { path: /^\/sys\/.+\/(edid|eeprom|nvmem|vpd|vpd_pg\w+|inquiry|descriptors|report_descriptor|binary_\w+_measurements)$/, shape: "digest", example: "/sys/class/drm/card0-HDMI-A-1/edid" },
  { path: /^\/sys\/(bus\/pci\/devices|devices\/pci.*)\/[^/]+\/(config|rom)$|^\/sys\/kernel\/(notes|btf\/.+|boot_params\/data)$/, shape: "digest", example: "/sys/bus/pci/devices/0000:00:00.0/config" },
  { path: /^\/dev\/(u?random|hwrng)$/, shape: "random", example: "/dev/urandom" },
  { path: /^\/dev\/zero$/, shape: "zeros", example: "/dev/zero" },
  { path: /^\/dev\/((s|h|v|xv)d[a-z*]|nvme|mmcblk|mtd|ubi|loop|sr\d|r?disk|mapper\/|block\/|mem$|nvram|fb\d)/, ...BINARY, example: "/dev/mmcblk0boot1" },
  { path: /^(\/var)?\/(log|run)\/([uwb]tmp|lastlog|faillog)$|^\/etc\/(localtime|hostid|ld\.so\.cache)$/, shape: "digest", example: "/var/log/wtmp" },
  { path: /^(\/usr)?\/s?bin\/[\w[.+-]+$|^\/boot\/(vmlinu[xz]|initr)/, ...BINARY, example: "/bin/sh" },
  // A key for TLS, SSH or an API is mostly text.
  { path: /^(?!.*(ssl|tls|cert|pem|ssh|api|wg|wireguard|pub|priv|server|client|ca\.|account|licen|master|\*\.key)).*(\w\.key|keyfile)$/i, ...BINARY, example: "/etc/luks/root.key" },
  { path: /[^/]\.(der|p12|pfx|jks|keytab|kbx|bin|img|iso|rom|dtbo?|efi|exe|dll|so|ko|class|jar|wasm|zip|t?gz|bz2|xz|zst|tar|deb|rpm|png|jpe?g|gif|ico|pdf|sqlite3?)$/i, ...BINARY, example: "keys/signing.der" },
];

const GREP = { names: /^[gef]?grep$/, valued: "e f m A B C d D regexp file" };
const GPG = { names: /^gpg2?$/, valued: "o r u output recipient homedir keyring local-user" };
const OPENSSL = { names: /^openssl$/ };
const COMPRESSOR = {
  names: /^(gzip|pigz|bzip2|pbzip2|xz|lzma|zstd|lz4|lzip|lzop|brotli|compress)$/,
  valued: "S T o p suffix threads",
};
const STDOUT = "c stdout to-stdout";
const NO_DATA = "l list t test h help V version o";
const DECODED = { shape: "decoded", isUncertain: true } as const;
const UNPACKED = { shape: "unpacked", isUncertain: true } as const;
const RANDOM = { shape: "random", isRandom: true } as const;
const NUL_ESCAPE = String.raw`(?<!\\)\\(0{1,3}(?![0-7])|x00)`;

// biome-ignore format: a row a line
export const COMMAND_PRODUCERS: readonly CommandProducer[] = [
  { names: /^g?find$/, line: /(^| )(-print0( |$)|-printf .*\\0(?![0-7]*[1-7]))/, shape: "paths", example: "find . -print0" },
  { names: /^(fd|fdfind|[mp]?locate|mdfind)$/, valued: "e t d E", when: "0 print0 null", unless: "c count q quiet x X", shape: "paths", example: "fdfind -0" },
  { ...GREP, when: "Z null", unless: "q quiet silent h no-filename", line: /(^| )(-\w*[lLrRH]|--files-with|--recursive)/, shape: "paths", example: "grep -lZ one in" },
  { ...GREP, when: "z null-data", unless: "q quiet silent c count l L files-with-matches files-without-match", line: /(^| )(-[a-zA-Z]*[nb][a-zA-Z]*|--line-number|--byte-offset)( |$)/, shape: "numbered", example: "grep -zn one in" },
  { ...GREP, when: "z null-data", unless: "q quiet silent c count l L files-with-matches files-without-match", shape: "paths", example: "grep -z one in" },
  { names: /^rg$/, valued: "e f g t T m A B C", when: "0 null null-data", unless: "q quiet", shape: "paths", example: "rg -l0 one in" },
  { names: /^g?(sort|shuf)$/, valued: "k t o S T n i", when: "z zero-terminated", unless: "c C check o output", shape: "paths", example: "sort -z in" },
  { names: /^g?(uniq|cut|comm|join|paste)$/, valued: "d f c b t o", when: "z zero-terminated", shape: "paths", example: "cut -z -f1 in" },
  { names: /^g?(basename|dirname|readlink|realpath|id|(md5|sha\d+|b2|ck)sum)$/, valued: "s", when: "z zero", shape: "paths", example: "realpath -z in" },
  { names: /^g?ls$/, when: "zero", shape: "paths", example: "ls --zero" },
  { names: /^g?du$/, valued: "d B t X", when: "0 null", shape: "paths", example: "du -0 in" },
  { names: /^g?stat$/, line: /--printf[= ].*\\0(?![0-7]*[1-7])/, shape: "paths", example: "stat --printf '%n\\0' in" },
  { names: /^g?(env|printenv)$/, valued: "u C", when: "0 null", shape: "environment", example: "env -0" },
  { names: /^lsof$/, line: /(^| )-F ?\w*0/, shape: "paths", example: "lsof -F0 -p $$" },
  // Without a listing flag, diff and show print a patch, and -z changes nothing.
  { ...GIT, subcommand: /^(diff(-index|-tree|-files)?|ls-(files|tree)|status|log|show|grep|config|check-(attr|ignore)|worktree|whatchanged|merge-tree)$/, when: "z null", unless: "quiet", unlessLine: /(^| )(diff|show) (?!(.* )?--(name-only|name-status|raw|numstat))|(^| )(grep|check-ignore) (.* )?-\w*q/, shape: "paths", example: "git ls-files -z" },
  { ...GIT, subcommand: /^(log|show|rev-list|for-each-ref|branch|tag)$/, line: /--(format|pretty)[= ].*%x?00/, shape: "paths", example: "git log --format=%H%x00" },
  { ...GIT, subcommand: /^archive$/, unless: "o output l list", shape: "archive", example: "git archive HEAD" },
  { ...GIT, line: /(^| )(cat-file tree|bundle create -|pack-objects .*--stdout)( |$)/, shape: "digest", example: "git cat-file tree HEAD" },
  { names: /^(jq|gojq)$/, when: "raw-output0 nul-output 0", shape: "paths", example: "gojq -n --raw-output0 '\"a\"'" },
  { names: /^(jq|gojq)$/, when: "r j raw-output join-output", line: /(\+ *|join\( *|, *)"\\u0000"|\)\\u0000"/, shape: "paths", example: "jq -nj '\"a\" + \"\\u0000\"'" },
  { names: /^yq$/, when: "0 nul-output", shape: "paths", example: "yq -0 . in" },
  { names: /^g?tr$/, line: /^[^-].* \\0{1,3}$/s, shape: "paths", example: "tr '\\n' '\\0' <in" },
  { names: /^[gmn]?awk$/, line: new RegExp(String.raw`\bO[RF]S *= *"?${NUL_ESCAPE}|(?<!s)printf?\b[^;}>|\n]*("[^"\n]*${NUL_ESCAPE}[^"\n]*"[^;}>|\n]*|%c[^"\n]*"[^;}>|\n]*, *0\)? *)([;}\n]|$)`), shape: "paths", example: "awk 'BEGIN { ORS = \"\\0\" } 1' in" },
  { names: /^g?sed$/, line: /(^|[ ;])s([/|,#])(?:(?!\2).)+\2(?:(?!\2).)*\\(x00|o000|d000)/, unless: "i in-place", shape: "paths", example: "sed 's/$/\\x00/' in" },
  { names: /^perl$/, line: new RegExp(String.raw`\bprint\b[^;]*"[^"]*${NUL_ESCAPE}`), shape: "paths", isUncertain: true, example: "perl -e 'print \"a\\0\"'" },
  { names: /^iconv$/, valued: "f t o", unless: "o output", line: /(^| )(-t ?|--to-code[= ])(utf-?(16|32)|ucs-?[24])/i, shape: "utf16", example: "iconv -t UTF-16LE in" },
  { names: /^wsl\.exe$/, when: "l list status version", shape: "utf16", isUncertain: true, example: "wsl.exe --list" },
  { ...OPENSSL, line: /^rand /, unlessLine: /(^| )-(hex|base64|out|help)( |$)/, ...RANDOM, example: "openssl rand 9000" },
  { ...OPENSSL, line: /^(dgst|md5|sha[\d-]+|mac|kdf) (.* )?-(binary|sign)( |$)/, unlessLine: /(^| )-(out|hex)( |$)/, shape: "digest", example: "openssl dgst -shake128 -xoflen 9000 -binary in" },
  { ...OPENSSL, line: /(^| )-outform der( |$)/i, unlessLine: /(^| )-(out|noout)( |$)/, shape: "digest", example: "openssl genpkey -algorithm ed25519 -outform DER" },
  { ...OPENSSL, line: /^(pkeyutl|rsautl) (.* )?-(sign|encrypt|derive)( |$)|^pkcs12 (.* )?-export/, unlessLine: /(^| )-(out|hexdump)( |$)/, shape: "digest", example: "openssl pkcs12 -export -nokeys -in cert.pem -passout pass:" },
  { ...OPENSSL, line: /^(enc|base64|aes[\w-]*) (.* )?-d( |$)/, unlessLine: /(^| )-(out|help)( |$)/, ...DECODED, example: "echo YQBi | openssl base64 -d" },
  { ...OPENSSL, line: /^(enc (.* )?-)?(aes|des|chacha)/, unlessLine: /(^| )-(a|base64|out|P|list|help)( |$)/, ...RANDOM, example: "seq 9000 | openssl enc -aes-128-cbc -pbkdf2 -k a" },
  { ...GPG, when: "gen-random", unless: "a armor", ...RANDOM, example: "gpg --gen-random 0 9000" },
  { ...GPG, when: "export export-secret-keys export-secret-subkeys dearmor c symmetric e encrypt s sign b detach-sign", unless: "a armor", unlessLine: /(^| )(-o|--output)[ =](?!-( |$))/, filterUnless: "export export-secret-keys export-secret-subkeys o output", shape: "digest", example: "gzip -c in | gpg --enarmor | gpg --dearmor" },
  { names: /^r?age$/, valued: "r R i o", when: "e encrypt r R recipient p passphrase", unless: "a armor o output d decrypt", ...RANDOM, example: "seq 9000 | age -r \"$(age-keygen | age-keygen -y)\"" },
  { names: /^(cksum|b3sum)$/, when: "raw", shape: "digest", example: "b3sum --raw --length 9000 in" },
  { ...COMPRESSOR, unless: `d decompress uncompress ${NO_DATA}`, filterUnless: STDOUT, shape: "compressed", example: "gzip -c in" },
  { ...COMPRESSOR, when: "d decompress uncompress", unless: NO_DATA, filterUnless: STDOUT, ...UNPACKED, example: "gzip -dc in.gz" },
  { names: /^(gunzip|bunzip2|unxz|unzstd|unlzma)$/, valued: "S o", unless: NO_DATA, filterUnless: STDOUT, ...UNPACKED, example: "gunzip <in.gz" },
  { names: /^(g?z|bz|xz|lz|lz4|zstd)cat$/, unless: NO_DATA, ...UNPACKED, example: "zcat in.gz" },
  { names: /^(g|bsd)?tar$/, line: /^[a-zA-Z]*c[a-zA-Z]*( |$)|(^| )(-[a-eg-zA-Z]*c[a-zA-Z]*|--create)( |$)/, unlessLine: /^[a-zA-Z]*f[a-zA-Z]* (?!-( |$))|(^| )(-[a-zA-Z]*f ?|--file[= ])(?! ?-( |$))/, shape: "archive", example: "tar -cf - in" },
  { names: /^cpio$/, valued: "H F O", when: "o create", unless: "F O file", shape: "archive", example: "echo in | cpio -o" },
  { names: /^zip$/, line: /^(-\w+ )*-( |$)/, shape: "compressed", example: "zip -q - in" },
  { names: /^(docker|podman)$/, line: /^(image |container )?(save|export) /, unless: "o output", shape: "archive", example: "docker save example" },
  { names: /^nvme$/, when: "b raw-binary", shape: "padded", example: "nvme id-ns -b /dev/nvme0n1" },
  { names: /^(g?base(32|64)|basenc)$/, valued: "w o", when: "d D decode", unless: "o", ...DECODED, example: "echo YQBi | base64 -d" },
  { names: /^xxd$/, line: /(^| )-p?r/, ...DECODED, example: "echo 610062 | xxd -r -p" },
  { names: /^uudecode$/, line: /(^| )(-o ?(-|\/dev\/stdout)|-p)( |$)/, ...DECODED, example: "uuencode in.gz x | uudecode -o /dev/stdout" },
  { names: /./, line: /(^| )--?print0( |$)/, unlessLine: / -exec/, shape: "paths", isUncertain: true, example: "example-lister --print0" },
];

/** An argument of `echo` or `printf` that may make it write a NUL. Whether it does is up to the shell. */
export const WRITES_NUL = new RegExp(NUL_ESCAPE);
