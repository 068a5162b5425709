#!/bin/sh
# A sleep that costs next to no time. The nap that is left lets other processes go first, and paces a polling loop.
real=/nul-sandbox-tools/real/sleep

# A test waits for as long as it says.
[ ! -e /nul-sandbox/given/real-waits ] || exec "$real" "$@"

# `infinity`, options and mistakes are the real one's.
case $* in '' | [!0-9.]* | *[!0-9.smhd\ ]*) exec "$real" "$@" ;; esac

# In a background job it may be a watchdog's, which must not fire early. Such a job reads /dev/null where a run has
# a pipe, or ignores these two signals; most shells arrange both.
[ ! -c /dev/stdin ] || exec "$real" "$@"
heard=
trap 'heard=yes' INT QUIT
kill -s INT $$
kill -s QUIT $$
[ -n "$heard" ] || exec "$real" "$@"

exec "$real" 0.005
