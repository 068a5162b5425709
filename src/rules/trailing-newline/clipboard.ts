import type { Command } from "unbash";
import { commandLineOf } from "../../flow/command-line.js";
import { mannerOf } from "../../flow/downstream.js";
import type { Stream } from "../../flow/stream.js";
import { inputOf } from "../../flow/upstream.js";
import { valuesOf } from "../../flow/values.js";
import { Walk } from "../../flow/walk.js";
import { rowFor } from "../../knowledge/command.js";
import { CLIPBOARD, COPIES_NEWLINE } from "../../knowledge/consumers.js";
import { TAKES_ONE_LINE } from "../../knowledge/listers.js";
import type { Program } from "../../scripts/syntax/program.js";
import { functionOf, type Located, ofType } from "../../scripts/syntax/tree.js";
import { nameOf } from "../../scripts/syntax/words.js";
import { assuming, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import type { CodeProbe } from "../probe.js";
import { nameSays } from "../reasons.js";
import { namesBehind, probeOfSample, shownAs } from "../samples.js";

// A password or a link goes to the clipboard with a newline, which submits the form or runs the line that it is pasted into.

const SAMPLE = "one";

/** The code that ends the stream's one line in the same way. Undefined if it is not known to be one line with a newline. */
function endingOf({ source, filters }: Stream): string | undefined {
  const last = filters.at(-1);
  if (last) return rowFor(TAKES_ONE_LINE, last.argv) && `printf '${SAMPLE}\\ntwo\\n' | head -n 1`;
  if (source.name === "a here-string") return `cat <<<${SAMPLE}`;
  const { node } = source.at;
  return source.words && node.type === "Command" && mannerOf(node).addsNewline ? `echo ${SAMPLE}` : undefined;
}

function whyPasted(program: Program, { source }: Stream): Reason | undefined {
  const { at, words = [] } = source;
  const names = source.words ? namesBehind(program, words) : [functionOf(at)?.node.name.text ?? ""];
  const isLink = words.some((spot) =>
    valuesOf(new Walk(program), spot).some((value) => /^https?:\/\/\S*$/.test(value)),
  );
  return (
    nameSays(program, at, "secret", names) ??
    nameSays(program, at, "link", names) ??
    nameSays(program, at, "token", names) ??
    reasonAt(program, at, isLink && "the text is a link") ??
    reasonAt(
      program,
      at,
      source.kind === "download" &&
        !source.isReply &&
        /^(gpg2?|r?age|sops)$/.test(source.name) &&
        "it is a line of a decrypted secret",
    )
  );
}

function probeAt(program: Program, at: Located<Command>): CodeProbe | undefined {
  const walk = new Walk(program);
  if (!rowFor(COPIES_NEWLINE, commandLineOf(walk, at, undefined).argv)) return undefined;
  for (const stream of inputOf(walk, at, 0, undefined)) {
    const code = stream.isFollowed ? undefined : endingOf(stream);
    const gives = code && whyPasted(program, stream);
    if (!code || !gives) continue;
    const grounds = assuming(program, {
      that: () => "the text is meant without a newline",
      source: stream.source,
      gives,
      harms: reasonAt(program, at, "a pasted newline acts like the Enter key"),
    });
    return probeOfSample(code, SAMPLE, grounds, (text) => text === `${SAMPLE}\n`);
  }
  return undefined;
}

export const clipboard: Pattern<"shown"> = {
  name: "trailing-newline/clipboard",
  finds: "a password or a link that is put on the clipboard with a newline",
  atSite(program, site) {
    const [at] = site.kind === "word" ? ofType([site.at], "Command") : [];
    return at && CLIPBOARD.test(nameOf(at.node) ?? "") ? probeAt(program, at) : undefined;
  },
  ...shownAs(
    "A newline is copied to the clipboard too.",
    "hand(s) on",
    `Write it with printf %s, or add | tr -d '\\n'.`,
  ),
};
