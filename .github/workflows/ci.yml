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
  action:
    runs-on: ubuntu-latest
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
      - name: They failed on their findings
        env:
          OUTCOME: ${{ steps.faulty.outcome }}
          ERRORS: ${{ steps.faulty.outputs.errors }}
        run: test "$OUTCOME" = failure && test "$ERRORS" -gt 0
