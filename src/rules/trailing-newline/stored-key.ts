import { mannerOf } from "../../flow/downstream.js";
import { spellingOf } from "../../flow/files.js";
import type { WriteFacts } from "../../flow/output.js";
import { Walk } from "../../flow/walk.js";
import { isPath } from "../../knowledge/paths.js";
import { partsOf, variableOf, wordsOf } from "../../scripts/syntax/words.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { atWrites, type CodeProbe } from "../probe.js";
import { probeOfSample, shownAs, sourceAt, variablesIn, writeWith } from "../samples.js";

// An SSH key from the environment is written with no final newline. Stores of secrets and `$(…)` both take that off.

const SSH_KEY = /(ssh|deploy)\w*key$/i;

function probeAt({ program, site, uses }: WriteFacts): CodeProbe | undefined {
  const { isJoined, addsNewline } = mannerOf(site.at.node);
  const consumer =
    isJoined || addsNewline ? undefined : uses.find((use) => use.kind === "file" && !use.isCaptured && !use.isChanged);
  const [name] = variablesIn(wordsOf(site.at.node));
  if (!consumer || !name || new Walk(program).definitionsOf(name, site.at).length > 0 || !/^[A-Za-z]/.test(name))
    return undefined;
  const isKey = isPath("privateKey", consumer.name) || (SSH_KEY.test(name) && !/pub|host/i.test(name));
  if (!isKey) return undefined;
  const grounds = assuming(program, {
    that: (source) => `${source} was stored without its final newline`,
    source: sourceAt(site.at, `$${name}`),
    consumer,
    gives: reasonAt(program, site.at, `the names ${name} and ${spellingOf(consumer)} say that it is a private key`),
    harms: reasonAt(program, site.at, "OpenSSH refuses one without it"),
  });
  const part = wordsOf(site.at.node)
    .flatMap(partsOf)
    .find((one) => variableOf(one) === name);
  return probeOfSample(writeWith(site, "KEY-----", part), "KEY-----", grounds, (text) => text === "KEY-----");
}

export const storedKey: Pattern<"shown"> = {
  name: "trailing-newline/stored-key",
  finds: "an SSH key that is written with no final newline",
  atSite: atWrites(probeAt),
  ...shownAs(
    "A private key is written without a final newline.",
    "write(s)",
    "Use printf '%s\\n'. A second newline does no harm.",
  ),
};
