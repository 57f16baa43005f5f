// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the weights need besides the layout. None of it depends on the type of the scores, so it is
// compiled once for all of them.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_LAYOUT_TABLES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_RECURRENCE_LAYOUT_TABLES_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/common_subtree/lanes/row_cache.hpp>
#include <boost/graph/common_subtree/trees/recurrence/forest_layout.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// For either the vertices or the edges: those of H as `pair_weights::fill` takes them, and the
/// rows of weights that it has made. Each row comes after a cache line, which is there for its
/// guard.
class weight_cache
{
public:
    /// `items` are those of H, by lane or by link, and must outlive this. `key_of_item` may be
    /// null. `labels` are those of G.
    BOOST_NOINLINE weight_cache(const plain_vector<int>& items, const int* key_of_item,
                                item_labels labels, std::size_t row_bytes)
        : m_keys(items.data()), m_labels(labels)
    {
        if (key_of_item)
        {
            m_translated.resize(items.size());
            for (std::size_t i = 0, count = items.size(); i < count; ++i)
                m_translated[i] = key_of_item[items[i]];
            m_keys = m_translated.data();
        }
        int rows = 1;
        while (rows < labels.count && rows < most_rows && rows * row_bytes < most_bytes)
            rows *= 2;
        const std::size_t lines = (row_bytes + cache_line_bytes - 1) / cache_line_bytes;
        m_rows.reset((1 + lines) * cache_line_bytes, rows);
    }

    const int* keys() const { return m_keys; }

    // As for `row_cache`, by an item of G and its level.
    void* find(int item, int level) const { return m_rows.find(key_of(item, level)); }
    void* add(int item, int level) { return m_rows.add(key_of(item, level)); }

private:
    static constexpr int most_rows = 64;
    static constexpr std::size_t most_bytes = std::size_t(4) << 20;

    std::uint64_t key_of(int item, int level) const
    {
        return std::uint64_t(level) << 32 | static_cast<std::uint32_t>(m_labels[item]);
    }

    plain_vector<int> m_translated;
    const int* m_keys;
    item_labels m_labels;
    row_cache m_rows;
};

/// The candidates of one vertex of G that lie in one stage.
class candidate_lanes
{
public:
    plain_vector<int> lanes;
    plain_vector<int> keys; // Of the same vertices.

    BOOST_NOINLINE void find(const candidate_lists& candidates, int item,
                             const forest_layout& layout, const lane_stage& stage,
                             const int* all_keys)
    {
        if (m_place_of_item.empty())
            place_items(layout);
        candidates.list(item, m_items);
        lanes.clear();
        keys.clear();
        for (const std::size_t other : m_items)
        {
            const int place = other < m_place_of_item.size() ? m_place_of_item[other] : none;
            const int lane = place - stage.first;
            if (lane < 0 || lane >= stage.count)
                continue;
            lanes.push_back(lane);
            keys.push_back(all_keys[place]);
        }
    }

private:
    void place_items(const forest_layout& layout)
    {
        const plain_vector<int>& items = layout.items;
        m_place_of_item.assign(*std::max_element(items.begin(), items.end()) + 1, none);
        for (int place = 0; place < static_cast<int>(items.size()); ++place)
            // A root on an edge has the item of one end, which must keep its own place.
            if (m_place_of_item[items[place]] == none || layout.vertices[place] != 0)
                m_place_of_item[items[place]] = place;
    }

    plain_vector<int> m_place_of_item; // In `forest_layout::items`.
    std::vector<int> m_items;
};

/// Whether the layout has one stage, whose `items` count from 0 up.
BOOST_NOINLINE inline bool has_first_items(const forest_layout& layout)
{
    int highest = none;
    for (const int item : layout.items)
        highest = std::max(highest, item);
    return layout.stages.size() == 1 && highest == layout.stages[0].count - 1;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
