# shellcheck shell=bash
# Completion for hublint and hublintd in Bash. It asks the program, so it fits every version.

_hublint() {
  mapfile -t COMPREPLY < <("${COMP_WORDS[0]/#\~/$HOME}" "--complete=${COMP_WORDS[COMP_CWORD]}" \
    "${COMP_WORDS[@]:1:COMP_CWORD-1}" 2>/dev/null | cut -f 1)
}

complete -o default -F _hublint hublint hublintd
