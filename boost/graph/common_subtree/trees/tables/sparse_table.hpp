// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The table of the allowed vertex pairs alone. It has the recurrence of `subtree_rows`, in time and
// memory that follow the number of those pairs.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_TABLE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_TABLE_HPP

#include <boost/graph/common_subtree/forest/postorder.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_plan.hpp>
#include <boost/graph/common_subtree/trees/tables/allowed_pairs.hpp>
#include <boost/graph/common_subtree/trees/tables/matching_totals.hpp>
#include <boost/graph/common_subtree/trees/tables/option_matching.hpp>
#include <boost/graph/common_subtree/trees/tables/pair_table.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
class sparse_table final : public pair_table<Score>
{
public:
    sparse_table(const forest_pair& forests, const tree_weights<Score>& weights,
                 allowed_pairs allowed, std::uint64_t pairs, retention keep, work_control& control)
        : m_forests(forests), m_g(forests.g), m_h(forests.h), m_weights(weights),
          m_allowed(std::move(allowed)), m_control(control),
          m_totals(m_g, budget_for(pairs, keep, control), control),
          m_matching(m_g.most_children(), m_h.most_children() + 1), m_marks(m_h.size()),
          m_vertex_bests(keep == retention::everything ? m_g.size() : 0)
    {
    }

    void fill()
    {
        for (const int u : m_totals.has_budget() ? largest_first_postorder(m_g) : m_g.order)
        {
            evaluate(u);
            m_totals.finish(u);
        }
        m_is_forgotten.resize(m_totals.forgetful().empty() ? 0 : m_g.size());
        for (const int u : m_totals.forgetful())
            m_is_forgotten[u] = true;
        for (auto u = m_g.order.rbegin(); !m_is_forgotten.empty() && u != m_g.order.rend(); ++u)
            if (const int parent = m_g.nodes[*u].parent; parent != none && m_is_forgotten[parent])
                m_is_forgotten[*u] = true;
    }

    best_start<Score> best() const override { return m_best; }

    bool can_match(int u) const override { return m_is_forgotten.empty() || !m_is_forgotten[u]; }

    void match(const vertex_pair& pair, std::vector<int>& neighbour_of) override
    {
        list_options(pair, [](sum gain) { return gain > 0; });
        m_matching.solve(m_options);
        neighbour_of.assign(m_g.nodes[pair.u].children, none);
        for (const auto& chosen : m_matching.chosen())
            neighbour_of[chosen.child] = chosen.neighbour;
    }

    int representative(int u) const override { return u; }

    Score best_value(int u) const override { return m_vertex_bests[u]; }

    std::vector<int> images(int u, Score least) override
    {
        std::vector<int> found;
        const allowed_pairs::list others = m_allowed.of(u);
        weigh(u, others);
        for (int i = 0; i < others.size(); ++i)
            if (m_own_weights[i] + m_totals.at(u, others.first[i], none) >= least)
                found.push_back(others.first[i]);
        return found;
    }

    tight_graph ties(const vertex_pair& pair, Score tolerance, std::size_t bytes) override
    {
        list_options(pair, [tolerance](sum gain) { return gain >= -tolerance; });
        m_control.require_memory(m_options.size() * std::uint64_t(bytes));
        std::sort(m_options.begin(), m_options.end(), [](const option& a, const option& b) {
            return std::pair(a.child, a.neighbour) < std::pair(b.child, b.neighbour);
        });
        return option_matching<sum>::ties(m_options, m_g.nodes[pair.u].children,
                                          m_forests.degree(pair.v), tolerance);
    }

private:
    using range = score_range<Score>;
    /// Narrow scores gain nothing here.
    using sum = std::conditional_t<is_exact<Score> && sizeof(Score) < 8, std::int64_t, Score>;
    using option = branch_option<sum>;

    /// A child of the vertex at hand, on the vertex `x` of H.
    struct placed_child
    {
        int child; // Its position.
        int x;
        int next; // In a chain of those with the same `x`, or with the same parent of `x`.
    };

    /// What the vertex of G at hand has to do with a vertex of H. A field counts only while its
    /// `_for` names that vertex of G, so nothing needs clearing.
    struct mark
    {
        int image_for = none;   // It is an allowed image of that vertex,
        int first_below = none; // and these children can lie on its children.
        int above_for = none;   // It is the parent of an allowed image,
        int first_on = none;    // and these children can lie on it.
    };

    /// Each pair has a total, and can be the cause of two losses.
    static std::optional<std::size_t> budget_for(std::uint64_t pairs, retention keep,
                                                 const work_control& control)
    {
        const std::size_t budget = control.memory_limit() / 8;
        if (keep == retention::everything
            || 3 * pairs * matching_totals<Score>::entry_bytes <= budget)
            return std::nullopt;
        return keep == retention::as_fits ? budget : 0;
    }

    int parent_of(int v) const { return m_h.nodes[v].parent; }

    void weigh(int u, allowed_pairs::list others)
    {
        if (m_allowed.are_equal_labels())
            return m_own_weights.assign(others.size(), Score(1));
        m_items.resize(others.size());
        for (int i = 0; i < others.size(); ++i)
            m_items[i] = m_h.nodes[others.first[i]].item;
        weigh_items(m_weights.vertices, m_g.nodes[u].item, m_items, m_keys, m_own_weights);
    }

    void evaluate(int u)
    {
        const allowed_pairs::list others = m_allowed.of(u);
        m_control.advance(others.size() + 1);
        weigh(u, others);
        const bool has_children = m_g.nodes[u].children > 0 && others.size() > 0;
        if (has_children)
            place_children(u, others);

        best_start<Score> best;
        for (int i = 0; i < others.size(); ++i)
        {
            if (!range::is_allowed(m_own_weights[i]))
                continue;
            const Score total = has_children ? match_at(u, others.first[i]) : Score(0);
            if (const Score value = m_own_weights[i] + total; value > best.value)
                best = {value, u, others.first[i]};
        }
        if (!m_vertex_bests.empty())
            m_vertex_bests[u] = best.value;
        if (m_forests.may_start(u) && best.value > m_best.value)
            m_best = best;
    }

    /// Finds the allowed pairs of the children of `u` that lie next to an allowed pair of `u`.
    void place_children(int u, allowed_pairs::list others)
    {
        for (const int v : others)
        {
            mark& own = m_marks[v];
            own.image_for = u;
            own.first_below = none;
            if (m_forests.walk == direction::both_ways && parent_of(v) != none)
            {
                m_marks[parent_of(v)].above_for = u;
                m_marks[parent_of(v)].first_on = none;
            }
        }
        m_placed.clear();
        const auto chain = [this](int child, int x, int& first) {
            m_placed.push_back({child, x, std::exchange(first, static_cast<int>(m_placed.size()))});
        };
        for (int child = 0; child < m_g.nodes[u].children; ++child)
        {
            const allowed_pairs::list images = m_allowed.of(m_g.neighbour(u, child));
            for (const int x : images)
            {
                mark& own = m_marks[x];
                if (parent_of(x) != none && m_marks[parent_of(x)].image_for == u)
                    chain(child, x, m_marks[parent_of(x)].first_below);
                if (own.above_for == u)
                    chain(child, x, own.first_on);
            }
            m_control.poll(images.size());
            m_control.require_memory(m_placed.size() * std::uint64_t(option_bytes));
        }
    }

    /// Solves the matching of `u` at `v` and keeps its totals.
    Score match_at(int u, int v)
    {
        const mark& own = m_marks[v];
        const bool goes_up = m_forests.walk == direction::both_ways && parent_of(v) != none;
        m_options.clear();
        for (int first : {own.first_below, goes_up ? m_marks[parent_of(v)].first_on : none})
            for (; first != none; first = m_placed[first].next)
                if (const option o = option_for(u, v, m_placed[first].child, m_placed[first].x);
                    o.gain > 0)
                    m_options.push_back(o);
        if (m_options.empty())
            return 0;
        m_control.poll(16 * m_options.size());

        const sum total = m_matching.solve(m_options);
        m_totals.add(v, none, static_cast<Score>(total));
        if (m_forests.walk != direction::both_ways)
            return static_cast<Score>(total);
        m_losses.clear();
        for (const auto& chosen : m_matching.chosen())
            if (chosen.loss > 0)
                m_losses.emplace_back(chosen.neighbour, chosen.loss);
        std::sort(m_losses.begin(), m_losses.end());
        for (const auto& [neighbour, loss] : m_losses)
            m_totals.add(v, neighbour, static_cast<Score>(total - loss));
        return static_cast<Score>(total);
    }

    /// With `u` on `v`, what a child of `u` adds on the neighbour `x` of `v`.
    option option_for(int u, int v, int child, int x) const
    {
        const int below = m_g.neighbour(u, child);
        sum gain = m_allowed.are_equal_labels()
                       ? 1
                       : weigh_item(m_weights.vertices, m_g.nodes[below].item, m_h.nodes[x].item);
        if (!m_weights.edges.is_zero)
            gain += weigh_item(m_weights.edges, m_g.nodes[below].edge, m_h.edge_between(v, x));
        if (m_g.nodes[below].children > 0)
            gain += m_totals.at(
                below, x, m_forests.walk == direction::both_ways ? m_h.position_at(x, v) : none);
        return {child, m_h.position_at(v, x), gain};
    }

    /// The options at one pair. Each child goes through its list or through the neighbours,
    /// whichever are fewer.
    template <class Wanted>
    void list_options(const vertex_pair& pair, Wanted is_wanted)
    {
        const int degree = m_forests.degree(pair.v);
        const int above = m_forests.walk == direction::both_ways ? parent_of(pair.v) : none;
        m_options.clear();
        for (int child = 0; child < m_g.nodes[pair.u].children; ++child)
        {
            const auto offer = [&](int x) {
                if (const option o = option_for(pair.u, pair.v, child, x);
                    o.neighbour != pair.skip && is_wanted(o.gain))
                    m_options.push_back(o);
            };
            const allowed_pairs::list images = m_allowed.of(m_g.neighbour(pair.u, child));
            for (int i = 0; i < std::min(images.size(), degree); ++i)
            {
                const int x = images.size() <= degree ? images.first[i] : m_h.neighbour(pair.v, i);
                if (images.size() <= degree ? x == above || parent_of(x) == pair.v
                                            : std::binary_search(images.first, images.last, x))
                    offer(x);
            }
            m_control.poll(std::min(images.size(), degree));
        }
    }

    static constexpr std::size_t option_bytes = 96; // With all that its matching holds for it.

    const forest_pair& m_forests;
    const flat_forest& m_g;
    const flat_forest& m_h;
    tree_weights<Score> m_weights;
    allowed_pairs m_allowed;
    work_control& m_control;
    matching_totals<Score> m_totals;
    option_matching<sum> m_matching;
    large_vector<mark> m_marks; // By vertex of H.
    large_vector<Score> m_vertex_bests;
    std::vector<bool> m_is_forgotten; // By vertex of G, or empty.
    best_start<Score> m_best;

    // Scratch for one vertex of G.
    std::vector<int> m_items;
    std::vector<int> m_keys;
    std::vector<Score> m_own_weights;
    large_vector<placed_child> m_placed;
    std::vector<option> m_options;
    std::vector<std::pair<int, sum>> m_losses;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
