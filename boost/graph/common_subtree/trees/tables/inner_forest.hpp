// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A forest without its leaves, which is all that the largest common subtree depends on.
//
// Let pairs weigh 1 and need equal labels. Take a common subtree of the two inner forests. At each
// of its pairs (u, v), further neighbours can be paired until shared(u, v) are in use. That is the
// sum, over all labels, of the lesser number of neighbours with that label. The whole then has
//
//     2 + the sum over those pairs of (shared(u, v) - 1)
//
// vertices, and every largest common subtree of three or more vertices arises so. Half of a random
// tree is leaves, so this leaves a quarter of the pairs and smaller matchings.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_INNER_FOREST_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_INNER_FOREST_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/forest/flat_forest.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct inner_forest
{
    flat_forest forest;
    plain_vector<int> original; // By vertex.
    plain_vector<int> degrees;  // By vertex: those in the whole forest.
    plain_vector<int> id_of;    // By vertex of the whole forest. A leaf has `none`.

    /// Spares flattening the whole, but numbers the edges anew. The result is empty if the whole is
    /// no forest, since no cycle passes through a leaf.
    BOOST_NOINLINE explicit inner_forest(const unchecked_graph& whole) : id_of(whole.size())
    {
        int* const ids = id_of.data(); // At first these are the degrees.
        for (const auto [a, b] : whole.edges)
        {
            ++ids[a];
            ++ids[b];
        }
        original.resize_for_overwrite(whole.size());
        degrees.resize_for_overwrite(whole.size());
        int size = 0;
        for (int v = 0, end = whole.size(); v < end; ++v)
        {
            const int is_inner = ids[v] > 1;
            original[size] = v;
            degrees[size] = ids[v];
            ids[v] = is_inner * (size - none) + none; // No branch could predict it.
            size += is_inner;
        }
        flat_edges edges;
        edges.resize_for_overwrite(whole.edges.size());
        flat_edge* next = edges.data();
        for (const auto [a, b] : whole.edges)
        {
            const flat_edge own{ids[a], ids[b]};
            *next = own;
            next += std::min(own.source, own.target) != none;
        }
        edges.erase(next, edges.end());
        degrees.resize(size);
        if (!peel_forest(size, edges, forest))
            forest.nodes.clear();
    }

    /// The list of children keeps the gaps that the leaves have left.
    BOOST_NOINLINE explicit inner_forest(const flat_forest& whole)
    {
        original.resize_for_overwrite(whole.size());
        degrees.resize_for_overwrite(whole.size());
        id_of.resize_for_overwrite(whole.size());
        forest.nodes.resize_for_overwrite(whole.size());
        forest.child.resize_for_overwrite(whole.child.size());
        int size = 0;
        for (auto v = whole.order.rbegin(); v != whole.order.rend(); ++v)
        {
            if (whole.degree(*v) <= 1)
            {
                id_of[*v] = none;
                continue;
            }
            const flat_forest::node& old = whole.nodes[*v];
            const int above = old.parent == none ? none : id_of[old.parent];
            flat_forest::node own{size, old.edge, above, 0, old.first_child, 0, 0};
            if (own.parent != none)
            {
                flat_forest::node& parent = forest.nodes[own.parent];
                own.rank = parent.children++;
                forest.child[parent.first_child + own.rank] = size;
            }
            forest.nodes[size] = own;
            original[size] = *v;
            degrees[size] = whole.degree(*v);
            id_of[*v] = size++;
        }
        forest.nodes.resize(size);
        degrees.resize(size);
        forest.order.resize_for_overwrite(size);
        for (int v = 0; v < size; ++v)
            forest.order[v] = size - 1 - v;
    }
};

/// With more labels, counting the neighbours that have each costs more than the leaves do.
inline constexpr int most_counted_labels = 16;

/// Calls `add(a, b)` for as many pairs as can be made of the unused neighbours of a mapped pair,
/// with equal labels. No other mapped pair has those neighbours, so they are not marked as used.
template <class Add>
void pair_free_neighbours(const flat_forest& g, const flat_forest& h, std::array<int, 2> mapped,
                          const std::array<item_labels, 2>& labels,
                          const std::array<plain_vector<char>, 2>& is_used, Add add)
{
    const auto [u, v] = mapped;
    std::array<int, most_counted_labels> next{}; // By label: a position at `v`.
    for (int i = 0; i < g.degree(u); ++i)
    {
        const int a = g.neighbour(u, i);
        for (int& j = next[labels[0][a]]; is_used[0][a] == 0 && j < h.degree(v);)
            if (const int b = h.neighbour(v, j++);
                is_used[1][b] == 0 && labels[1][b] == labels[0][a])
            {
                add(a, b);
                break;
            }
    }
}

template <class Score>
bool all_pairs_weigh_one(const tree_weights<Score>& weights)
{
    return !weights.candidates && weights.edges.is_zero && weights.vertices.labels.is_constant()
           && weights.vertices.other_labels.is_constant()
           && weigh_item(weights.vertices, 0, 0) == 1;
}

/// The terms of that sum where there are no labels, from the degrees of the inner vertices.
template <class Score>
class lesser_degree_weights final : public pair_weights<Score>
{
public:
    lesser_degree_weights(const plain_vector<int>& of_g, const plain_vector<int>& of_h)
    {
        this->labels = {of_g.data(), *std::max_element(of_g.begin(), of_g.end()) + 1};
        this->other_keys = of_h.data();
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        const int own = this->labels[item];
        for (int i = 0; i < count; ++i)
            out[i] = static_cast<Score>(std::min(own, others[i]) - 1);
    }
};

template <class Visit>
void for_each_edge(const unchecked_graph& whole, Visit visit)
{
    for (const auto [a, b] : whole.edges)
        visit(a, b);
}

template <class Visit>
void for_each_edge(const flat_forest& whole, Visit visit)
{
    for (int v = 0, end = whole.size(); v < end; ++v)
        if (const int parent = whole.nodes[v].parent; parent != none)
            visit(v, parent);
}

/// For each inner vertex, its label and how many of its neighbours have each label.
template <class Score>
class neighbour_counts
{
public:
    /// No count exceeds `most`.
    template <class Whole>
    BOOST_NOINLINE neighbour_counts(const Whole& whole, const inner_forest& inner,
                                    item_labels labels, int label_count, int most)
        : m_length(round_up(inner.forest.size() + 1, weight_strip)),
          m_scores(m_length * (round_up(label_count, 2) + 1))
    {
        Score* const counts = m_scores.data() + m_length;
        const int size = inner.forest.size();
        // All leaves count at the place `none`, which is padding of the row before.
        const auto add = [&, id_of = inner.id_of.data()](int v, int neighbour) {
            Score& count = counts[labels[neighbour] * m_length + id_of[v]];
            if (count < most)
                ++count;
        };
        for_each_edge(whole, [&](int a, int b) {
            add(a, b);
            add(b, a);
        });
        for (int v = 0; v < size; ++v)
            m_scores[v] = static_cast<Score>(labels[inner.original[v]]);
        std::fill(m_scores.data() + size, counts, Score(none));
    }

    /// Both are by vertex, and have whole strips. An odd number of labels is followed by an unused
    /// one.
    const Score* labels() const { return m_scores.data(); }
    const Score* with_label(int label) const { return m_scores.data() + (label + 1) * m_length; }

private:
    std::ptrdiff_t m_length;
    plain_vector<Score> m_scores;
};

/// The terms of that sum where there are labels.
template <class Score>
class shared_neighbours final : public pair_weights<Score>
{
public:
    shared_neighbours(const neighbour_counts<Score>& g, int g_size,
                      const neighbour_counts<Score>& h, int label_count)
        : m_g(g), m_h(h), m_label_count(label_count)
    {
        this->may_fill_in_order = true;
        if (g_size < least_sharing)
            return;
        // A kind has one digit for the vertex's label and one for each count.
        m_kinds.resize(g_size);
        for (int u = 0; u < g_size; ++u)
            m_kinds[u] = g.labels()[u];
        std::int64_t kinds = label_count;
        for (int label = 0; label < label_count; ++label)
        {
            const Score* const counts = g.with_label(label);
            const int base = 1 + static_cast<int>(*std::max_element(counts, counts + g_size));
            if ((kinds *= base) > std::numeric_limits<int>::max())
            {
                m_has_too_many_kinds = true;
                return;
            }
            for (int u = 0; u < g_size; ++u)
                m_kinds[u] = m_kinds[u] * base + static_cast<int>(counts[u]);
        }
        this->labels = {m_kinds.data(), static_cast<int>(kinds)};
    }

    /// Then equal subtrees of G would not share their work.
    bool has_too_many_kinds() const { return m_has_too_many_kinds; }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        for (int i = 0; i < count; ++i)
            weigh<1>(item, others[i], 1, out + i);
    }

    void fill_in_order(int item, int count, Score* out) const override
    {
        weigh<weight_strip>(item, 0, count, out);
    }

private:
    /// Smaller forests have few equal subtrees.
    static constexpr int least_sharing = 128;

    /// Against `count` vertices from `first` on, in whole strips.
    template <int Strip>
    void weigh(int u, int first, int count, Score* out) const
    {
        add_two_labels<Strip>(u, 0, first, count, out, [](const Score&) { return -1; });
        for (int label = 2; label < m_label_count; label += 2)
            add_two_labels<Strip>(u, label, first, count, out, [](Score sum) { return sum; });
    }

    /// Adds what `label` and the next one share to `so_far(the entry of out)`.
    template <int Strip, class SoFar>
    void add_two_labels(int u, int label, std::ptrdiff_t first, int count,
                        Score* BOOST_RESTRICT out, SoFar so_far) const
    {
        const Score own_label = m_g.labels()[u];
        const Score own_a = m_g.with_label(label)[u];
        const Score own_b = m_g.with_label(label + 1)[u];
        const Score* const labels = m_h.labels() + first;
        const Score* const a = m_h.with_label(label) + first;
        const Score* const b = m_h.with_label(label + 1) + first;
        for (std::ptrdiff_t strip = 0; strip < count; strip += Strip)
            for (int i = 0; i < Strip; ++i)
            {
                const std::ptrdiff_t v = strip + i;
                const auto sum = static_cast<Score>(so_far(out[v]) + std::min(own_a, Score(a[v]))
                                                    + std::min(own_b, Score(b[v])));
                out[v] = labels[v] == own_label ? sum : score_range<Score>::forbidden;
            }
    }

    const neighbour_counts<Score>& m_g;
    const neighbour_counts<Score>& m_h;
    int m_label_count;
    plain_vector<int> m_kinds; // By vertex of G.
    bool m_has_too_many_kinds = false;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
