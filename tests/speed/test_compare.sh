#!/usr/bin/env bash
# The comparison of two builds, with stand-ins for them.
# shellcheck source=tests/common/testing.sh
source "$(dirname "$0")/../common/testing.sh"

COMPARE=$NIFS_SOURCE/bench/speed/compare.sh
TINY=(--instances 1 -T 250 --scale 0.00001)

# stand_in NAME SED_SCRIPT: a nifs that notes its arguments and edits its output.
stand_in() {
    printf '#!/usr/bin/env bash\necho "$*" >>%q\n%q "$@" | sed -E %q\n' "$PWD/$1.calls" "$NIFS" "$2" >"$1"
    chmod +x "$1"
}

test_the_papers_runs_are_added_up() {
    stand_in slow '/"he_nifs"/,$ s/("cpu_seconds": )[^,]*/\15/; /"ig_ls"/,$ s/("cpu_seconds": )[^,]*/\13/'
    stand_in quick 's/("cpu_seconds": )[^,]*/\12/'
    NIFS=./quick expect_status 0 "$COMPARE" ./slow "${TINY[@]}" --jobs 2 --kernel vec128
    expect_contains out '| HE-NIFS | 500x20 | 1 | 5.000 | 2.000 | 2.50 |'
    expect_contains out '| IG_LS | 12 | 36.000 | 24.000 | 1.50 |'
    expect_contains out '| 250 | 24 | 96.000 | 48.000 | 2.00 |'
    expect_contains out '| all | 24 | 96.000 | 48.000 | 2.00 |'
    local seed
    seed=$(awk -F, '$1 $2 $5 $6 == "HE-NIFSta1112501" { print $7 }' \
        "$NIFS_SOURCE/results/reference/runs.csv")
    expect_contains slow.calls \
        "solve ta111 --algorithm he_nifs -T 250 --seed $seed --scale 0.00001 --kernel vec128"
}

test_any_difference_fails() {
    local key
    for key in sequence makespan work iterations counters trace; do
        stand_in other "s/(\"$key\": [^1-9]*)([1-9])/\\11\\2/"
        expect_status 1 "$COMPARE" ./other "${TINY[@]}"
        expect_contains err 'on ta001 at T = 250, seed '
        expect_equal "$(sed -n 's/.*the programs differ in //p' err)" $key
        expect_lacks out 'Times faster'
    done
}

test_a_program_that_fails_or_says_nothing_fails() {
    expect_status 1 "$COMPARE" false "${TINY[@]}"
    expect_contains err 'false failed'
    expect_status 1 "$COMPARE" true "${TINY[@]}"
}

test_bad_options_are_refused() {
    expect_refusal 'needs another nifs' "$COMPARE"
    expect_refusal './none is no program' "$COMPARE" ./none
    expect_refusal 'from 1 to 10' "$COMPARE" "$NIFS" --instances 11
    expect_refusal '-T must be one of [50,250,500,750,1000]' "$COMPARE" "$NIFS" -T 7
}

run_tests
