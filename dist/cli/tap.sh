# shellcheck shell=sh
# `local` is for posh alone and `$(<f)` is under test; a file is read twice, not written; the copy sets __np_steps.
# shellcheck disable=SC3043,SC3034,SC2094,SC2154
# Sourced by the tapped copy of a script (see tap.ts), in whichever shell that runs under.
# It must leave $?, the options, the traps and the script's variables as they are.

# Files carry the kind of shell that wrote them, because a script may start itself again under another.
__np_trace=/nul-sandbox/trace/${BASH_VERSION+b}${ZSH_VERSION+z}${KSH_VERSION+k}-
__np_bin=/nul-sandbox-tools/bin
# Under set -e, bash 3.2 ends at a failing `command test`, even in a condition.
case ${BASH_VERSION+b}${ZSH_VERSION+z} in
  '') __np_builtin='command' ;;
  *) __np_builtin='builtin' ;;
esac

# Runs a built-in, whatever the script did to PATH and whichever functions it defines.
# posh joins the words of "$@" when IFS is empty.
__np() {
  case ${POSH_VERSION+p} in p) local IFS=' ' ;; esac
  PATH=$__np_bin "$__np_builtin" "$@"
}
__np echo "$__np_trace" >>/nul-sandbox/trace/shells

# Takes the first free file name for site $1. With noclobber, parallel jobs cannot take the same one.
__np_claim() {
  __np echo "$1" >>/nul-sandbox/trace/order
  __np_count=0
  while __np test -e "$__np_trace$1.$((__np_count + 32)).facts"; do __np_count=$((__np_count + 32)); done
  case $- in *C*) __np_noclobber=-C ;; *) __np_noclobber=+C ;; esac
  set -C
  until
    __np_file=$__np_trace$1.$__np_count
    __np_count=$((__np_count + 1))
    { __np echo "${LC_ALL:-${LC_CTYPE-}}/${LANG-}" >"$__np_file.facts"; } 2>/dev/null
  do __np test -e "$__np_file.facts" || break; done
  set "$__np_noclobber"
}

# A substitution: $(__np_open ID; trap __np_close EXIT; ( trap __np_end EXIT; __np_enter && :; ( … ) ) | ( __np_copy ))
# No `;` follows the body, because bash 5.2 loses one that comes after a here-document.
__np_open() {
  __np_status=$?
  __np_claim "$1"
}
__np_enter() {
  exec 2>>"$__np_file.stderr"
  return "$__np_status"
}
__np_end() {
  __np echo "$?" >>"$__np_file.status"
  exit 0
}
__np_copy() { exec "$__np_bin/tee" "$__np_file.bytes"; }
__np_close() {
  if __np test -s "$__np_file.stderr"; then "$__np_bin/cat" "$__np_file.stderr" >&2 || :; fi
  IFS='' "$__np_builtin" read -r __np_status <"$__np_file.status" || __np_status=1
  exit "$__np_status"
}

# $(<"$(__np_spool ID f)"): the shell's own $(<f) then reads the copy.
__np_spool() {
  __np_claim "$1"
  case $(</nul-sandbox/trace/shells) in '') __np true >>"$__np_trace$1.lacks" ;; esac
  if "$__np_bin/cat" 2>>"$__np_file.stderr" <"${2-}" >>"$__np_file.bytes"; then
    __np echo 0 >>"$__np_file.status"
    __np echo "$__np_file.bytes"
  else
    __np echo 127 >>"$__np_file.status"
    __np printf '%s\n' "${2-}"
  fi
}

# { __np_reach ID [-d]; read …; }
__np_reach() {
  if __np test -e "$__np_trace$1.reached"; then return 0; fi
  __np true >>"$__np_trace$1.reached"
  __np echo "$1" >>/nul-sandbox/trace/order
  case ${2-} in -d) (__np echo a: | __np read -r -d : __np_item) 2>/dev/null || __np true >>"$__np_trace$1.lacks" ;; esac
}

# __np_write ID echo …, or __np_plain ID printf … for a format that every shell reads alike.
__np_write() {
  case ${POSH_VERSION+p} in p) local IFS=' ' ;; esac
  __np_site=$1
  shift
  case "${2-}" in
    -*) __np_note "$@" ;;
    *) case "$*" in *\\* | printf*%*) __np_note "$@" ;; esac ;;
  esac
  __np_plain "$__np_site" "$@"
}
# __np_split ID echo … records each call, so that it shows how an unquoted value was split.
__np_split() {
  case ${POSH_VERSION+p} in p) local IFS=' ' ;; esac
  __np_site=$1
  shift
  __np_note "$@"
  __np_plain "$__np_site" "$@"
}
__np_note() {
  __np echo "$__np_site" >>/nul-sandbox/trace/order
  __np printf '%s;np-word;' "${LC_ALL:-${LC_CTYPE-}}/${LANG-}" "$@" ';np-call;' 2>/dev/null >>"$__np_trace$__np_site.calls" || :
}
__np_plain() {
  case ${POSH_VERSION+p} in p) local IFS=' ' ;; esac
  __np_site=$1
  shift
  for __np_word in "$@"; do
    case ${#__np_word} in ??????*) __np echo "${#__np_word}" >>"$__np_trace$__np_site.lengths" ;; esac
  done
  "$@"
}

# . "$(__np_source f)"
__np_source() {
  __np printf '%s\n' "$PWD" "${1-}" >>/nul-sandbox/trace/sourced
  __np printf '%s\n' "${1-}"
}

# An intercepted read: { __np_take FD FILTER; read … && __np_give 0 || __np_give $?; }
# All waiting input is saved and filtered, and what read leaves of it is handed on.
__np_take() {
  __np_fd=$1
  __np_taken=
  if __np test -e "${__np_trace}read.24.facts"; then return 0; fi
  __np_claim read
  __np_taken=$__np_file
  "$__np_bin/head" -c 262144 <&"$1" >>"$__np_taken.bytes"
  case $2 in
    keep) "$__np_bin/cat" ;;
    delete) LC_ALL=C "$__np_bin/tr" -d '\000' ;;
    terminate)
      "$__np_bin/cat"
      case $("$__np_bin/tail" -c 1 "$__np_taken.bytes" | LC_ALL=C "$__np_bin/tr" -c '\n' x) in x) __np echo ;; esac
      ;;
    *) LC_ALL=C "$__np_bin/tr" '\000' "$2" ;;
  esac <"$__np_taken.bytes" >>"$__np_taken.filtered"
  eval "exec $1<\"\$__np_taken.filtered\""
}
__np_give() {
  case $__np_taken in '') return "$1" ;; esac
  "$__np_bin/cat" <&"$__np_fd" >>"$__np_taken.rest"
  __np echo "$1" >>"$__np_taken.status"
  eval "exec $__np_fd<\"\$__np_taken.rest\""
  return "$1"
}

# __np_step OFFSET [VALUE] && :; before a statement. The mark also says whether the one before it succeeded.
__np_step() {
  __np_status=$?
  case $__np_status in 0) __np_word=+ ;; *) __np_word=! ;; esac
  __np echo "$__np_word;np-step;$1;${2-}" >&"$__np_steps"
  return "$__np_status"
}
