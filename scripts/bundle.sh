#!/bin/sh
# Builds dist/ from src/. Each entry gets a folder that runs without node_modules.
set -eu
cd "$(dirname "$0")/.."

bundle() {
  npx ncc build "src/$1.ts" --out "dist/$1" --quiet --transpile-only --minify --license licenses.txt
  cp -R src/sandbox/supervisor "dist/$1/"
}

rm -rf dist
bundle action &
action=$!
bundle cli
wait "$action"
node scripts/compile-at-once.mjs dist/action/index.js dist/cli/index.js
