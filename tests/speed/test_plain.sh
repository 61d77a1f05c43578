#!/usr/bin/env bash
# The plain baselines against certified optima, the prover and the simulation.
# shellcheck source=tests/common/testing.sh
source "$(dirname "$0")/../common/testing.sh"

SPEED=${NIFS%/*}/bench/speed

optimum_of() { sed -n 's/^bound //p' "$NIFS_SOURCE/results/certificates/$1.txt"; }

# expect_true_makespan INSTANCE: the sequence in `out` has the makespan there.
expect_true_makespan() {
    expect_equal "$(nifs eval "$1" "$(sed '1d; s/ /,/g' out)")" "$(sed '2d; s/ .*//' out)"
}

# exact MODE SECONDS INSTANCE: sets $answer to the makespan and whether that is proved.
exact() {
    nifs instance "$3" --format matrix | "$SPEED/plain-exact" "$1" "$2" >out
    expect_true_makespan "$3"
    answer=$(head -n 1 out | cut -d' ' -f1,2)
}

test_ig_ls_reports_true_makespans() {
    local jobs machines
    for jobs in 1 3 30; do
        for machines in 1 2 13; do
            nifs generate --jobs $jobs --machines $machines --seed 12345 >i.txt
            "$SPEED/plain-ig-ls" $jobs $machines 12345 0.01 >out
            expect_true_makespan i.txt
        done
    done
}

# NEH gives 2266. The random numbers are fixed, so more time only ever helps.
test_ig_ls_reaches_an_optimum() {
    local seconds makespan iterations cells
    for seconds in 0.1 1 20; do
        "$SPEED/plain-ig-ls" 20 10 587595453 $seconds >out
        read -r makespan iterations cells <out
        [ "$makespan" != "$(optimum_of ta011)" ] || break
    done
    expect_equal "$makespan" "$(optimum_of ta011)"
    # It is the IG_LS of nifs if an iteration costs as many cells.
    nifs solve ta011 -T 5 --json |
        jq -e "(.work / .iterations) / ($cells / $iterations) | . > 0.9 and . < 1.1"
}

test_both_exact_searches_prove_the_certified_optima() {
    local mode name answer
    for mode in bb beam; do
        for name in ta001 ta003 ta011 ta031 ta041; do
            exact $mode 250 $name
            expect_equal "$answer" "$(optimum_of $name) 1"
        done
    done
}

test_both_agree_with_the_prover_on_odd_shapes() {
    local mode size times answer
    for size in 1x1 1x4 2x3 6x1 7x2 9x12; do
        for times in uniform job-correlated; do
            nifs generate --jobs "${size%x*}" --machines "${size#*x}" --times $times --seed 777 >i.txt
            for mode in bb beam; do
                exact $mode 250 i.txt
                expect_equal "$answer" "$(nifs prove i.txt --jobs 1 | sed -n 's/^makespan *//p') 1"
            done
        done
    done
}

test_a_search_cut_short_has_a_sequence_and_no_proof() {
    local mode answer
    for mode in bb beam; do
        exact $mode 0.000001 ta081
        expect_equal "${answer#* }" 0
    done
}

test_bad_input_is_refused() {
    expect_refusal Usage "$SPEED/plain-ig-ls" 20 0 1 1
    expect_refusal Usage "$SPEED/plain-exact" tree 1
    expect_refusal 'must start with the jobs' "$SPEED/plain-exact" bb 1 <<<'0 2'
    expect_refusal 'job 2 has no time from 0 to 1000000000 on machine 2' \
        "$SPEED/plain-exact" bb 1 <<<'2 2 1 2 3'
    expect_refusal 'must add up to less' "$SPEED/plain-exact" bb 1 <<<'1 2 1000000000 1000000000'
}

test_another_program_takes_the_place_of_a_plain_one() {
    printf '#!/bin/sh\necho 1379 1 5 0.1\n' >wrong
    chmod +x wrong
    expect_status 1 "$SPEED/nifs-speed" --only proofs --exact-baseline ./wrong
    expect_contains err 'ta001: not all prove the same optimum'
    expect_status 1 "$SPEED/nifs-speed" --only sizes -T 0.01 --baseline false
    expect_contains err 'false: it failed'
}

run_tests
