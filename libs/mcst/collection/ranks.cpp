// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The only file of the tool that differs when it is built with MPI.

#include "mcst/collection/ranks.hpp"

#include "mcst/output/output.hpp"

#include <cstdio>

#ifdef COMMON_SUBTREE_WITH_MPI
#include <boost/graph/common_subtree/jobs/mpi_tiles.hpp>

#include <boost/mpi/environment.hpp>
#include <boost/serialization/vector.hpp>

#include <exception>
#include <optional>
#endif

namespace mcst
{
#ifdef COMMON_SUBTREE_WITH_MPI
namespace
{
/// If the job cannot be made, it is one that fails, so that the other ranks learn of it.
tile_job make_or_fail(const std::function<tile_job(bool)>& make, bool leads)
{
    try
    {
        return make(leads);
    }
    catch (...)
    {
        tile_job failing;
        failing.next = [cause = std::current_exception()]() -> std::optional<tile_job::tile> {
            std::rethrow_exception(cause);
        };
        failing.solve = [cause = std::current_exception()](const tile&) -> std::string {
            std::rethrow_exception(cause);
        };
        return failing;
    }
}

bool run_with_mpi(const std::function<tile_job(bool)>& make)
{
    const boost::mpi::environment mpi(boost::mpi::threading::funneled,
                                      /*abort_on_exception=*/false);
    const boost::mpi::communicator world;
    try
    {
        run_tiles(world, make_or_fail(make, world.rank() == 0));
    }
    catch (const boost::graph::detail::tile_job_failed&)
    {
        // The leader reports the cause. Were this rank to fail first, mpirun would cut that short.
    }
    return world.rank() == 0;
}
} // namespace
#endif

bool run_on_ranks(const std::function<tile_job(bool leads)>& make)
{
    if (was_started_as_rank())
    {
        // mpirun gives each rank a terminal, to which every line would be written on its own.
        std::setvbuf(stdout, nullptr, _IOFBF, BUFSIZ);
#ifdef COMMON_SUBTREE_WITH_MPI
        return run_with_mpi(make);
#else
        warn(
            "this mcst was built without MPI, so each rank does the whole job; see ./build.sh mpi");
#endif
    }
    run_tiles(make(/*leads=*/true));
    return true;
}
} // namespace mcst
