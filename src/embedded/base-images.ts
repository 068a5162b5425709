import { systemWith } from "../knowledge/systems.js";
import { nodesOfCode, ofType } from "../scripts/syntax/tree.js";
import { wordsOf } from "../scripts/syntax/words.js";
import { unique } from "../util/lists.js";
import type { HostShell } from "./host.js";

/** What `/bin/sh` is in an image. */
export type ImageShell = HostShell["dialect"] | "windows";

const anyOf = (names: string) => new RegExp(`^(${names.trim().split(/\s+/).join("|")})$`);

/** A word of the name or the tag that tells the system, whoever made the image. The first row that matches counts. */
const BY_WORD: readonly (readonly [RegExp, ImageShell])[] = [
  [anyOf("windows windowsservercore servercore nanoserver ltsc"), "windows"],
  [anyOf("alpine busybox wolfi"), "ash"],
  [anyOf("debian sid jessie stretch buster bullseye bookworm trixie forky"), "dash"],
  [anyOf("ubuntu trusty xenial bionic focal jammy noble resolute"), "dash"],
  [anyOf("fedora centos rhel ubi rockylinux almalinux oraclelinux amazonlinux azurelinux mariner"), "bash"],
  [anyOf("archlinux opensuse suse manylinux photon"), "bash"],
];

/** Official images, by what they are built on when the tag does not say. */
const BY_NAME: readonly (readonly [RegExp, ImageShell])[] = [
  [anyOf("python pypy node golang ruby rust php perl gcc haskell erlang elixir julia swift buildpack-deps"), "dash"],
  [anyOf("nginx httpd haproxy postgres redis memcached mariadb mongo rabbitmq wordpress eclipse-temurin"), "dash"],
  [anyOf("docker bash caddy composer traefik"), "ash"],
  [anyOf("tomcat maven gradle ros"), "dash"],
  [anyOf("amazoncorretto mysql"), "bash"],
];

export function shellOfImage(image: string): ImageShell {
  const [reference = ""] = image.toLowerCase().split("@");
  const [, name = reference, tag = ""] = /^(.*):([^/:]*)$/.exec(reference) ?? [];
  if (/manylinux_2_(24|31|35)/.test(name)) return "dash";
  if (name.includes("musllinux")) return "ash";
  const byWord = (text: string) => {
    // A cross-compiler is named for its target.
    const words = text.replace(/(pc|w64|uwp)-windows\S*|windows-(gnu|static|shared|arm)\S*/, "").split(/[^a-z]+/);
    return BY_WORD.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1];
  };
  const official = name.replace(
    /^((index\.)?docker\.io\/|public\.ecr\.aws\/docker\/|mirror\.gcr\.io\/)?(library\/)?/,
    "",
  );
  // A tag that is not known might ask for Alpine.
  const byName = tag.includes("$") ? undefined : BY_NAME.find(([pattern]) => pattern.test(official))?.[1];
  if (/(^|\/)(cross-rs|dockcross|rustembedded)\//.test(name) && !name.includes("manylinux"))
    return byWord(tag) ?? "dash";
  return byWord(tag) ?? byWord(name.replace(/^[^/]*\.[^/]*\//, "")) ?? byName ?? "sh";
}

/** The words of each command in some code, less `sudo`. */
const commandsOf = (code: string): string[][] =>
  ofType(nodesOfCode(code), "Command").map(({ node }) =>
    wordsOf(node)
      .map(({ value }) => value)
      .filter((word, index) => index > 0 || word !== "sudo"),
  );

/** Where the image is not known, the one package manager that its code uses tells. */
export function shellOfCode(pieces: readonly string[]): HostShell["dialect"] {
  const startOf = (words: string[]) => `${words.filter((word) => !/^\w+=/.test(word)).join(" ")} `;
  const [system, other] = unique(pieces.flatMap(commandsOf).flatMap((words) => systemWith(startOf(words)) ?? []));
  return other || !system?.sh ? "sh" : system.sh === "busybox" ? "ash" : system.sh;
}

/** The shell that some code makes `/bin/sh`, if it does. */
export function relinkedSh(code: string): HostShell["dialect"] | undefined {
  for (const [name, ...args] of code.includes("/sh") ? commandsOf(code) : []) {
    const [from = "", to = ""] = args.filter((word) => !word.startsWith("-"));
    const linked = (name === "ln" || name === "cp") && /^(\/usr)?\/bin\/sh$/.test(to) && from.split("/").at(-1);
    if (linked === "bash" || linked === "dash") return linked;
    // This is the answer that `dpkg-reconfigure dash` is given.
    if (args.join(" ").includes("dash/sh boolean false")) return "bash";
  }
  return undefined;
}
