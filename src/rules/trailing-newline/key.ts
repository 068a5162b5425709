import type { CaptureFacts } from "../../flow/facts.js";
import { getsWhole, takesAnyBytes, type Use } from "../../flow/use.js";
import { anywhereHolding } from "../../flow/vocabulary.js";
import { isPath } from "../../knowledge/paths.js";
import { ancestorsOf, ofType } from "../../scripts/syntax/tree.js";
import { commandsIn, nameOf } from "../../scripts/syntax/words.js";
import { toBytes } from "../../util/bytes.js";
import { assuming, harmTo, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { probeOf } from "../probe.js";
import { nameSays } from "../reasons.js";
import { contents } from "./contents.js";

// A private key or decrypted text is captured, whatever gave it, and then stored, encoded or compared without its newline.

/** By the name of the command that gives the value, or of the variable that it is given to. */
function whyDecrypted({ program, site }: CaptureFacts): Reason | undefined {
  const [last] = site.kind === "substitution" ? commandsIn(site.body.node).slice(-1) : [];
  const [assignment] = ofType(ancestorsOf(site.at).slice(0, 2), "Assignment");
  return nameSays(program, site.at, "plaintext", [(last && nameOf(last)) ?? "", assignment?.node.name ?? ""]);
}

const mayWriteKey = anywhereHolding(/id_(rsa|dsa|ecdsa|ed25519)|\.ssh\b/);
const isKeyFile = ({ kind, name }: Use) => kind === "file" && isPath("privateKey", name);
const isKept = (use: Use) =>
  takesAnyBytes(use) || use.kind === "file" || (use.kind === "test" && !use.isCompared && use.role !== "number");

export const key: Pattern<"stripped"> = {
  ...contents,
  name: "trailing-newline/key",
  finds: "a private key or decrypted text that is captured, and then stored",
  atCapture(facts, input) {
    const { program, site, uses } = facts;
    const { source } = input;
    if (site.kind !== "substitution" || input.isFollowed || (input.isText && !source.origins)) return undefined;
    const decrypted = whyDecrypted(facts);
    if (!decrypted && !mayWriteKey(program)) return undefined;
    const whole = uses().filter((use) => getsWhole(use) && !use.addsNewline);
    const keyFile = whole.find(isKeyFile);
    const consumer = keyFile ?? whole.find(isKept);
    const gives = keyFile
      ? reasonAt(program, keyFile.at, "it is a private key, which ends in a newline")
      : consumer && decrypted;
    if (!gives) return undefined;
    const harms = keyFile ? reasonAt(program, keyFile.at, "OpenSSH refuses one without it") : harmTo(program, consumer);
    const grounds = assuming(program, {
      that: (name) => `what ${name} gives ends in a newline`,
      source,
      consumer,
      gives,
      harms,
    });
    return probeOf("newline", input, [{ name: "trailing-newline", bytes: toBytes("one\ntwo\n"), grounds }]);
  },
};
