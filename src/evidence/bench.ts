import type { Settings } from "../options/settings.js";
import { type Limit, type Observation, REPOSITORY, type Sandbox } from "../sandbox/run.js";
import { NAMES_THE_SHELL } from "../scripts/context.js";
import type { Program } from "../scripts/program.js";
import { type Lane, localeEnvironment } from "../shells/lane.js";
import { type Observations, observeAll } from "./compare.js";
import { type Copy, plainCopy } from "./copy.js";
import type { Stimulus } from "./evidence.js";
import { type Feeding, feeder } from "./feed.js";
import type { Replayer } from "./replay.js";
import { tappedCopy } from "./tap.js";

/** What all scripts share. */
export interface Laboratory {
  readonly sandbox: Sandbox;
  readonly replayer: Replayer;
  readonly timeout: number;
  readonly exhaustive: boolean;
}

/** One script, ready to run. */
export interface Subject {
  readonly program: Program;
  readonly settings: Settings;
  readonly lanes: readonly Lane[];
  /** Its files are not those on disk: a fix is being tried. */
  readonly isEdited?: boolean;
}

/** Taps slow a script down, so a copy of one that is known to end gets more time. */
const COPY_ALLOWANCE = 4;

/** Runs one script, and remembers what its runs showed about the runs to come. */
export class Bench {
  readonly program: Program;
  readonly tapped: Copy;
  /** A lane that hit a limit is not run again, so that a hang costs one timeout. */
  readonly retired = new Map<Lane, Limit>();
  /** Why the evidence is incomplete, other than a retired lane. */
  readonly doubts = new Set<string>();
  /** By site id, the lanes that were seen to get there. */
  readonly reachers = new Map<string, Set<Lane>>();
  readonly exercised = new Set<string>();
  /** The sites that a run brought a NUL to, other than on a guess. */
  readonly sawNul = new Set<string>();
  /** The reached sites whose source is random, so that what a run shows there is chance. */
  readonly leftToProbes = new Set<string>();
  /** The sites whose `read -d` or `$(<f)` a run has judged. */
  readonly extensionsJudged = new Set<string>();
  /** Files of the repository that a run sourced. */
  readonly sourced = new Set<string>();
  /** A site was seen to get the fixture's own bytes, so no scout can spare its runs. */
  heldFixture = false;
  isUnstable = false;
  /** It hit a limit wherever it was run, so the remaining lanes are not tried. */
  isAbandoned = false;
  readonly #feeding: (stimulus: Stimulus) => Feeding;
  readonly #untapped: Copy | undefined;

  constructor(
    readonly laboratory: Laboratory,
    readonly subject: Subject,
  ) {
    this.program = subject.program;
    this.tapped = tappedCopy(this.program);
    this.#feeding = feeder(this.program, subject.settings, laboratory.sandbox);
    this.#untapped = subject.isEdited ? plainCopy(this.program) : undefined;
  }

  /** Whether the script may take another way in one of its shells than in the others, on purpose. */
  get asksWhichShell(): boolean {
    return this.subject.lanes.length > 1 && this.program.files.some(({ text }) => NAMES_THE_SHELL.test(text));
  }

  get liveLanes(): Lane[] {
    return this.subject.lanes.filter((lane) => !this.retired.has(lane) && !this.isAbandoned);
  }

  /** The script as it is. */
  run(lane: Lane, stimulus: Stimulus): Promise<Observation> {
    return this.runCopy(lane, stimulus, this.#untapped, 1);
  }

  runCopy(lane: Lane, stimulus: Stimulus, copy: Copy | undefined, timeouts = COPY_ALLOWANCE): Promise<Observation> {
    const { args, env, files = [], grafts = [], ...input } = this.#feeding(stimulus);
    return this.laboratory.sandbox.run({
      ...input,
      argv: [lane.program, ...lane.flags, `${REPOSITORY}/${this.program.script.path}`, ...args],
      env: { ...localeEnvironment(lane), ...env },
      files: [...files, ...(copy?.files ?? [])],
      grafts: [...(copy?.grafts ?? []), ...grafts],
      seconds: this.laboratory.timeout * timeouts,
    });
  }

  runAll(lanes: readonly Lane[], stimulus: Stimulus): Promise<Observations> {
    return observeAll(lanes, (lane) => this.run(lane, stimulus));
  }
}
