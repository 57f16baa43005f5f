// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrence of `subtree_rows` on the allowed vertex pairs alone, in time and memory that
// follow their number.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_ROWS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_SPARSE_ROWS_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/forest/postorder.hpp>
#include <boost/graph/common_subtree/trees/schedule/row_schedule.hpp>
#include <boost/graph/common_subtree/trees/tables/allowed_pairs.hpp>
#include <boost/graph/common_subtree/trees/tables/matching_totals.hpp>
#include <boost/graph/common_subtree/trees/tables/option_matching.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The topmost pair of a best answer. There is none unless `value` is allowed.
template <class Score>
struct best_start
{
    Score value = score_range<Score>::forbidden;
    int u = none;
    int v = none;
};

/// `pair_table` and `whole_table` say what the public functions do.
template <class Score>
class sparse_rows
{
public:
    /// `pairs` counts the allowed pairs, and one more for each vertex of G.
    BOOST_NOINLINE sparse_rows(const forest_pair& forests, const tree_weights<Score>& weights,
                               allowed_pairs&& allowed, std::uint64_t pairs,
                               const table_terms& terms)
        : m_forests(forests), m_g(forests.g), m_h(forests.h), m_weights(weights),
          m_allowed(std::move(allowed)), m_pairs(pairs),
          m_control(terms.control), m_memory{terms.memory.limit},
          m_totals(m_g, budget_for(pairs, terms)),
          m_matching(m_g.most_children(), m_h.most_children() + 1), m_marks(m_h.size()),
          m_vertex_bests(terms.keep == retention::everything ? m_g.size() : 0)
    {
    }

    sparse_rows(const sparse_rows&) = delete;
    sparse_rows& operator=(const sparse_rows&) = delete;
    BOOST_NOINLINE ~sparse_rows() = default;

    /// Throws `memory_limit_exceeded`. How many totals are positive shows only during the work.
    BOOST_NOINLINE void fill(bool is_first)
    {
        const std::uint64_t most_total_bytes = matching_totals<Score>::most_bytes(m_pairs);
        m_memory.require(most_placed_past_limit() * option_bytes, most_total_bytes);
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
        m_is_forgotten.resize(m_totals.forgetful().empty() ? 0 : m_g.size());
        for (const int u : m_totals.forgetful())
            m_is_forgotten[u] = true;
        for (std::size_t place = m_is_forgotten.size(); place-- > 0;)
            if (const int u = m_g.order[place], parent = m_g.nodes[u].parent; parent != none)
                m_is_forgotten[u] = m_is_forgotten[u] || m_is_forgotten[parent];
    }

    best_start<Score> best() const { return m_best; }

    bool can_match(int u) const { return m_is_forgotten.empty() || !m_is_forgotten[u]; }

    BOOST_NOINLINE void match(const vertex_pair& pair, plain_vector<int>& neighbour_of)
    {
        list_options(pair, [](sum gain) { return gain > 0; });
        m_matching.solve(m_options);
        neighbour_of.assign(m_g.nodes[pair.u].children, none);
        for (const auto& chosen : m_matching.chosen())
            neighbour_of[chosen.child] = chosen.neighbour;
    }

    Score best_value(int u) const { return m_vertex_bests[u]; }

    void keep_order() { m_matching.keep_order(); }

    std::vector<int> images(int u, Score least)
    {
        std::vector<int> found;
        const allowed_pairs::list others = m_allowed.of(u);
        weigh(u, others);
        for (int i = 0; i < others.size(); ++i)
            if (m_own_weights[i] + m_totals.at(u, others.first[i], none) >= least)
                found.push_back(others.first[i]);
        return found;
    }

    tight_graph ties(const vertex_pair& pair, Score tolerance)
    {
        list_options(pair, [tolerance](sum gain) { return gain >= -tolerance; });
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

    static std::size_t budget_for(std::uint64_t pairs, const table_terms& terms)
    {
        const std::size_t budget = terms.memory.limit / 8;
        if (terms.keep == retention::everything
            || matching_totals<Score>::most_bytes(pairs) <= budget)
            return matching_totals<Score>::no_budget;
        return terms.keep == retention::as_fits ? budget : 0;
    }

    /// The most that `place_children` finds at one vertex, if that is too many. A child's image is
    /// placed twice at most, so few vertices need to be counted.
    std::uint64_t most_placed_past_limit()
    {
        const auto may_exceed = [this](std::uint64_t images) {
            return 2 * images * option_bytes > m_memory.limit;
        };
        std::uint64_t most = 0;
        for (int u = 0; may_exceed(m_pairs) && u < m_g.size(); ++u)
        {
            std::uint64_t images = 0;
            for (int child = 0; child < m_g.nodes[u].children; ++child)
                images += m_allowed.of(m_g.neighbour(u, child)).size();
            if (!may_exceed(images))
                continue;
            std::uint64_t count = 0;
            place_children(u, m_allowed.of(u), [&count](int, int, int&) { ++count; });
            most = std::max(most, count);
        }
        return most;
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
        m_placed.clear();
        if (has_children)
            place_children(u, others, [this](int child, int x, int& first) {
                m_placed.push_back(
                    {child, x, std::exchange(first, static_cast<int>(m_placed.size()))});
            });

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

    /// Finds the allowed pairs of the children of `u` that lie next to an allowed pair of `u`, and
    /// calls `chain(child, its image, the first of the chain that it belongs in)`.
    template <class Chain>
    void place_children(int u, allowed_pairs::list others, Chain chain)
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
    std::uint64_t m_pairs;
    work_control& m_control;
    memory_budget m_memory;
    matching_totals<Score> m_totals;
    option_matching<sum> m_matching;
    plain_vector<mark> m_marks; // By vertex of H.
    line_vector<Score> m_vertex_bests;
    plain_vector<bool> m_is_forgotten; // By vertex of G, or empty.
    best_start<Score> m_best;

    // Scratch for one vertex of G.
    plain_vector<int> m_items;
    plain_vector<int> m_keys;
    line_vector<Score> m_own_weights;
    plain_vector<placed_child> m_placed;
    plain_vector<option> m_options;
    plain_vector<packed_pair> m_losses; // (neighbour, place among the chosen)
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
