#!/bin/sh
# The bytes stay in the pipe, and only text enters the shell.
sum=$(cksum)
printf '%s\n' "$sum"
