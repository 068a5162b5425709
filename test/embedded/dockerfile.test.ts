import { expect, test } from "vitest";
import { codesOf, replaced, shellsOf } from "./support.js";

test.each([
  ["run a && \\ \n  # note\n\n  b # c", ["a &&   b # c"]],
  ['RUN --mount=type=cache,target="/a b" \\\n --network=none a --b', ["a --b"]],
  ['RUN ["echo", "a"]\nRUN [ -f a ]\nRUN [ "$a" = b ]\nCMD b', ["[ -f a ]", '[ "$a" = b ]', "b"]],
  ["RUN echo \\\\\nONBUILD RUN b", ["echo \\\\", "b"]],
  ["RUN <<-EOF\n\ta \\\n\t# b\n\tEOF\nRUN c", ["a \\\n# b\n", "c"]],
  ["RUN cat <<A >a && cat << 'B'\n1\nA\nB", ["cat <<A >a && cat << 'B'\n1\nA\nB"]],
  ["RUN <<'E' bash -e\necho $a\nE", ["echo $a\n"]],
  ["RUN bash <<E\necho $a\nE", ["bash <<E\necho $a\nE"]],
  ["RUN <<E\n#!/usr/bin/env python3\nprint()\nE", []],
  ["COPY <<E /a\nRUN a\nE\nRUN echo '<<E' $((1 << 2))", ["echo '<<E' $((1 << 2))"]],
])("the code of %j", (text, codes) => {
  expect(codesOf("Dockerfile", `FROM debian\n${text}\n`)).toEqual(codes);
});

test("the escape directive counts only at the top", () => {
  expect(codesOf("Dockerfile", "# syntax=a\n# escape=`\nFROM a\nRUN a `\n b \\\n")).toEqual(["a  b \\"]);
  expect(codesOf("Dockerfile", "# note\n# escape=`\nFROM a\nRUN a \\\n b `\n")).toEqual(["a  b `"]);
});

test.each([
  ["FROM --platform=$P docker.io/library/ubuntu:24.04@sha256:00", ["dash"]],
  ["FROM python:3.13-slim", ["dash"]],
  ["FROM node:22-alpine3.20", ["ash"]],
  ["FROM node:${TAG}", ["sh"]],
  ["FROM someone/node", ["sh"]],
  ["FROM registry.access.redhat.com/ubi9/ubi-minimal", ["bash"]],
  ["FROM mcr.microsoft.com/windows/servercore:ltsc2022", []],
  ["FROM golang:1-nanoserver", []],
  ['ARG OS="alpine"\nARG BASE=golang:1-$OS\nFROM ${BASE}', ["ash"]],
  ["FROM ${BASE:-fedora}", ["bash"]],
  ['FROM debian\nSHELL ["/bin/sh", "-exc"]', ["dash -ex"]],
  ['FROM debian\nSHELL ["pwsh", "-c"]', []],
  ['FROM alpine AS Base\nSHELL ["bash", "-o", "pipefail", "-c"]\nFROM debian\nFROM base', ["bash -o pipefail"]],
  ['FROM alpine\nSHELL ["bash", "-c"]\nFROM alpine', ["ash"]],
])("the shell after %j", (text, shells) => {
  expect(shellsOf("Dockerfile", `${text}\nRUN a\n`)).toEqual(shells);
});

test("a shebang names the shell, and ONBUILD gets the image's last one", () => {
  const text = 'FROM debian\nONBUILD RUN a\nRUN <<E\n#!/bin/zsh -e\nb\nE\nSHELL ["bash", "-c"]\n';
  expect(shellsOf("Dockerfile", text)).toEqual(["bash", "zsh -e"]);
});

test("an edit keeps continuations and comments, and adds no line to a RUN", () => {
  const text = "FROM a\nRUN echo -e \\\n  # note\n  a\n";
  expect(replaced("Dockerfile", text, "echo -e   a", "printf %b   a")).toBe(text.replace("echo -e", "printf %b"));
  expect(replaced("Dockerfile", text, "-e", "\nRUN b")).toBeUndefined();
});
