const KIB = 1024;
const MIB = 1024 * KIB;

/** Every stated limit. docs/limits.md lists them for users. */
export const LIMITS = {
  scriptBytes: 16 * MIB,
  /** Shell code, without any payload that follows it. */
  codeBytes: 2 * MIB,
  nesting: 100,
  fixtureBytes: 32 * MIB,
  allFixtureBytes: 128 * MIB,
  configBytes: 1 * MIB,
  configAliases: 1000,
  reportBytes: 128 * MIB,
  outputBytes: 16 * MIB,
  /** Output may also grow with the fixture: a hex dump is several times its input. */
  outputPerFixtureByte: 8,
  diskBytes: 256 * MIB,
  files: 20_000,
  memoryBytes: 1024 * MIB,
  processes: 256,
  /** The processes that the first runs of all scripts may start, and the least and the most that one script gets of them. */
  starts: { all: 2000, least: 20, most: 500 },
  /**
   * A first run that may start fewer processes than this also gets less than `timeout`, in proportion. The least is then
   * 0.5 s by default. With less, the start of one Python program would decide a status by chance.
   */
  startsForTimeout: 200,
  /** Its runs in the other shells get so many times that, so that a slower shell is not taken to hang. */
  laterRunFactor: 4,
  /** The processes that all the runs of one script may start before it gets no more built-in fixtures. */
  scriptStarts: 2000,
  /** For a script that takes no input, that is at most so many times its share. */
  sharesPerScript: 8,
  /** How long a first run goes on once all its sites have run: at least these seconds, and this share of `timeout`. */
  earlyStop: { seconds: 0.3, share: 0.06 },
  bytesPerStart: 4 * KIB,
  /** As shares of `timeout`: how long a run may only wait, what counts as a slow run, and what slow runs one script gets. */
  waitShare: 0.2,
  slowShare: 0.03,
  budgetShare: 2,
} as const;

export function formatSize(bytes: number): string {
  return bytes >= MIB ? `${Math.round(bytes / MIB)} MiB` : `${Math.round(bytes / KIB)} KiB`;
}
