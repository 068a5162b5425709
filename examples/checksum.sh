#!/bin/sh
# Holds stdin in a variable, so the checksum of binary data depends on the shell.
data=$(cat)
printf '%s\n' "$data" | cksum
