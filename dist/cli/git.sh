#!/bin/sh
# A git that does not take a mounted file, such as a traced copy, for a change. The index is told so at the first
# call of a run, which spares every run that does not use git.
real=/nul-sandbox-tools/real/git
mounted=/nul-sandbox/given/.mounted
marks=/nul-sandbox/trace/git

# To write a large index is slow, and these never compare it with the files.
case ${1-} in -C) action=${3-} ;; *) action=${1-} ;; esac
case $action in
  branch | cat-file | config | for-each-ref | hash-object | init | log | ls-remote | ls-tree | merge-base | name-rev) exec "$real" "$@" ;;
  remote | rev-list | rev-parse | shortlog | show | show-ref | symbolic-ref | tag | var | version | --version) exec "$real" "$@" ;;
esac

if [ -e "$mounted" ] && [ ! -e "$marks-told" ]; then
  # With noclobber, only one of a pipeline's calls does it.
  if (set -C && true >"$marks-begun") 2>/dev/null; then
    (
      unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE
      # From its own folder, since a file may be a submodule's. One that is not tracked is refused, which is as good.
      while IFS= read -r file; do "$real" -C "${file%/*}" update-index --assume-unchanged -- "${file##*/}"; done
    ) <"$mounted" >/dev/null 2>&1
    true >"$marks-told"
  fi
  until [ -e "$marks-told" ]; do /nul-sandbox-tools/real/sleep 0.005; done
fi
exec "$real" "$@"
