# The library and the tool on several ranks, all on this machine. The benchmark shares this build.
source build.sh
quietly build build/mpi-check mpi_checks -DCOMMON_SUBTREE_WITH_MPI=ON -DCOMMON_SUBTREE_BUILD_TESTS=ON \
    -DCOMMON_SUBTREE_BUILD_BENCHMARKS=ON -DCOMMON_SUBTREE_INSTRUCTION_SETS= -DCMAKE_CXX_FLAGS=-Werror \
    -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=None "${grouped[@]}"
quietly build build/mpi-check run_benchmark
build/mpi-check/bin/run_benchmark --help >/dev/null

find_local_mpirun
enter_copy_of build/mpi-check/bin/{mcst,mpi_test,cluster_pairs} test/mpi/check_jobs.py
without_root "${local_mpirun[@]}" -n 3 ./mpi_test
found=$(without_root "${local_mpirun[@]}" -n 2 ./cluster_pairs)
[[ $found == $'forest rest\nstreet tree\ntrees tree' ]]
without_root /usr/bin/python3 check_jobs.py ./mcst "${local_mpirun[@]}"
