#!/bin/bash
# One shard of a sweep or a seed search for each task of a Slurm job array numbered from 1.
#
#   sbatch --array=1-64 --wait slurm.sbatch FOLDER sweep --box -3000..3000 --max-lc 1023
#   sporadic-cli merge FOLDER/*.json --format json --output results.json
#
# FOLDER must be shared by the nodes. A requeued task resumes from its checkpoint. To run only some shards
# again, give their numbers to --array and the original count in the variable SHARDS.
#SBATCH --job-name=sporadic
#SBATCH --requeue
set -euo pipefail

folder=${1:?give a folder for the shards, then the arguments of sporadic-cli}
shift
shard=${SLURM_ARRAY_TASK_ID:?submit this with sbatch --array=1-N}
shards=${SHARDS:-$SLURM_ARRAY_TASK_COUNT}
mkdir -p "$folder"
# Slurm runs a task in one place at a time, so a lock can only be left from a node that died.
rm -f "$folder/$shard-of-$shards.checkpoint.lock"

exec sporadic-cli "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" --progress --format json --shard "$shard/$shards" \
    --checkpoint "$folder/$shard-of-$shards.checkpoint" --output "$folder/$shard-of-$shards.json"
