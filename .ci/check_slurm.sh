#!/usr/bin/env bash
# Runs examples/slurm on a one-node Slurm of its own, and compares with a whole run.
# The daemons have no authentication, so they must listen on 127.0.0.1 only. They bind
# to the address of the host's name, so the test gives itself the name localhost.
set -euo pipefail
if [ "${1:-}" != inside ]; then
  exec unshare --uts bash "$0" inside
fi
hostname localhost

dir=$(mktemp -d)
stop() {
  status=$?
  [ $status = 0 ] || tail -n 20 "$dir"/*.log "$dir"/out/logs/* || true
  kill $(jobs -p) 2>/dev/null || true
  wait
  rm -rf "$dir"
}
trap stop EXIT
mkdir "$dir/state" "$dir/spool"
export SLURM_CONF=$dir/slurm.conf
# The ports are Slurm's usual ones plus 10000, to keep clear of an installed Slurm.
# config_overrides makes Slurm believe the node's cores and megabytes, which only have to
# cover what the example's jobs ask for. The scheduler looks for work every second.
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
SlurmUser=root
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
MpiDefault=none
MailProg=/bin/true
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
StateSaveLocation=$dir/state
SlurmdSpoolDir=$dir/spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=all Nodes=localhost Default=YES State=UP
CONF
slurmctld -D >"$dir/slurmctld.log" 2>&1 &
slurmd -D >"$dir/slurmd.log" 2>&1 &

# await tries a condition for two minutes: time enough on a busy machine, and an end to a hang.
await() {
  for _ in $(seq 240); do
    if eval "$1"; then return; fi
    sleep 0.5
  done
  echo "gave up waiting for: $1"
  return 1
}
await '[ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ]'
listening=$(ss -Hltn '( sport = 16817 or sport = 16818 )' | awk '{print $4}' | sort | xargs)
[ "$listening" = "127.0.0.1:16817 127.0.0.1:16818" ] || { echo "Slurm listens on $listening"; exit 1; }

# The study has single formulas, which go to a shard each, and a pool and a front, which all share.
cat >"$dir/study.yaml" <<'STUDY'
screens:
  - {name: series, formula: CnH2n+2O, carbons: 4..12, family: alcohol}
  - {name: pool, formula: C5..9HxO0..2, pooled: true, model: ron, where: {bp: 60..190}, in_domain: true}
  - {name: front, formula: C5..8HxO0..1, pooled: true, high: ron, low: ysi}
STUDY
merge=$(examples/slurm/submit.sh "$dir/study.yaml" "$dir/out" 3)
await '[ -z "$(squeue --noheader)" ]'
scontrol show job "$merge" | grep 'JobState=COMPLETED' >/dev/null

isosift run "$dir/study.yaml" --out "$dir/whole" >/dev/null
for file in results.csv results.parquet report.html manifest.json; do
  cmp "$dir/out/$file" "$dir/whole/$file"
done
echo "three shards through Slurm equal the whole run"

echo 'screens: [{formula: C4H11}]' >"$dir/broken.yaml"
merge=$(examples/slurm/submit.sh "$dir/broken.yaml" "$dir/out" 3 --array=0-2%2 --mem-per-cpu=1G)
await '[ -z "$(squeue --noheader)" ]'
scontrol show job "$merge" >"$dir/merge-job.log"
grep -q 'JobState=FAILED' "$dir/merge-job.log"
[ "$(grep -c JobState "$dir/merge-job.log")" = 1 ]
grep -q 'C4H11' "$dir/out/logs/merge.log"
echo "after the shards of a broken study, the one merge job fails and says why"
