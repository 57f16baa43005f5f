// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Follows a best embedding down through rows that are at hand.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EMBEDDING_WALK_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EMBEDDING_WALK_HPP

#include <boost/graph/common_subtree/trees/engine.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_table.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The two paths of one edge have come as far as `u` and `x`, and the second came from `behind`.
/// At the topmost vertex, `behind` is `none` if that is mapped to `x`. If it is skipped, it lies
/// on the edge between the two.
struct embedding_walker
{
    /// `from` is the place in the mapping of the pair at which the paths begin.
    embedding_walker(int in_g, int in_h, int last_in_h, bool at_top, int from = none)
        : u(in_g), x(in_h), behind(last_in_h), is_top(at_top), way{{none, none}, from, {}}
    {
    }

    int u;
    int x;
    int behind;
    bool is_top;
    embedded_pair way;
};

template <class Score>
class embedding_walk
{
public:
    embedding_walk(const flat_forest& h, const forest_layout& layout,
                   const tree_weights<Score>& weights, std::vector<embedded_pair>& mapping)
        : m_h(h), m_layout(layout), m_weights(weights), m_mapping(mapping)
    {
    }

    /// Adds the pairs from `start` on, and returns the walkers that arrive at the sorted `stumps`.
    /// `table` has kept the rows of `g`. If that is a section, `root_row` is the row of its root.
    std::vector<embedding_walker> follow(embedding_walker start, const flat_forest& g,
                                         row_table<Score>& table,
                                         const plain_vector<int>& stumps = {},
                                         const Score* root_row = nullptr)
    {
        std::vector<embedding_walker> beyond;
        m_open.push_back(std::move(start));
        while (!m_open.empty())
        {
            embedding_walker at = std::move(m_open.back());
            m_open.pop_back();
            if (std::binary_search(stumps.begin(), stumps.end(), at.u))
            {
                beyond.push_back(std::move(at));
                continue;
            }
            table.get_child_rows(at.u, m_child_rows);
            if (!at.is_top)
            {
                const Score* const row =
                    g.nodes[at.u].parent == none ? root_row : table.kept_row(at.u);
                step(std::move(at), g, row, table.evaluator());
            }
            else if (at.behind != none)
                part_at_top(at, g);
            else
            {
                table.evaluator().match(m_child_rows, m_layout.places[at.x], none, m_neighbour_of);
                map(std::move(at), g);
            }
        }
        return beyond;
    }

    /// Where the topmost vertex is skipped, two pairs have no earlier one. Their paths lead down
    /// from that vertex and from its edge of H, and are joined here into one.
    void join_two_tops(int top_item)
    {
        const auto second =
            std::find_if(m_mapping.begin() + 1, m_mapping.end(),
                         [](const embedded_pair& pair) { return pair.from == none; });
        assert(second != m_mapping.end());
        second->from = 0;
        for (const int graph : {0, 1})
        {
            std::vector<int> path = std::exchange(m_mapping[0].skipped[graph], {});
            std::reverse(path.begin(), path.end());
            if (graph == 0)
                path.push_back(top_item);
            second->skipped[graph].insert(second->skipped[graph].begin(), path.begin(), path.end());
        }
    }

private:
    bool walks_both_ways() const { return m_layout.walk == direction::both_ways; }

    /// The place of an arc's reach in a row. Where H is walked downward only, its head tells.
    int place_of_reach(int tail, int head) const
    {
        const lane_place& at = m_layout.places[head];
        return m_layout.stages[0].slots
               + (walks_both_ways() ? at.slot(m_h.position_at(head, tail)) : at.lane);
    }

    /// The child with the best score at `place`, other than `excluded`, or `none`.
    int best_child(int place, int excluded) const
    {
        int best = none;
        for (int child = 0; child < static_cast<int>(m_child_rows.size()); ++child)
            if (child != excluded
                && (best == none || m_child_rows[child][place] > m_child_rows[best][place]))
                best = child;
        return best;
    }

    /// Two different children take the two ends of the edge.
    void part_at_top(const embedding_walker& top, const flat_forest& g)
    {
        const int one = place_of_reach(top.behind, top.x);
        const int two = place_of_reach(top.x, top.behind);
        const std::array<int, 2> one_first{best_child(one, none),
                                           best_child(two, best_child(one, none))};
        const std::array<int, 2> two_first{best_child(one, best_child(two, none)),
                                           best_child(two, none)};
        const auto worth = [&](const std::array<int, 2>& children) {
            return m_child_rows[children[0]][one] + m_child_rows[children[1]][two];
        };
        const std::array<int, 2> children =
            worth(one_first) >= worth(two_first) ? one_first : two_first;
        m_open.emplace_back(g.neighbour(top.u, children[0]), top.x, top.behind, false);
        m_open.emplace_back(g.neighbour(top.u, children[1]), top.behind, top.x, false);
    }

    /// Maps the walker's pair or skips one of its vertices, whichever is best. Mapping wins a tie.
    void step(embedding_walker at, const flat_forest& g, const Score* row,
              row_evaluator<Score>& evaluator)
    {
        const flat_forest::node& u = g.nodes[at.u];
        const flat_forest::node& x = m_h.nodes[at.x];
        const lane_place& place = m_layout.places[at.x];
        const int back = walks_both_ways() ? m_h.position_at(at.x, at.behind) : none;
        Score best = pair_weight(u.item, x.item);
        m_neighbour_of.clear();
        if (score_range<Score>::is_allowed(best) && u.children > 0 && place.degree > (back != none))
            best += evaluator.match(m_child_rows, place, back, m_neighbour_of);
        const bool is_single_edge =
            at.way.from != none && at.way.skipped[0].empty() && at.way.skipped[1].empty();
        if (is_single_edge && !m_weights.edges.is_zero)
            best += weigh_item(m_weights.edges, u.edge, m_h.edge_between(at.x, at.behind));

        int onward = none;
        for (int position = 0; position < place.degree; ++position)
        {
            const int y = m_h.neighbour(at.x, position);
            const Score value = row[place_of_reach(at.x, y)] - m_weights.lane_skip_costs[x.item];
            if (position != back && value > best)
            {
                best = value;
                onward = y;
            }
        }
        const int here = place_of_reach(at.behind, at.x);
        const int child = best_child(here, none);
        if (child != none && m_child_rows[child][here] - m_weights.row_skip_costs[u.item] > best)
        {
            at.way.skipped[0].push_back(u.item);
            at.u = g.neighbour(at.u, child);
        }
        else if (onward != none)
        {
            at.way.skipped[1].push_back(x.item);
            at.behind = std::exchange(at.x, onward);
        }
        else
            return map(std::move(at), g);
        m_open.push_back(std::move(at));
    }

    Score pair_weight(int item, int other)
    {
        if (m_weights.candidates)
        {
            m_weights.candidates->list(item, m_others);
            if (std::find(m_others.begin(), m_others.end(), other) == m_others.end())
                return score_range<Score>::forbidden;
        }
        return weigh_item(m_weights.vertices, item, other);
    }

    /// Adds the pair, and a walker for each child that the last matching has placed.
    void map(embedding_walker at, const flat_forest& g)
    {
        const int from = static_cast<int>(m_mapping.size());
        at.way.vertices = {g.nodes[at.u].item, m_h.nodes[at.x].item};
        m_mapping.push_back(std::move(at.way));
        for (int child = 0; child < static_cast<int>(m_neighbour_of.size()); ++child)
            if (const int position = m_neighbour_of[child]; position != none)
                m_open.emplace_back(g.neighbour(at.u, child), m_h.neighbour(at.x, position), at.x,
                                    false, from);
    }

    const flat_forest& m_h;
    const forest_layout& m_layout;
    tree_weights<Score> m_weights;
    std::vector<embedded_pair>& m_mapping;

    // Scratch.
    std::vector<embedding_walker> m_open;
    plain_vector<const Score*> m_child_rows;
    plain_vector<int> m_neighbour_of;
    std::vector<int> m_others;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
