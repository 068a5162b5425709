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
  [anyOf("amazoncorretto"), "bash"],
];

export function shellOfImage(image: string): ImageShell {
  const [reference = ""] = image.toLowerCase().split("@");
  const [, name = reference, tag = ""] = /^(.*):([^/:]*)$/.exec(reference) ?? [];
  const byWord = (text: string) => {
    const words = text.split(/[^a-z]+/);
    return BY_WORD.find(([pattern]) => words.some((word) => pattern.test(word)))?.[1];
  };
  const official = name.replace(
    /^((index\.)?docker\.io\/|public\.ecr\.aws\/docker\/|mirror\.gcr\.io\/)?(library\/)?/,
    "",
  );
  // A tag that is not known might ask for Alpine.
  const byName = tag.includes("$") ? undefined : BY_NAME.find(([pattern]) => pattern.test(official))?.[1];
  return byWord(tag) ?? byWord(name.replace(/^[^/]*\.[^/]*\//, "")) ?? byName ?? "sh";
}
