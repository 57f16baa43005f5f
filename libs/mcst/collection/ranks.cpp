// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The only file of the tool that differs when it is built with MPI.

#include "mcst/collection/tiled_command.hpp"

#include "mcst/output/output.hpp"

#include <cstdio>

#ifdef COMMON_SUBTREE_WITH_MPI
#include <boost/graph/common_subtree_mpi.hpp>

#include <boost/mpi/environment.hpp>
#include <boost/serialization/string.hpp>
#include <boost/serialization/vector.hpp>

#include <stdexcept>
#endif

namespace mcst
{
#ifdef COMMON_SUBTREE_WITH_MPI
namespace
{
bool run_with_mpi(const tile_job& job)
{
    const boost::mpi::environment mpi(boost::mpi::threading::funneled,
                                      /*abort_on_exception=*/false);
    const boost::mpi::communicator world;
    try
    {
        boost::graph::run_tiled_job(world, job);
    }
    catch (const std::runtime_error&)
    {
        // Rank 0 reports the cause. Were another to fail first, mpirun would cut that short.
        if (world.rank() == 0)
            throw;
    }
    return world.rank() == 0;
}
} // namespace
#endif

bool run_on_ranks(const tile_job& job)
{
    if (was_started_as_rank())
    {
        // mpirun gives each rank a terminal, to which every line would be written on its own.
        std::setvbuf(stdout, nullptr, _IOFBF, BUFSIZ);
#ifdef COMMON_SUBTREE_WITH_MPI
        return run_with_mpi(job);
#else
        warn(
            "this mcst was built without MPI, so each rank does the whole job; see ./build.sh mpi");
#endif
    }
    boost::graph::run_tiled_job(job);
    return true;
}
} // namespace mcst
