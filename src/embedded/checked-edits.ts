import { applyEdits, type Edit } from "../scripts/syntax/edits.js";
import { Unfit } from "../scripts/syntax/source-file.js";
import { toBytes, toRaw } from "../util/bytes.js";
import { groupBy, uniqueBy } from "../util/lists.js";
import type { Embedded } from "./host.js";
import { proposeHostEdits } from "./host-edit.js";

// Finds the right quoting for an edit in its host file, by trying each spelling and reading the file again. Many edits share a reading.

/** What is still not settled after so many readings of the host gets no edit. */
const MOST_READINGS = 64;

interface Attempt {
  readonly embedded: Embedded;
  readonly edit: Edit;
  readonly proposal: Edit;
  readonly index: number;
}

const applied = (text: string, edits: readonly Edit[]) => toRaw(applyEdits(toBytes(text), edits));

export function checkedHostEdits(
  raw: string,
  before: readonly Embedded[],
  requests: readonly Pick<Attempt, "embedded" | "edit">[],
  extract: (raw: string) => Embedded[],
): (Edit | undefined)[] {
  let readings = 0;
  const reread = (attempts: readonly Attempt[]) => {
    try {
      return extract(
        applied(
          raw,
          uniqueBy(
            attempts.map(({ proposal }) => proposal),
            (edit) => JSON.stringify(edit),
          ),
        ),
      );
    } catch (error) {
      if (error instanceof Unfit) return [];
      throw error;
    }
  };

  /** The spellings that give the edited code, and leave all other code and its shell alone. */
  const right = (attempts: readonly Attempt[]): Attempt[] => {
    if (attempts.length === 0 || ++readings > MOST_READINGS) return [];
    const [after, byCode] = [reread(attempts), groupBy(attempts, ({ embedded }) => embedded.code)];
    const wrong = before.filter(({ code, shell }, index) => {
      const edits = uniqueBy(byCode.get(code) ?? [], ({ edit }) => JSON.stringify(edit)).map(({ edit }) => edit);
      if (edits.length > 0) return after[index]?.code.text !== applied(code.text, edits);
      return after[index]?.code.text !== code.text || JSON.stringify(after[index].shell) !== JSON.stringify(shell);
    });
    const isBroken = after.length !== before.length || wrong.some(({ code }) => !byCode.has(code));
    const failed = new Set(wrong.map(({ code }) => code));
    const groups = isBroken ? [attempts] : [...failed].map((code) => byCode.get(code) ?? []);
    const unclear = groups.filter((group) => group.length > 1);
    return [
      ...(isBroken ? [] : attempts.filter(({ embedded }) => !failed.has(embedded.code))),
      ...right(unclear.flatMap((group) => group.slice(0, group.length >> 1))),
      ...right(unclear.flatMap((group) => group.slice(group.length >> 1))),
    ];
  };

  const proposals = requests.map(({ embedded, edit }) =>
    proposeHostEdits(raw, embedded.code, edit, embedded.spellings),
  );
  const found: (Edit | undefined)[] = requests.map(() => undefined);
  for (let round = 0; proposals.some((own, index) => !found[index] && own[round]); round++) {
    const attempts = requests.flatMap((request, index) => {
      const proposal = found[index] ? undefined : proposals[index]?.[round];
      return proposal ? [{ ...request, proposal, index }] : [];
    });
    for (const { index, proposal } of right(attempts)) found[index] = proposal;
  }
  return found;
}
