#!/bin/bash
# Runs examples/cluster with GNU parallel, and on a real one-node Slurm with a worker cancelled midway.
#
#     cluster_test.sh TOPZETA [COMMAND INPUT [options]]
#
# It needs root and Debian's slurmctld, slurmd, slurm-client, munge, parallel and iproute2. The daemons keep
# their files in a temporary folder, and live in a network namespace that has nothing but loopback.
set -euo pipefail

if [[ -z ${TOPZETA_IN_NAMESPACE:-} ]]; then
    TOPZETA_IN_NAMESPACE=1 exec unshare --net -- "$0" "$@"
fi
ip link set lo up
# Slurm resolves no name unless the machine has an address besides 127.0.0.1.
ip address add 127.0.0.2/8 dev lo

TOPZETA=$(realpath "$1")
export TOPZETA
shift
# Long enough to be cancelled midway: some seconds at least.
(($# > 0)) || set -- submodules 'U6 + Z + Z'
examples=$(realpath "$(dirname "$0")/../../examples/cluster")
scratch=$(mktemp -d)
cd "$scratch"
export SLURM_CONF=$scratch/slurm.conf
daemons=()

# Waits for up to so many seconds until a command succeeds.
await() {
    local end=$((SECONDS + $1))
    shift
    until "$@"; do
        ((SECONDS < end)) || { echo "timed out: $*" >&2; return 1; }
        sleep 0.1
    done
}

queue_is_empty() { [[ -z $(squeue --noheader) ]]; }
node_is_idle() { [[ $(sinfo --noheader --format %t 2>/dev/null) == idle ]]; }
both_work() { [[ $("$TOPZETA" status slurm.job --format json 2>/dev/null) == *'"workers":2,'* ]]; }
both_work_or_none() { both_work || queue_is_empty; }

finish() {
    local status=$?
    if ((status != 0)); then tail -n 20 ./*.log ./*.logs/* >&2 || true; fi
    if ((${#daemons[@]} == 3)); then
        timeout 10 scancel --partition test || true
        await 40 queue_is_empty || true
    fi
    for daemon in "${daemons[@]}"; do kill "$daemon" || true; done
    wait
    rm -rf "$scratch"
}
trap finish EXIT
trap 'exit 1' INT TERM

expected=$("$TOPZETA" "$@")

[[ $("$examples/parallel.sh" parallel.job 2 "$@") == "$expected" ]]
echo "GNU parallel: the answer agrees"

host=$(hostname -s)
cat >slurm.conf <<END
ClusterName=topzeta
SlurmctldHost=$host(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$scratch/munge.socket
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
NodeName=$host NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=$host Default=YES State=UP
END
mkdir state spool
chmod 755 "$scratch"
(umask 077 && head -c 128 /dev/urandom >munge.key)
munged --foreground --key-file "$scratch/munge.key" --socket "$scratch/munge.socket" \
    --pid-file "$scratch/munge.pid" --seed-file "$scratch/munge.seed" >munge.log 2>&1 &
daemons+=($!)
await 10 test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D >slurmd.log 2>&1 &
daemons+=($!)
await 30 node_is_idle

read -r _ work _ < <("$examples/slurm.sh" slurm.job 3 "$@")
await 120 both_work_or_none
if queue_is_empty; then
    echo "the job ended before a worker could be cancelled" >&2
    exit 1
fi
scancel "${work}_1"
await 900 queue_is_empty

grep -q 'stopped: interrupted' slurm.job.logs/work-*.log
[[ $(cat slurm.job.answer) == "$expected" ]]
echo "Slurm: a worker was cancelled midway, and the answer agrees"
