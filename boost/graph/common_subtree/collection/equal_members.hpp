// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds the members of a collection that are copies of each other, so that one stands for all.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_EQUAL_MEMBERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_EQUAL_MEMBERS_HPP

#include <boost/graph/common_subtree/collection/flat_collection.hpp>
#include <boost/graph/support/spread_hash.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Two members are equal if they list the same labels and edges in the same order and direction,
/// and have the same root. Classes are numbered in the order in which they first appear in the
/// list.
class equal_members
{
public:
    equal_members(const flat_collection& all, const std::vector<int>& list)
    {
        int bits = 1;
        while ((std::size_t(1) << bits) < 2 * list.size())
            ++bits;
        std::vector<int> table(std::size_t(1) << bits, none);
        class_at.reserve(list.size());
        for (const int member : list)
        {
            const flat_member& own = all.members[member];
            std::size_t at = spread_hash(hash(all, own), bits);
            while (table[at] != none && !are_equal(all, own, all.members[first[table[at]]]))
                at = (at + 1) & (table.size() - 1);
            if (table[at] == none)
            {
                table[at] = static_cast<int>(first.size());
                first.push_back(member);
                last.push_back(member);
            }
            last[table[at]] = member;
            class_at.push_back(table[at]);
        }
    }

    static bool are_equal(const flat_collection& all, const flat_member& a, const flat_member& b)
    {
        const int* const vertices = all.vertex_labels.of_item.data();
        const int* const edges = all.edge_labels.of_item.data();
        const auto same_ends = [](const flat_edge& e, const flat_edge& f) {
            return e.source == f.source && e.target == f.target;
        };
        return a.order == b.order && a.edge_count == b.edge_count && a.root == b.root
               && std::equal(vertices + a.first_item, vertices + a.first_item + a.order,
                             vertices + b.first_item)
               && std::equal(edges + a.first_edge, edges + a.first_edge + a.edge_count,
                             edges + b.first_edge)
               && std::equal(all.edges_of(a), all.edges_of(a) + a.edge_count, all.edges_of(b),
                             same_ends);
    }

    std::vector<int> class_at; // By place in the list.
    std::vector<int> first;    // By class: its first member.
    std::vector<int> last;     // By class: its last member.

private:
    static std::uint64_t hash(const flat_collection& all, const flat_member& member)
    {
        auto sum = static_cast<std::uint64_t>(member.root);
        const auto add = [&sum](int value) {
            sum = sum * 1000003 + static_cast<std::uint64_t>(value);
        };
        for (int v = 0; v < member.order; ++v)
            add(all.vertex_labels.of_item[member.first_item + v]);
        for (int e = member.first_edge; e < member.first_edge + member.edge_count; ++e)
        {
            add(all.edges[e].source);
            add(all.edges[e].target);
            add(all.edge_labels.of_item[e]);
        }
        return sum;
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
