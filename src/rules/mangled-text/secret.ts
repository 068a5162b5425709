import { isHidden } from "../../flow/prompts.js";
import { assuming, harmTo, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { nameSays } from "../reasons.js";
import { isContents } from "../whole-contents.js";
import { fixOfRead, lineReadOf, PLAIN_READ, probeOfRead } from "./plain-read.js";

// A password is read without -r. Blanks around one are seldom meant, but a backslash in one is.

export const secret: Pattern<"mangled"> = {
  ...PLAIN_READ,
  name: "mangled-text/secret",
  finds: "a password that is read without -r",
  fix: fixOfRead(false),
  atCapture(facts, { source }) {
    const { program, uses } = facts;
    const site = lineReadOf(facts);
    if (!site || site.options.has("r") || !(isContents(source) || source.kind === "keyboard")) return undefined;
    const isKeptSecret = site.variables.length > 0 && isHidden(site.at);
    const gives =
      nameSays(program, site.at, "secret", site.variables) ??
      reasonAt(program, site.at, isKeptSecret && "it is typed unseen, as a password is");
    const consumer = uses().find(({ kind }) => kind !== "message" && kind !== "test");
    const isChoice = uses().some(({ equals = "" }) => /^(y|n|yes|no)$/i.test(equals));
    const grounds = assuming(program, {
      that: (name) => `${facts.isPrompt ? "what is typed" : `a line of ${name}`} holds backslashes`,
      source,
      consumer,
      gives,
      // One that is only exported has no use in the code.
      harms: harmTo(program, consumer) ?? reasonAt(program, site.at, "a changed password is a wrong one"),
      against: [
        nameSays(program, site.at, "oneLine", site.variables),
        reasonAt(program, site.at, !isKeptSecret && isChoice && "it is compared with yes or no, as a choice is"),
      ],
    });
    return gives && probeOfRead(facts, site, source, grounds);
  },
};
