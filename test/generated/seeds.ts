// `npm run fuzz` sets the count, and takes a fresh seed.
const COUNT = Number(process.env.FUZZ_SCRIPTS ?? 100);
const SEED = Number(process.env.FUZZ_SEED ?? (process.env.FUZZ_SCRIPTS ? Date.now() % 2 ** 31 : 20261224));

export const BATCH = 100;

/** One for each batch. A test with fewer kinds of script takes only a share of the count. */
export const seedsFor = (share = 1) =>
  Array.from({ length: Math.ceil((COUNT * share) / BATCH) }, (_, index) => SEED + index);
