#!/usr/bin/env bash
# Prints the seconds from a fresh clone of the last commit to the first finding, without a compiler
# cache. The build's Debian packages should be installed already.
set -euo pipefail
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

git clone -q "$(git -C "$(dirname "${BASH_SOURCE[0]}")" rev-parse --show-toplevel)" "$folder"
cd "$folder"
output=$(CCACHE_DISABLE=1 ./dev run check examples/faulty/hollow-shaft.hub.yaml) || (($? == 1))
[[ $output == *"error[shaft-bore]"* ]]
printf 'cold_build\t%d\ts\n' "$SECONDS"
