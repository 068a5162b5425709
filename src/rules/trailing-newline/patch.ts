import { getsWhole, type Use } from "../../flow/use.js";
import { anywhereHolding } from "../../flow/vocabulary.js";
import { rowFor } from "../../knowledge/command.js";
import { PATCH_WRITERS } from "../../knowledge/listers.js";
import { isPath } from "../../knowledge/paths.js";
import { toBytes } from "../../util/bytes.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { probeOf } from "../probe.js";
import { contents } from "./contents.js";

// A patch is captured, and then stored or applied without the newline that ends its last line.

const mayTakePatch = anywhereHolding(/\b(patch|apply|am)\b|\.diff\b/);

const takesPatch = ({ kind, name }: Use) =>
  kind === "file" ? isPath("patch", name) : kind === "parser" && /^(patch|git)$/.test(name);

export const patch: Pattern<"stripped"> = {
  ...contents,
  name: "trailing-newline/patch",
  finds: "a patch that is captured, and then stored or applied",
  atCapture({ program, site, uses }, input) {
    const { source } = input;
    if (site.kind !== "substitution" || input.isFollowed) return undefined;
    const isPatch = rowFor(PATCH_WRITERS, source.argv ?? []) !== undefined && input.filters.length === 0;
    if (!isPatch && (input.isText || !mayTakePatch(program))) return undefined;
    const consumer = uses().find(
      (use) => getsWhole(use) && !use.addsNewline && (takesPatch(use) || (isPatch && use.kind === "file")),
    );
    if (!consumer) return undefined;
    const grounds = assuming(program, {
      that: (name) => `${name} gives a patch`,
      source,
      consumer,
      gives: reasonAt(program, source.at, "a patch ends in a newline"),
      harms: reasonAt(program, consumer.at, "git apply refuses one without it"),
    });
    return probeOf("newline", input, [{ name: "trailing-newline", bytes: toBytes("-one\n+two\n"), grounds }]);
  },
};
