// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Joins the members of a batch into forests, and runs the recurrence on those.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FOREST_BATCH_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FOREST_BATCH_IPP

#include <boost/graph/common_subtree/trees/answers/forest_batch.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_table.hpp>
#include <boost/graph/support/simd.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Members as one forest.
struct joined_forest
{
    int count = 0;
    flat_forest forest;
    plain_vector<int> member_of; // By vertex.

    joined_forest(const std::vector<batch_member>& members, rooting asked)
    {
        for (const batch_member& member : members)
            if (asked == rooting::none || member.root == none)
                append(*member.forest, member);
            else
                append(hang_from(*member.forest, {member.root, none}), member);
    }

    /// By step of `plan`: the members that it can start an answer of, each once.
    std::vector<std::vector<int>> owners(const row_plan& plan, rooting asked) const
    {
        std::vector<std::vector<int>> by_step(plan.steps.size());
        for (int u = 0; u < forest.size(); ++u)
            if (std::vector<int>& own = by_step[plan.step_of[u]];
                may_start(u, asked) && (own.empty() || own.back() != member_of[u]))
                own.push_back(member_of[u]);
        return by_step;
    }

    bool may_start(int v, rooting asked) const
    {
        return asked != rooting::roots || forest.nodes[v].parent == none;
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
        member_of.resize(forest.nodes.size(), count++);
    }
};

/// The columns, laid out as lanes.
struct batch_columns
{
    batch_columns(const std::vector<batch_member>& columns, rooting asked, bool is_embedding,
                  pack_shape shape)
        : members(columns, asked), layout(lay_out(members.forest, asked, is_embedding, shape)),
          first_place(members.count + 1)
    {
        if (members.forest.size() == 0)
            return;
        plain_vector<std::pair<int, int>> owned;
        for (int place = 0; place < value_count(layout, 0); ++place)
            if (const int v = vertex_of_value(layout, place);
                v != none && members.may_start(v, asked))
            {
                owned.emplace_back(members.member_of[v], place);
                ++first_place[members.member_of[v]];
            }
        std::partial_sum(first_place.begin(), first_place.end(), first_place.begin());
        places.resize(owned.size());
        for (const auto& [member, place] : owned)
            places[--first_place[member]] = place;
    }

    static forest_layout lay_out(const flat_forest& forest, rooting asked, bool is_embedding,
                                 pack_shape shape)
    {
        const direction walk = asked == rooting::none ? direction::both_ways : direction::downward;
        return is_embedding ? forest_layout::for_embeddings(forest, walk, shape)
                            : forest_layout::for_subtrees(forest, walk, shape, 0);
    }

    /// Raises the scores of `out`, which run row by row. Reads a few lines of `best` at once, so
    /// that their comparisons overlap.
    template <class Score>
    void keep_largest(const line_vector<Score>& best, std::size_t rows, Score* out) const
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
                to[i] = out + line % rows * members.count;
            }
            for (int column = 0; column < members.count; ++column)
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
    forest_layout layout;
    plain_vector<int> first_place; // By member, and one past the last.
    plain_vector<int> places;      // Of the values that count, member after member.
};

template <class Score>
forest_batch<Score>::forest_batch(const std::vector<batch_member>& columns,
                                  const tree_weights<Score>& weights, rooting asked,
                                  work_control& control)
    : m_columns(std::make_unique<batch_columns>(columns, asked, weights.is_embedding(),
                                                chosen_pack_shape<Score>())),
      m_weights(weights), m_asked(asked), m_control(control)
{
}

template <class Score>
forest_batch<Score>::~forest_batch() = default;

template <class Score>
void forest_batch<Score>::weigh(const std::vector<batch_member>& rows, Score* out,
                                int threads) const
{
    const joined_forest& columns = m_columns->members;
    std::fill_n(out, rows.size() * columns.count, score_range<Score>::forbidden);
    const joined_forest group(rows, m_asked);
    if (group.forest.size() == 0 || columns.forest.size() == 0)
        return;
    row_table<Score> table(group.forest, m_columns->layout, m_weights,
                           m_weights.is_embedding() ? embedding_recurrence<Score>()
                                                    : subtree_recurrence<Score>(),
                           {retention::nothing, team_of(threads), m_control});
    const std::vector<std::vector<int>> owners = group.owners(table.plan(), m_asked);
    const std::size_t length = value_count(m_columns->layout, 0);
    line_vector<Score> best(table.schedule().workers() * rows.size() * length,
                            score_range<Score>::forbidden);
    table.fill([&](int worker, int step, row_evaluator<Score>& done) {
        for (const int row : owners[step])
            done.raise(&best[(worker * rows.size() + row) * length]);
    });
    m_columns->keep_largest(best, rows.size(), out);
    m_control.advance(std::uint64_t(group.forest.size()) * columns.forest.size()
                      - table.schedule().work());
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/recurrence/embedding_rows.hpp>
#include <boost/graph/common_subtree/trees/recurrence/subtree_rows.hpp>
#endif

#endif
