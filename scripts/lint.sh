#!/bin/sh
# Lints the TypeScript, the Perl and the shell files. The examples are faulty on purpose.
set -eu
cd "$(dirname "$0")/.."

sh scripts/need.sh shellcheck:shellcheck perlcritic:libperl-critic-perl
npx biome ci .
perlcritic --quiet src/sandbox/supervisor
find .ci/run .github scripts src -type f \( -name '*.sh' -o -name run \) -exec shellcheck {} +
