// What a name says about what it holds. Hints only choose what to probe, and mostly what not to.

const inSnakeCase = (name: string) => name.replace(/([a-z])([A-Z])/g, "$1_$2").toLowerCase();

/** Matches a name or a path whose last word is one of these, in any of the usual ways of joining words. */
function endingIn(words: string): (name: string) => boolean {
  const pattern = new RegExp(`(^|[^a-z])(${words.trim().split(/\s+/).join("|")})s?\\d*[^a-z]*$`);
  return (name) => pattern.test(inSnakeCase(name));
}

/** One short line, such as a number or a path, of which a trailing newline is no part. */
export const namesOneValue =
  endingIn(`pid ppid id uid gid uuid version ver major minor rev revision release tag branch ref commit sha hash sum checksum digest
  port count num number n i size len length date time timestamp status code state name filename dirname basename hostname host domain ip
  addr address url uri user username email dir folder path file f d pkg package arch os type mode token serial mac device dev thumbprint`);

export const namesSecret = endingIn("pass passwd passphrase \\w*password\\w?(?:repeat)? passcode phrase secret pw psk");

export const namesKey = endingIn("key iv salt nonce sig signature mac hash digest bytes raw bin binary blob der");

/** What is encoded only so that it fits in a setting, and is text once it is decoded. */
export const namesEncodedText = (name: string): boolean =>
  /(^|[^a-z])(\w*conf(ig)?|settings?|json|ya?ml|xml|text|message|msg|password|passwd|user(name)?|auth|credentials?|token|jwt|claims|url|script|pem|\w*name|title|description|subject|label|failure|error|[a-z]+_output)s?([^a-z]|$)/.test(
    inSnakeCase(name),
  );

/** What a program writes, and so ends with a newline, or is gone before anyone could edit it. */
export function namesScratchFile(name: string): boolean {
  return /(^|[^a-z])(te?mp|log|fifo|pipe|cache|lock|pid|out(put)?|results?|stdout|stderr|errors?|state|history|metadata|manifest|index|generated|snapshot)(_?(file|dir))?s?([^a-z]|$)/i.test(
    name,
  );
}

const EDITED_WORDS = new RegExp(
  `(^|[^a-z])(${`conf config configuration cfg ini env rc setting option opt pref preference properties profile template tmpl tpl
  ya?ml toml input in src source requirement dependencies dep package pkg plugin extension module version host server domain
  url repo repositories user key word rule pattern include exclude \\w*ignore \\w*list \\w+rc`.replace(
    /\s+/g,
    "|",
  )})s?(file)?([^a-z]|$)`,
);

/** Settings, a list or a template: what people write by hand. */
export const namesEditedFile = (name: string): boolean => EDITED_WORDS.test(inSnakeCase(name));

/** Programs write these as often as people do. */
export const namesPlainText = (name: string): boolean =>
  /(^|[^a-z])(txt|text|csv|tsv|md)([^a-z]|$)/.test(inSnakeCase(name));

export const namesLog = (name: string): boolean =>
  /(^|[^a-z])(log|debug|trace|err(or)?s?|tty|summary)(_?(file|path))?([^a-z]|$)/i.test(name);

/** A function whose output is for people. */
export const namesMessage = (name: string): boolean =>
  /usage|help|log|warn|err|die|fatal|fail|abort|info|debug|msg|message|say|banner|prompt|ask|status|colou?r|progress|spin/i.test(
    name,
  );

/** A function that shows some lines. */
export const namesDisplay = (name: string): boolean =>
  /usage|help(?!er)|(^|[^a-z])(print|show|display|indent)/.test(inSnakeCase(name));

/** The command that a variable such as `SED`, `GREPBINARY` or `nvme_bin` most likely holds. */
export function toolNamedBy(variable: string): string | undefined {
  const bare = variable
    .toLowerCase()
    .replace(/^_*((cmd|bin|prog)_)?|_?(cli)?_?(binary|bin|cmd|command|exe|exec|prog|program|path)?$/g, "");
  // These are as often the name of something to test or to run, whatever it is.
  return /^(file|test|command|type|id|env|host|local|exec|exit|set|)$/.test(bare) ? undefined : bare;
}

/** A test's inputs are its own, so nothing needs to be assumed about them. */
export const namesTest = (file: string): boolean =>
  /(^|\/)(tests?|specs?|t|__tests__|testdata|fixtures)\/|(^|\/)tests?([-_][^/]*|\.(sh|bash))$|[-_.](test|spec)\.\w+$/.test(
    file,
  );

export const namesVendored = (file: string): boolean =>
  /(^|\/)(vendor(ed)?|third[-_]?party|3rd[-_]?party|node_modules)\//i.test(file);

/** Other programs start it, and people do not. */
export const namesInternalScript = (file: string): boolean => /(^|\/)libexec\//.test(file);

/** git gives these hooks whole lines of names and object ids on stdin. */
export const namesGitHook = (file: string): boolean =>
  /(^|\/)(pre-push|(pre|post)-receive|post-rewrite|reference-transaction)(\.(sample|sh|bash))?$/.test(file);
