# The library and the tool on several ranks, all on this machine.
source build.sh
require "${mpi_packages[@]}"
quietly build build/mpi-check mpi_checks -DCOMMON_SUBTREE_WITH_MPI=ON -DCOMMON_SUBTREE_BUILD_TESTS=ON \
    -DCOMMON_SUBTREE_WITH_RDKIT=OFF -DCOMMON_SUBTREE_INSTRUCTION_SETS= -DCMAKE_CXX_FLAGS=-Werror \
    -DCMAKE_BUILD_TYPE=None -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0

enter_copy_of build/mpi-check/bin/{mcst,mpi_test,cluster_pairs} test/mpi/check_jobs.py
without_root "${local_mpirun[@]}" -n 3 ./mpi_test
found=$(without_root "${local_mpirun[@]}" -n 2 ./cluster_pairs)
[[ $found == $'forest rest\nstreet trees\nstreet tree\ntrees tree' ]]
without_root python3 check_jobs.py ./mcst "${local_mpirun[@]}"
