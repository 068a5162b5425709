import type { System } from "../knowledge/systems.js";
import type { Repository } from "../scripts/repository/repository.js";
import { groupBy } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { shellFilesIn } from "./callers.js";
import { systemsIn } from "./system.js";

/** A project for many systems has a few scripts for each, too. */
const LEAST_FOR_ONE_SYSTEM = { files: 5, share: 0.05, timesTheOthers: 4 };

/** The system that a repository is written for. Projects of every kind install Debian's packages, so those show nothing. */
export const systemOfRepository = memoized((repository: Repository): System | undefined => {
  const named = Array.from(shellFilesIn(repository), systemsIn);
  const all = named.flat();
  const [most = []] = [...groupBy(all, (one) => one).values()].sort((a, b) => b.length - a.length);
  const [system] = most;
  const { files, share, timesTheOthers } = LEAST_FOR_ONE_SYSTEM;
  const least = Math.max(files, share * named.length, timesTheOthers * (all.length - most.length));
  return most.length >= least && system?.sh !== "dash" ? system : undefined;
});
