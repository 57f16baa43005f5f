// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Joins the members of a batch into forests, and runs the recurrence on those.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FOREST_BATCH_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FOREST_BATCH_IPP

#include <boost/graph/common_subtree/answers/forest_batch.hpp>
#include <boost/graph/common_subtree/schedule/row_table.hpp>
#include <boost/graph/support/simd.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Consecutive members as one forest.
struct joined_forest
{
    int first;
    int end;
    flat_forest forest;
    std::vector<int> member_of; // By vertex, counted from `first`.

    /// Takes one member, and more while they stay within both limits.
    joined_forest(const std::vector<batch_member>& members, int from, rooting asked,
                  int most_members, int most_vertices)
        : first(from), end(from)
    {
        do
        {
            const batch_member& member = members[end];
            if (asked == rooting::none || member.forest->size() == 0)
                append(*member.forest, member);
            else
                append(hang_from(*member.forest, {member.root, none}), member);
        } while (++end < static_cast<int>(members.size()) && end - first < most_members
                 && forest.size() + members[end].forest->size() <= most_vertices);
    }

private:
    void append(const flat_forest& part, const batch_member& member)
    {
        const int offset = forest.size();
        for (flat_forest::node n : part.nodes)
        {
            n.item += member.first_item;
            n.first_child += offset;
            if (n.parent != none)
            {
                n.parent += offset;
                n.edge += member.first_edge;
            }
            forest.nodes.push_back(n);
        }
        for (const int v : part.child)
            forest.child.push_back(v + offset);
        for (const int v : part.order)
            forest.order.push_back(v + offset);
        member_of.resize(forest.nodes.size(), end - first);
    }
};

/// Some of the columns, laid out as lanes.
template <class Score>
struct forest_batch<Score>::chunk
{
    chunk(joined_forest joined, rooting asked, bool is_embedding)
        : members(std::move(joined)),
          layout(make_layout<Score>(
              members.forest, asked == rooting::none ? direction::both_ways : direction::downward,
              is_embedding)),
          first_place(members.end - members.first + 1)
    {
        if (members.forest.size() == 0)
            return;
        std::vector<std::pair<int, int>> owned;
        for (int place = 0; place < value_count(layout, 0); ++place)
            if (const int v = vertex_of_value(layout, place);
                v != none
                && (asked != rooting::map_roots || members.forest.nodes[v].parent == none))
            {
                owned.emplace_back(members.member_of[v], place);
                ++first_place[members.member_of[v]];
            }
        std::partial_sum(first_place.begin(), first_place.end(), first_place.begin());
        places.resize(owned.size());
        for (const auto& [member, place] : owned)
            places[--first_place[member]] = place;
    }

    /// Raises `out[row * stride + column]`, both counted within the two forests.
    void weigh(const joined_forest& group, const forest_batch& batch, Score* out,
               std::size_t stride, int threads) const
    {
        const tree_weights<Score>& weights = batch.m_weights;
        row_table<Score> table(group.forest, layout, weights,
                               weights.is_embedding() ? embedding_recurrence<Score>()
                                                      : subtree_recurrence<Score>(),
                               retention::nothing, threads, batch.m_control);
        // The rows that a step can start an answer of, each once.
        std::vector<std::vector<int>> owners(table.plan().steps.size());
        for (int u = 0; u < group.forest.size(); ++u)
            if (std::vector<int>& own = owners[table.plan().step_of[u]];
                (own.empty() || own.back() != group.member_of[u])
                && (batch.m_asked != rooting::map_roots || group.forest.nodes[u].parent == none))
                own.push_back(group.member_of[u]);

        const std::size_t rows = group.end - group.first;
        const std::size_t length = value_count(layout, 0);
        line_vector<Score> best(table.schedule().workers() * rows * length,
                                score_range<Score>::forbidden);
        table.fill([&](int worker, int step, row_evaluator<Score>& done) {
            for (const int row : owners[step])
                done.raise(&best[(worker * rows + row) * length]);
        });
        keep_largest(best, rows, out, stride);
        batch.m_control.advance(std::uint64_t(group.forest.size()) * members.forest.size()
                                - table.schedule().work());
    }

    /// Reads a few lines of `best` at once, so that their comparisons overlap.
    void keep_largest(const line_vector<Score>& best, std::size_t rows, Score* out,
                      std::size_t stride) const
    {
        constexpr std::size_t together = 8;
        const std::size_t length = value_count(layout, 0);
        const std::size_t lines = best.size() / length;
        for (std::size_t first = 0; first < lines; first += together)
        {
            const Score* from[together];
            Score* to[together];
            for (std::size_t i = 0; i < together; ++i)
            {
                const std::size_t line = std::min(first + i, lines - 1);
                from[i] = &best[line * length];
                to[i] = out + line % rows * stride;
            }
            for (int column = 0; column < members.end - members.first; ++column)
            {
                Score most[together];
                std::fill_n(most, together, score_range<Score>::forbidden);
                for (int at = first_place[column]; at < first_place[column + 1]; ++at)
                {
                    BOOST_GRAPH_SIMD_UNROLL
                    for (std::size_t i = 0; i < together; ++i)
                        most[i] = std::max(most[i], from[i][places[at]]);
                }
                for (std::size_t i = 0; i < together; ++i)
                    to[i][column] = std::max(to[i][column], most[i]);
            }
        }
    }

    joined_forest members;
    lane_layout layout;
    std::vector<int> first_place; // By member, and one past the last.
    std::vector<int> places;      // Of the values that count, member after member.
};

template <class Score>
forest_batch<Score>::forest_batch(const std::vector<batch_member>& columns,
                                  const tree_weights<Score>& weights, rooting asked,
                                  work_control& control)
    : m_columns(columns.size()), m_weights(weights), m_asked(asked), m_control(control)
{
    constexpr int most_lanes = 2048; // So that the rows in use stay in the cache.
    for (int first = 0; first < static_cast<int>(columns.size());
         first = m_chunks.back()->members.end)
        m_chunks.push_back(
            std::make_unique<chunk>(joined_forest(columns, first, asked, most_lanes, most_lanes),
                                    asked, weights.is_embedding()));
}

template <class Score>
forest_batch<Score>::~forest_batch() = default;

template <class Score>
void forest_batch<Score>::weigh(const std::vector<batch_member>& rows, Score* out,
                                std::size_t stride, int threads) const
{
    constexpr int most_rows = 128;
    constexpr int most_vertices = 4096;
    for (std::size_t row = 0; row < rows.size(); ++row)
        std::fill_n(out + row * stride, m_columns, score_range<Score>::forbidden);
    for (int first = 0; first < static_cast<int>(rows.size());)
    {
        const joined_forest group(rows, first, m_asked, most_rows, most_vertices);
        for (const std::unique_ptr<chunk>& columns : m_chunks)
            if (group.forest.size() > 0 && columns->members.forest.size() > 0)
                columns->weigh(group, *this, out + first * stride + columns->members.first, stride,
                               threads);
        first = group.end;
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/recurrence/embedding_rows.hpp>
#include <boost/graph/common_subtree/recurrence/subtree_rows.hpp>
#endif

#endif
