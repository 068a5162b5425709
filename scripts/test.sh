#!/bin/sh
# Installs whatever the tests need and is missing, then runs them. Arguments go to vitest.
set -eu
cd "$(dirname "$0")/.."

[ -d node_modules ] || npm ci
[ -d test/node24/node_modules ] || npm ci --prefix test/node24

packages=
for need in git:git ps:procps sudo:sudo uuencode:sharutils openssl:openssl xz:xz-utils script:bsdutils; do
  command -v "${need%:*}" >/dev/null || packages="$packages ${need#*:}"
done
if [ -n "$packages" ]; then
  as_root=
  [ "$(id -u)" = 0 ] || as_root='sudo -n'
  $as_root apt-get update -qq
  # shellcheck disable=SC2086
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $packages
fi
node dist/cli/index.js shells --install --shells bash,dash,zsh,ksh93,mksh,yash,busybox,posh

exec npx vitest run "$@"
