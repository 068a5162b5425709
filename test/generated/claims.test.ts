import fc from "fast-check";
import { expect, test } from "vitest";
import { mapConcurrently } from "../../src/util/lists.js";
import { checkFolder, scriptIn } from "../support/check.js";
import { repository } from "../support/repository.js";
import { FILES, NAMINGS, ODD_INPUTS, recipes, scriptsOf } from "./parts.js";
import { BATCH, seedsFor } from "./seeds.js";
import { losesBytes, runDirectly } from "./truth.js";

/** One in so many is checked under its second naming too. */
const RENAMED = 3;

/** A `read` drops a NUL that only ends its text, which is what the script wants. */
async function losesOnlyTerminator(root, { site }, { arriving }) {
  const runs = site.reads
    ? await Promise.all(ODD_INPUTS.map((input) => runDirectly(root, "bash", arriving, input)))
    : [];
  return runs.length > 0 && runs.every(({ stdout }) => /^[^\0]*\0\n?$/.test(stdout.toString("latin1")));
}

test.each(seedsFor())(
  "a faulty script is never portable, and a correct one gets no error, whatever its names (seed %i)",
  async (seed) => {
    const cases = fc
      .sample(fc.tuple(recipes, NAMINGS), { seed, numRuns: BATCH, unbiased: true })
      .map(([recipe, namings], index) => ({
        recipe,
        variants: namings
          .slice(0, index % RENAMED === 0 ? 2 : 1)
          .map((names, nth) => ({ path: `s${index}-${nth}.sh`, ...scriptsOf(recipe, names) })),
      }));
    const scripts = cases.flatMap(({ variants }) => variants.map(({ path, script }) => [path, script]));
    const root = repository({ ...FILES, ...Object.fromEntries(scripts) });
    const truths = await mapConcurrently(cases, 4, ({ variants }) => losesBytes(root, variants[0], ODD_INPUTS));
    const report = await checkFolder(root, { shells: "", timeout: "30" });
    const answerTo = ({ path }) => {
      const { status } = scriptIn(report, path);
      return status === "portable" || status === "non-portable" ? status : "neither";
    };

    const wrong = [];
    for (const [index, { recipe, variants }] of cases.entries()) {
      const answers = variants.map(answerTo);
      const isFalselyPortable =
        truths[index] && answers.includes("portable") && !(await losesOnlyTerminator(root, recipe, variants[0]));
      const isFalseError = !truths[index] && answers.includes("non-portable");
      if (isFalselyPortable || isFalseError || new Set(answers).size > 1)
        wrong.push(`${answers}:\n${variants.at(-1).script}`);
    }
    expect(wrong.join("\n")).toBe("");
    // A tool that answered "neither" to all would pass the rest.
    const count = (truth, answer) =>
      cases.filter(({ variants }, index) => truths[index] === truth && answerTo(variants[0]) === answer).length;
    expect(count(true, "non-portable")).toBeGreaterThan(5);
    expect(count(false, "portable")).toBeGreaterThan(15);
  },
);
