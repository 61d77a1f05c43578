#!/usr/bin/env bash
# irace's target runner: CONFIGURATION INSTANCE_ID SEED INSTANCE PARAMETER...
# Prints the makespan of one run on the work clock, and on success nothing else.
# It reads $NIFS, $NIFS_ALGORITHM, $NIFS_T and $NIFS_SCALE, which scripts/tune.sh sets.

set -eo pipefail
"${NIFS:-nifs}" solve --algorithm "${NIFS_ALGORITHM:?}" -T "${NIFS_T:-50}" \
    --scale "${NIFS_SCALE:-1}" --seed "$3" "${@:5}" -- "$4" | sed -n 's/^makespan  *//p'
