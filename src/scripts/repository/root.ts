import fs from "node:fs";
import path from "node:path";
import { unique } from "../../util/lists.js";
import { isInside } from "../../util/paths.js";
import { isCheckout } from "./git.js";

function enclosingCheckout(folder: string, ceiling: string): string | undefined {
  if (!isInside(ceiling, folder)) return undefined;
  if (isCheckout(folder)) return folder;
  return folder === ceiling ? undefined : enclosingCheckout(path.dirname(folder), ceiling);
}

/** The checkout in a folder that holds nothing else, as `path:` of actions/checkout leaves it. */
function onlyCheckoutBelow(folder: string): string | undefined {
  if (isCheckout(folder)) return folder;
  const [only, ...others] = fs.readdirSync(folder, { withFileTypes: true });
  return only?.isDirectory() && others.length === 0 ? onlyCheckoutBelow(path.join(folder, only.name)) : undefined;
}

/**
 * The folder that scripts run in and that reported paths start from: the checkout that holds what is to be
 * checked, or failing that the working folder. It is never above `ceiling`.
 */
export function findRoot(cwd: string, paths: readonly string[], ceiling = "/"): string {
  const targets = paths.map((given) => path.resolve(cwd, given));
  const holdsAll = (folder: string) => targets.every((target) => isInside(folder, target));
  const own = enclosingCheckout(cwd, ceiling);
  if (own && holdsAll(own)) return own;
  const [theirs, ...others] = unique(targets.map((target) => enclosingCheckout(target, ceiling)));
  if (theirs && others.length === 0) return theirs;
  const [first = cwd] = targets;
  const isElsewhere = !isInside(own ?? cwd, first) && isInside(ceiling, first) && fs.existsSync(first);
  if (isElsewhere) return fs.statSync(first).isDirectory() ? first : path.dirname(first);
  return own ?? onlyCheckoutBelow(cwd) ?? cwd;
}
