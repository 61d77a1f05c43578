#!/usr/bin/env bash
# The job that follows the array: NIFS DIR PLOTS. It reports on what there is, and fails if runs
# are missing, so that Slurm's mail and accounting tell the truth.
"$1" report "$2" --out "$2" --plots "$3" && "$1" status "$2" --check
