#!/usr/bin/env bash
# Usage: scripts/tune.sh ALGORITHM [OPTION VALUE]...
#
# Tunes an algorithm with irace on fresh instances from Taillard's generator, never on the 120, and
# prints the best settings as an entry for an experiment file.
#
#   --runs N        irace's budget, in runs (default: 3000)
#   -T NUMBER       each run's time factor, on the work clock (default: 50)
#   --scale NUMBER  multiplies each run's budget (default: 0.1)
#   --sizes LIST    such as 50x10,200x20 (default: the 12 sizes of Taillard's instances)
#   --count N       instances of each size (default: 10)
#   --seed N        for the instances and for irace (default: 1)
#   --jobs N        runs at a time (default: one per core)
#   --out DIR       a new folder for instances, logs and entry.json (default: results/tune-ALGORITHM)
#
#   scripts/tune.sh ig_ls --runs 200 --sizes 50x10,100x10 --scale 0.01

set -eo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

algorithm='' runs=3000 t_factor=50 scale=0.1 count=10 seed=1 out=''
sizes=20x5,20x10,20x20,50x5,50x10,50x20,100x5,100x10,100x20,200x10,200x20,500x20
jobs=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

read_options() {
    while [ $# != 0 ]; do
        case $1 in
        -h | --help) print_help && exit ;;
        --*=*) set -- "${1%%=*}" "${1#*=}" "${@:2}" && continue ;;
        --runs) runs=$2 ;;
        -T) t_factor=$2 ;;
        --scale) scale=$2 ;;
        --sizes) sizes=$2 ;;
        --count) count=$2 ;;
        --seed) seed=$2 ;;
        --jobs) jobs=$2 ;;
        --out) out=$2 ;;
        -*) die "unknown option '$1'; try --help" ;;
        *)
            [ -z "$algorithm" ] || die "unexpected argument '$1'"
            algorithm=$1 && shift && continue
            ;;
        esac
        [ -n "$2" ] || die "$1 needs a value"
        shift 2
    done
}

check_options() {
    [ -n "$algorithm" ] || die "needs an ALGORITHM; try --help"
    need_count --runs "$runs"
    need_count --count "$count"
    need_count --seed "$seed"
    need_count --jobs "$jobs"
    local size='[1-9][0-9]*x[1-9][0-9]*'
    [[ $sizes =~ ^$size(,$size)*$ ]] || die "--sizes must look like 50x10,200x20, not '$sizes'"
    "$NIFS" algorithms "$algorithm" --irace >/dev/null
    "$NIFS" solve ta001 --algorithm neh -T "$t_factor" --scale "$scale" >/dev/null
    [ ! -e "$out" ] || [ -z "$(ls -A "$out")" ] ||
        die "$out is not empty: move it, or choose another folder with --out"
    Rscript -e 'library(irace)' >/dev/null 2>&1 ||
        die "needs R and irace: install Debian's r-cran-irace, or run install.packages('irace') in R"
}

# Each size starts the generator at a far-off point, so that no two instances share their times.
# `nifs generate` warns if a seed is one of Taillard's, and any warning stops us.
generate_instances() {
    local size warnings start=$((seed * 1000003 % 2147483647))
    for size in ${sizes//,/ }; do
        start=$((start * 48271 % 2147483647))
        warnings=$("$NIFS" generate --jobs "${size%x*}" --machines "${size#*x}" --seed "$start" \
            --count "$count" --out instances 2>&1 >>instances.txt) || die "$warnings"
        [ -z "$warnings" ] || die "$warnings; choose another --seed"
    done
}

# The defaults join the first race, unless one of them lies outside the tuned range.
write_defaults() {
    tr -d '(),' <parameters.txt | awk '
        { names = names " " $1; values = values " " $NF; if ($NF < $5 || $NF > $6) outside = 1 }
        END { if (!outside) printf "%s\n%s\n", names, values > "defaults.txt" }'
}

read_options "$@"
out=${out:-results/tune-$algorithm}
find_nifs
check_options

mkdir -p -- "$out"
cd -- "$out"
generate_instances
"$NIFS" algorithms "$algorithm" --irace >parameters.txt
write_defaults
cp "$SCRIPTS/irace/scenario.txt" "$SCRIPTS/irace/target-runner.sh" .
{
    "$NIFS" --version
    echo "tune.sh $algorithm --runs $runs -T $t_factor --scale $scale --sizes $sizes" \
        "--count $count --seed $seed"
} >settings.txt

echo "Tuning $algorithm in at most $runs runs; irace's log is $out/irace.log" >&2
NIFS_ALGORITHM=$algorithm NIFS_T=$t_factor NIFS_SCALE=$scale \
    Rscript "$SCRIPTS/irace/race.R" "$runs" "$jobs" "$seed" 2>&1 | tee irace.log |
    { grep --line-buffered -E 'Iteration [0-9]+ of' || true; } >&2 ||
    die "irace failed:"$'\n'"$(tail -n 15 irace.log)"
printf '{"name": "%s tuned", "algorithm": "%s", "parameters": %s}\n' \
    "$algorithm" "$algorithm" "$(cat parameters.json)" | tee entry.json
