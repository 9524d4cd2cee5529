#!/bin/bash
# Runs a sweep or a seed search as shards under GNU parallel, and prints the merged JSON.
#
#   parallel.sh SHARDS FOLDER sweep --box -1000..1000 --max-lc 1023 >results.json
#
# FOLDER keeps the shards and their checkpoints, so running the same command again resumes.
# Options for GNU parallel itself, such as --jobs, go in the variable PARALLEL.
set -euo pipefail

if [[ $# -lt 3 || ! $1 =~ ^[1-9][0-9]*$ ]]; then
    echo "usage: $0 SHARDS FOLDER sweep|seeds OPTION..." >&2
    exit 2
fi
shards=$1 folder=$2
shift 2
mkdir -p "$folder"

seq "$shards" | parallel -I '@shard@' --quote --halt soon,fail=1 sporadic-cli "$@" --threads 1 --format json \
    --shard "@shard@/$shards" --checkpoint "$folder/@shard@-of-$shards.checkpoint" \
    --output "$folder/@shard@-of-$shards.json"
sporadic-cli merge "$folder"/*-of-"$shards".json --format json
