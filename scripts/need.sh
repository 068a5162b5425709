#!/bin/sh
# Installs the apt packages of the commands that are missing. Each argument is COMMAND:PACKAGE.
set -eu

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  else
    sudo -n --preserve-env=http_proxy,https_proxy,no_proxy "$@"
  fi
}

for need; do
  shift
  command -v "${need%:*}" >/dev/null || set -- "$@" "${need#*:}"
done
[ $# -gt 0 ] || exit 0
as_root apt-get update -qq
as_root env DEBIAN_FRONTEND=noninteractive NEEDRESTART_SUSPEND=1 apt-get install -qq -y --no-install-recommends "$@"
