#!/usr/bin/env bash
# Times one job of mcst pairs on one rank and on two, with one thread each. It measures wall time,
# so it needs two idle cores. usage: ranks.sh [MCST_BUILT_WITH_MPI]
set -euo pipefail
# shellcheck source=build.sh
source "$(dirname "$0")/../../build.sh"

tool=${1:-$root/build/mpi/bin/mcst}
(($# > 0)) || "$root/build.sh" mpi >/dev/null
enter_copy_of "$tool" /usr/share/RDKit/Data/NCI/first_5K.smi
./mcst index first_5K.smi --output nci.mcst >/dev/null 2>&1
chmod a+r nci.mcst

seconds_on() {
    local TIMEFORMAT=%R
    { time without_root "${local_mpirun[@]}" -n "$1" ./mcst pairs nci.mcst --match subgraph \
        --min-similarity 0.45 --threads 1 --tile-size 500 >"pairs$1.csv"; } 2>&1 | tail -n 1
}
one=$(seconds_on 1)
two=$(seconds_on 2)
cmp pairs1.csv pairs2.csv
awk -v one="$one" -v two="$two" \
    'BEGIN { printf "one rank %.1f s, two ranks %.1f s: %.2fx (target 1.7x)\n", one, two, one / two }'
