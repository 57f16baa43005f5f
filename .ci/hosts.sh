# The library's quick tests on other hosts: run for aarch64, and compiled for Windows.
work=build/hosts
mkdir -p $work/include
ln -sfn /usr/include/boost /usr/include/eigen3/Eigen $work/include/
flags=(-std=c++17 -Wall -Wextra -Wpedantic -Werror -I. -Itest -Ilibs -isystem "$work/include")
printf '#include "%s"\n' main.cpp common_subtree/subset_kernels_test.cpp maximum_common_subtree_test.cpp \
    assignment_solver_test.cpp >$work/quick_tests.cpp

aarch64-linux-gnu-g++ "${flags[@]}" -Wno-psabi -static -pthread $work/quick_tests.cpp -o $work/aarch64
qemu-aarch64 $work/aarch64 --run_test=kernels,dense_assignment,optimum \
    --run_test='!*/depth_needs_no_recursion' --run_test='!*/a_matrix_beyond_the_cache_is_certified'

windows=(x86_64-w64-mingw32-g++-posix "${flags[@]}" -include windows.h)
"${windows[@]}" -fsyntax-only $work/quick_tests.cpp
"${windows[@]}" -Wa,-mbig-obj -static test/headers/header_only.cpp -o $work/windows.exe
