// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From numbered collections to the flat collection of one comparison.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_COPY_NUMBERED_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_COPY_NUMBERED_HPP

#include <boost/graph/common_subtree/collection/label_scores.hpp>
#include <boost/graph/common_subtree/collection/numbered_collection.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Leaves the labels unchecked, and their counts to `count_labels`.
inline void append_members(const numbered_collection& given, flat_collection& all)
{
    const auto& members = numbered_access::members(given);
    if (members.empty())
        return;
    const std::size_t vertex_count = members.back().vertices_end;
    const std::size_t edge_count = members.back().edges_end;
    const std::size_t first_item = all.vertex_labels.of_item.size();
    const std::size_t first_edge = all.edges.size();
    flat_collection::check_size(std::max(
        {first_item + vertex_count, first_edge + edge_count, all.members.size() + members.size()}));

    const auto append = [](const std::vector<int>& from, std::size_t count, flat_labels& to) {
        to.of_item.insert(to.of_item.end(), from.data(), from.data() + count);
    };
    append(numbered_access::vertex_labels(given), vertex_count, all.vertex_labels);
    append(numbered_access::edge_labels(given), edge_count, all.edge_labels);
    all.edges.resize(first_edge + edge_count);
    const auto* const ends = numbered_access::edges(given).data();
    std::transform(ends, ends + edge_count, all.edges.data() + first_edge, [](const auto& e) {
        return flat_edge{e[0], e[1]};
    });

    all.members.reserve(all.members.size() + members.size());
    std::size_t vertices_begin = 0;
    std::size_t edges_begin = 0;
    for (const auto& [vertices_end, edges_end, root] : members)
    {
        all.members.push_back({static_cast<int>(first_item + vertices_begin),
                               static_cast<int>(vertices_end - vertices_begin),
                               static_cast<int>(first_edge + edges_begin),
                               static_cast<int>(edges_end - edges_begin), root});
        vertices_begin = vertices_end;
        edges_begin = edges_end;
    }
}

/// Sets the count of the vertices' or the edges' labels, and refuses one that is out of range.
inline void count_labels(flat_collection& all, const item_kind& kind)
{
    flat_labels& labels = all.*kind.labels;
    const auto is_bad = [](int label) {
        return static_cast<unsigned>(label) > flat_collection::most_items;
    };
    unsigned greatest = 0; // A negative label counts as a huge one.
    for (const int label : labels.of_item)
        greatest = std::max(greatest, static_cast<unsigned>(label));
    if (greatest > flat_collection::most_items)
    {
        const auto bad = std::find_if(labels.of_item.begin(), labels.of_item.end(), is_bad);
        const auto item = static_cast<int>(bad - labels.of_item.begin());
        throw std::invalid_argument(kind.name + (" of " + all.describe_owner(kind.first, item))
                                    + " has the label " + std::to_string(*bad)
                                    + ", which is not from 0 to "
                                    + std::to_string(flat_collection::most_items));
    }
    labels.count = static_cast<int>(greatest) + 1;
}

/// Gives `numbered_collection::no_taxon` a number above all labels of vertices, and returns it.
inline int number_no_taxon(flat_collection& all)
{
    std::vector<int>& labels = all.vertex_labels.of_item;
    int unused = 0;
    for (const int label : labels)
        unused = std::max(unused, std::min<int>(label, flat_collection::most_items) + 1);
    std::replace(labels.begin(), labels.end(), numbered_collection::no_taxon, unused);
    return unused;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
