#!/usr/bin/env bash
# Every language's linter, the quick ones first. Run it as `./dev lint`, which installs them.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# usage: on_files PATTERN... -- COMMAND...
on_files() {
  local patterns=()
  while [[ $1 != -- ]]; do
    patterns+=("$1")
    shift
  done
  shift
  git ls-files -z "${patterns[@]}" | xargs -0 --no-run-if-empty "$@"
}

on_files '*.cc' '*.h' -- clang-format-16 --dry-run --Werror
on_files '*.sh' '*.bash' dev .ci/run 'deploy/debian/p*' -- shellcheck --external-sources
on_files '*.py' -- /usr/bin/python3 -m flake8
on_files '*.py' ':!tests' -- /usr/bin/python3 -m mypy --strict --ignore-missing-imports
on_files '*.lua' -- luacheck --quiet --globals vim --
for manifest in clients/*/package.json; do
  npm --prefix "${manifest%/*}" run --silent lint
done

tools/tidy.py
