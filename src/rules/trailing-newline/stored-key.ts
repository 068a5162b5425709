import { mannerOf } from "../../flow/downstream.js";
import { spellingOf } from "../../flow/files.js";
import type { WriteFacts } from "../../flow/output.js";
import { Walk } from "../../flow/walk.js";
import { isPath } from "../../knowledge/paths.js";
import { partsOf, variableOf, wordsOf } from "../../scripts/syntax/words.js";
import { shownAs, sourceAt, variablesIn, writesIn, writeWith } from "../demonstrated.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import type { Demonstration } from "../probe.js";

// An SSH key from the environment is written with no final newline. Stores of secrets and `$(…)` both take that off.

const SSH_KEY = /(ssh|deploy)\w*key$/i;

function demonstrationOf({ program, site, uses }: WriteFacts): Demonstration[] {
  const { isJoined, addsNewline } = mannerOf(site.at.node);
  const consumer =
    isJoined || addsNewline ? undefined : uses.find((use) => use.kind === "file" && !use.isCaptured && !use.isChanged);
  const [name] = variablesIn(wordsOf(site.at.node));
  if (!consumer || !name || new Walk(program).definitionsOf(name, site.at).length > 0 || !/^[A-Za-z]/.test(name))
    return [];
  const isKey = isPath("privateKey", consumer.name) || (SSH_KEY.test(name) && !/pub|host/i.test(name));
  const grounds = assuming(program, {
    that: (source) => `${source} was stored without its final newline`,
    source: sourceAt(site.at, `$${name}`),
    consumer,
    gives: reasonAt(
      program,
      site.at,
      isKey && `the names ${name} and ${spellingOf(consumer)} say that it is a private key`,
    ),
    harms: reasonAt(program, site.at, "OpenSSH refuses one without it"),
  });
  const part = wordsOf(site.at.node)
    .flatMap(partsOf)
    .find((one) => variableOf(one) === name);
  return [
    {
      site,
      code: writeWith(site, "KEY-----", part),
      sample: "KEY-----",
      grounds,
      shows: (text) => text === "KEY-----",
    },
  ];
}

export const storedKey: Pattern<"shown"> = {
  name: "trailing-newline/stored-key",
  finds: "an SSH key that is written with no final newline",
  inFile: (program, file) => writesIn(program, file, /ssh/i).flatMap(demonstrationOf),
  ...shownAs(
    "A private key is written without a final newline.",
    "write(s)",
    "Use printf '%s\\n'. A second newline does no harm.",
  ),
};
