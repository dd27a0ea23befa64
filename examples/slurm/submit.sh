#!/usr/bin/env bash
# Runs a study as a Slurm job array, and merges the shards when all have ended:
#
#   examples/slurm/submit.sh STUDY DIR SHARDS [SBATCH OPTION...]
#
# isosift must be on the PATH, and DIR on a file system that the nodes share. Submit
# again to resume: finished rankings are kept. It prints the number of the merge job.
set -euo pipefail
if [ $# -lt 3 ]; then
  echo "usage: $0 STUDY DIR SHARDS [SBATCH OPTION...]" >&2
  exit 2
fi
study=$1 dir=$2 shards=$3
shift 3
here=$(dirname "$0")
mkdir -p "$dir/logs"

array=$(sbatch --parsable --array="0-$((shards - 1))" --output="$dir/logs/shard-%a.log" "$@" \
  "$here/shard.sbatch" "$study" "$dir" "$shards")
# afterany, not afterok: if a shard fails, merge still runs and names it in its log.
sbatch --parsable --dependency="afterany:${array%%;*}" --output="$dir/logs/merge.log" "$@" \
  "$here/merge.sbatch" "$dir"
