import { systemWith } from "../knowledge/systems.js";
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

/** Where the image is not known, the one package manager that its code uses tells. */
export function shellOfCode(code: string): HostShell["dialect"] {
  const commands = code.split(/[\n;&|]+/).map((command) => `${command.trim().replace(/^(sudo +|\w+=\S* +)*/, "")} `);
  const [system, other] = unique(commands.flatMap((command) => systemWith(command) ?? []));
  return other || !system?.sh ? "sh" : system.sh === "busybox" ? "ash" : system.sh;
}

/** The shell that some code makes `/bin/sh`, if it does. */
export function relinkedSh(code: string): HostShell["dialect"] | undefined {
  const linked = /\b(?:ln -\w+(?: -\w+)*|cp) +(?:\S*\/)?(bash|dash) +(?:\/usr)?\/bin\/sh(?!\S)/.exec(
    code.replace(/[;&]/g, " "),
  )?.[1];
  return linked === "dash" ? "dash" : linked || /dash\/sh boolean false/.test(code) ? "bash" : undefined;
}
