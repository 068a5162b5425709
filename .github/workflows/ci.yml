name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run

  # The Action as users get it: on a fresh runner, with nothing installed before it.
  # `execute` is what it should manage there with no setting. Containers and macOS have no sandbox.
  action:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-latest, execute: all }
          - { runner: ubuntu-24.04-arm, execute: all }
          - { runner: ubuntu-latest, container: "debian:stable-slim", execute: none }
          - { runner: ubuntu-latest, container: "alpine:3", execute: none }
          - { runner: ubuntu-latest, container: "fedora:latest", execute: none }
          - { runner: macos-latest, execute: none }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v7
      - name: The project's own scripts pass
        uses: ./
        with:
          paths: scripts, examples/checksum-portable.sh
      - name: The faulty examples fail
        id: faulty
        uses: ./
        continue-on-error: true
        with:
          paths: examples
          report-file: report.json
      - name: They failed on their findings, and as much was run as could be
        env:
          EXECUTE: ${{ matrix.execute }}
          OUTCOME: ${{ steps.faulty.outcome }}
          ERRORS: ${{ steps.faulty.outputs.errors }}
        run: |
          test "$OUTCOME" = failure
          test "$ERRORS" -gt 0
          grep "\"execute\": *\"$EXECUTE\"" report.json
