#!/usr/bin/env bash
#SBATCH --job-name=isosift-shard
#SBATCH --cpus-per-task=1
#SBATCH --mem=4G
#SBATCH --time=12:00:00
# One task of the array that submit.sh starts. Keep --mem at twice isosift's --max-memory.
set -euo pipefail
study=$1 dir=$2 shards=$3
exec isosift run "$study" --out "$dir" --shard "$SLURM_ARRAY_TASK_ID/$shards" --workers "${SLURM_CPUS_PER_TASK:-1}"
