// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// For each vertex of G, the few vertices of H that it can be paired with.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_ALLOWED_PAIRS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_ALLOWED_PAIRS_HPP

#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/forest/forest_pair.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Each vertex of G has one *list* of vertices of H, which it may share with others. A list holds
/// all that are allowed. Where it comes from labels it may hold more, which the weights then
/// forbid.
class allowed_pairs
{
public:
    struct list
    {
        const int* first;
        const int* last;

        const int* begin() const { return first; }
        const int* end() const { return last; }
        int size() const { return static_cast<int>(last - first); }
    };

    /// Nothing where the weights do not say which pairs are allowed, or the lists would not fit.
    template <class Score>
    static std::optional<allowed_pairs>
    find(const forest_pair& forests, const tree_weights<Score>& weights, work_control& control)
    {
        allowed_pairs pairs(forests);
        const std::size_t most =
            std::min<std::size_t>(control.memory_limit() / 2 / sizeof(int), INT32_MAX);
        if (weights.candidates)
            return pairs.copy_candidates(*weights.candidates, most)
                       ? std::optional(std::move(pairs))
                       : std::nullopt;
        if (weights.vertices.needs_equal_labels)
            pairs.group_equal_labels(weights.vertices.labels, weights.vertices.other_labels);
        else if (!pairs.group_by_label_table(weights.vertices, most, control))
            return std::nullopt;
        return pairs;
    }

    /// In rising order. By level, only those on the level of `u`.
    list of(int u) const
    {
        list found{m_vertices.data() + m_first[m_list_of[u]],
                   m_vertices.data() + m_first[m_list_of[u] + 1]};
        if (m_level_begin.empty())
            return found;
        const int level = m_forests->g.nodes[u].level;
        return {std::lower_bound(found.first, found.last, m_level_begin[level]),
                std::lower_bound(found.first, found.last, m_level_begin[level + 1])};
    }

    /// Whether the lists hold just the vertices with an equal label, so that all pairs weigh 1.
    bool are_equal_labels() const { return m_are_equal_labels; }

private:
    explicit allowed_pairs(const forest_pair& forests)
        : m_forests(&forests), m_list_of(forests.g.size())
    {
        if (forests.walk != direction::by_level)
            return;
        m_level_begin.resize(forests.h.nodes.back().level + 2);
        for (int v = 0; v < forests.h.size(); ++v)
            m_level_begin[forests.h.nodes[v].level + 1] = v + 1;
    }

    bool copy_candidates(const candidate_lists& candidates, std::size_t most)
    {
        const flat_forest& h = m_forests->h;
        int items = 0;
        for (const flat_forest::node& v : h.nodes)
            items = std::max(items, v.item + 1);
        large_vector<int> vertex_of_item(items, none);
        for (int v = 0; v < h.size(); ++v)
            vertex_of_item[h.nodes[v].item] = v;

        std::vector<int> others;
        m_first.assign(1, 0);
        for (int u = 0; u < m_forests->g.size(); ++u)
        {
            candidates.list(m_forests->g.nodes[u].item, others);
            if (m_vertices.size() + others.size() > most)
                return false;
            for (const int item : others)
                if (item < items && vertex_of_item[item] != none)
                    m_vertices.push_back(vertex_of_item[item]);
            const auto first = m_vertices.begin() + m_first.back();
            std::sort(first, m_vertices.end());
            m_vertices.erase(std::unique(first, m_vertices.end()), m_vertices.end());
            m_first.push_back(static_cast<int>(m_vertices.size()));
            m_list_of[u] = u;
        }
        return true;
    }

    /// A small branch of a large forest has far fewer vertices than there are labels. Several
    /// labels then share a list, so that the time follows the branch.
    void group_equal_labels(item_labels of_g, item_labels of_h)
    {
        const flat_forest& g = m_forests->g;
        const flat_forest& h = m_forests->h;
        const int labels = std::max(of_g.count, of_h.count);
        const int keys = std::min(labels, 2 * (g.size() + h.size()));
        const auto key_of = [keys](int label) { return label < keys ? label : label % keys; };
        m_are_equal_labels = keys == labels;

        // A list has the number of its first vertex, so lists lie in memory as the vertices do.
        // The one after the last is empty.
        large_vector<int> list_of_key(keys, h.size());
        large_vector<int> list_of_vertex(h.size());
        for (int v = h.size() - 1; v >= 0; --v)
            list_of_key[list_of_vertex[v] = key_of(of_h[h.nodes[v].item])] = v;
        m_first.assign(h.size() + 2, 0);
        for (int& number : list_of_vertex)
            number = list_of_key[number];
        for (const int number : list_of_vertex)
            ++m_first[number];
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        m_vertices.resize(h.size());
        for (int v = h.size() - 1; v >= 0; --v)
            m_vertices[--m_first[list_of_vertex[v]]] = v;
        for (int u = 0; u < g.size(); ++u)
            m_list_of[u] = list_of_key[key_of(of_g[g.nodes[u].item])];
    }

    /// Weighs one vertex for each label of G against one for each label of H, if that is cheap
    /// beside weighing all vertices.
    template <class Score>
    bool group_by_label_table(const pair_weights<Score>& weights, std::size_t most,
                              work_control& control)
    {
        constexpr int least_saving = 16;
        const item_labels of_g = weights.labels;
        const item_labels of_h = weights.other_labels;
        if (of_g.count < 2 || of_h.count < 2
            || std::uint64_t(of_g.count) * of_h.count > m_forests->pair_count() / least_saving)
            return false;

        std::vector<std::vector<int>> members(of_h.count);
        std::vector<int> samples;
        for (int v = 0; v < m_forests->h.size(); ++v)
        {
            const int item = m_forests->h.nodes[v].item;
            if (members[of_h[item]].empty())
                samples.push_back(item);
            members[of_h[item]].push_back(v);
        }

        std::vector<int> list_of_label(of_g.count, none);
        std::vector<int> keys;
        std::vector<Score> found;
        m_first.assign(1, 0);
        for (int u = 0; u < m_forests->g.size(); ++u)
        {
            const int item = m_forests->g.nodes[u].item;
            if (list_of_label[of_g[item]] == none)
            {
                list_of_label[of_g[item]] = static_cast<int>(m_first.size()) - 1;
                weigh_items(weights, item, samples, keys, found);
                control.poll(samples.size());
                for (std::size_t i = 0; i < samples.size(); ++i)
                    if (const auto& alike = members[of_h[samples[i]]];
                        score_range<Score>::is_allowed(found[i]))
                        m_vertices.insert(m_vertices.end(), alike.begin(), alike.end());
                if (m_vertices.size()
                    > std::min<std::uint64_t>(most, m_forests->pair_count() / least_saving))
                    return false;
                std::stable_sort(m_vertices.begin() + m_first.back(), m_vertices.end());
                m_first.push_back(static_cast<int>(m_vertices.size()));
            }
            m_list_of[u] = list_of_label[of_g[item]];
        }
        return true;
    }

    const forest_pair* m_forests;
    bool m_are_equal_labels = false;
    large_vector<int> m_list_of;    // By vertex of G.
    large_vector<int> m_first;      // By list, and one past the last.
    large_vector<int> m_vertices;   // Of H, list after list.
    std::vector<int> m_level_begin; // Only by level: H's first vertex on each.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
