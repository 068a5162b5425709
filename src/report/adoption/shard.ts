import type { Shard } from "../../config/inputs.js";
import { digest } from "../../util/bytes.js";
import { compareText } from "../../util/lists.js";
import type { Report } from "../report.js";

/** Deals the scripts out by size, back and forth, so every shard gets as many of them and about as much code. */
export function takeShard<Script extends { readonly path: string; readonly size: number }>(
  scripts: readonly Script[],
  shard: Shard | undefined,
): { scripts: readonly Script[]; shard: Report["shard"] } {
  if (!shard) return { scripts, shard };
  const { index, count } = shard;
  const bySize = scripts.toSorted((a, b) => b.size - a.size || compareText(a.path, b.path));
  const mine = new Set(
    bySize.filter((_, rank) => Math.min(rank % (2 * count), 2 * count - 1 - (rank % (2 * count))) === index - 1),
  );
  const selection = digest(...bySize.map(({ path }) => path)).slice(0, 16);
  return { scripts: scripts.filter((script) => mine.has(script)), shard: { index, count, selection } };
}
