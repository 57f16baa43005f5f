# The target common_subtree_mpi, for programs that include boost/graph/common_subtree_mpi.hpp.
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI REQUIRED COMPONENTS CXX)
find_package(Boost 1.74 REQUIRED COMPONENTS mpi serialization)

add_library(common_subtree_mpi INTERFACE)
target_link_libraries(common_subtree_mpi INTERFACE Boost::mpi Boost::serialization MPI::MPI_CXX)
