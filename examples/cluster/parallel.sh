#!/bin/bash
# The three steps of slurm.sh with GNU parallel: prepare the folder, let the workers share it, and merge. The
# answer goes to standard output. If it is stopped, run the same line again: it resumes.
#
#     parallel.sh FOLDER WORKERS COMMAND INPUT [options]
#     parallel.sh sl3.job 8 subalgebras 'sl(3)'
#
# TOPZETA names the program, and THREADS the cores of each worker (default 1). For several machines that share
# the folder, give parallel their names in its own variable: PARALLEL='--sshlogin node1,node2'. WORKERS is
# then the total, and JOBS the number on each.
set -euo pipefail

if (($# < 4)); then
    echo "usage: $0 FOLDER WORKERS COMMAND INPUT [options]" >&2
    exit 2
fi
folder=$(realpath -m "$1")
workers=$2
shift 2
topzeta=${TOPZETA:-topzeta}

"$topzeta" "$@" --job "$folder" --prepare

# A worker that fails or is killed does no harm, since the others and the merge take up its tasks.
seq "$workers" | parallel --jobs "${JOBS:-$workers}" --max-args 0 --quote --termseq TERM,30000,KILL,25 \
    "$topzeta" work "$folder" --threads "${THREADS:-1}" --quiet || true

exec "$topzeta" "$@" --job "$folder"
