export const DIALECTS = ["sh", "bash", "dash", "zsh", "ksh", "mksh", "yash", "ash", "posh"] as const;

export interface Shell {
  /** "sh" where only the common shells can be assumed; otherwise the one shell that is known to run the code. */
  readonly dialect: (typeof DIALECTS)[number];
  /** Such as ["-e"] or ["-e", "-o", "pipefail"]. */
  readonly flags: readonly string[];
}

/** Replaces the bytes from `start` to `end` with `text`, which holds one character a byte. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Snippet extends Shell {
  /** Shell code, one character a byte, as the shell will get it. */
  readonly code: string;
  /** The byte offset in the host file at which the character at `offset` of `code` starts. */
  hostOffset(offset: number): number;
  /**
   * An edit of `code` as an edit of the host's bytes, in the host's own quoting and indentation. Undefined where that
   * cannot be done safely. Each call reads the edited host again, to see that it gives the edited code.
   */
  hostEdit(edit: Edit): Edit | undefined;
}

/** A format of file that holds shell code. */
export interface HostKind {
  readonly name: string;
  matches(path: string): boolean;
  /** In the order of the file. Throws UnreadableHost. */
  snippets(bytes: Buffer, path: string): Snippet[];
}

/** The message is the cause, worded to follow "skipped: ". */
export class UnreadableHost extends Error {}
