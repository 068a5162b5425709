#!/bin/sh
# Keeps a value in a file. `get` gives every byte back, and `show` tidies the end of the value without meaning to.
case $1 in
  put) cat >"$HOME/$2" ;;
  get) cat "$HOME/$2" ;;
  show)
    value=$(cat "$HOME/$2")
    printf '%s\n' "$value"
    ;;
esac
