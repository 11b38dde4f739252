#!/usr/bin/env bash
# usage: tests/fuzz/run.sh SECONDS [TARGET...]
# Runs each fuzzer in turn; `./dev fuzz` builds them first. An input that breaks a promise is
# written to tests/fuzz/corpus/TARGET, where it fails `./dev test` until the fault is mended.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
seconds=$1
shift
targets=("$@")
((${#targets[@]})) || mapfile -t targets < <(ls tests/fuzz/corpus)

for target in "${targets[@]}"; do
  seeds=("tests/fuzz/corpus/$target")
  case $target in
    yaml | design) seeds+=(tests/cases examples) ;;
    rules | catalogue) seeds+=(examples/house-rules examples/new-method) ;;
  esac
  mkdir -p "build/fuzz/corpus/$target"
  "build/fuzz/bin/fuzz_$target" -max_total_time="$seconds" -max_len=2048 -timeout=120 \
    -report_slow_units=120 \
    -dict=tests/fuzz/words.dict -artifact_prefix="${seeds[0]}/" -print_final_stats=1 -verbosity=0 \
    "build/fuzz/corpus/$target" "${seeds[@]}"
done
