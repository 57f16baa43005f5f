// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// For each vertex of G, the few vertices of H that it can be paired with.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_ALLOWED_PAIRS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_TABLES_ALLOWED_PAIRS_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/needs.hpp>
#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/common_subtree/forest/forest_pair.hpp>
#include <boost/graph/support/function_ref.hpp>
#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/packed_pair.hpp>
#include <boost/graph/support/pointer_range.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Whether a call can say which pairs are allowed. If not, it needs no sparse table.
constexpr bool may_list_pairs(needs set)
{
    return has(set, need::candidates | need::equal_labels | need::scored_labels);
}

/// Each vertex of G has one *list* of vertices of H, which it may share with others. A list holds
/// all that are allowed. Where it comes from labels it may hold more, which the weights then
/// forbid.
class allowed_pairs
{
public:
    using list = pointer_range<int>;

    /// Nothing where the weights do not say which pairs are allowed, or the lists would not fit.
    /// It may also give up once they are seen to hold more than `most_wanted` vertices.
    template <needs Needs = need::all, class Score>
    static std::optional<allowed_pairs>
    find(const forest_pair& forests, const tree_weights<Score>& weights, work_control& control,
         std::size_t most_wanted = INT32_MAX)
    {
        std::optional<allowed_pairs> pairs(std::in_place, forests);
        const pair_weights<Score>& vertices = weights.vertices;
        [[maybe_unused]] const std::size_t most =
            std::min<std::size_t>(control.memory_limit() / 2 / sizeof(int), most_wanted);
        bool is_known = false;
        if (weights.candidates)
        {
            if constexpr (has(Needs, need::candidates))
                is_known = pairs->copy_candidates(*weights.candidates, most, control);
        }
        else if (vertices.needs_equal_labels)
        {
            if constexpr (has(Needs, need::equal_labels))
            {
                pairs->group_equal_labels(vertices.labels, vertices.other_labels);
                is_known = true;
            }
        }
        else if constexpr (has(Needs, need::scored_labels))
        {
            plain_vector<int> keys;
            line_vector<Score> found;
            const auto test = [&](int item, const plain_vector<int>& others, char* is_allowed) {
                weigh_items(vertices, item, others, keys, found);
                control.poll(others.size());
                for (const Score weight : found)
                    *is_allowed++ = score_range<Score>::is_allowed(weight);
            };
            is_known =
                pairs->group_by_label_table(vertices.labels, vertices.other_labels, test, most);
        }
        if (!is_known)
            pairs.reset();
        return pairs;
    }

    /// Has no lists until `find` has filled them.
    BOOST_NOINLINE explicit allowed_pairs(const forest_pair& forests)
        : m_forests(&forests), m_list_of(forests.g.size())
    {
        if (forests.walk != direction::by_level)
            return;
        m_level_begin.resize(forests.h.nodes.back().level + 2);
        for (int v = 0; v < forests.h.size(); ++v)
            m_level_begin[forests.h.nodes[v].level + 1] = v + 1;
    }

    /// In rising order. By level, only those on the level of `u`.
    list of(int u) const
    {
        list found{m_vertices.data() + m_first[m_list_of[u]],
                   m_vertices.data() + m_first[m_list_of[u] + 1]};
        return m_level_begin.empty() ? found : on_level(found, m_forests->g.nodes[u].level);
    }

    /// Calls `visit(x, its place in the list of u)` for each neighbour x of `v` that is in that
    /// list and can take a child there. Goes through whichever are fewer, and returns their number.
    template <class Visit>
    int for_each_next_to(int u, int v, Visit visit) const
    {
        const flat_forest& h = m_forests->h;
        const list images = of(u);
        if (const int degree = m_forests->degree(v); degree < images.size())
        {
            for (int position = 0; position < degree; ++position)
            {
                const int x = h.neighbour(v, position);
                const int* const image = std::lower_bound(images.first, images.last, x);
                if (image != images.last && *image == x)
                    visit(x, static_cast<int>(image - images.first));
            }
            return degree;
        }
        const int above = m_forests->walk == direction::both_ways ? h.nodes[v].parent : none;
        for (int place = 0; place < images.size(); ++place)
            if (const int x = images.first[place]; x == above || h.nodes[x].parent == v)
                visit(x, place);
        return images.size();
    }

    /// Whether the lists hold just the vertices with an equal label, so that all pairs weigh 1.
    bool are_equal_labels() const { return m_are_equal_labels; }

private:
    /// Says for each of some items of H whether an item of G may be paired with it.
    using pair_test = function_ref<void(int, const plain_vector<int>&, char*)>;

    BOOST_NOINLINE list on_level(list all, int level) const
    {
        return {std::lower_bound(all.first, all.last, m_level_begin[level]),
                std::lower_bound(all.first, all.last, m_level_begin[level + 1])};
    }

    template <class Lists>
    bool copy_candidates(const Lists& candidates, std::size_t most, work_control& control)
    {
        const flat_forest& h = m_forests->h;
        int items = 0;
        for (const flat_forest::node& v : h.nodes)
            items = std::max(items, v.item + 1);
        plain_vector<int> vertex_of_item(items, none);
        for (int v = 0; v < h.size(); ++v)
            vertex_of_item[h.nodes[v].item] = v;

        std::vector<int> others;
        m_first.assign(1, 0);
        for (int u = 0; u < m_forests->g.size(); ++u)
        {
            candidates.list(m_forests->g.nodes[u].item, others);
            control.poll(64 + others.size()); // Even a short list takes a call of the user's code.
            if (m_vertices.size() + others.size() > most)
                return false;
            for (const int item : others)
                if (item < items && vertex_of_item[item] != none)
                    m_vertices.push_back(vertex_of_item[item]);
            int* const first = m_vertices.begin() + m_first.back();
            std::sort(first, m_vertices.end());
            m_vertices.erase(std::unique(first, m_vertices.end()), m_vertices.end());
            m_first.push_back(static_cast<int>(m_vertices.size()));
            m_list_of[u] = u;
        }
        return true;
    }

    /// A small branch of a large forest has far fewer vertices than there are labels. Several
    /// labels then share a list, so that the time follows the branch.
    BOOST_NOINLINE void group_equal_labels(item_labels of_g, item_labels of_h)
    {
        const flat_forest& g = m_forests->g;
        const flat_forest& h = m_forests->h;
        const int labels = std::max(of_g.count, of_h.count);
        const int keys = std::min(labels, 2 * (g.size() + h.size()));
        const auto key_of = [keys](int label) { return label < keys ? label : label % keys; };
        m_are_equal_labels = keys == labels;

        // A list has the number of its first vertex, so lists lie in memory as the vertices do.
        // The one after the last is empty.
        plain_vector<int> list_of_key(keys, h.size());
        plain_vector<int> list_of_vertex(h.size());
        for (int v = h.size() - 1; v >= 0; --v)
            list_of_key[list_of_vertex[v] = key_of(of_h[h.nodes[v].item])] = v;
        m_first.resize(h.size() + 2);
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
    BOOST_NOINLINE bool group_by_label_table(item_labels of_g, item_labels of_h, pair_test test,
                                             std::size_t most)
    {
        constexpr int least_saving = 16;
        const flat_forest& g = m_forests->g;
        const flat_forest& h = m_forests->h;
        const std::uint64_t worthwhile = m_forests->pair_count() / least_saving;
        if (of_g.count < 2 || of_h.count < 2 || std::uint64_t(of_g.count) * of_h.count > worthwhile)
            return false;

        plain_vector<int> members(of_h.count); // By label.
        plain_vector<int> samples;
        for (const flat_forest::node& v : h.nodes)
            if (members[of_h[v.item]]++ == 0)
                samples.push_back(v.item);

        // Each label of H gets a chain of the lists that hold it, as (list, next in the chain).
        plain_vector<packed_pair> holders;
        plain_vector<int> first_holder(of_h.count, none);
        plain_vector<int> list_of_label(of_g.count, none);
        plain_vector<char> is_allowed(samples.size());
        std::uint64_t total = 0;
        for (int u = 0; u < g.size(); ++u)
        {
            int& own = list_of_label[of_g[g.nodes[u].item]];
            if (own == none)
            {
                own = static_cast<int>(m_first.size());
                test(g.nodes[u].item, samples, is_allowed.data());
                for (std::size_t i = 0; i < samples.size(); ++i)
                    if (const int label = of_h[samples[i]]; is_allowed[i] != 0)
                    {
                        total += members[label];
                        holders.push_back(pack_pair(own, first_holder[label]));
                        first_holder[label] = static_cast<int>(holders.size()) - 1;
                    }
                if (total > std::min<std::uint64_t>(most, worthwhile))
                    return false;
                m_first.push_back(static_cast<int>(total));
            }
            m_list_of[u] = own;
        }

        // Filling each list from its end moves `m_first` to its beginning.
        m_first.push_back(static_cast<int>(total));
        m_vertices.resize(total);
        for (int v = h.size() - 1; v >= 0; --v)
            for (int at = first_holder[of_h[h.nodes[v].item]]; at != none;
                 at = second_of(holders[at]))
                m_vertices[--m_first[first_of(holders[at])]] = v;
        assert(m_first[0] == 0);
        return true;
    }

    const forest_pair* m_forests;
    bool m_are_equal_labels = false;
    plain_vector<int> m_list_of;     // By vertex of G.
    plain_vector<int> m_first;       // By list, and one past the last.
    plain_vector<int> m_vertices;    // Of H, list after list.
    plain_vector<int> m_level_begin; // Only by level: H's first vertex on each.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
