#!/usr/bin/env bash
# Usage: scripts/slurm.sh EXPERIMENT --out DIR [OPTION VALUE]... [-- SBATCH_OPTION...]
#
# Submits an experiment to Slurm: a job array with one shard a task, and a report job that waits
# for it. Call it again after a failure or a time limit, and it submits only what is missing.
#
#   --out DIR         the run folder, on a file system that all nodes share
#   --tasks N         shards (default: 100)
#   --cpus N          cores and workers in each task (default: 1)
#   --at-once N       most tasks running at a time (default: no limit)
#   --replications N  replaces the experiment's own number
#   --plots DIR       where the figures go (default: the run folder)
#
#   scripts/slurm.sh paper --out results/paper -- --partition short --account lab --time 1:00:00

set -eo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

experiment='' out='' plots='' tasks=100 cpus=1 at_once='' replications=''
sbatch_options=() run_options=()

read_options() {
    while [ $# != 0 ]; do
        case $1 in
        -h | --help) print_help && exit ;;
        --) sbatch_options=("${@:2}") && return ;;
        --*=*) set -- "${1%%=*}" "${1#*=}" "${@:2}" && continue ;;
        --out) out=$2 ;;
        --plots) plots=$2 ;;
        --tasks) tasks=$2 ;;
        --cpus) cpus=$2 ;;
        --at-once) at_once=$2 ;;
        --replications) replications=$2 ;;
        -*) die "unknown option '$1'; sbatch's own options go after --" ;;
        *)
            [ -z "$experiment" ] || die "unexpected argument '$1'"
            experiment=$1 && shift && continue
            ;;
        esac
        [ -n "$2" ] || die "$1 needs a value"
        shift 2
    done
}

check_options() {
    [[ -n $experiment && -n $out ]] || die "needs EXPERIMENT and --out DIR; try --help"
    need_count --tasks "$tasks"
    need_count --cpus "$cpus"
    need_count --at-once "${at_once:-1}"
    local option
    for option in "${sbatch_options[@]}"; do
        case $option in
        -a* | --array* | -d* | --dependency* | --wrap*)
            die "this script sets $option itself; --tasks and --at-once shape the array"
            ;;
        esac
    done
    command -v sbatch >/dev/null || die "cannot find sbatch; run this on a cluster's login node"
}

# Prints the shards that lack a run, as ranges such as 1-3,7.
unfinished_shards() {
    local shard missing ranges='' first=''
    for ((shard = 1; shard <= tasks; shard++)); do
        missing=$("$NIFS" run --out "$out" --shard "$shard/$tasks" --list "${run_options[@]}" \
            -- "$experiment" 2>/dev/null) || die "cannot list the runs of shard $shard"
        if [ -n "$missing" ]; then
            first=${first:-$shard}
        elif [ -n "$first" ]; then
            ranges+=,$first-$((shard - 1)) first=''
        fi
    done
    ranges+=${first:+,$first-$tasks}
    echo "${ranges#,}"
}

# submit NAME LOG OPTION... SCRIPT ARGUMENT...: prints the job's number.
submit() {
    local job
    job=$(sbatch --parsable --job-name "$1" --output "${out//%/%%}/logs/$2.log" --nodes 1 \
        --ntasks 1 "${sbatch_options[@]}" "${@:3}") || return
    echo "${job%%;*}"
}

read_options "$@"
check_options
find_nifs
out=$(absolute "$out")
plots=$(absolute "${plots:-$out}")
[ ! -f "$experiment" ] || experiment=$(absolute "$experiment")
[ -z "$replications" ] || run_options=(--replications "$replications")

# A faulty experiment is refused here, not an hour later in the queue.
"$NIFS" run --out "$out" --dry-run "${run_options[@]}" -- "$experiment" >&2| sed '/^Expect/d' >&2
shards=$(unfinished_shards)
mkdir -p -- "$out/logs" || die "cannot write to $out"

wait_for_array=()
if [ -n "$shards" ]; then
    array=$(submit nifs %A_%a --array "$shards${at_once:+%$at_once}" --cpus-per-task "$cpus" \
        "$SCRIPTS/slurm/task.sh" "$NIFS" "$experiment" "$out" "$tasks" "${run_options[@]}") ||
        die "nothing was submitted"
    echo "array $array: tasks $shards of $tasks"
    wait_for_array=(--dependency "afterany:$array")
fi
report=$(submit nifs-report report_%j "${wait_for_array[@]}" \
    "$SCRIPTS/slurm/report.sh" "$NIFS" "$out" "$plots") || die "the report job was not submitted"
echo "report $report"
echo "Logs go to $out/logs, and 'nifs status' shows the progress." >&2
