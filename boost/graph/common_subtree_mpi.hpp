// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Search and all pairs on the ranks of a Boost.MPI communicator. See doc/clusters.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_MPI_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_MPI_HPP

#include <boost/graph/common_subtree_collection.hpp>

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/jobs/mpi_tiles.hpp>

#include <boost/serialization/vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost::graph
{
namespace detail::BOOST_GRAPH_ABI
{
/// Where a tile's rows and columns begin, and the similarity that it must reach.
struct tile_corner
{
    std::size_t row = 0;
    std::size_t column = 0;
    double least = -std::numeric_limits<double>::infinity();

    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/)
    {
        archive& row& column& least;
    }

    similarity_rule rule(similarity_measure measure) const
    {
        return {measure, least > -std::numeric_limits<double>::infinity() ? std::optional(least)
                                                                          : std::nullopt};
    }
};

/// A type of its own, which leaves the serialisation of the public one to the user.
template <class Weight>
struct sent_pair : common_subtree_pair<Weight>
{
    template <class Archive>
    void serialize(Archive& archive, unsigned /*version*/)
    {
        archive& this->first& this->second& this->weight& this->similarity& this->is_proven;
    }
};

/// A collection of which `load(first, end)` gives any part.
template <class Load, class Chain>
class tiled_collection
{
public:
    using member = member_in<std::invoke_result_t<Load&, std::size_t, std::size_t>>;
    using input = collection_pair<member, Chain>;
    using weight = typename input::weight_type;
    using pair = sent_pair<weight>;
    using job = tile_job<tile_corner, std::vector<pair>>;

    tiled_collection(std::size_t size, Load& load, const Chain& chain)
        : side(detail::count_parameter<keyword::tile_size>(chain, "tile_size", 2048)),
          rule(detail::make_similarity_rule(chain)), m_size(size), m_load(load),
          m_control(detail::make_control(chain))
    {
        if (side == 0)
            throw std::invalid_argument("tile_size is zero");
    }

    const std::size_t side;
    const similarity_rule rule;

    std::size_t tiles_a_side() const { return m_size / side + (m_size % side == 0 ? 0 : 1); }

    auto load(std::size_t first) const
    {
        const std::size_t count = std::min(side, m_size - first);
        auto members = m_load(first, first + count);
        if (static_cast<std::size_t>(std::distance(std::begin(members), std::end(members)))
            != count)
            throw std::invalid_argument("load(first, end) must return end - first members");
        return members;
    }

    /// A tile reports no progress of its own.
    work_control control_of_tile() const
    {
        return {m_control.threads(), m_control.memory_limit(), {}};
    }

    /// Runs the job, and reports on rank 0 how many of its `tiles` are delivered.
    void run(const mpi::communicator& world, job work, std::size_t tiles)
    {
        std::size_t delivered = 0;
        work.deliver = [&, deliver = std::move(work.deliver)](std::vector<pair> pairs) {
            if (delivered++ == 0)
                m_control.begin(tiles);
            deliver(std::move(pairs));
            m_control.advance(1);
            m_control.poll_now();
        };
        detail::run_tiles(world, work);
        if (world.rank() == 0)
            m_control.finish();
    }

private:
    std::size_t m_size;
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
    namespace keyword = detail::keyword;
    using chain_type = detail::chain_of<Parameters>;
    using collection = detail::tiled_collection<Load, chain_type>;
    using pair = typename collection::pair;
    static_assert(detail::has_only_search_keywords<Query, chain_type, keyword::tile_size>,
                  "search_common_subtrees does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    const std::size_t most = detail::count_parameter<keyword::top_k>(chain, "top_k", SIZE_MAX);
    collection tiles(size, load, chain);
    detail::best_hits<common_subgraph_hit<typename collection::weight>> hits(most,
                                                                             tiles.rule.least);

    typename collection::job job;
    job.next = [&,
                given = std::size_t(0)]() mutable -> std::optional<typename collection::job::tile> {
        if (given == tiles.tiles_a_side())
            return std::nullopt;
        detail::tile_corner corner{0, given++ * tiles.side};
        corner.least = hits.floor().value_or(corner.least);
        return {{corner, {}}};
    };
    job.solve = [&](const detail::tile_corner& corner) {
        const auto members = tiles.load(corner.column);
        detail::work_control control = tiles.control_of_tile();
        const typename collection::input input(detail::one_member<Query>{&query}, members, chain,
                                               control);
        std::vector<pair> found;
        for (const auto& hit : input.comparer().search(corner.rule(tiles.rule.measure), most))
            found.push_back(
                {{0, corner.column + hit.index, hit.weight, hit.similarity, hit.is_proven}});
        return found;
    };
    job.deliver = [&](const std::vector<pair>& found) {
        for (const pair& hit : found)
            hits.add({hit.second, hit.weight, hit.similarity, hit.is_proven});
    };
    tiles.run(world, job, tiles.tiles_a_side());
    return detail::to_public_hits<Query>(hits.take());
}

/// On rank 0, calls `callback(common_subtree_pair)` for each i <= j that has a match and reaches
/// the `min_similarity`, in order. Every rank must call it alike.
template <class Load, class Callback, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS void
all_pairs_common_subtrees(const mpi::communicator& world, std::size_t size, Load load,
                          Callback&& callback, const Parameters& parameters = {})
{
    using chain_type = detail::chain_of<Parameters>;
    using collection = detail::tiled_collection<Load, chain_type>;
    using pair = typename collection::pair;
    using public_pair = common_subtree_pair<typename collection::weight>;
    using input = typename collection::input;
    static_assert(detail::has_only_collection_keywords<typename collection::member, chain_type,
                                                       detail::keyword::tile_size>,
                  "all pairs do not use one of these keywords: remove it");
    detail::check_pair_callback<Callback, typename collection::weight, chain_type>();
    const chain_type chain = detail::as_chain(parameters);
    collection tiles(size, load, chain);
    detail::triangle_walk walk(tiles.tiles_a_side());
    detail::pair_sorter<pair> sorter(tiles.tiles_a_side());

    typename collection::job job;
    job.next = [&]() -> std::optional<typename collection::job::tile> {
        if (walk.is_done())
            return std::nullopt;
        const detail::tile_corner corner{walk.row() * tiles.side, walk.column() * tiles.side};
        walk.step();
        return {{corner, {}}};
    };
    job.solve = [&](const detail::tile_corner& corner) {
        std::vector<pair> found;
        const auto keep = [&](const public_pair& p) {
            found.push_back({{corner.row + p.first, corner.column + p.second, p.weight,
                              p.similarity, p.is_proven}});
        };
        detail::work_control control = tiles.control_of_tile();
        const auto rows = tiles.load(corner.row);
        if (corner.row == corner.column)
            input(rows, chain, control)
                .comparer()
                .find_pairs(detail::pair_part::from_diagonal, tiles.rule, keep);
        else
            input(rows, tiles.load(corner.column), chain, control)
                .comparer()
                .find_pairs(detail::pair_part::all, tiles.rule, keep);
        return found;
    };
    job.deliver = [&](const std::vector<pair>& found) {
        sorter.add_tile(found, [&](const public_pair& p) { callback(p); });
    };
    tiles.run(world, job, walk.tile_count());
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
