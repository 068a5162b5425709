#!/bin/sh
# Installs whatever the tests need and is missing, then runs them. Arguments go to vitest.
set -eu
cd "$(dirname "$0")/.."

[ -d node_modules ] || npm ci
[ -d test/node24/node_modules ] || npm ci --prefix test/node24

sh scripts/need.sh git:git ps:procps sudo:sudo uuencode:sharutils openssl:openssl xz:xz-utils script:bsdutils \
  setfacl:acl make:make jq:jq xxd:xxd curl:curl pre-commit:pre-commit

# A standalone busybox, like Ubuntu's. It is only unpacked, since installing it would replace the machine's own.
standalone=node_modules/.cache/busybox-static
if [ ! -e "$standalone/busybox" ]; then
  mkdir -p "$standalone"
  (
    cd "$standalone"
    # The package lists may be missing or old, so it gets its own.
    mkdir -p lists/partial
    set -- -qq -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD" -o "APT::Sandbox::User=$(id -un)"
    apt-get -qq download busybox-static 2>/dev/null || { apt-get "$@" update && apt-get "$@" download busybox-static; }
    dpkg-deb -x busybox-static*.deb unpacked
    find unpacked -path '*/bin/busybox' -exec cp {} . \;
  )
fi
node dist/cli/index.js shells --install --shells bash,dash,zsh,ksh93,mksh,yash,busybox,posh

exec npx vitest run "$@"
