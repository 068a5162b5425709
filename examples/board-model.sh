#!/bin/sh
# A firmware string ends in a NUL. A probe finds that, although the file is not on this machine.
model=$(cat /proc/device-tree/model)
printf 'Running on %s\n' "$model"
