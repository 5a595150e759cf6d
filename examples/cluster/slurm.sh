#!/bin/bash
# Spreads one computation over a Slurm cluster, as three jobs: one prepares the folder, an array of workers
# shares it, and the last merges their sums and writes the answer to FOLDER.answer.
#
#     slurm.sh FOLDER WORKERS COMMAND INPUT [options]
#     slurm.sh /scratch/me/l616 100 subalgebras 'L(6,16)'
#
# FOLDER, and INPUT if it is a file, must lie on a file system that all nodes share. The ids of the three jobs
# are printed, and their messages go to FOLDER.logs. If time runs out, run the same line again: it resumes.
#
# TOPZETA names the program, and THREADS the cores of each worker (default 1). The usual variables of sbatch,
# such as SBATCH_PARTITION, SBATCH_TIMELIMIT and SBATCH_MEM_PER_NODE, apply to all three jobs.
set -euo pipefail

# Slurm runs a copy of this script for each job. With exec, its SIGTERM reaches topzeta, which saves.
case ${1:-} in
    --run) shift; exec "$@" ;;
    --merge)
        answer=$2
        shift 2
        trap wait TERM
        "$@" >"$answer.part" &
        wait $! && mv "$answer.part" "$answer"
        exit
        ;;
esac

if (($# < 4)); then
    echo "usage: $0 FOLDER WORKERS COMMAND INPUT [options]" >&2
    exit 2
fi
folder=${1%/}
[[ $folder == /* ]] || folder=$PWD/$folder
workers=$2
shift 2

# The workers obey the limits among the options too.
limits=()
before=
for word in "$@"; do
    [[ $word =~ ^--(time|memory)-limit(=|$) || $before =~ ^--(time|memory)-limit$ ]] && limits+=("$word")
    before=$word
done
topzeta=$(command -v "${TOPZETA:-topzeta}") || { echo "$0: topzeta is not found; set TOPZETA" >&2; exit 2; }
threads=${THREADS:-1}
question=("$topzeta" "$@" --job "$folder" --threads "$threads")
mkdir -p "$folder.logs"

submit() {
    local name=$1
    shift
    sbatch --parsable --job-name "topzeta-$name" --cpus-per-task "$threads" --kill-on-invalid-dep=yes \
        --output "$folder.logs/$name-%j.log" "$@" | cut -d';' -f1
}

prepare=$(submit prepare "$0" --run "${question[@]}" --prepare)
work=$(submit work --dependency "afterok:$prepare" --array "1-$workers" \
    "$0" --run "$topzeta" work "$folder" --threads "$threads" ${limits[@]+"${limits[@]}"})
# After any end of the workers: the merge does whatever they have left undone.
merge=$(submit merge --dependency "afterok:$prepare,afterany:$work" "$0" --merge "$folder.answer" "${question[@]}")
echo "$prepare $work $merge"
