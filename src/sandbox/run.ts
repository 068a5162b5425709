/** Where things are, as a script sees them. Without a sandbox, the worker maps this prefix to a temporary folder. */
export const SCRATCH = "/nul-sandbox";
export const REPOSITORY = `${SCRATCH}/repo`;
export const TRACE = `${SCRATCH}/trace`;
export const TOOLS = `${SCRATCH}-tools`;

/** The file that `Run.input` supplies. */
export const INPUT_FILE = `${SCRATCH}/input/fixture`;
export const givenPath = (name: string): string => `${SCRATCH}/given/${name}`;

export interface GivenFile {
  /** The file appears at `givenPath(name)`, read-only in the sandbox. */
  readonly name: string;
  readonly bytes: Buffer;
  readonly executable?: boolean;
  /** Shell code of ours, which may name the sandbox's paths. */
  readonly isCode?: boolean;
}

/** Shows the input file, a given file or a tool at another path too, in place of whatever is there. */
export interface Mount {
  readonly source: string;
  readonly target: string;
}

export interface Run {
  /** The first is the program's absolute path. */
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  /** The working folder, from the repository's root, which is the default. No step of it may be a link. */
  readonly folder?: string;
  readonly stdin?: Buffer;
  readonly input?: Buffer;
  readonly files?: readonly GivenFile[];
  readonly mounts?: readonly Mount[];
  /**
   * It may use every core, and sockets of its own if the sandbox was opened for tests. Its stdout and stderr are not
   * abridged, and the files that it writes are not reported.
   */
  readonly isTest?: boolean;
  /** Its time limit. What counts is processor time and sleep, but not waiting for a processor on a busy machine. */
  readonly seconds: number;
  /** For how many seconds all its processes may wait. Only the confined sandbox can tell. */
  readonly patience?: number;
  /** How many processes it may start in all. Only the confined sandbox counts them. */
  readonly starts?: number | undefined;
  /** After so many seconds, it is ended as soon as the taps of all these sites have recorded a status. */
  readonly awaited?: { readonly seconds: number; readonly sites: readonly string[] } | undefined;
}

export type Limit = "time" | "wait" | "early-stop" | "starts" | "output" | "disk" | "memory" | "processes";

interface WrittenFile {
  readonly kind: string;
  /** Starts with the throwaway folder's name: `repo/`, `tmp/`, `home/`… */
  readonly path: string;
  readonly bytes: Buffer;
}

/** What one run did. Long streams and files are abridged. */
export interface Observation {
  readonly stdout: Buffer;
  readonly stderr: Buffer;
  readonly succeeded: boolean;
  /** The exit status, or 128 and the number of the signal that ended it. */
  readonly status: number;
  readonly limit: Limit | undefined;
  /** Counted as for `Run.seconds`, in steps of about 20 ms. */
  readonly seconds: number;
  /** How many processes it started besides the shell, where that is counted. */
  readonly started: number;
  readonly written: readonly WrittenFile[];
  /** Whether any of `stdin` or `input` was read. */
  readonly tookInput: boolean;
  /** The files that our own code left in `TRACE`. */
  readonly trace: ReadonlyMap<string, Buffer>;
}

export interface Sandbox {
  /** False without a sandbox, where only files of the repository can be mounted. */
  readonly isConfined: boolean;
  /** The folders of the PATH that scripts get. */
  readonly path: readonly string[];
  /** The same, without any that leads to a program of the repository. */
  readonly trustedPath: readonly string[];
  readonly runs: number;
  /** What the user should know about this sandbox. */
  readonly warnings: readonly string[];
  run(run: Run): Promise<Observation>;
  close(): Promise<void>;
}
