#!/bin/sh
# Tags the checked-out commit with package.json's version, and moves the major tag to it.
set -eu

version=$(node -p 'require("./package.json").version')
major=${version%%.*}
git tag "v$version"
git tag --force "v$major"
# Both or neither: a version that is released already must not move the major tag.
git push --atomic origin "refs/tags/v$version" "+refs/tags/v$major"
