#!/usr/bin/env bash
# Usage: bench/speed/compare.sh OTHER_NIFS [OPTION]...
#
# Does each run of the paper's first replication with this nifs (build/nifs, or $NIFS) and with
# another, one right after the other. It prints their CPU seconds, as their records state them, and
# how many times faster this one is. It stops with status 1 at the first run that fails, or whose
# sequence, makespan, work, iterations, counters or trace differ. It needs jq.
#
#   --instances K    the first K of each size, from 1 to 10 (default: 10)
#   -T NUMBER        only this one of the paper's time factors
#   --scale NUMBER   multiplies the budgets (default: 1)
#   --kernel KERNEL  for both programs (default: auto)
#   --jobs N         runs at a time (default: 1)

set -eo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"
export LC_ALL=C

PAPER=$SCRIPTS/../bench/experiments/paper.json
other='' instances=10 only_t='' scale=1 kernel=auto jobs=1

read_options() {
    while [ $# != 0 ]; do
        case $1 in
        -h | --help) print_help && exit ;;
        --*=*) set -- "${1%%=*}" "${1#*=}" "${@:2}" && continue ;;
        --instances) instances=$2 ;;
        -T) only_t=$2 ;;
        --scale) scale=$2 ;;
        --kernel) kernel=$2 ;;
        --jobs) jobs=$2 ;;
        -*) die "unknown option '$1'; try --help" ;;
        *)
            [ -z "$other" ] || die "one other program is enough; name this one in \$NIFS"
            other=$1 && shift && continue
            ;;
        esac
        [ -n "$2" ] || die "$1 needs a value"
        shift 2
    done
    [ -n "$other" ] || die "needs another nifs program; try --help"
    command -v -- "$other" >/dev/null || die "$other is no program"
    command -v jq >/dev/null || die "needs jq"
    [[ $instances =~ ^([1-9]|10)$ ]] || die "--instances must be from 1 to 10, not '$instances'"
    need_count --jobs "$jobs"
}

# Prints the arguments of compare_run, a line for each run. Taillard has ten instances of a size.
list_runs() {
    "$NIFS" run "$PAPER" --out "$scratch/unused" --replications 1 --list 2>"$scratch/said" |
        jq -Rr --slurpfile paper "$PAPER" --argjson most "$instances" --arg t "$only_t" '
            split("\t") as [$name, $instance, $T, $replication, $seed]
            | (($instance[2:] | tonumber) - 1) as $index
            | select($index % 10 < $most and ($t == "" or $t == $T))
            | ($paper[0].algorithms[] | select(.name == $name).algorithm) as $method
            | "\($name) \($method) \($instance) \($T) \($seed)"' ||
        die "cannot list the runs: $(cat "$scratch/said")"
}

# compare_run NUMBER NAME METHOD INSTANCE T SEED: prints name, size, T and both programs' seconds.
# The programs take turns to go first, since the second may find the processor warmer.
compare_run() {
    local programs=("$other" "$NIFS") records=() side first=$((($1 + $1 / 2) % 2))
    local run="$2 on $4 at T = $5, seed $6"
    if [ -t 2 ]; then printf '%s\e[K\r' "$run" >&2; fi
    for side in "$first" $((1 - first)); do
        records[side]=$("${programs[side]}" solve "$4" --algorithm "$3" -T "$5" --seed "$6" \
            --scale "$scale" --kernel "$kernel" --json) ||
            { echo "$run: ${programs[side]} failed" >&2 && return 1; }
    done
    printf '%s\n' "${records[@]}" | jq -rs --arg name "$2" --arg run "$run" '
        . as [$other, $this]
        | ["sequence", "makespan", "work", "iterations", "counters", "trace"]
        | map(select($this[.] == null or $this[.] != $other[.]))
        | if . != [] then "\($run): the programs differ in \(join(", "))\n" | halt_error(1)
          else [$name, "\($this.jobs)x\($this.machines)", $this.T, $other.cpu_seconds, $this.cpu_seconds]
          end
        | @tsv'
}

# print_table TITLE KEY: sums the runs by an awk expression, in the order of its first appearance.
print_table() {
    printf '\n| %s | Runs | Other, CPU seconds | This, CPU seconds | Times faster |\n' "$1"
    printf '|%s\n' "$(printf '%s|' "$1" | sed 's/[^|]*|/ --- |/g') ---: | ---: | ---: | ---: |"
    awk "{ key = $2 }"'
        !runs[key]++ { keys[++count] = key }
        { other[key] += $4; this[key] += $5 }
        END {
            for (at = 1; at <= count; at++) {
                key = keys[at]
                printf "| %s | %d | %.3f | %.3f | %.2f |\n", key, runs[key], other[key], this[key],
                    other[key] / this[key]
            }
        }'
}

# shellcheck disable=SC2016 # the dollars are awk's, and the workers'
main() {
    read_options "$@"
    find_nifs
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    list_runs >"$scratch/runs"
    [ -s "$scratch/runs" ] || die "-T must be one of $(jq -c .T "$PAPER"), not '$only_t'"
    printf 'Other: %s\nThis:  %s\nKernel %s, scale %s, %s at a time. Keep the machine idle.\n' \
        "$other" "$NIFS" "$kernel" "$scale" "$jobs"

    export -f compare_run
    export other scale kernel
    # Status 255 makes xargs start nothing more.
    cat -n "$scratch/runs" | xargs -n 6 -P "$jobs" bash -c 'compare_run "$@" || exit 255' bash \
        >"$scratch/times" || exit 1
    if [ -t 2 ]; then printf '\e[K' >&2; fi

    sort -k1,1 -k2,2V "$scratch/times" | print_table 'Algorithm | Size' '$1 " | " $2'
    sort -k3,3n "$scratch/times" | print_table T '$3'
    sort "$scratch/times" | print_table Algorithm '$1'
    print_table Total '"all"' <"$scratch/times"
    printf '\nSequences, makespans, work, iterations, counters and traces agree in all %d runs.\n' \
        "$(wc -l <"$scratch/times")"
}

main "$@"
