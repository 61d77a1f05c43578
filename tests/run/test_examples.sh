#!/usr/bin/env bash
# The worked examples of docs/experiments.md, run as they stand, and nifs compare.
# shellcheck source=tests/run/helpers.sh
source "$(dirname "$0")/helpers.sh"

# example NAME: the fenced block that follows the comment <!-- example: NAME -->.
example() {
    awk -v mark="<!-- example: $1 -->" '
        $0 == mark { found = 1 }
        found && /^```/ { if (++fences == 2) exit; next }
        fences == 1' "$NIFS_SOURCE/docs/experiments.md" | grep .
}

# With nothing else on the path, gnuplot is left out, which keeps the tests quick.
run_example() {
    example "$1" >example.sh
    mkdir -p bin
    ln -sf "$NIFS" bin/nifs
    expect_status 0 env PATH="$PWD/bin" "$BASH" -e example.sh
}

test_the_sweep() {
    example sweep.json >sweep.json
    run_example sweep
    expect_equal "$(record_count results/sweep)" 40
    expect_equal "$(cut -d, -f1,2 results/sweep/pairs.csv | xargs)" \
        "algorithm,baseline IG:destroy=2,IG_LS IG:destroy=6,IG_LS IG:destroy=8,IG_LS"
    expect_contains out "Replayed 5 of 40 runs: 5 gave the same"
}

test_the_comparison() {
    mkdir temporary
    TMPDIR=$PWD/temporary run_example compare
    expect_contains out "ig_ls:destroy=6"
    expect_contains out "the baseline ig_ls"
    expect_equal "$(ls -A temporary)" ""
}

test_compare_finds_that_search_beats_construction() {
    PATH=/nowhere expect_status 0 nifs compare neh ig_ls:destroy=3,temperature=0.5 \
        --instances ta011-ta020 -T 1 --replications 1 --out o
    expect_contains out "better than the baseline neh"
    expect_contains o/manifest.json '"destroy": 3, "temperature": 0.5'
    expect_status 0 nifs verify o
}

test_compare_refuses_what_is_wrong() {
    expect_refusal "destory" nifs compare ig_ls ig_ls:destory=6
    expect_refusal "ig_ls:destroy=0" nifs compare ig_ls ig_ls:destroy=0
    expect_refusal "used twice" nifs compare ig_ls ig_ls
    expect_refusal "ta200" nifs compare neh ig_ls --instances ta200
    expect_refusal "sundial" nifs compare neh ig_ls --clock sundial
}

run_tests
