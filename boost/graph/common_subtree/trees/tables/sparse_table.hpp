// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence of `subtree_rows` on the allowed vertex pairs alone, in time and memory that
// follow their number.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_TABLE_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/forest/postorder.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_schedule.hpp>
#include <boost/graph/common_subtree/trees/tables/child_placer.hpp>
#include <boost/graph/common_subtree/trees/tables/matching_totals.hpp>
#include <boost/graph/common_subtree/trees/tables/option_matching.hpp>
#include <boost/graph/common_subtree/trees/tables/pair_table.hpp>
#include <boost/graph/common_subtree/trees/tables/sparse_weights.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// 16-bit scores share the table for 32 bits.
template <class Score>
using sparse_score = std::conditional_t<std::is_same_v<Score, std::int16_t>, std::int32_t, Score>;

template <class Score>
class sparse_table final : public scored_table<Score>
{
public:
    /// `pairs` counts the allowed pairs, and one more for each vertex of G.
    BOOST_NOINLINE sparse_table(const forest_pair& forests, sparse_weights<Score> vertices,
                                sparse_weights<Score> edges, allowed_pairs&& allowed,
                                std::uint64_t pairs, const table_terms& terms)
        : m_forests(forests), m_g(forests.g), m_h(forests.h), m_vertices(std::move(vertices)),
          m_edges(std::move(edges)), m_allowed(std::move(allowed)), m_pairs(pairs),
          m_control(terms.control), m_memory{terms.memory.limit},
          m_totals(m_g, budget_for(pairs, terms)),
          m_matching(m_g.most_children(), m_h.most_children() + 1),
          m_placer(forests, m_allowed, m_control),
          m_vertex_bests(terms.keep == retention::everything ? m_g.size() : 0)
    {
        this->is_sparse = true;
    }

    sparse_table(const sparse_table&) = delete;
    sparse_table& operator=(const sparse_table&) = delete;
    BOOST_NOINLINE ~sparse_table() override = default;

    /// Must come before `fill`.
    void keep_order() { m_matching.keep_order(); }

    /// Throws `memory_limit_exceeded`. How many totals are positive shows only during the work.
    void fill(bool is_first) override
    {
        const std::uint64_t most_total_bytes = matching_totals<Score>::most_bytes(m_pairs);
        if (const std::uint64_t room = m_memory.limit / matched_option_bytes; 2 * m_pairs > room)
            m_memory.require(m_placer.most_placed_past(room) * matched_option_bytes,
                             most_total_bytes);
        if (is_first)
            m_control.begin(m_pairs);
        const plain_vector<int> postorder =
            m_totals.has_budget() ? largest_first_postorder(m_g) : plain_vector<int>();
        for (const int u : m_totals.has_budget() ? postorder : m_g.order)
        {
            evaluate(u);
            m_memory.require(m_totals.bytes(), most_total_bytes);
            m_totals.finish(u);
        }
        m_totals.close();
    }

    bool can_match(int u) const override { return !m_totals.has_forgotten_below(u); }

    void match(const vertex_pair& pair, plain_vector<int>& neighbour_of) override
    {
        list_options(pair, std::nullopt);
        m_matching.solve(m_options);
        neighbour_of.assign(m_g.nodes[pair.u].children, none);
        for (const auto& chosen : m_matching.chosen())
            neighbour_of[chosen.child] = chosen.neighbour;
    }

    // See `whole_table` for the others.

    Score best_value(int u) const { return m_vertex_bests[u]; }

    std::vector<int> images(int u, Score least)
    {
        std::vector<int> found;
        const allowed_pairs::list others = m_allowed.of(u);
        const Score* const weights = m_vertices.of_list(m_g.nodes[u].item, m_h, others);
        for (int i = 0; i < others.size(); ++i)
            if (weights[i] + m_totals.at(u, others.first[i], none) >= least)
                found.push_back(others.first[i]);
        return found;
    }

    tight_graph ties(const vertex_pair& pair, Score tolerance)
    {
        list_options(pair, -sum(tolerance));
        std::sort(m_options.begin(), m_options.end(), [](const option& a, const option& b) {
            return std::pair(a.child, a.neighbour) < std::pair(b.child, b.neighbour);
        });
        return option_matching<sum>::ties(m_options, m_g.nodes[pair.u].children,
                                          m_forests.degree(pair.v), tolerance);
    }

private:
    using range = score_range<Score>;
    using sum = sparse_sum<Score>;
    using option = branch_option<sum>;

    static std::size_t budget_for(std::uint64_t pairs, const table_terms& terms)
    {
        const std::size_t budget = terms.memory.limit / 8;
        if (terms.keep == retention::everything
            || matching_totals<Score>::most_bytes(pairs) <= budget)
            return matching_totals<Score>::no_budget;
        return terms.keep == retention::as_fits ? budget : 0;
    }

    void evaluate(int u)
    {
        const allowed_pairs::list others = m_allowed.of(u);
        m_control.advance(others.size() + 1);
        const Score* const weights = m_vertices.of_list(m_g.nodes[u].item, m_h, others);
        const bool has_children = m_g.nodes[u].children > 0 && others.size() > 0;
        if (has_children)
            m_placer.place(u);

        Score most = range::forbidden;
        int image = none;
        for (int i = 0; i < others.size(); ++i)
        {
            if (!range::is_allowed(weights[i]))
                continue;
            const Score total = has_children ? match_at(u, others.first[i]) : Score(0);
            if (const Score value = weights[i] + total; value > most)
            {
                most = value;
                image = others.first[i];
            }
        }
        if (!m_vertex_bests.empty())
            m_vertex_bests[u] = most;
        if (m_forests.may_start(u) && most > this->best)
        {
            this->best = most;
            this->start = {u, image, none};
        }
    }

    /// Solves the matching of `u` at `v` and keeps its totals.
    Score match_at(int u, int v)
    {
        m_options.clear();
        m_placer.for_each_at(v, [&](int child, int x) {
            if (const option o = option_for(u, v, child, x); o.gain > 0)
                m_options.push_back(o);
        });
        if (m_options.empty())
            return 0;
        m_control.poll(16 * m_options.size());

        const sum total = m_matching.solve(m_options);
        m_totals.add(v, none, static_cast<Score>(total));
        if (m_forests.walk != direction::both_ways)
            return static_cast<Score>(total);
        m_losses.clear();
        const auto& chosen = m_matching.chosen();
        for (int i = 0; i < static_cast<int>(chosen.size()); ++i)
            if (chosen[i].loss > 0)
                m_losses.push_back(pack_pair(chosen[i].neighbour, i));
        if (m_losses.size() > 1)
            sort_pairs(m_losses);
        for (const packed_pair loss : m_losses)
            m_totals.add(v, first_of(loss),
                         static_cast<Score>(total - chosen[second_of(loss)].loss));
        return static_cast<Score>(total);
    }

    /// With `u` on `v`, what a child of `u` adds on the neighbour `x` of `v`.
    option option_for(int u, int v, int child, int x) const
    {
        const int below = m_g.neighbour(u, child);
        sum gain = m_vertices.of_pair(m_g.nodes[below].item, m_h.nodes[x].item);
        if (!m_edges.is_zero())
            gain += m_edges.of_pair(m_g.nodes[below].edge, m_h.edge_between(v, x));
        if (m_g.nodes[below].children > 0)
            gain += m_totals.at(
                below, x, m_forests.walk == direction::both_ways ? m_h.position_at(x, v) : none);
        return {child, m_h.position_at(v, x), gain};
    }

    /// The options at one pair that gain at least `least`, or only the positive ones if that is not
    /// set.
    void list_options(const vertex_pair& pair, std::optional<sum> least)
    {
        m_options.clear();
        for (int child = 0; child < m_g.nodes[pair.u].children; ++child)
        {
            const auto offer = [&](int x, int) {
                if (const option o = option_for(pair.u, pair.v, child, x);
                    o.neighbour != pair.skip && (least ? o.gain >= *least : o.gain > 0))
                    m_options.push_back(o);
            };
            m_control.poll(m_allowed.for_each_next_to(m_g.neighbour(pair.u, child), pair.v, offer));
        }
    }

    const forest_pair& m_forests;
    const flat_forest& m_g;
    const flat_forest& m_h;
    sparse_weights<Score> m_vertices;
    sparse_weights<Score> m_edges;
    allowed_pairs m_allowed;
    std::uint64_t m_pairs;
    work_control& m_control;
    memory_budget m_memory;
    matching_totals<Score> m_totals;
    option_matching<sum> m_matching;
    child_placer m_placer;
    line_vector<Score> m_vertex_bests;

    // Scratch.
    plain_vector<option> m_options;
    plain_vector<packed_pair> m_losses; // (neighbour, place among the chosen)
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
