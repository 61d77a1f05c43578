#!/usr/bin/env bash
# An experiment may grow, but what a name means may not change.
# shellcheck source=tests/run/helpers.sh
source "$(dirname "$0")/helpers.sh"

readonly IG='{"name": "IG", "algorithm": "ig_ls"}' HE='{"name": "HE", "algorithm": "he_nifs"}'

test_growing_does_only_the_new_runs() {
    experiment
    nifs run e.json --out o
    fingerprint o >before
    experiment 'instances="ta021", "ta011", "ta001"' T="0.05, 0.1" replications=3 \
        "algorithms=\"neh\", $HE, $IG"
    expect_status 0 nifs run e.json --out o
    expect_contains err "8 done, 46 to do"
    expect_equal "$(fingerprint o | grep -cFf before)" 8
    expect_as_unbroken o
}

test_shrinking_loses_nothing() {
    experiment
    nifs run e.json --out o
    experiment replications=1 "algorithms=$IG"
    expect_status 0 nifs run e.json --out o
    expect_contains err "also holds 6 records"
    expect_status 0 nifs status o --check
    expect_equal "$(record_count o)" 8
    experiment 'algorithms={"name": "HE", "algorithm": "neh"}'
    expect_refusal "algorithm HE: it was he_nifs and is now neh" nifs run e.json --out o
}

test_a_changed_meaning_is_refused_with_the_difference() {
    nifs instance ta001 >mine.txt
    refused() {
        experiment 'instances="mine.txt"' "${@:2}"
        expect_refusal "$1" nifs run e.json --out o --dry-run
        expect_refusal "$1" nifs run e.json --out o
        expect_contains err "nifs redo o NAME"
        diff -r before o
    }
    experiment 'instances="mine.txt"'
    nifs run e.json --out o
    cp -R o before
    refused "the seed was 1 and is now 2" seed=2
    refused "the seed was 1 and is now 2" seed=2 T=0.2 'algorithms="neh"'
    refused "the clock was work and is now cpu" clock=cpu
    refused "the scale was 1 and is now 0.5" scale=0.5
    refused "algorithm IG: destroy was 4 and is now 6; temperature was 0.4 and is now 0.5" \
        'algorithms={"name": "IG", "algorithm": "ig_ls",
                     "parameters": {"destroy": 6, "temperature": 0.5}}'
    nifs instance ta002 >mine.txt
    refused "instance mine.txt has other contents"
    rm o/manifest.json before/manifest.json
    refused "instance mine.txt has other contents"
    refused "come from another seed than 2" seed=2
}

test_the_same_meaning_in_other_words_is_no_change() {
    nifs instance ta001 >mine.txt
    experiment 'instances="mine.txt"'
    nifs run e.json --out o
    nifs instance ta001 --format matrix >mine.txt
    experiment 'instances="./m*.txt"' T=1e-1 scale=1.0 \
        "algorithms=$HE"', {"name": "IG", "algorithm": "ig_ls", "parameters": {"destroy": 4.0}}'
    expect_status 0 nifs run "$PWD/e.json" --out o
    expect_contains err "4 done, 0 to do"
}

test_redo_keeps_the_old_records() {
    nifs instance ta001 >mine.txt
    experiment 'instances="mine.txt", "ta011"'
    nifs run e.json --out o
    mv o/runs/IG/ta011/T0.1-r1.json o/runs/stray.json
    fingerprint o | grep /HE/ >others
    expect_refusal "no record of an algorithm named 'ig'; it has HE, IG" nifs redo o ig
    expect_status 0 nifs redo o IG
    expect_contains out "Moved 4 records of IG to o/superseded/IG."
    expect_equal "$(fingerprint o)" "$(cat others)"
    expect_status 0 nifs verify o/superseded/IG --replay
    expect_contains out "Replayed 4 of 4"

    experiment 'instances="mine.txt", "ta011"' \
        'algorithms={"name": "IG", "algorithm": "ig_ls", "parameters": {"destroy": 6}}, '"$HE"
    expect_status 0 nifs run e.json --out o
    expect_contains err "4 done, 4 to do"
    expect_as_unbroken o
    expect_status 0 nifs redo o IG
    expect_equal "$(record_count o/superseded/IG) $(record_count o/superseded/IG.2)" "4 4"
}

test_records_of_another_commit_are_pointed_out() {
    experiment
    nifs run e.json --out o
    expect_status 0 nifs run e.json --out o
    expect_lacks err "nifs redo"
    edit o/runs/IG/ta001/T0.1-r1.json 's/"commit": ".*"/"commit": "0123"/'
    expect_status 0 nifs run e.json --out o
    expect_contains err "nifs redo o NAME"
}

test_a_later_format_is_refused_and_left_alone() {
    experiment
    nifs run e.json --out o
    for file in o/runs/IG/ta001/T0.1-r1.json o/manifest.json; do
        edit $file 's/"format": 1/"format": 2/'
        expect_refusal "$file: it has format 2" nifs run e.json --out o
    done
    [ ! -e o/damaged ] || fail "something was set aside"
}

# The folder is as release 1.0.0 wrote it. Never regenerate it: every later release must open it.
test_a_folder_of_the_first_release_opens_whole() {
    cp -R "$NIFS_SOURCE/tests/run/release-1.0.0/." .
    expect_status 0 nifs verify folder
    expect_contains out "Checked 6 records"
    expect_status 0 nifs run experiment.json --out folder
    expect_contains err "6 done, 0 to do"
    diff -r "$NIFS_SOURCE/tests/run/release-1.0.0/folder/runs" folder/runs
    expect_status 0 nifs status folder --check --json
    expect_equal "$(sed -n 's/^  "\([a-z_]*\)".*/\1/p' out | head -n 11 | xargs)" \
        "name planned done missing failed damaged unplanned running workers seconds_left failures"
    PATH=/nowhere expect_status 0 nifs report folder --out report
    expect_equal "$(grep -c ',cpu,' report/runs.csv)" 6
}

run_tests
