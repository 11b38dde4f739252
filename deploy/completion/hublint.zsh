#compdef hublint hublintd
# Completion for hublint and hublintd in zsh. It asks the program, so it fits every version.

_hublint() {
  local -a offers
  offers=(${(f)"$(${~words[1]} "--complete=${(Q)PREFIX}" "${(@Q)words[2,CURRENT-1]}" 2>/dev/null)"})
  if ((${#offers})); then
    offers=("${(@)${(@)offers%$'\t'}/$'\t'/:}")
    _describe hublint offers
  else
    compset -P '--*='
    _files
  fi
}

# From a folder of $fpath this file is the function's body; otherwise it has been sourced.
if [[ $funcstack[1] == _hublint ]]; then
  _hublint "$@"
else
  compdef _hublint hublint hublintd
fi
