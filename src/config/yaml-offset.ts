import { type Document, isNode, isPair, isScalar } from "yaml";

/** The offset of the key at `path`, in any letter case, or of the nearest thing above it. */
export function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let [offset, inner]: [number, unknown] = [0, document.contents];
  for (const step of path) {
    const isStep = (key: unknown) => isScalar(key) && String(key.value).toLowerCase() === String(step).toLowerCase();
    const item = (inner as { items?: unknown[] } | null)?.items?.find((entry, index) =>
      isPair(entry) ? isStep(entry.key) : index === step,
    );
    const node = isPair(item) ? item.key : item;
    if (!isNode(node)) break;
    [offset, inner] = [node.range?.[0] ?? offset, isPair(item) ? item.value : item];
  }
  return offset;
}
