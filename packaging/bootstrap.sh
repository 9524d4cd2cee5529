#!/bin/bash
# Installs what is missing, builds Sporadic in build/bin, and then runs the window, the tests or the benchmarks.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
source "$root/packaging/debian_packages.sh"

action=${1:-}
packages=("${build_packages[@]}") options=() targets=(sporadic sporadic-cli)
case $action in
build | run) ;;
test) packages+=("${test_packages[@]}") targets=(all) ;;
bench) packages+=("${bench_packages[@]}") targets=(sporadic_bench) options=(-DSPORADIC_BUILD_BENCHMARKS=ON) ;;
*)
    echo "usage: $0 run [FILE] | test [CTEST OPTION...] | bench [BENCHMARK OPTION...] | build" >&2
    exit 2
    ;;
esac
shift

require_packages "${packages[@]}"
cmake -S "$root" --preset release "${options[@]}"
cmake --build "$root/build" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" --target "${targets[@]}"

case $action in
run) exec "$root/build/bin/sporadic" "$@" ;;
test) cd "$root" && exec ctest --preset release "$@" ;;
bench) exec "$root/build/bin/sporadic_bench" "$@" ;;
esac
