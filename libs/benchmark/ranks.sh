#!/usr/bin/env bash
# Times two jobs of mcst pairs on one rank and on two, with one thread each. It measures wall time,
# so it needs two idle cores. usage: ranks.sh [MCST_BUILT_WITH_MPI]
set -euo pipefail
# shellcheck source=build.sh
source "$(dirname "$0")/../../build.sh"

tool=${1:-$root/build/mpi/bin/mcst}
(($# > 0)) || "$root/build.sh" mpi >/dev/null
find_local_mpirun
enter_copy_of "$tool" /usr/share/RDKit/Data/NCI/first_5K.smi
"$root/build.sh" bench --print-varied 40000 >varied.smi

seconds_on() {
    local TIMEFORMAT=%R ranks=$1
    shift
    { time without_root "${local_mpirun[@]}" -n "$ranks" ./mcst pairs job.mcst --match subgraph \
        --threads 1 "$@" >"pairs$ranks.csv"; } 2>&1 | tail -n 1
}

# row TITLE FILE OPTION...
row() {
    local one two
    ./mcst index "$2" --output job.mcst >/dev/null 2>&1
    chmod a+r job.mcst
    one=$(seconds_on 1 "${@:3}")
    two=$(seconds_on 2 "${@:3}")
    cmp pairs1.csv pairs2.csv
    awk -v title="$1" -v one="$one" -v two="$two" \
        'BEGIN { printf "| %s | %.1f s | %.1f s | %.2fx |\n", title, one, two, one / two }'
}

echo '| job | one rank | two ranks | gain |'
echo '| --- | --- | --- | --- |'
row "40000 varied molecules, from 0.8" varied.smi --min-similarity 0.8
row "the NCI molecules, from 0.45" first_5K.smi --min-similarity 0.45 --tile-size 500
