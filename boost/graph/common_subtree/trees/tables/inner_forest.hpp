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
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct inner_forest
{
    flat_forest forest;
    plain_vector<int> original; // By vertex.
    plain_vector<int> id_of;    // By vertex of the whole forest, other than a leaf.

    /// The root of a tree of three or more vertices must be no leaf, as after `peel_forest`.
    BOOST_NOINLINE explicit inner_forest(const flat_forest& whole)
    {
        original.resize_for_overwrite(whole.size());
        id_of.resize_for_overwrite(whole.size());
        int size = 0;
        for (const int v : whole.order)
        {
            original[size] = v;
            id_of[v] = size;
            size += whole.degree(v) > 1;
        }
        forest.nodes.resize_for_overwrite(size);
        forest.order.resize(size); // Until a vertex has its turn, this counts its children.
        for (int v = 0, first_child = 0; v < size; ++v)
        {
            const flat_forest::node& old = whole.nodes[original[v]];
            assert(old.parent == none || whole.degree(old.parent) > 1);
            const int parent = old.parent == none ? none : id_of[old.parent];
            const int rank = parent == none ? 0 : forest.order[parent]++;
            const int children = std::exchange(forest.order[v], v);
            forest.nodes[v] = {v, old.edge, parent, rank, first_child, children, 0};
            first_child += children;
        }
        forest.list_children();
    }
};

/// For each inner vertex, its label and how many of its neighbours have each label.
template <class Score>
class neighbour_counts
{
public:
    /// No count exceeds `most`.
    BOOST_NOINLINE neighbour_counts(const flat_forest& whole, const inner_forest& inner,
                                    item_labels labels, int label_count, int most)
        : m_length(round_up(inner.forest.size(), weight_strip)),
          m_scores(m_length * (label_count + 1))
    {
        Score* const counts = m_scores.data() + m_length;
        for (Score* padding = m_scores.data() + inner.forest.size(); padding < counts; ++padding)
            *padding = none;
        for (int v = 0; v < inner.forest.size(); ++v)
        {
            const flat_forest::node& own = whole.nodes[inner.original[v]];
            m_scores[v] = static_cast<Score>(labels[own.item]);
            if (label_count == 1)
                counts[v] = static_cast<Score>(std::min(whole.degree(own.item), most));
            else if (own.parent != none)
                counts[labels[own.parent] * m_length + v] = 1;
        }
        for (int v = 0; label_count > 1 && v < whole.size(); ++v)
            if (const int parent = whole.nodes[v].parent;
                parent != none && whole.degree(parent) > 1)
            {
                Score& count = counts[labels[v] * m_length + inner.id_of[parent]];
                count += count < most;
            }
    }

    /// Both are by vertex, and have whole strips.
    const Score* labels() const { return m_scores.data(); }
    const Score* with_label(int label) const { return m_scores.data() + (label + 1) * m_length; }

private:
    std::size_t m_length;
    plain_vector<Score> m_scores;
};

/// The terms of that sum.
template <class Score>
class shared_neighbours final : public pair_weights<Score>
{
public:
    shared_neighbours(const neighbour_counts<Score>& g, int g_size,
                      const neighbour_counts<Score>& h, int label_count)
        : m_g(g), m_h(h), m_label_count(label_count)
    {
        this->may_fill_in_order = true;
        if (label_count > 1 && g_size < least_sharing)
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

    bool fill_in_order(int item, int count, Score* out) const override
    {
        weigh<weight_strip>(item, 0, count, out);
        return true;
    }

private:
    /// Smaller forests with labels have few equal subtrees.
    static constexpr int least_sharing = 128;

    /// Sets each of `out` to `next(itself, the same place of others)`, in whole strips.
    template <int Strip, class Next>
    static void update(Score* BOOST_RESTRICT out, const Score* BOOST_RESTRICT others, int count,
                       Next next)
    {
        for (; count > 0; count -= Strip, out += Strip, others += Strip)
            for (int i = 0; i < Strip; ++i)
                out[i] = static_cast<Score>(next(out[i], others[i]));
    }

    /// Against `count` vertices from `first` on.
    template <int Strip>
    void weigh(int u, int first, int count, Score* out) const
    {
        update<Strip>(out, m_h.with_label(0) + first, count,
                      [own = m_g.with_label(0)[u]](const Score&, Score other) {
                          return std::min(own, other) - 1;
                      });
        for (int label = 1; label < m_label_count; ++label)
            update<Strip>(out, m_h.with_label(label) + first, count,
                          [own = m_g.with_label(label)[u]](Score sum, Score other) {
                              return sum + std::min(own, other);
                          });
        update<Strip>(out, m_h.labels() + first, count,
                      [own = m_g.labels()[u]](Score sum, Score other) {
                          return own == other ? sum : score_range<Score>::forbidden;
                      });
    }

    const neighbour_counts<Score>& m_g;
    const neighbour_counts<Score>& m_h;
    int m_label_count;
    plain_vector<int> m_kinds; // By vertex of G.
    bool m_has_too_many_kinds = false;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
