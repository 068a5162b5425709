// What a name says about what it holds. Hints only choose what to probe, and mostly what not to.

/** Matches a name or a path whose last word is one of these, in any of the usual ways of joining words. */
function endingIn(words: string): (name: string) => boolean {
  const pattern = new RegExp(`(^|[^a-z])(${words.trim().split(/\s+/).join("|")})s?\\d*[^a-z]*$`);
  return (name) => pattern.test(name.replace(/([a-z])([A-Z])/g, "$1_$2").toLowerCase());
}

/** One short line, such as a number or a path, of which a trailing newline is no part. */
export const namesOneValue =
  endingIn(`pid ppid id uid gid uuid version ver rev revision release tag branch ref commit sha hash sum checksum digest
  port count num number n i size len length date time timestamp status code state name filename dirname basename hostname host domain ip
  addr address url uri user username email dir folder path file f d pkg package arch os type mode token serial mac device dev thumbprint`);

export const namesSecret = endingIn("pass passwd passphrase \\w*password\\w?(?:repeat)? passcode phrase secret pw psk");

/** What a program writes, and so ends with a newline, or is gone before anyone could edit it. */
export function namesScratchFile(name: string): boolean {
  return /(^|[^a-z])(te?mp|log|fifo|pipe|cache|lock|pid|out(put)?|results?|stdout|stderr|errors?|state|history|metadata|manifest|index|generated|snapshot)(_?(file|dir))?s?([^a-z]|$)/i.test(
    name,
  );
}

export const namesLog = (name: string): boolean =>
  /(^|[^a-z])(log|debug|trace|err(or)?s?|tty|summary)(_?(file|path))?([^a-z]|$)/i.test(name);

/** A function whose output is for people. */
export const namesMessage = (name: string): boolean =>
  /usage|help|log|warn|err|die|fatal|fail|abort|info|debug|msg|message|say|banner|prompt|ask|status|colou?r|progress|spin/i.test(
    name,
  );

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
  /(^|\/)(tests?|specs?|t|__tests__|testdata|fixtures)\/|(^|\/)test[-_][^/]*$|[-_.](test|spec)\.\w+$/.test(file);

/** git gives these hooks whole lines of names and object ids on stdin. */
export const namesGitHook = (file: string): boolean =>
  /(^|\/)(pre-push|(pre|post)-receive|post-rewrite|reference-transaction)(\.(sample|sh|bash))?$/.test(file);
