#!/usr/bin/env bash
# One task of the job array that scripts/slurm.sh submits: NIFS EXPERIMENT DIR SHARDS [OPTION]...
exec "$1" run --out "$3" --shard "$SLURM_ARRAY_TASK_ID/$4" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
    "${@:5}" -- "$2"
