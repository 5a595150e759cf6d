#!/bin/bash
# The three steps of slurm.sh with GNU parallel: prepare the folder, let the workers share it, and merge. The
# answer goes to standard output. If it is stopped, run the same line again: it resumes.
#
#     parallel.sh FOLDER WORKERS COMMAND INPUT [options]
#     parallel.sh l616.job 8 subalgebras 'L(6,16)'
#
# TOPZETA names the program, and THREADS the cores of each worker (default 1). For several machines that share
# the folder, give parallel their names in its own variable: PARALLEL='--sshlogin node1,node2'. WORKERS is
# then the total, and JOBS the number on each.
set -euo pipefail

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
topzeta=${TOPZETA:-topzeta}

# Ctrl-C, SIGTERM and SIGHUP go on as SIGTERM to the step that runs, which saves. No further step begins.
stop() {
    trap '' INT TERM HUP
    for child in $(jobs -p); do kill -TERM "$child" 2>/dev/null || true; done
    wait
    exit 130
}
trap stop INT TERM HUP

# A step runs in the background, as the shell would otherwise hold the signal back until it ends.
"$topzeta" "$@" --job "$folder" --prepare <&0 &
wait $!

# Parallel passes SIGTERM on. A worker that fails or is killed does no harm, since the others and the merge take
# up its tasks. One that has reached a limit has saved, and the merge would only reach it again.
log=$(mktemp)
trap 'rm -f "$log"' EXIT
parallel --jobs "${JOBS:-$workers}" --max-args 0 --quote --termseq TERM,30000,KILL,25 --joblog "$log" \
    "$topzeta" work "$folder" --threads "${THREADS:-1}" --quiet ${limits[@]+"${limits[@]}"} < <(seq "$workers") &
wait $! || true
if awk 'NR > 1 { if ($7 == 4) stopped = 1; if ($7 == 0 && $8 == 0) done = 1 } END { exit done || !stopped }' "$log"; then
    exit 4
fi
rm -f "$log"

exec "$topzeta" "$@" --job "$folder"
