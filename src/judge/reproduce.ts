import path from "node:path";
import type { Diverged, Evidence } from "../rules/evidence.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import { printfCommand, shellQuote } from "../util/quote.js";
import { visible } from "../util/show.js";

/** A word with control characters is built by printf, so that the command stays one harmless line. */
export function safeWord(text: string): string {
  return visible(text) === text ? shellQuote(text) : `"$(${printfCommand(Buffer.from(text))})"`;
}

function wholeScript({ origin, input, words, env }: Diverged): { prelude: string; run: string; note: string } {
  const feed = origin.kind === "run" ? origin.fed.feed : undefined;
  const variables = Object.entries(env)
    .map(([name, value]) => `${name}=${safeWord(value)} `)
    .join("");
  const run = `env ${variables}"$@" ${words.map(safeWord).join(" ")}`;
  if (feed?.kind === "command") {
    const standIn = `"$d"/${shellQuote(path.posix.basename(feed.name))}`;
    const prelude = `d=$(mktemp -d); printf '%s\\n' '#!/bin/sh' ${shellQuote(printfCommand(input))} >${standIn}; chmod +x ${standIn}; `;
    return { prelude, run: `PATH="$d:$PATH" ${run} </dev/null`, note: "" };
  }
  if (feed?.kind === "file")
    return { prelude: "", run: `${run} </dev/null`, note: ` # where ${visible(feed.path)} holds the fixture` };
  return { prelude: "", run: `${printfCommand(input)} | ${run}`, note: "" };
}

/** One command that prints, in hex, what one shell of each group does. It needs only those shells and standard tools. */
export function reproduceCommand(evidence: Evidence, setups: readonly ShellSetup[]): string {
  const hasInput =
    evidence.kind === "diverged" ||
    (evidence.kind !== "shown" && evidence.site.kind !== "write" && evidence.site.kind !== "word");
  const { prelude, run, note } =
    evidence.kind === "diverged"
      ? wholeScript(evidence)
      : {
          prelude: "",
          run: `${hasInput ? `${printfCommand(evidence.input)} | ` : ""}env "$@" -c ${safeWord(evidence.code)}`,
          note: "",
        };
  const calls = setups.map((setup) => `try LANG=${setup.locale} ${setup.command}`);
  const move = evidence.kind === "diverged" && evidence.folder ? `cd ${safeWord(`./${evidence.folder}`)}; ` : "";
  return `( ${move}${prelude}unset LC_ALL LC_CTYPE; try() { echo "$2:"; ${run} | od -An -v -tx1; }; ${calls.join("; ")} )${note}`;
}
