export const HELP = `Runs shell scripts under real shells with binary input, and shows where the
bytes diverge.

Usage:
  nul-portability [flags] [paths…]  check files, folders or globs
                                    (default: every script below here)
  nul-portability [flags] -         check a script on stdin
  nul-portability -c CODE [flags]   run code under each shell, side by side
  nul-portability shells [flags]    measure what each shell does with odd bytes

Examples:
  nul-portability                         check this repository
  nul-portability --fix scripts/          write the safe fixes in one folder
  nul-portability --explain last-line     read about a rule
  nul-portability --test store            run one test of the config file
  nul-portability -c 'echo "\\0"'          see what each shell writes
  nul-portability --format gcc a.sh       one line a finding, for an editor
  nul-portability --report-file old.json  record today's findings, and then
  nul-portability --baseline old.json     fail only for new ones

What to check:
  --exclude GLOBS        scripts to leave out
  --disable RULES        rules to turn off for this check
  --shells NAMES         default: bash dash zsh ksh93 mksh yash busybox posh
                         macos-sh; name=/path/to/binary adds one
  --fixtures LIST        the bytes to feed: builtin (default), names of
                         built-in fixtures, files or globs
  --locales NAMES        default: C.UTF-8; on macOS, en_US.UTF-8
  --config FILE          default: .github/nul-portability.yml
  --stdin-filename PATH  the path that the script on stdin stands for
  --changed-since REV    only the scripts that a change since REV touches
  --shard N/M            only the Nth of M shares
  --among                of the paths, only what would be found without them
  --test NAME            only this test of the config file, with all its output
  --list                 show what would run, and run nothing

Code side by side:
  -c, --code CODE        sh code. Exit status 1 if stdout or status differ.
                         Takes --fixtures, --shells and --format json too
  --input TEXT           its stdin, with printf's escapes: 'a\\0b\\n'

How to run it:
  --timeout SECONDS      for each run; default: 5
  --jobs N               runs at a time; default: the number of cores
  --install              install missing shells (apt or Homebrew)
  --sandbox MODE         required (default), or none: scripts then have your
                         rights and your network
  --execute WHAT         all (scripts, tests and probes), tests, or none: only
                         probes, and none of the repository's code. Default:
                         all, or none where no sandbox can be had
  --exhaustive           turn off every shortcut and budget

What to show:
  --format FORMAT        text (default), json, gcc, checkstyle or sarif
  -q, --quiet            findings only, and nothing on a pass
  --verbose              every finding with its grounds and a command that
                         reproduces it, and what could not be judged
  --color [WHEN]         auto (default), always or never; alone, always.
                         auto heeds NO_COLOR and FORCE_COLOR

Results:
  --fail-on LEVEL        error (default), warning, notice or never
  --baseline FILE        an earlier JSON report, whose findings no longer count
  --fix                  write the safe fixes in place, and report what is left
  --patch-file FILE      write the safe fixes as a patch for git apply
  --report-file FILE     write the JSON report
  --sarif-file FILE      write SARIF 2.1.0
  --merge FILES          join the reports of shards, and run nothing

Help:
  --explain RULE         say what a rule finds, and how to fix it
  -h, --help             show this text
  --version              show the version

Lists are split at commas. In a finding, <NUL>, <LF> and <0x80> are one byte
each, and \\n is a backslash and an n.
Exit status: 0 not failed, 1 findings at or above --fail-on, 2 the check could
not be made.
`;
