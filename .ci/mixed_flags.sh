# The assignment solver in unusual builds. First, one program with a unit for AVX2 and a plain one.
[[ $(uname -m) == x86_64 ]] || exit 0
work=build/mixed_flags
mkdir -p $work
read -ra flags <<<"-std=c++17 -O2 -Wall -Wextra -Werror -I. $(pkg-config --cflags eigen3 | sed 's/-I/-isystem /')"
source=test/headers/mixed_flags.cpp

g++ "${flags[@]}" -mavx2 -DWIDE_UNIT -c $source -o $work/wide.o
g++ "${flags[@]}" -c $source -o $work/plain.o

# The linker keeps the first copy of each shared function, so both orders are tried.
g++ $work/wide.o $work/plain.o -o $work/wide_first
g++ $work/plain.o $work/wide.o -o $work/plain_first
for program in $work/wide_first $work/plain_first; do
    echo "$program: both units work, and the plain one needs no AVX."
    qemu-x86_64 -cpu max "$program" both
    qemu-x86_64 -cpu Nehalem "$program"
done

echo "Integers reach their documented limit without __int128."
g++ "${flags[@]}" -O0 -U__SIZEOF_INT128__ test/headers/without_int128.cpp -o $work/without_int128
$work/without_int128

echo "A warm solver allocates nothing."
g++ "${flags[@]}" -O0 test/headers/no_allocation.cpp -Wl,--wrap=malloc -o $work/no_allocation
$work/no_allocation
