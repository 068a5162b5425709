import { dockerfile } from "./dockerfile.js";
import type { HostKind } from "./host.js";
import { makefile } from "./makefile.js";
import { gitLab, travis } from "./script-lists.js";
import { compositeAction, workflow } from "./workflow.js";

const HOST_KINDS: readonly HostKind[] = [workflow, compositeAction, makefile, dockerfile, gitLab, travis];

/** `path` has forward slashes. */
export function hostKindOf(path: string): HostKind | undefined {
  return HOST_KINDS.find((kind) => kind.matches(path));
}
