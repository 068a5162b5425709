import type { Row } from "./row.js";

// What a name says of what it holds. It is one reason among others: it drops no site, and makes no error.

interface NameRow extends Row {
  /** The reason, worded to follow "the name X says that". */
  readonly says: string;
  /** Matches one whole word of the name. */
  readonly words: RegExp;
  /** Only the last word counts: `password_file` names a file, and no password. */
  readonly isLastWord?: true;
}

const anyOf = (words: string) => new RegExp(`^(${words.trim().split(/\s+/).join("|")})s?$`);

export const NAMES = {
  oneLine: {
    says: "it is one short line",
    words: anyOf(`pid id uuid version tag branch ref commit sha hash checksum port count name host url user token
      ip address domain region zone`),
    isLastWord: true,
    example: "releaseVersion",
    counter: "version_notes",
  },
  plain: {
    says: "it is a path or a number",
    words: anyOf("dir directory folder file filename path size num number index date time arch colou?r"),
    isLastWord: true,
    example: "output_dir",
    counter: "file_notes",
  },
  status: {
    says: "it tells how something stands",
    words: anyOf("id status state code health healthy ready ok success"),
    isLastWord: true,
    example: "member_id",
    counter: "status_text",
  },
  prose: {
    says: "it holds free text",
    words: anyOf(
      "body text content message msg description title subject comment note summary html answer output error log",
    ),
    isLastWord: true,
    example: "htmlBody",
    counter: "message_count",
  },
  writings: {
    says: "it is something that people write",
    words: anyOf("release issue pull pr commit comment message post note ticket review body description"),
    example: "https://api.github.com/repos/a/b/releases/latest",
    counter: "https://ipinfo.io/json",
  },
  token: {
    says: "it is a token",
    words: anyOf("token otp totp apikey"),
    isLastWord: true,
    example: "ACCESS_TOKEN",
    counter: "token_file",
  },
  link: {
    says: "it is a link",
    words: anyOf("url uri link"),
    isLastWord: true,
    example: "shareUrl",
    counter: "curl",
  },
  secret: {
    says: "it is a password, which people choose",
    words: anyOf("pass passwd \\w*passphrase \\w*password passcode pw psk"),
    isLastWord: true,
    example: "DB_PASSWORD2",
    counter: "password_file",
  },
  credential: {
    says: "it is a credential",
    words: anyOf(
      "pass passwd \\w*passphrase \\w*password pw pwd psk secret token \\w*auth credential cred login user username apikey pat random",
    ),
    example: "BASICAUTH",
    counter: "author",
  },
  longSecret: {
    says: "it is a secret that may be long",
    words: anyOf("token secret key apikey pat cert certificate jwt"),
    example: "API_TOKEN",
    counter: "keyboard",
  },
  plaintext: {
    says: "it is decrypted text",
    words: anyOf("decrypt decrypted unlock unseal clear cleartext plaintext"),
    example: "clear_text",
    counter: "encrypted",
  },
  manyLines: {
    says: "it has several lines",
    words: anyOf("body changelog note description"),
    isLastWord: true,
    example: "github_event_issue_body",
    counter: "body_file",
  },
  rawBytes: {
    says: "it holds raw bytes",
    words: anyOf("iv salt nonce signature bytes raw binary blob der"),
    isLastWord: true,
    example: "key_bytes",
    counter: "header",
  },
  settings: {
    says: "it holds settings or a list that people edit",
    words: anyOf(`conf config configuration cfg ini env dotenv rc setting option \\w*opts preference properties
      requirement \\w*ignore (allow|deny|block|white|black)list versions hosts domains packages plugins`),
    example: "sbtopts",
    counter: "environ",
  },
  scratch: {
    says: "a program writes it",
    words: anyOf("tmp temp tmpfile tempfile log logfile cache out output result generated history lock manifest"),
    example: "tmp_config",
    counter: "layout",
  },
  log: {
    says: "people read it",
    words: anyOf("log logfile debug trace summary"),
    example: "LOG_FILE",
    counter: "catalog",
  },
} satisfies Record<string, NameRow>;

const wordsIn = (name: string) =>
  name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z]+/g) ?? [];

export function isNamed(name: string, { words, isLastWord }: NameRow): boolean {
  return wordsIn(name)
    .slice(isLastWord ? -1 : 0)
    .some((word) => words.test(word));
}

/** What the first of these names that the row knows says, as a reason. */
export function sayingOf(row: NameRow, names: readonly string[]): string | undefined {
  const name = names.find((one) => isNamed(one, row));
  return name && `the name ${name} suggests that ${row.says}`;
}

/** The command that a variable such as `SED`, `GREPBINARY` or `nvme_bin` most likely holds. */
export function toolNamedBy(variable: string): string | undefined {
  const bare = variable
    .toLowerCase()
    .replace(/^_*((cmd|bin|prog)_)?|_?(cli)?_?(binary|bin|cmd|command|exe|exec|prog|program|path)?$/g, "");
  // These are as often the name of something to test or to run, whatever it is.
  return /^(file|test|command|type|id|env|host|local|exec|exit|set|)$/.test(bare) ? undefined : bare;
}
