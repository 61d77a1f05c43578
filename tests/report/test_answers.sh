#!/usr/bin/env bash
# The report's numbers against SciPy's, R's, and ones worked out on paper.
# shellcheck source=tests/report/library.sh
source "$(dirname "$0")/library.sh"

test_summary_and_pairs_are_scipys() {
    report r "$DATA/runs.csv"
    expect_table r/summary.csv "$DATA/scipy_summary.csv"
    expect_table r/pairs.csv "$DATA/scipy_pairs.csv"
    expect_contains r/report.md "4 blocks of 540"
    expect_contains out "48.3  41.5 to 55.1  0.1050  0.0726 to 0.1373"
}

test_ranks_and_friedman_are_rs() {
    report r "$DATA/runs.csv"
    expect_table r/summary.csv "$DATA/r_summary.csv"
    expect_table r/friedman.csv "$DATA/r_friedman.csv"
    expect_table r/summary_fixed.csv "$DATA/r_summary_experiment.csv"
}

test_fixed_references_are_rs() {
    report r "$DATA/runs.csv" --reference experiment
    expect_table r/summary.csv "$DATA/r_summary_experiment.csv"
    report r "$DATA/runs.csv" --reference "$DATA/reference.csv"
    expect_table r/summary.csv "$DATA/r_summary_file.csv"
    expect_table r/pairs.csv "$DATA/r_pairs_file.csv"
    expect_contains r/report.md "reference.csv has no makespan for 10 of the 60 instances"
    expect_lacks r/report.md "$DATA"
}

test_size_classes_are_rs() {
    awk -F, '{ print $0 "," (NR == 1 ? "jobs,machines" : 10 * (1 + substr($2, 5) % 3) ",5") }' \
        "$DATA/runs.csv" >sized.csv
    report r sized.csv
    expect_table r/summary_by_size.csv "$DATA/r_summary_by_size.csv"
    expect_table r/pairs_by_size.csv "$DATA/r_pairs_by_size.csv"
}

test_numbers_of_the_claims_are_rs() {
    sed 's/^base,/IG_LS,/; s/^rival_1,/HE-NIFS,/' "$DATA/runs.csv" >named.csv
    report r named.csv --baseline rival_2 --reference experiment
    expect_table r/claims.csv "$DATA/r_claims.csv"
    expect_contains r/report.md "does not record the parameters"
}

test_sentences_say_who_by_how_much_and_how_sure() {
    report r "$DATA/runs.csv"
    expect_contains r/report.md "rival_2 is worse than the baseline base at T = 50 and 250: its mean deviation is higher by 0.0081 to 0.22 percentage points (Holm-corrected p up to 0.0011). There is no significant difference between rival_2 and the baseline base at T = 1000."
    expect_lacks r/report.md "equal"
    expect_contains r/report.md "| 50 | base | 60 | **48.3** | 41.5 to 55.1 | **0.1050** |"
    expect_contains r/table_summary.tex '0.3217\rlap{$^{\uparrow}$}'
    report r "$DATA/runs.csv" --baseline rival_2
    expect_contains r/report.md "base is better than the baseline rival_2 at T = 50 and 250"
    expect_contains r/table_summary.tex '\textbf{0.1050}\rlap{$^{\downarrow}$}'
    expect_contains r/table_summary.tex 'baseline rival\_2'
}

test_ranks_and_mean_that_disagree_name_no_winner() {
    awk -v header="$HEADER" 'BEGIN { print header
        for (i = 1; i <= 30; i++) print "A,i" i ",1,1," 1000 + i "\nB,i" i ",1,1," (i == 1 ? 2000 : 999 + i) }' >runs.csv
    report r runs.csv
    expect_contains r/report.md "the rank test and the mean disagree"
    expect_lacks r/report.md "is better than"
}

test_cpu_time_is_summed_and_held_against_the_budget() {
    printf '%s\n' "$HEADER,cpu_seconds,scale" A,ta001,50,1,1400,1,2 A,ta001,50,2,1400,2,2 \
        B,ta001,50,1,1400,6,2 B,ta001,50,2,1400,6,2 >runs.csv
    report r runs.csv
    expect_contains r/report.md "| 50 | A | 2 | 3.00 | 1.50 | 30.0 |"
    expect_contains r/report.md "B used 4.0 times the CPU time of the baseline A"
}

test_cpu_times_from_unlike_setups_are_doubted() {
    local column doubt="may not compare the algorithms' speed"
    for column in processor kernel build_type; do
        printf '%s\n' "$HEADER,cpu_seconds,clock,$column" A,a,1,1,10,1,work,x B,a,1,1,10,2,work,x >runs.csv
        report r runs.csv
        expect_lacks r/report.md "$doubt"
        edit runs.csv '/^B/s/x$/y/'
        report r runs.csv
        expect_contains r/report.md "$doubt"
    done
}

# Six losses give p = 1/32: significant alone, but not as one of two comparisons.
test_the_answer_says_when_significance_is_out_of_reach() {
    local i
    for i in 1 2 3 4 5 6; do printf '%s\n' "A,i$i,1,1,100" "B,i$i,1,1,10$i"; done >rows
    { echo "$HEADER" && cat rows; } >runs.csv
    report r runs.csv
    expect_contains r/report.md "B is worse"
    expect_lacks r/report.md "So few instances"
    sed s/,1,1,/,2,1,/ rows >>runs.csv
    report r runs.csv
    expect_contains r/report.md "no significant difference"
    expect_contains r/report.md "even winning on all of them need not be significant"
}

test_missing_seeds_are_told_apart() {
    printf '%s\n' "$HEADER,seed" A,a,1,1,10, >runs.csv
    report r runs.csv
    expect_contains r/report.md "Seeds: not recorded."
    echo B,a,1,1,10,7 >>runs.csv
    report r runs.csv
    expect_contains r/report.md "Seeds: in runs.csv; for some runs not recorded."
}

# verdicts HE IG [INSTANCES]: the four verdicts if the algorithms lose this much on instance i at T
# number t (1 to 3) in replication r.
verdicts() {
    awk -v header="$HEADER" -v count="${3:-60}" "BEGIN { print header
        for (i = 1; i <= count; i++) for (t = 1; t <= 3; t++) for (r = 1; r <= 2; r++)
            print \"HE-NIFS,i\" i \",\" 10 ^ t \",\" r \",\" 10000 + i + ($1) \"\\nIG_LS,i\" i \",\" 10 ^ t \",\" r \",\" 10000 + i + ($2) }" >runs.csv
    report r runs.csv
    expect_no_nan r
    sed -n 's/^### [1-4]\..*: //p' r/report.md | tr '\n' ' '
}

test_every_claim_can_be_supported() {
    expect_equal "$(verdicts '(i % 2 == 0)' '(i % 2) * i * t * r' 600)" \
        "supported supported supported supported "
}

test_every_claim_can_be_contradicted() {
    expect_equal "$(verdicts '(i % 9 > 0) * i * r * 9' '(i % 9 == 0) * (3 - t) * 5' 180)" \
        "contradicted contradicted contradicted contradicted "
}

test_swapping_the_algorithms_mirrors_the_verdicts() {
    expect_equal "$(verdicts 0 'i * r')" "contradicted supported supported undecided "
    expect_equal "$(verdicts 'i * r' 0)" "contradicted contradicted contradicted undecided "
}

test_about_the_same_needs_evidence_not_a_lack_of_it() {
    expect_equal "$(verdicts 'i % 2' '1 - i % 2' 20)" "undecided undecided undecided undecided "
    expect_equal "$(verdicts 0 0 20)" "undecided undecided undecided undecided "
    expect_equal "$(verdicts 0 0 60)" "supported undecided undecided undecided "
}

test_few_instances_decide_nothing() {
    expect_equal "$(verdicts 0 'i * r' 9)" "undecided undecided undecided undecided "
}

test_less_spread_over_instances_does_not_outweigh_more_over_replications() {
    verdicts '(r == 1) * 100' '(r == 2) * (i % 2) * 40' >/dev/null
    expect_contains r/report.md "varies less: undecided"
    expect_equal "$(awk -F, '$1 == 3 { print ($9 < 0) ($8 > 0) }' r/claims.csv | tr '\n' ' ')" "10 01 "
}

test_a_missing_run_does_not_lift_the_veto_of_the_replications() {
    verdicts '(r == 1) * 100' '(r == 2) * (i % 2) * 40' >/dev/null
    edit runs.csv '/^IG_LS,i7,100,2,/d'
    report r runs.csv
    expect_contains r/report.md "varies less: undecided"
    expect_contains r/report.md "That leaves out 1 instance with a single replication"
    expect_contains r/claims.csv "rd_sd_instances,60,"
    expect_contains r/claims.csv "rd_sd_replications,59,"
}

test_one_replication_is_said_to_leave_that_spread_untested() {
    verdicts 0 'i * r' >/dev/null
    edit runs.csv '/,2,[0-9]+$/d'
    report r runs.csv
    expect_contains r/report.md "this verdict rests on the spread over instances alone"
    expect_contains r/claims.csv "3,supported,rd_sd_replications,0,,,,,"
    expect_no_nan r
}

test_references_that_coincide_are_not_shown_as_two_results() {
    printf '%s\n' "$HEADER" A,a,1,1,10 B,a,1,1,11 A,b,1,1,21 B,b,1,1,20 >runs.csv
    report r runs.csv
    expect_contains r/report.md "so the paper's per-block reference and the fixed one are the same"
    expect_lacks r/report.md figure5_fixed
    expect_lacks r/report.md "### With a fixed reference"
    printf '%s\n' A,b,2,1,19 B,b,2,1,19 >>runs.csv
    report r runs.csv
    expect_contains r/report.md figure5_fixed
    expect_contains r/report.md "### With a fixed reference"
}

test_timed_results_are_said_to_depend_on_the_code() {
    local remark="the results also reflect how fast each algorithm's code is"
    printf '%s\n' "$HEADER,cpu_seconds,clock" A,a,1,1,10,1,cpu B,a,1,1,10,1,cpu >runs.csv
    report r runs.csv
    expect_contains r/report.md "$remark"
    edit runs.csv 's/cpu$/work/'
    report r runs.csv
    expect_lacks r/report.md "$remark"
}

test_claims_are_only_for_the_default_algorithms() {
    printf '%s\n' "$HEADER,method,parameters" mine,a,1,1,10,he_nifs,radius=0.85 \
        IG_LS,a,1,1,10,ig_ls,destroy=4 >runs.csv
    report r runs.csv
    expect_contains r/report.md "The paper's claims"
    expect_contains r/report.md "which are named mine and IG_LS elsewhere"
    edit runs.csv s/destroy=4/destroy=6/
    report r runs.csv
    expect_lacks r/report.md "The paper's claims"
    [ ! -e r/claims.csv ]
    expect_contains r/report.md "the parameters recorded for IG_LS are not the default ones"
}

test_a_foreign_method_column_does_not_drop_the_claims_in_silence() {
    printf '%s\n' "$HEADER,method" HE-NIFS,a,1,1,10,evolutionary IG_LS,a,1,1,10,greedy >runs.csv
    report r runs.csv
    expect_contains err "Left out: the paper's claims, as the method or the parameters recorded for HE-NIFS"
    edit runs.csv s/IG_LS/mine/
    report r runs.csv
    expect_lacks r/report.md "claims"
}

run_tests
