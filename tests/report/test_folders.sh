#!/usr/bin/env bash
# Reports of real run folders.
# shellcheck source=tests/report/library.sh
source "$(dirname "$0")/library.sh"

SMALL='"instances": ["ta001-ta002"], '$BOTH

test_a_saved_table_gives_the_report_of_its_folder() {
    experiment e '"name": "mine", "seed": 7, "baseline": "HE-NIFS", "instances": ["ta001-ta010"], '"$BOTH"
    report from_folder "$PWD/e"
    report from_table from_folder/runs.csv
    diff -r -x traces.csv -x 'convergence.*' -x '*target*' -x tables.tex -x report.md from_folder from_table >&2
    expect_same_files <(sed '/^### Time to target/,/^The results for each/d' from_folder/report.md |
        grep -v -i -e convergence -e target | cat -s) <(grep -v '^The results for each' from_table/report.md | cat -s)
    expect_contains from_table/report.md "Baseline HE-NIFS: he_nifs, population=500"
    expect_contains from_table/report.md "Experiment's seed: 7."
    expect_contains from_table/report.md "Success: "
    expect_lacks from_table/report.md ": not recorded"
    expect_lacks from_folder/report.md "$PWD"
    expect_lacks err "What is kept"
    report from_folder from_folder/runs.csv --target 1
    expect_contains err "not this one's: traces.csv, time_to_target.csv, table_target.tex, the "
    expect_contains err "--target has no effect"
    ls from_folder/{traces.csv,convergence.gp,time_to_target.{csv,gp},table_target.tex}
    expect_contains from_folder/report.md "(convergence.svg)"
    expect_contains from_folder/report.md "this is kept from the report of their records"
    report from_folder "$DATA/runs.csv"
    expect_equal "$(find from_folder -name traces.csv -o -name 'convergence.*' -o -name '*target*')" ""
}

test_shards_are_reported_together() {
    experiment whole "$SMALL"
    experiment one '"name": "e", '"$SMALL" --shard 1/2
    experiment two '"name": "e", '"$SMALL" --shard 2/2
    report expected whole
    report actual one two
    expect_table actual/summary.csv <(cut -d, -f1-8 expected/summary.csv)
    expect_same_files actual/traces.csv expected/traces.csv
    expect_contains actual/report.md "Nothing."
    report half one
    expect_contains half/report.md "The experiment e is unfinished"
    expect_no_nan half
}

test_runs_on_another_clock_or_scale_do_not_count_for_an_experiment() {
    local change
    experiment e '"instances": ["ta001"], '"$BOTH"
    for change in 's/"scale": 0.001/"scale": 0.002/' 's/"scale": 0.001/"scale": 0.001, "clock": "cpu"/'; do
        sed "$change" e.json >other.json
        rm -rf other
        expect_status 0 nifs run other.json --out other
        report r e other --clock work --scale 0.001
        expect_contains r/report.md "The experiment other is not shown whole: this report has 0 of its 8 runs."
    done
}

test_damaged_records_are_skipped_and_named() {
    printf '3 2\n0 5 1 6\n0 7 1 1\n0 2 1 9\n' >own.txt
    experiment e '"instances": ["ta001-ta002", "own.txt"], '"$BOTH"
    local folder=e/runs/IG_LS/ta001
    : >$folder/T10-r1.json
    head -c 100 $folder/T50-r1.json >$folder/T10-r2.json
    head -c 100 /dev/zero >$folder/T50-r1.json
    edit $folder/T50-r2.json 's/"makespan": *[0-9]+/"makespan": 1379/'
    edit e/runs/IG_LS/own*/T50-r2.json 's/"makespan": *[0-9]+/"makespan": 3/'
    report r e
    expect_contains err "runs/IG_LS/ta001/T10-r1.json: it is empty"
    expect_contains r/report.md "T10-r2.json"
    expect_contains r/report.md "T50-r1.json: it holds NUL bytes"
    expect_contains r/report.md "T50-r2.json: the makespan is given as 1379, but the sequence takes"
    expect_contains r/report.md "the makespan is given as 3, but"
    expect_contains r/report.md "this report has 19 of its 24 runs"
    expect_contains r/report.md "5 blocks of 12"
}

test_a_folder_of_damaged_records_says_so() {
    mkdir -p e/runs
    : >e/runs/a.json
    refused "no usable data" e
    expect_contains err "runs/a.json: it is empty"
}

test_doubtful_timed_runs_are_warned_of() {
    local header=$HEADER,clock,cpu_seconds,wall_seconds,processor,kernel,build_type,commit
    printf '%s\n' "$header" A,a,1,1,10,cpu,1,1.1,P,avx2,release,c1 B,a,1,1,10,cpu,1,1,P,avx2,release,c1 >runs.csv
    report r runs.csv
    expect_lacks r/report.md doubt
    printf '%s\n' "$header" A,a,1,1,10,cpu,1,3,P,avx2,release,c1 B,a,1,1,10,cpu,1,1,Q,scalar,debug,c2 >runs.csv
    report r runs.csv
    expect_contains err "different processors (P and Q)"
    expect_contains r/report.md "different kernels (avx2 and scalar)"
    expect_contains err "different commits (c1 and c2)"
    expect_contains r/report.md "unoptimised or sanitized build made 1 of the 2 runs"
    expect_contains r/report.md "wall time was far above CPU time in 1 of the 2 runs"
    edit runs.csv s/,cpu,/,work,/
    report r runs.csv
    expect_lacks r/report.md doubt
}

# trace ALGORITHM REPLICATION MAKESPAN TRACE: a record on an instance that is not at hand.
trace() {
    mkdir -p e/runs
    echo '{"format": 1, "algorithm": "'"$1"'", "instance": "x", "jobs": 2, "machines": 2, "T": 5,
        "replication": '"$2"', "seed": 1, "clock": "work", "scale": 1, "makespan": '"$3"',
        "sequence": [1, 2], "work": 9, "iterations": 1, "cpu_seconds": 0, "wall_seconds": 0,
        "trace": '"$4"'}' >"e/runs/$1$2.json"
}

test_curves_follow_the_traces() {
    trace A 1 100 '[[550000, 0.55, 120], [800000, 0.8, 110], [1200000, 1.2, 100]]'
    trace A 2 104 '[[650000, 0.65, 130], [850000, 0.85, 104]]'
    trace B 1 102 '[[1500000, 1.5, 102]]'
    trace B 2 102 '[[100000, 0.1, 102]]'
    report r e
    expect_equal "$(head -n 1 r/traces.csv)" evaluations,value,function,algorithm,dimension,run
    expect_equal "$(sed -n 's/,x,A (T=5),2,/:/p' r/traces.csv | tr '\n' ' ')" \
        "700,120:1 800,110:1 900,110:1 1000,100:1 700,130:2 800,130:2 900,104:2 1000,104:2 "
    expect_equal "$(awk '/^[0-9]/ { printf "%s:%s ", $1, $2 }' r/convergence.gp)" \
        "70:25 80:20 90:7 100:2 100:2 "
    # Each wins one block, and loses the other by just under or exactly 2%.
    expect_equal "$(awk '/^[0-9]/ && $2 != last { printf "%.1f:%s ", $1, $2; last = $2 }' r/profile.gp)" \
        "1.0:50 2.0:100 1.0:50 2.0:100 "
}

test_an_instance_under_two_names_has_distinct_series() {
    nifs instance ta001 >copy.txt
    experiment e '"instances": ["ta001"], "algorithms": ["ig_ls"]'
    experiment f '"instances": ["copy.txt"], "algorithms": ["ig_ls"]'
    report r e f
    expect_equal "$(sed -n 's/^1000,.*T=10),20,//p' r/traces.csv | tr -d '\n')" 1234
}

# The budget is 10 ms. After 2 ms and 20 cells came the last tick, and the end after 2.09 ms and 29.
test_a_timed_run_that_ends_early_is_dated_by_its_end() {
    trace A 1 100 '[[3, 0, 100]]'
    edit e/runs/A1.json 's/"work", /"cpu", /; s/"cpu_seconds": 0/"cpu_seconds": 0.00009/'
    trace B 1 100 "[[23, 0.2, 100]], \"ticks\": [$(seq -s , 20)]"
    edit e/runs/B1.json 's/"work", /"cpu", /; s/"work": 9/"work": 29/; s/"cpu_seconds": 0/"cpu_seconds": 0.00209/'
    report r e
    expect_table r/time_to_target.csv <(printf '%s\n' algorithm,seconds A,0.00003 B,0.00203) 1e-6
}

test_no_series_of_the_traces_has_a_single_point() {
    trace A 1 100 '[[1500000, 1.5, 100]]'
    report r e
    expect_equal "$(tail -n +2 r/traces.csv | cut -d, -f1,2 | tr '\n' ' ')" "1000,100 1001,100 "
}

# 1234 cells are 12.34 microseconds, here of a budget of 2000 seconds.
test_time_to_target_on_the_work_clock_is_the_exact_work() {
    trace A 1 100 '[[1234, 0, 100]]'
    edit e/runs/A1.json 's/"T": 5/"T": 1000000/'
    report r e --target 0
    expect_table r/time_to_target.csv <(printf '%s\n' algorithm,seconds A,0.00001234) 2e-4
    expect_lacks err "--target"
    expect_contains r/report.md "a construction may take longer than the budget"
}

test_the_pareto_front_names_what_it_lacks_and_doubts() {
    local header=$HEADER,clock,method,cpu_seconds,wall_seconds,build_type,commit text
    printf '%s\n' "$header" A,a,1,1,10,work,neh,1,1,release,c1 B,a,1,1,9,work,neh,2,2,release,c1 \
        C,a,1,1,8,work,ig_ls,3,3,release,c1 >runs.csv
    report r runs.csv
    for text in inflate commits cpu_seconds; do expect_lacks r/report.md $text; done
    edit runs.csv 's/2,2,release,c1/2,9,release,c1/; s/3,3,release,c1/,,release,c2/; s/release/debug/'
    report r runs.csv
    expect_contains err "wherever a run lacks cpu_seconds: C."
    for text in "lacks cpu\\_seconds: C." "build made 3 of the 3 runs" "CPU time in 1 of the 3 runs" \
        "timed by different commits"; do
        expect_contains r/table_pareto.tex "$text"
    done
    grep -q '^Deviation against CPU time.*different commits' r/report.md || fail "no caveat at the figure"
}

# The budget is 2 seconds at T = 1000.
test_a_run_from_another_t_has_no_share_of_the_budget() {
    printf '%s\n' "$HEADER,jobs,machines,scale,method,cpu_seconds" A,a,1000,1,10,2,2,1,neh,1 \
        {B,C},a,{1000,2000},1,9,2,2,1,ig_ls,2 >runs.csv
    report r runs.csv
    expect_equal "$(sed -n '/^### CPU time/,/Pareto/p' r/report.md | tr -d ' ' |
        awk -F '|' '$3 == "A" && NF == 8 { printf "%s;", $7 }')" "50.0;;"
    expect_contains r/report.md "(Wilcoxon's test, Holm's correction over all pairs at all T)"
}

run_tests
