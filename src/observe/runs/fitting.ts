import { type CaptureFacts, factsAt } from "../../flow/facts.js";
import { originsOfWord } from "../../flow/origins.js";
import { isOfStdin } from "../../flow/stdin.js";
import type { Step } from "../../flow/stream.js";
import { Walk } from "../../flow/walk.js";
import { type Fixture, triesNuls } from "../../knowledge/fixtures/builtin.js";
import { encodedFixtures, messageFixture, type Reach } from "../../knowledge/fixtures/messages.js";
import { commandsIn, wordsOf } from "../../scripts/syntax/words.js";
import { unique } from "../../util/lists.js";
import type { Runner } from "./runner.js";

// Which fixtures to make for the sites that take stdin, and that none of the usual ones came to.

const UNITS: Readonly<Record<string, number>> = { k: 1024, m: 1024 * 1024 };

function numbersIn(words: readonly string[]): number[] {
  return [...words.join(" ").matchAll(/(\d{1,9})([km])?/gi)].map(
    ([, digits, unit = ""]) => Number(digits) * (UNITS[unit.toLowerCase()] ?? 1),
  );
}

function reachOf(steps: readonly Step[]): Reach {
  const furthest = ({ written, argv }: Step) => {
    if (!argv[0]?.endsWith("dd")) return Math.max(0, ...numbersIn(written));
    const [size = 512, blocks = 0] = ["i?bs", "i?skip"].map(
      (key) => numbersIn(written.filter((word) => new RegExp(`^${key}=`).test(word)))[0],
    );
    return size * (blocks + 1);
  };
  const sum = (some: readonly Step[]) => some.reduce((total, step) => total + furthest(step), 0);
  return { bytes: sum(steps), lines: sum(steps.filter(({ row }) => !row.isBytewise)) };
}

/** The variables from outside that say how many bytes a site takes. */
function lengthsAt({ program, site }: CaptureFacts): string[] {
  const commands = site.kind === "read" ? [site.at.node] : commandsIn(site.body.node);
  const counts = commands.flatMap((command) =>
    wordsOf(command).filter(
      ({ text }, index, words) =>
        /^(bs=|count=|--bytes=|-[cnN]["$])/.test(text) || /^-r?[cnN]$/.test(words[index - 1]?.text ?? ""),
    ),
  );
  return counts
    .flatMap((word) => originsOfWord(new Walk(program), { word, at: site.at, frame: undefined }))
    .flatMap(({ kind, name }) => (kind === "setting" && /^\$\w+$/.test(name) ? name.slice(1) : []));
}

export function fittedFixtures({ program, sites, script, results }: Runner): Fixture[] {
  const { fixtures, feed } = script.settings;
  if (!fixtures.some(({ isBuiltIn }) => isBuiltIn) || (feed && feed.kind !== "stdin")) return [];
  const hasNuls = triesNuls(script.settings);
  const waiting = sites
    .filter((site) => site.kind !== "write")
    .filter((site) => !(hasNuls ? results.sites.at(site).gotNul : results.sites.at(site).gotBytes))
    .map((site) => factsAt(program, site))
    .filter(({ isPrompt, inputs }) => !isPrompt && inputs.some(isOfStdin));
  const inputs = waiting.flatMap((facts) => facts.inputs).filter(isOfStdin);
  const lengths = unique(waiting.flatMap(lengthsAt));
  if (!results.tookFixture && lengths.length === 0) return [];
  const [direct, decoders] = [
    inputs.filter(({ source }) => !source.input),
    inputs.filter(({ source }) => source.input),
  ];
  return [
    ...(direct.length > 0 ? [messageFixture(reachOf(direct.flatMap(({ filters }) => filters)), hasNuls, lengths)] : []),
    ...encodedFixtures(
      decoders.map(({ source }) => source.name),
      hasNuls,
    ),
  ];
}
