"use strict";exports.id=397,exports.ids=[397],exports.modules={2397:(function(e,t,n){n.r(t),n.d(t,{HELP:()=>r});let r=`Finds where shell code loses or changes bytes, by running it under real shells.

Usage:
  nul-portability [flags]           check all the shell code below this folder,
                                    and run the tests of the config file
  nul-portability [flags] PATHS\u2026    check only these files, folders or globs
  nul-portability [flags] -         check a script that is on stdin
  nul-portability -c CODE [flags]   show what each shell does with some code
  nul-portability shells [flags]    show the installed shells, and how each
                                    treats NULs, newlines and backslashes

Examples:
  nul-portability --install               get the missing shells, and check
  nul-portability --fix scripts/          make the safe fixes in one folder
  nul-portability --explain last-line     read about a rule
  nul-portability --test store            see all that one test prints
  nul-portability -c 'echo "a\\tb"'        compare the shells on one command
  nul-portability --report-file old.json  record today's findings, and then
  nul-portability --baseline old.json     fail only for new ones

To prove that a tool keeps every byte, add a test to the config file,
.github/nul-portability.yml. It gets each sample input on stdin:
  tests:
    - name: codec
      run: ./encode | ./decode
      expect: round-trip

What to check:
  --exclude GLOBS        leave out these files, folders or globs
  --disable RULES        turn these rules off for this check
  --shells NAMES         use these shells. Default: bash, dash, zsh, ksh93,
                         mksh, yash, busybox, posh and macos-sh. To add another
                         shell or version, write NAME=/path/to/binary
  --fixtures LIST        use these sample inputs: builtin (the default), names
                         of built-in ones such as nul-middle, or your own files
  --locales NAMES        run in these locales. Default: C.UTF-8, or en_US.UTF-8
                         on macOS
  --config FILE          read this file in place of .github/nul-portability.yml
  --stdin-filename PATH  treat the script on stdin as if it were this file
  --changed-since REV    check only the scripts that changed since this revision
  --shard N/M            split the work into M shares, and do only the Nth
  --among                ignore the given paths that are vendored or hold no
                         shell code. For hooks, which pass every changed file
  --test NAME            run only this test, and show all that it prints
  --list                 show what would be checked, and run nothing

Code side by side:
  -c, --code CODE        run this sh code under each shell. The exit status is
                         1 if their stdout or status differ. It also takes
                         --fixtures, --shells and --format json
  --input TEXT           give the code this stdin. Write bytes as for printf,
                         such as 'a\\0b\\n'

How to run it:
  --timeout SECONDS      stop a run of a script after this long. Default: 5
  --jobs N               make N runs at a time. Default: the number of cores
  --install              install missing shells with the package manager
  --sandbox MODE         required (the default) runs your code only in the
                         sandbox. none runs it with your rights and network
  --execute WHAT         how much of your code to run: all, tests (only the
                         config file's tests) or none. Single lines are always
                         tried on sample bytes. Default: all, or none where
                         there is no sandbox
  --exhaustive           also make the runs that are left out to save time

What to show:
  --format FORMAT        text (default), json, sarif, gitlab, gcc or checkstyle
  -q, --quiet            show only what is wrong, and nothing on a pass
  --verbose              also show notices, the reasons for each finding, a
                         command that reproduces it, and what was not checked
  --color [WHEN]         auto (default), always or never. --color alone means
                         always. auto obeys NO_COLOR and FORCE_COLOR

Results:
  --fail-on LEVEL        the lowest severity that fails the check: error (the
                         default), warning, notice or never
  --baseline FILE        do not fail for the findings in this earlier report
  --fix                  make the safe fixes in place, and report what is left
  --patch-file FILE      write the safe fixes as a patch for git apply
  --report-file FILE     write the report as JSON
  --sarif-file FILE      write the findings as SARIF 2.1.0
  --merge FILES          join the reports of several shards, and run nothing

Help:
  --explain RULE         say what a rule finds, and how to fix it
  -h, --help             show this text
  --version              show the version

Separate the items of a list with commas. In the output, <NUL>, <LF> and <0x80>
each stand for one byte, and \\n is a backslash and an n.

The exit status is 0 for a pass, 1 for findings at or above --fail-on, and 2 if
the check could not be made.
`})};