#!/bin/sh
# Runs a study through a real Slurm, which this starts as one node on 127.0.0.1 and stops again.
# It needs root, a built project, and Debian's slurmctld, slurmd, slurm-client and munge.
# All of its files and sockets are its own: it touches no Slurm or munge of the system.
set -eu
main="$(cd "$(dirname "$0")/.." && pwd)/dist/harness/cli/main.js"
multipoint() { node "$main" "$@"; }
fail() { echo "slurm-check: $*" >&2; tail -n 20 "$home"/*.log "$work"/*/*.log >&2 || true; exit 1; }

home=$(mktemp -d)
work="$home/my \"best\" study's 100%j \$HOME"
daemons=
finish() {
  scancel --user="$(id -un)" 2>/dev/null || true
  # shellcheck disable=SC2086
  [ -z "$daemons" ] || kill $daemons 2>/dev/null || true
  wait
  rm -rf "$home"
}
export SLURM_CONF="$home/slurm.conf"
trap finish EXIT
trap 'exit 130' INT TERM

chmod 755 "$home"
mkdir "$home/state" "$home/spool" "$work"
free_port() { node -e "const s = require('net').createServer().listen(0, '127.0.0.1', () => { console.log(s.address().port); s.close(); })"; }
host=$(hostname -s)
cat >"$SLURM_CONF" <<CONF
ClusterName=check
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=$(free_port)
SlurmdPort=$(free_port)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
AuthInfo=socket=$home/munge.socket
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
SlurmdParameters=config_overrides
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
ReturnToService=2
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 State=UNKNOWN
PartitionName=check Nodes=ALL Default=YES State=UP
CONF

start() { log=$1; shift; "$@" >"$home/$log.log" 2>&1 & daemons="$! $daemons"; }
await() {
  what=$1; shift
  for _ in $(seq 300); do "$@" && return; sleep 1; done
  fail "gave up waiting for $what"
}
is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }
is_done() { queue=$(squeue --noheader) && [ -z "$queue" ]; }

(umask 077 && head -c 128 /dev/urandom >"$home/munge.key")
start munged munged --foreground --force --socket="$home/munge.socket" --key-file="$home/munge.key" \
  --pid-file="$home/munged.pid" --seed-file="$home/munge.seed"
await munge test -S "$home/munge.socket"
start slurmctld slurmctld -D
start slurmd slurmd -D -N "$host"
await 'the node' is_idle

cd "$work"
cat >"the study's file.ts" <<'STUDY'
import type { Experiment } from 'multipoint-lab';
export default {
  algorithms: ['naive', 'brent-kung:strassen=on', 'nz-probabilistic'],
  theta: 1,
  grids: [{ d: [8, 12], measure: ['count', 'model'] }, { d: 16, measure: ['count', 'time'] }],
} satisfies Experiment;
STUDY
jobs=$(multipoint sweep "the study's file.ts" --slurm 3 --out 'on "slurm".csv' \
  --sbatch "--time=5 --comment='two words'")
for job in $jobs; do
  scontrol show job "$job" | grep -q 'Comment=two words' || fail "job $job lacks the user's options"
done
await 'the jobs' is_done
[ -f 'on "slurm".shards/merge.log' ] || fail 'the merge job left no log'
grep -q '"finished": "' 'on "slurm".meta.json' || fail 'the merged study is not finished'

multipoint sweep "the study's file.ts" --out direct.csv 2>"$home/direct.log"
# The columns up to soft_ops. The times follow.
cut -d, -f1-24 'on "slurm".csv' >"$home/slurm.counts"
cut -d, -f1-24 direct.csv | cmp - "$home/slurm.counts" || fail 'the counts differ'
echo "slurm-check: $(sbatch --version); jobs $jobs; $(($(wc -l <direct.csv) - 1)) rows, equal in every count"
