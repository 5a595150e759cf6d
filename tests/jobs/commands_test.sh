#!/bin/bash
# The commands for long runs, as a user types them: --job, work, status and batch.
#
#     commands_test.sh TOPZETA
set -euo pipefail
topzeta=$(realpath "$1")
examples=$(cd "$(dirname "$0")/../../examples/cluster" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "line ${BASH_LINENO[1]}: $1" >&2
    exit 1
}

# Runs topzeta into the files out and err, and checks its exit status.
run() {
    local wanted=$1 status=0
    shift
    "$topzeta" "$@" >out 2>err || status=$?
    ((status == wanted)) || fail "status $status, not $wanted: $(cat err)"
}
has() { grep -qF -- "$2" "$1" || fail "no '$2' in: $(cat "$1")"; }
same() { cmp -s "$1" "$2" || fail "$1 and $2 differ"; }

run 0 subalgebras Fil4
mv out expected
run 0 subalgebras Fil4 --job deep/fil4 --prepare
same out /dev/null
run 0 status deep/fil4
has out "state: paused"
run 0 work deep/fil4
same out /dev/null
run 0 status deep/fil4 --format json
has out '"state":"finished"'
run 0 subalgebras Fil4 --job deep/fil4
same out expected

run 0 ideals 'Z[i]' --local --prime 2
mv out factor
run 0 ideals 'Z[i]' --local --prime 2 --job ramified --prepare
run 0 work ramified
run 0 ideals 'Z[i]' --local --prime 2 --job ramified
same out factor
run 2 ideals 'Z[i]' --local --prime 3 --job ramified
has err "another problem"

run 2 ideals Fil4 --job deep/fil4
has err "another problem"
run 2 subalgebras Fil4 --job deep
has err "is no job"
run 2 subalgebras Fil4 --job expected
run 2 subalgebras Fil4 --prepare
run 2 work nowhere
run 2 status nowhere

run 4 subalgebras Fil4 --job small --memory-limit 1K
has err "memory limit"
run 0 subalgebras Fil4 --job small
same out expected

# A case that no machine finishes before the signal comes.
endless=(subalgebras 'gl(3)' --keep-basis --threads 1)
for signal in TERM HUP; do
    env --default-signal=HUP "$topzeta" "${endless[@]}" --job long 2>err &
    until [[ -e long/claims/root ]]; do
        kill -0 $!
        sleep 0.02
    done
    kill "-$signal" $!
    status=0
    wait $! || status=$?
    ((status == 130))
    run 0 status long
    has out "state: paused"
done

# The script for GNU parallel stops its workers, and passes the limits on.
if command -v parallel >/dev/null; then
    export TOPZETA=$topzeta
    "$examples/parallel.sh" shared 2 subalgebras Fil4 >out
    same out expected
    "$examples/parallel.sh" long 2 "${endless[@]}" 2>err &
    until [[ -e long/claims/root ]]; do
        kill -0 $!
        sleep 0.02
    done
    kill -TERM $!
    status=0
    wait $! || status=$?
    ((status == 130))
    run 0 status long
    has out "state: paused"
    status=0
    "$examples/parallel.sh" long 2 "${endless[@]}" --time-limit 1 2>err || status=$?
    ((status == 4))
fi

printf '# a comment\n\n  Fil4\nrank 3; [e1,e2] = e3\n' >list
run 0 batch subalgebras 'rank 2; [e1,e2] = ?' 'gl(3)' --list list --time-limit 1 --keep-basis
cut -d, -f2- out | sed 's/,"milliseconds.*//' >lines
cat >expected_lines <<'END'
"input":"rank 2; [e1,e2] = ?","status":2
"input":"gl(3)","status":4
"input":"Fil4","status":0
"input":"rank 3; [e1,e2] = e3","status":0
END
same lines expected_lines
has out "\"text\":\"$(cat expected)\""
run 2 batch subalgebras
run 2 batch subalgebras Fil4 --time-limit soon
same out /dev/null
