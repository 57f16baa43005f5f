// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Follows a best embedding down from its topmost vertex.
//
// That needs the rows of G from the top down, but they are computed from the bottom up, and all of
// them may not fit in memory. So a large tree is cut into pieces. One pass saves the rows at the
// cuts, and each piece is computed again from those when the embedding enters it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_EMBEDDING_TRACER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_EMBEDDING_TRACER_HPP

#include <boost/graph/common_subtree/engine.hpp>
#include <boost/graph/common_subtree/forest/tree_piece.hpp>
#include <boost/graph/common_subtree/schedule/row_table.hpp>

#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
class embedding_tracer
{
public:
    /// `h` hangs from the image of the topmost vertex or, if that is skipped, from its edge.
    embedding_tracer(const flat_forest& g, const flat_forest& h, const tree_weights<Score>& weights,
                     work_control& control, std::vector<embedded_pair>& mapping)
        : m_g(g), m_h(h), m_weights(weights), m_control(control), m_mapping(mapping),
          m_layout(make_layout<Score>(h, direction::downward, true)), m_link_of(h.size())
    {
        for (int link = 0; link < h.size(); ++link)
            m_link_of[m_layout.link_vertices[link]] = link;
        const std::size_t budget = std::min<std::size_t>(control.memory_limit() / 8, most_bytes);
        m_rows_that_fit = static_cast<int>(std::clamp<std::size_t>(
            budget / (sizeof(Score) * m_layout.longest_row() + 1), least_rows, INT32_MAX));
    }

    void trace(int top, bool is_top_skipped)
    {
        m_is_top_skipped = is_top_skipped;
        trace_piece({top, 0});
        if (is_top_skipped)
            join_two_tops(top);
    }

private:
    static constexpr std::size_t most_bytes = std::size_t(96) << 20; // For each depth of cutting.
    static constexpr std::size_t least_rows = 4;

    /// The two paths of one edge have come as far as `u` and `x`. Only at the top is `x` the root.
    struct walker
    {
        int u;
        int x;
        embedded_pair way{{none, none}, none, {}};
    };

    /// Traces down to the saved rows below `start.u`, and returns the walkers that arrive there.
    std::vector<walker> trace_piece(walker start)
    {
        const tree_piece piece(m_g, start.u, [this](int u) { return m_saved.count(u) > 0; });
        const std::vector<int> cuts =
            piece.tree.size() > m_rows_that_fit ? piece.cuts(m_rows_that_fit) : std::vector<int>();
        if (cuts.empty())
            return walk_through(piece, std::move(start));

        std::unordered_map<int, line_vector<Score>> rows;
        for (const int u : cuts)
            rows[piece.original[u]].resize(m_layout.longest_row());
        compute_rows(piece, cuts, retention::nothing, rows);
        m_saved.merge(rows);

        std::vector<int> own_cuts(cuts.size());
        std::transform(cuts.begin(), cuts.end(), own_cuts.begin(),
                       [&](int u) { return piece.original[u]; });
        std::sort(own_cuts.begin(), own_cuts.end());
        std::vector<walker> open = trace_piece(std::move(start));
        std::vector<walker> beyond;
        while (!open.empty())
        {
            walker next = std::move(open.back());
            open.pop_back();
            if (!std::binary_search(own_cuts.begin(), own_cuts.end(), next.u))
                beyond.push_back(std::move(next));
            else
                for (walker& arrived : trace_piece(std::move(next)))
                    open.push_back(std::move(arrived));
        }
        for (const int u : own_cuts)
            m_saved.erase(u);
        return beyond;
    }

    /// Takes the rows of the piece's stumps from those saved, and copies those of `cuts` to `rows`.
    std::unique_ptr<row_table<Score>>
    compute_rows(const tree_piece& piece, std::vector<int> cuts, retention keep,
                 std::unordered_map<int, line_vector<Score>>& rows)
    {
        cuts.insert(cuts.end(), piece.stumps.begin(), piece.stumps.end());
        auto table = std::make_unique<row_table<Score>>(piece.tree, m_layout, m_weights,
                                                        embedding_recurrence<Score>(), keep,
                                                        m_control.threads(), m_control, cuts);
        table->fill_rows([&](int u, Score* row, auto evaluate) {
            if (const auto saved = m_saved.find(piece.original[u]); saved != m_saved.end())
                std::copy(saved->second.begin(), saved->second.end(), row);
            else
                evaluate();
            if (const auto wanted = rows.find(piece.original[u]); wanted != rows.end())
                std::copy_n(row, wanted->second.size(), wanted->second.data());
        });
        return table;
    }

    /// Within this, walkers name the vertices of the piece.
    std::vector<walker> walk_through(const tree_piece& piece, walker start)
    {
        std::unordered_map<int, line_vector<Score>> no_rows;
        const auto table = compute_rows(piece, {}, retention::everything, no_rows);
        std::vector<walker> beyond;
        start.u = 0;
        m_open.push_back(std::move(start));
        while (!m_open.empty())
        {
            walker next = std::move(m_open.back());
            m_open.pop_back();
            if (std::binary_search(piece.stumps.begin(), piece.stumps.end(), next.u))
            {
                next.u = piece.original[next.u];
                beyond.push_back(std::move(next));
                continue;
            }
            table->get_child_rows(next.u, m_child_rows);
            const flat_forest::node& u = piece.tree.nodes[next.u];
            if (next.x > 0)
            {
                const Score* const row =
                    next.u > 0 ? table->kept_row(next.u) : m_saved.at(piece.original[0]).data();
                step(std::move(next), u, row, table->evaluator());
            }
            else if (m_is_top_skipped)
                part_at_top(u);
            else
            {
                table->evaluator().match(m_child_rows, m_layout.places[0], none, m_neighbour_of);
                map(std::move(next), u);
            }
        }
        return beyond;
    }

    Score reach(const Score* row, int x) const
    {
        return row[m_layout.stages[0].slots + m_link_of[x]];
    }

    /// The child with the best reach at `x`, other than `excluded`, or `none`.
    int best_child(int x, int excluded) const
    {
        int best = none;
        for (int child = 0; child < static_cast<int>(m_child_rows.size()); ++child)
            if (child != excluded
                && (best == none || reach(m_child_rows[child], x) > reach(m_child_rows[best], x)))
                best = child;
        return best;
    }

    /// Two different children take the two ends of the edge, which are the vertices 1 and 2.
    void part_at_top(const flat_forest::node& u)
    {
        const std::array<int, 2> one_first{best_child(1, none), best_child(2, best_child(1, none))};
        const std::array<int, 2> two_first{best_child(1, best_child(2, none)), best_child(2, none)};
        const auto worth = [this](const std::array<int, 2>& children) {
            return reach(m_child_rows[children[0]], 1) + reach(m_child_rows[children[1]], 2);
        };
        const std::array<int, 2> children =
            worth(one_first) >= worth(two_first) ? one_first : two_first;
        m_open.push_back({u.first_child + children[0], 1});
        m_open.push_back({u.first_child + children[1], 2});
    }

    /// Where the topmost vertex is skipped, two pairs have no earlier one. Their paths lead down
    /// from that vertex and from its edge of H, and are joined here into one.
    void join_two_tops(int top)
    {
        const auto second =
            std::find_if(m_mapping.begin() + 1, m_mapping.end(),
                         [](const embedded_pair& pair) { return pair.from == none; });
        second->from = 0;
        for (const int graph : {0, 1})
        {
            std::vector<int> path = std::exchange(m_mapping[0].skipped[graph], {});
            std::reverse(path.begin(), path.end());
            if (graph == 0)
                path.push_back(m_g.nodes[top].item);
            second->skipped[graph].insert(second->skipped[graph].begin(), path.begin(), path.end());
        }
    }

    /// Maps the walker's pair or skips one of its vertices, whichever is best. Mapping wins a tie.
    void step(walker at, const flat_forest::node& u, const Score* row,
              row_evaluator<Score>& evaluator)
    {
        const flat_forest::node& x = m_h.nodes[at.x];
        Score best = pair_weight(u.item, x.item);
        if (score_range<Score>::is_allowed(best))
            best += evaluator.match(m_child_rows, m_layout.places[at.x], none, m_neighbour_of);
        const bool is_single_edge =
            at.way.from != none && at.way.skipped[0].empty() && at.way.skipped[1].empty();
        if (is_single_edge && !m_weights.edges.is_zero)
            best += weigh_item(m_weights.edges, u.edge, x.edge);

        int onward = none;
        for (int y = x.first_child; y < x.first_child + x.children; ++y)
            if (const Score value = reach(row, y) - m_weights.lane_skip_costs[x.item]; value > best)
            {
                best = value;
                onward = y;
            }
        const int child = best_child(at.x, none);
        if (child != none
            && reach(m_child_rows[child], at.x) - m_weights.row_skip_costs[u.item] > best)
        {
            at.way.skipped[0].push_back(u.item);
            at.u = u.first_child + child;
        }
        else if (onward != none)
        {
            at.way.skipped[1].push_back(x.item);
            at.x = onward;
        }
        else
            return map(std::move(at), u);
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
    void map(walker at, const flat_forest::node& u)
    {
        const int from = static_cast<int>(m_mapping.size());
        at.way.vertices = {u.item, m_h.nodes[at.x].item};
        m_mapping.push_back(std::move(at.way));
        for (int child = 0; child < u.children; ++child)
            if (const int position = m_neighbour_of[child]; position != none)
                m_open.push_back({u.first_child + child,
                                  m_h.neighbour(at.x, position),
                                  {{none, none}, from, {}}});
    }

    const flat_forest& m_g;
    const flat_forest& m_h;
    tree_weights<Score> m_weights;
    work_control& m_control;
    std::vector<embedded_pair>& m_mapping;
    lane_layout m_layout;
    std::vector<int> m_link_of; // By vertex of H: the link above it.
    int m_rows_that_fit = 0;
    bool m_is_top_skipped = false;
    std::unordered_map<int, line_vector<Score>> m_saved; // By vertex of G.

    // Scratch for one piece.
    std::vector<walker> m_open;
    std::vector<const Score*> m_child_rows;
    std::vector<int> m_neighbour_of;
    std::vector<int> m_others;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
