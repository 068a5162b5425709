name: nul-portability
description: Runs shell scripts under eight real shells with binary input, and annotates the line where the bytes diverge.
branding:
  icon: terminal
  color: purple
inputs:
  paths:
    description: Files, folders or globs to check. Empty means every shell script, and the tests of the config file.
    default: ""
  exclude:
    description: Files, folders or globs to leave out.
    default: ""
  shells:
    description: The shells to run under. Empty means `bash dash zsh ksh93 mksh yash busybox posh macos-sh`. `all` names each of those that is available. `name=/path/to/binary` adds another version or shell.
    default: ""
  fixtures:
    description: The bytes to feed, as `builtin`, names of built-in fixtures, or files and globs in the repository.
    default: builtin
  locales:
    description: The locales to run in. Each must be installed. Empty means `C.UTF-8`, and on macOS `en_US.UTF-8`.
    default: ""
  config:
    description: The config file. Empty means `.github/nul-portability.yml`, if it is there.
    default: ""
  fail-on:
    description: The lowest severity that fails the job, one of `error`, `warning`, `notice` and `never`. Empty means `error`.
    default: ""
  timeout:
    description: The seconds that one run of a script may take, without time spent waiting for a processor.
    default: "5"
  jobs:
    description: How many runs are made at a time. Empty means the number of cores.
    default: ""
  install:
    description: Whether to install missing shells and perl, with apt, apk, dnf or Homebrew.
    default: "true"
  sandbox:
    description: Either `required`, which runs your code only in the sandbox, or `none`, which runs it with the job's rights and network.
    default: required
  execute:
    description: What to run, one of `all` (scripts, tests and probes), `tests` (tests and probes) and `none` (probes only, and none of the repository's code). Empty means `all`, or `none` where no sandbox is available.
    default: ""
  report-file:
    description: Where to write the JSON report.
    default: ""
  sarif-file:
    description: Where to write SARIF 2.1.0, for code scanning.
    default: ""
  patch-file:
    description: Where to write the safe fixes, as one patch for `git apply`. The fixed text is checked first, which takes a second check.
    default: ""
  changed-since:
    description: Check only the scripts that a change touches. A revision, or `auto` for a pull request or a push.
    default: ""
  baseline:
    description: An earlier JSON report, whose findings no longer fail the job.
    default: ""
  shard:
    description: Check one share of the scripts and tests, such as `2/4`.
    default: ""
  merge:
    description: The shards' reports, as files, folders or globs. They are joined, and no script is run.
    default: ""
outputs:
  result:
    description: Either `pass` or `fail`. It is `fail` too when the check could not be made.
  errors:
    description: The number of errors, without those in the baseline.
  warnings:
    description: The number of warnings, without those in the baseline.
  report-file:
    description: The path of the JSON report, if one was asked for.
runs:
  using: node24
  main: dist/action/index.js
