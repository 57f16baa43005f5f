// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Search and all pairs on the ranks of a Boost.MPI communicator. See doc/clusters.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_MPI_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_MPI_HPP

#include <boost/graph/common_subtree_collection.hpp>
#include <boost/graph/common_subtree_tiles.hpp>

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/jobs/mpi_tiles.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::graph
{
/// Runs a job on all ranks, each of which must call this. Ranks other than 0 use only `job.solve`.
/// If one fails, all throw.
template <class Run, class Weight>
BOOST_GRAPH_PER_FLAGS void run_tiled_job(const mpi::communicator& world,
                                         const tiled_job<Run, Weight>& job)
{
    if (world.size() == 1)
        return graph::run_tiled_job(job);
    const mpi::communicator ranks(world, mpi::comm_duplicate);
    if (ranks.rank() == 0)
        detail::tile_leader<Run, Weight>(ranks, job).run();
    else
        detail::follow_tiles(ranks, job);
}

namespace detail::BOOST_GRAPH_ABI
{
/// A run that the rank which solves its tile loads itself.
struct member_run
{
    std::size_t first;
    std::size_t end;

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/)
    {
        archive& first& end;
    }
};

/// The job of a collection of which `load(first, end)` gives any part. It lacks `solve` and
/// `report`.
template <class Load, class Chain>
class loaded_job
{
public:
    using member = member_in<std::decay_t<std::invoke_result_t<Load&, std::size_t, std::size_t>>>;
    using weight = typename collection_pair<member, Chain>::weight_type;
    using pair = common_subtree_pair<weight>;

    loaded_job(job_kind kind, std::size_t size, Load& load, const Chain& chain)
        : m_load(load), m_control(detail::make_control(chain))
    {
        const std::size_t side =
            detail::count_parameter<keyword::tile_size>(chain, "tile_size", 2048);
        if (side == 0)
            throw std::invalid_argument("tile_size is zero");
        job.kind = kind;
        job.min_similarity = detail::find_min_similarity(chain);
        job.top_k = detail::count_parameter<keyword::top_k>(chain, "top_k", SIZE_MAX);
        job.cut = [size, side](const std::function<void(std::size_t)>& add) {
            for (std::size_t left = size; left > 0; left -= std::min(side, left))
                add(std::min(side, left));
        };
        job.load = [](std::size_t first, std::size_t end) { return member_run{first, end}; };
        job.progress = [this, size, side](std::size_t done, std::size_t tiles) {
            // A search in a single process does not know its later tiles yet.
            if (done == 1)
                m_control.begin(std::max(tiles, (size - 1) / side + 1));
            m_control.advance(1);
            m_control.poll_now();
        };
    }

    tiled_job<member_run, weight> job;

    auto load(const member_run& run) const
    {
        auto members = m_load(run.first, run.end);
        if (detail::member_count(members) != run.end - run.first)
            throw std::invalid_argument("load(first, end) must return end - first members");
        return members;
    }

    /// A tile reports no progress of its own.
    work_control control_of_tile() const
    {
        return {m_control.threads(), m_control.memory_limit(), {}};
    }

    void run(const mpi::communicator& world)
    {
        graph::run_tiled_job(world, job);
        if (world.rank() == 0)
            m_control.finish();
    }

private:
    Load& m_load;
    work_control m_control;
};
} // namespace detail::BOOST_GRAPH_ABI

/// Searches a collection of `size` members, of which `load(first, end)` returns a container. Every
/// rank must call it alike. Rank 0 gets the hits, and the others get none.
template <class Query, class Load, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto search_common_subtrees(const mpi::communicator& world,
                                                  const Query& query, std::size_t size, Load load,
                                                  const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    using loaded = detail::loaded_job<Load, chain_type>;
    static_assert(detail::has_only_search_keywords<Query, chain_type, detail::keyword::tile_size>,
                  "search_common_subtrees does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    loaded search(job_kind::search, size, load, chain);
    search.job.solve = [&](const job_tile<detail::member_run>& tile) {
        detail::work_control control = search.control_of_tile();
        return detail::find_hits(query, search.load(tile.columns), chain, control,
                                 tile.min_similarity, search.job.top_k);
    };
    std::vector<typename loaded::pair> hits;
    search.job.report = [&](const typename loaded::pair& hit) { hits.push_back(hit); };
    search.run(world);
    return detail::to_public_hits<Query>(hits);
}

/// On rank 0, calls `callback(common_subtree_pair)` for each i <= j that has a match and reaches
/// the `min_similarity`, in order. Every rank must call it alike.
template <class Load, class Callback, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS void
all_pairs_common_subtrees(const mpi::communicator& world, std::size_t size, Load load,
                          Callback&& callback, const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    using loaded = detail::loaded_job<Load, chain_type>;
    using pair = typename loaded::pair;
    using member = typename loaded::member;
    static_assert(
        detail::has_only_collection_keywords<member, chain_type, detail::keyword::tile_size,
                                             detail::keyword::skip_diagonal>,
        "all pairs do not use one of these keywords: remove it");
    detail::check_pair_callback<Callback, typename loaded::weight, chain_type>();
    const chain_type chain = detail::as_chain(parameters);
    loaded all(job_kind::all_pairs, size, load, chain);
    all.job.solve = [&](const job_tile<detail::member_run>& tile) {
        std::vector<pair> found;
        const auto find = [&](detail::pair_part part, const auto&... collections) {
            detail::flat_members<member> members(collections...);
            detail::work_control control = all.control_of_tile();
            detail::collection_pair<member, chain_type>(members, chain)
                .call(control)
                .find_pairs(part, detail::make_similarity_rule(chain, tile.min_similarity),
                            [&](const pair& each) { found.push_back(each); });
        };
        if (tile.rows)
        {
            const auto rows = all.load(*tile.rows);
            find(detail::pair_part::all, rows, all.load(tile.columns));
        }
        else
            find(detail::find_own_pairs(chain), all.load(tile.columns));
        return found;
    };
    all.job.report = [&](const pair& each) { callback(each); };
    all.run(world);
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
