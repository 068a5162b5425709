import type { Shard } from "../../config/inputs.js";
import { digest } from "../../util/bytes.js";
import { compareText } from "../../util/lists.js";
import type { Report } from "../report.js";

/** Deals the scripts out by size, back and forth, so every shard gets as many of them and about as much code. Tests go round in turn. */
export function takeShard<
  Script extends { readonly path: string; readonly size: number },
  Test extends { readonly name: string },
>(
  { scripts, tests }: { readonly scripts: readonly Script[]; readonly tests: readonly Test[] },
  shard: Shard | undefined,
): { scripts: readonly Script[]; tests: readonly Test[]; shard: Report["shard"] } {
  if (!shard) return { scripts, tests, shard };
  const { index, count } = shard;
  const bySize = scripts.toSorted((a, b) => b.size - a.size || compareText(a.path, b.path));
  const mine = new Set(
    bySize.filter((_, rank) => Math.min(rank % (2 * count), 2 * count - 1 - (rank % (2 * count))) === index - 1),
  );
  const selection = digest(...bySize.map(({ path }) => path), ...tests.map(({ name }) => name)).slice(0, 16);
  return {
    scripts: scripts.filter((script) => mine.has(script)),
    tests: tests.filter((_, rank) => rank % count === index - 1),
    shard: { index, count, selection },
  };
}
