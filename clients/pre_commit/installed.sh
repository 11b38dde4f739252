#!/usr/bin/env bash
# The pre-commit hook `hublint`. Its arguments are the user's `args`, then the changed files.
set -euo pipefail

if ! command -v hublint >/dev/null; then
  cat >&2 <<'MESSAGE'
hublint is not installed, or not on the PATH, so no design was checked. Do one of these:
  - install its package:   sudo apt install ./hublint_*.deb
  - or that for Node.js:   npm install --global ./hublint.tgz
  - build and install it:  ./dev build && sudo cmake --install build   (in hublint's repository)
  - have pre-commit build it: use `id: hublint-from-source` in .pre-commit-config.yaml
MESSAGE
  exit 2
fi

# pre-commit names no deleted file, nor a submodule that Git is told to ignore. Either may change
# what designs are checked against.
commits=(--cached)
if [[ -n ${PRE_COMMIT_FROM_REF:-} && -n ${PRE_COMMIT_TO_REF:-} ]]; then
  commits=("$PRE_COMMIT_FROM_REF...$PRE_COMMIT_TO_REF")
fi
unnamed=()
while IFS= read -rd '' change && IFS= read -rd '' path; do
  [[ $change != *D && $change != *" 160000 "* ]] || unnamed+=("./$path")
done < <(git diff --raw --no-renames --ignore-submodules=none -z "${commits[@]}" --)

# A configuration's name stands for everything: when Git cannot tell what changed, as in a shallow
# clone, and when the names would not fit on a command line.
if ! wait $! || ((${#unnamed[@]} >= 500)); then unnamed=(.hublint.yaml); fi

exec hublint check --changed "$@" "${unnamed[@]}"
