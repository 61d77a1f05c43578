#!/usr/bin/env bash
# Usage: scripts/fuzz.sh [--seconds N] [TARGET]...
#
# Fuzzes the file readers with libFuzzer under ASan and UBSan, one after another at low priority,
# for 600 seconds each. The targets are instance, experiment, record and csv; by default all.
#
# The corpus grows in build-fuzz/corpus, and an input that fails is saved in build-fuzz/findings.
# Once the fault is mended, copy that input to tests/fuzz/seeds/TARGET: the tests replay those.

set -eo pipefail
# shellcheck source=scripts/build/setup.sh
source "$(dirname "$0")/build/setup.sh"
BUILD=$SOURCE/build-fuzz
SEEDS=$SOURCE/tests/fuzz/seeds
SKIP=$SOURCE/tests/fuzz/uninstrumented.txt

seconds=600 targets=()
while [ $# != 0 ]; do
    case $1 in
    -h | --help) print_help && exit ;;
    --seconds) need_count "$1" "${2-}" && seconds=$2 && shift ;;
    instance | experiment | record | csv) targets+=("$1") ;;
    *) die "no target '$1'; choose from instance, experiment, record and csv" ;;
    esac
    shift
done
[ ${#targets[@]} != 0 ] || targets=(instance experiment record csv)

install_packages "${PROGRAM_PACKAGES[@]}" "${TEST_PACKAGES[@]}" clang libclang-rt-dev
CC=clang configure -Dlibfuzzer=true -Dtests=enabled -Db_sanitize=address,undefined \
    -Db_lundef=false -Dbuildtype=debug -Doptimization=1 -Db_ndebug=false \
    -Dc_args="-fsanitize=fuzzer-no-link -fno-sanitize-recover=all \
        '-fsanitize-ignorelist=$SKIP' '-fsanitize-coverage-ignorelist=$SKIP'"

status=0
for target in "${targets[@]}"; do
    ninja -C "$BUILD" "tests/fuzz/fuzz_$target"
    mkdir -p "$BUILD/corpus/$target" "$BUILD/findings"
    nice -n 19 "$BUILD/tests/fuzz/fuzz_$target" "$BUILD/corpus/$target" "$SEEDS/$target" \
        -dict="$SOURCE/tests/fuzz/words.dict" -max_len=4096 -max_total_time="$seconds" \
        -timeout=60 -print_final_stats=1 -artifact_prefix="$BUILD/findings/$target-" || status=1
done
exit "$status"
