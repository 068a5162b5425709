import type { Edit } from "./edits.js";

/** A piece of shell code in a file of another kind. */
export interface Snippet {
  /** "sh" where only the common shells can be assumed; otherwise the one shell that is known to run the code. */
  readonly dialect: string;
  readonly flags: readonly string[];
  /** It runs in a container, whatever its shell is. */
  readonly isOnLinux?: boolean;
  /** It runs under the bash 3.2 of a macOS runner. */
  readonly hasMacBash?: boolean;
  /** Shell code, one character a byte, as the shell will get it. */
  readonly code: string;
  /** The byte offset in the host file at which the character at `offset` of `code` starts. */
  hostOffset(offset: number): number;
  /** The byte offset in the host file at which the character before `offset` ends. */
  hostEnd(offset: number): number;
  /**
   * Edits of the code of this host's snippets as edits of its bytes, in its own quoting and indentation. Undefined where
   * that cannot be done safely. The edited host is read again, to see that it gives the edited code.
   */
  hostEdits(requests: readonly { readonly snippet: Snippet; readonly edit: Edit }[]): (Edit | undefined)[];
}
