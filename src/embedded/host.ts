import type { Dialect } from "../scripts/discovery/shebang.js";
import type { Repository } from "../scripts/repository/repository.js";
import type { Snippet } from "../scripts/syntax/snippet.js";
import type { Spelling } from "./host-edit.js";
import type { MappedText } from "./mapped-text.js";

export interface HostShell {
  /** "sh" where only the common shells can be assumed; otherwise the one shell that is known to run the code. */
  readonly dialect: Dialect;
  /** Such as ["-e"] or ["-e", "-o", "pipefail"]. */
  readonly flags: readonly string[];
  readonly isOnLinux?: boolean;
  readonly hasMacBash?: boolean;
}

/** Shell code that a format found in a file. */
export interface Embedded {
  readonly code: MappedText;
  readonly shell: HostShell;
  /** The ways in which the host might spell new code here, the likeliest first. */
  readonly spellings: readonly Spelling[];
}

/** Where a host file lies, for what other files say of its code. */
export interface Surroundings {
  readonly repository: Repository;
  readonly path: string;
  /** Is told of code that is seen and not checked, by its offset. */
  passOver?(offset: number, reason: string): void;
  /** Is told of each path that a Dockerfile copies into an image, with the `sh` of that image. */
  copy?(path: string, sh: Dialect): void;
}

export const ANOTHER_LANGUAGE = "it is in another language";

/** A format of file that holds shell code. */
export interface HostKind {
  readonly name: string;
  matches(path: string): boolean;
  /** In the order of the file. Throws Unfit. */
  snippets(bytes: Buffer, surroundings?: Surroundings): Snippet[];
}
