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
} as const;

export function formatSize(bytes: number): string {
  return bytes >= MIB ? `${Math.round(bytes / MIB)} MiB` : `${Math.round(bytes / KIB)} KiB`;
}
