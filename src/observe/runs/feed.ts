import path from "node:path";
import { FIXTURE_MARK, type Settings } from "../../config/settings.js";
import { valuesOf } from "../../flow/values.js";
import { Walk } from "../../flow/walk.js";
import type { FedFixture } from "../../rules/evidence.js";
import { givenPath, INPUT_FILE, type Run, type Sandbox, SCRATCH, TOOLS } from "../../sandbox/run.js";
import type { Program } from "../../scripts/syntax/program.js";
import { ofType } from "../../scripts/syntax/tree.js";
import { wordsOf } from "../../scripts/syntax/words.js";
import { EMPTY, textFromRaw, toBytes } from "../../util/bytes.js";
import { unique } from "../../util/lists.js";
import { findTool } from "../../util/tools.js";

export type Feeding = Pick<Run, "stdin" | "input" | "files" | "mounts" | "env"> & { readonly args: readonly string[] };

/** The arguments, with `fixturePath` where the feed puts it. */
export function argumentsFor({ args }: Settings, { feed }: FedFixture, fixturePath: string): string[] {
  const marked = args.map((argument) => argument.replaceAll(FIXTURE_MARK, fixturePath));
  const isPlaced = args.some((argument) => argument.includes(FIXTURE_MARK));
  return feed.kind === "argument" && !isPlaced ? [...marked, fixturePath] : marked;
}

/** Everywhere that the script could find the command other than at the front of its PATH. */
function otherHomes(command: string, program: Program, sandbox: Sandbox): string[] {
  const name = path.posix.basename(command);
  const spelled = program.files.flatMap(({ syntax }) =>
    syntax.nodes.flatMap((at) => {
      const { node } = at;
      const words =
        node.type === "Command"
          ? wordsOf(node)
          : node.type === "Assignment" && node.value.type === "Word"
            ? [node.value]
            : [];
      return words
        .filter(({ value }) => value.includes(name))
        .flatMap((word) => valuesOf(new Walk(program), { word, at, frame: undefined }));
    }),
  );
  const paths = spelled
    .flatMap((value) => textFromRaw(value).split(/\s+/))
    .filter((file) => /^(\/[\w+-][\w.+-]*){2,}$/.test(file) && path.posix.basename(file) === name);
  const setsPath = program.files.some(({ syntax }) =>
    ofType(syntax.nodes, "Assignment").some(({ node }) => node.name === "PATH"),
  );
  const installed = sandbox.path.flatMap((folder) => findTool(name, [folder]) ?? []);
  const onOwnPath = installed.length === 0 && setsPath ? [`/usr/bin/${name}`] : [];
  return unique([...(command.startsWith("/") ? [command] : []), ...paths, ...installed, ...onOwnPath]);
}

/** Returns how to hand a script each fixture. */
export function feeder(program: Program, settings: Settings, sandbox: Sandbox): (fed: FedFixture) => Feeding {
  const command = settings.feed?.kind === "command" ? settings.feed.name : undefined;
  const homes = command && sandbox.isConfined ? otherHomes(command, program, sandbox) : [];
  return (fed) => {
    const { feed, fixture } = fed;
    const base = {
      args: argumentsFor(settings, fed, INPUT_FILE),
      env: { ...fixture.env, ...settings.env },
      stdin: EMPTY,
      input: fixture.bytes,
    };
    if (feed.kind === "stdin") return { args: base.args, env: base.env, stdin: fixture.bytes };
    if (feed.kind === "argument") return base;
    if (feed.kind === "file") return { ...base, mounts: [{ source: INPUT_FILE, target: feed.path }] };
    const name = path.posix.basename(feed.name);
    return {
      ...base,
      files: [
        { name, bytes: toBytes(`#!/bin/sh\nexec ${TOOLS}/bin/cat ${INPUT_FILE}\n`), executable: true, isCode: true },
      ],
      mounts: homes.map((target) => ({ source: givenPath(name), target })),
      env: { ...base.env, PATH: [`${SCRATCH}/given`, settings.env.PATH ?? sandbox.path].flat().join(":") },
    };
  };
}
