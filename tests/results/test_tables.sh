#!/usr/bin/env bash
# Other people's tables of results, and one instance under several names.
# shellcheck source=tests/report/library.sh
source "$(dirname "$0")/../report/library.sh"

TABLES=$NIFS_SOURCE/tests/results/data

# expect_runs FOLDER RUN...: the report's runs, each as algorithm,instance,T,replication,makespan.
expect_runs() { expect_equal "$(tail -n +2 "$1/runs.csv" | cut -d, -f1,2,5,6,8 | xargs)" "${*:2}"; }

# table LINE...: reports on t.csv with these lines, into r.
table() {
    printf '%s\n' "$@" >t.csv
    report r t.csv
}

# bad_table TEXT LINE...
bad_table() {
    printf '%s\n' "${@:2}" >t.csv
    refused "$1" t.csv
}

test_a_column_per_algorithm() {
    report r "$TABLES/wide.csv"
    expect_runs r NEH,ta001,,1,1413 NEH,ta002,,1,1463 NEH,ta011,,1,2266 IG,ta001,,1,1383 \
        IG,ta002,,1,1387 IG,ta011,,1,2196 Mine,ta001,,1,1380 Mine,ta002,,1,1390 Mine,ta011,,1,2188
    expect_contains err "these rows are left out, as they are averages, totals or remarks: 'Average' (line 5)"
    expect_contains err "these columns are read as algorithms: NEH, IG, Mine"
    report again r/runs.csv
    expect_same_files again/summary.csv r/summary.csv
}

test_other_columns_are_no_algorithms() {
    table 'No.,Name,Size,BKS,Best,LB,Baseline,IG time,2-opt,RPD (%),Note,Mean' \
        1,a,20x5,90,91,80,100,7,101,0,fine,100.5 2,b,20x5,90,91,80,110,8,-,1,,110
    expect_runs r Baseline,a,,1,100 Baseline,b,,1,110 2-opt,a,,1,101
    expect_contains err "left out, as they hold no makespans of runs: No., Size, BKS, Best, LB, IG time, RPD (%), Note, Mean"
    table ',A,B' a,10,11
    expect_runs r A,a,,1,10 B,a,,1,11
    table instance,T,run,A,B a,5,1,10,11 a,5,2,12,13
    expect_runs r A,a,5,1,10 A,a,5,2,12 B,a,5,1,11 B,a,5,2,13
    bad_table "line 3: B must be a whole number from 0 up, not '13.5'" instance,A,B a,10,11 b,12,13.5
    bad_table "B must be a whole number from 0 up, not '1l' (line 2)" instance,A,B a,10,1l b,12,13
    bad_table "no column holds makespans: B must be a whole number" instance,B a,1.380
    bad_table "B is '1.380', which may be thousands or decimals" 'instance;A;B' 'a;1390;1.380'
    bad_table "'Count' is under a fifth of another column" instance,Count,A a,1,100 b,2,110
}

test_a_column_of_references_does_not_hide_the_algorithms() {
    table 'Instance,NEH,Best insertion,IG-best,Best Cmax,Opt. value,Minimum,Total' a,12,11,10,10,9,10,33
    expect_runs r NEH,a,,1,12 'Best insertion,a,,1,11' IG-best,a,,1,10
    table 'Instance,Best Cmax,Worst Cmax' a,10,12
    expect_runs r t,a,,1,10
    table instance,makespan,NEH,IG a,10,12,11
    expect_contains err "these columns are left out: NEH, IG"
}

test_a_column_per_replication() {
    table 'Instance,Method,Run 1,Run 2,Best,Avg' a,A,10,12,10,11 a,B,13,14,13,13.5
    expect_runs r A,a,,1,10 A,a,,2,12 B,a,,1,13 B,a,,2,14
}

test_a_file_per_algorithm() {
    printf '%s\n' instance,Cmax,Foo a,10,1 >Ours.csv
    printf '%s\n' instance,best,avg a,11,11.5 >Theirs.txt
    report r Ours.csv Theirs.txt
    expect_runs r Ours,a,,1,10 Theirs,a,,1,11
    expect_contains err "Ours.csv has no column 'algorithm'"
}

test_no_T_and_no_replication() {
    local table=$TABLES/no_T_no_replication.csv
    report r "$table" "$table"
    expect_runs r IG,ta001,,1,1383 IG,ta001,,2,1380 IG,ta002,,1,1387 IG,ta002,,2,1389 \
        Mine,ta001,,1,1380 Mine,ta001,,2,1380 Mine,ta002,,1,1390 Mine,ta002,,2,1387
    expect_contains err "The input states no T"
    table alg,inst,seed,obj A,a,7,10 A,a,3,11 B,a,3,12 B,a,7,13
    expect_runs r A,a,,1,11 A,a,,2,10 B,a,,1,12 B,a,,2,13
    bad_table "both 'objective' and 'Cmax' may be the makespan" method,name,objective,Cmax A,a,1,2
}

test_seconds_in_a_column_t_are_named_as_the_cause() {
    local cause="In t.csv, the column 't' is read as T, the time factor of the budget. If it holds seconds"
    bad_table "at the same T. $cause" instance,algorithm,makespan,t a,A,10,0.51 a,B,11,0.72
    bad_table "line 2: T must be above 0. $cause" instance,algorithm,makespan,t a,A,10,0.00 a,B,11,0.72
    bad_table "line 1: two columns are named 'T'. $cause" instance,T,makespan,t a,5,10,0.51
    bad_table "line 1: two columns are named 'T'. $cause" instance,A,t,B,t a,10,0.51,11,0.72
    bad_table "has the fewest" instance,algorithm,makespan,t a,A,10,50 b,B,11,50
    table instance,algorithm,makespan,t a,A,10,50 a,B,11,50
    expect_runs r A,a,50,1,10 B,a,50,1,11
    expect_contains err "$cause"
    table instance,A,cpu_seconds,B,cpu_seconds a,10,0.51,11,0.72
    expect_runs r A,a,,1,10 B,a,,1,11
}

test_runs_without_a_T_stand_at_every_T() {
    table "$HEADER" A,a,1,1,100 A,a,2,1,80 NEH,a,,,120
    expect_runs r A,a,1,1,100 A,a,2,1,80 NEH,a,,1,120
    expect_contains r/summary.csv NEH,1,1,1,0,20,
    expect_contains r/summary.csv NEH,2,1,1,0,50,
    expect_contains err "The T of 1 of the 3 runs is not stated"
}

test_rows_of_averages_are_left_out() {
    table method,instance,run,makespan A,mean,1,10 A,mean,2,11 A,mean,avg,10.5 'A,Grand total,,21' \
        Average,,,10.5 'Source: our own runs'
    expect_runs r A,mean,,1,10 A,mean,,2,11
    expect_contains err "'avg' (line 4), 'Grand total' (line 5), 'Average' (line 6), 'Source: our own runs' (line 7)"
}

test_averages_are_no_algorithm_and_all_is_no_instance() {
    table instance,algorithm,makespan a,A,10 a,B,12 a,Average,11 All,A,10 All,B,12
    expect_runs r A,a,,1,10 B,a,,1,12
    expect_contains err "'Average' (line 4), 'All' (line 5), 'All' (line 6)"
    table "$HEADER" Mean,all,1,1,10
    expect_runs r Mean,all,1,1,10
}

test_an_algorithm_run_once_meets_every_replication() {
    table "$HEADER" A,a,1,1,100 A,a,1,2,50 NEH,a,1,1,100
    expect_contains r/summary.csv NEH,1,1,
    expect_equal "$(grep ^NEH r/summary.csv | cut -d, -f5,6)" 50,50
    table "$HEADER,method" A,a,1,1,100, A,a,1,2,50, B,a,1,1,100,ig_ls
    expect_equal "$(grep ^B r/summary.csv | cut -d, -f5,6)" 100,0
}

test_spellings_of_a_built_in_name_are_one_instance() {
    table algorithm,instance,makespan A,ta11,2300 B,Ta011,2310 C,ta011.txt,2320
    expect_runs r A,ta011,,1,2300 B,ta011,,1,2310 C,ta011,,1,2320
    table algorithm,instance,n,m,makespan A,ta1,10,3,500 A,ta001,20,5,1400
    expect_runs r A,ta001,,1,1400 A,ta1,,1,500
    expect_contains err "ta1 is not taken for the built-in ta001, whose size is 20x5"
    bad_table "two different results for one run" "$HEADER" A,ta11,1,1,2300 A,ta011,1,1,2301
}

test_a_file_with_a_built_in_checksum_is_that_instance() {
    nifs instance ta011 >copy.txt
    local neh='"algorithms": [{"name": "NEH", "algorithm": "neh"}]'
    experiment file '"instances": ["copy.txt"], '"$neh"
    experiment both '"instances": ["copy.txt", "ta011"], '"$neh"
    printf '%s\n' "$HEADER" X,Ta11,{10,50},{1,2},2400 >t.csv
    report r file t.csv
    expect_contains r/instances.csv NEH,ta011,10,2,
    expect_contains r/instances.csv X,ta011,10,2,
    expect_lacks err unfinished
    report r both
    expect_equal "$(tail -n +2 r/instances.csv | cut -d, -f1-4 | xargs)" "NEH,ta011,10,4 NEH,ta011,50,4"
    expect_lacks err unfinished
    report again r/runs.csv
    expect_same_files again/runs.csv r/runs.csv
    cut -d, -f1-11 r/runs.csv >short.csv
    expect_status 0 nifs verify both --against r/runs.csv
    expect_contains out "8 of 8 makespans equal"
    expect_status 0 nifs verify both --against short.csv
    expect_contains out "8 of 8 makespans equal"
}

test_a_plain_table_of_references() {
    printf '%s\n' instance,A Ta001,1383 Ta011,2196 >t.csv
    printf '%s\n' 'Name;UB' 'ta1;1383' 'ta11;2196' 'Average;1789,5' >theirs.csv
    printf '%s\n' instance,A Ta001,2766 Ta011,2196 >worse.csv
    local table
    for table in "$TABLES/reference_bks.csv" theirs.csv; do
        report r worse.csv --reference "$table"
        expect_equal "$(grep ^A r/summary.csv | cut -d, -f5,6)" 50,50
        report r worse.csv --reference known --best-known "$table"
        expect_equal "$(grep ^A r/summary.csv | cut -d, -f5,6)" 50,50
    done
}

test_a_damaged_instance_copy_is_not_passed_over() {
    printf '%s\n' '3 2' '1 2 4' '3 5 1' >two.txt
    experiment runs '"instances": ["two.txt"], "algorithms": [{"name": "NEH", "algorithm": "neh"}]'
    edit runs/instances/*.txt 's/5/6/'
    report r runs
    expect_contains err "The makespans on two.txt cannot be checked against their sequences"
}

test_a_change_of_code_is_noticed() {
    table "$HEADER,code_checksum" A,a,1,1,10,aa A,a,1,2,10, B,a,1,1,10,aa B,a,1,2,10,bb
    expect_contains err "The runs of B come from different versions of its code"
    expect_lacks err "runs of A"
}

run_tests
