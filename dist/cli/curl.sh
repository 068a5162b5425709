#!/bin/sh
# A curl that does not try again after a pause. The sandbox has no network, so a second try would fail as the first did.
real=/nul-sandbox-tools/real/curl

# A test may wait for a server of its own.
[ ! -e /nul-sandbox/given/real-waits ] || exec "$real" "$@"

for word; do
  case $word in
    --retry) exec "$real" "$@" --retry 0 ;;
    --) break ;;
  esac
done
exec "$real" "$@"
