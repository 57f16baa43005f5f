// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Applies a difference to a forest, to see whether that gives the other.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_APPLIED_DIFFERENCE_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_APPLIED_DIFFERENCE_HPP

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace support
{
using directed_forest = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

/// By vertex: its label and its children. The roots are the children of `top`, in no order.
struct editable_forest
{
    static constexpr std::size_t top = SIZE_MAX;

    editable_forest() = default;

    editable_forest(const directed_forest& g, const std::vector<int>& given)
    {
        for (std::size_t v = 0; v < num_vertices(g); ++v)
        {
            labels[v] = given[v];
            parents.emplace(v, top);
            children[v];
            for (const std::size_t child : boost::make_iterator_range(adjacent_vertices(v, g)))
            {
                children[v].push_back(child);
                parents[child] = v;
            }
        }
        children[top];
        for (const auto& [v, parent] : parents)
            if (parent == top)
                children[top].push_back(v);
    }

    std::map<std::size_t, int> labels;
    std::map<std::size_t, std::size_t> parents;
    std::map<std::size_t, std::vector<std::size_t>> children;
};

template <class Difference>
std::size_t count_changes(const Difference& d)
{
    return d.removed.size() + d.inserted.size() + d.moved.size() + d.relabelled.size()
           + d.reordered.size();
}

/// Only the vertices that the difference names may learn anything from `after`. Also fails if a
/// change is listed that changes nothing.
template <class Difference>
bool turns_into(const editable_forest& before, const editable_forest& after, const Difference& d,
                bool is_ordered)
{
    std::map<std::size_t, std::size_t> image(d.mapping.begin(), d.mapping.end());
    if (image.size() != d.mapping.size() || image.size() + d.removed.size() != before.labels.size()
        || image.size() + d.inserted.size() != after.labels.size())
        return false;
    image[editable_forest::top] = editable_forest::top;
    std::set<std::size_t> leaving(d.removed.begin(), d.removed.end());
    std::set<std::size_t> arriving(d.inserted.begin(), d.inserted.end());
    bool is_needed = true;
    for (const auto& [u, x] : d.moved)
        is_needed = is_needed
                    && (image.count(before.parents.at(u)) == 0
                        || image[before.parents.at(u)] != after.parents.at(x));
    for (const auto* pairs : {&d.moved, &d.reordered})
        for (const auto& [u, x] : *pairs)
            is_needed = is_needed && leaving.insert(u).second && arriving.insert(x).second
                        && image.at(u) == x;

    editable_forest made;
    for (const auto& [u, x] : image)
    {
        if (u != editable_forest::top)
            made.labels[x] = before.labels.at(u);
        made.children[x];
        for (const std::size_t child : before.children.at(u))
            if (leaving.count(child) == 0)
                made.children[x].push_back(image.at(child));
    }
    for (const auto& [u, x] : d.relabelled)
        is_needed =
            is_needed && std::exchange(made.labels.at(x), after.labels.at(x)) != after.labels.at(x);
    for (const std::size_t x : d.inserted)
        made.labels[x] = after.labels.at(x);

    for (auto [x, wanted] : after.children)
    {
        std::vector<std::size_t>& got = made.children[x];
        for (std::size_t place = 0; place < wanted.size(); ++place)
            if (arriving.count(wanted[place]) > 0)
                got.insert(got.begin() + static_cast<std::ptrdiff_t>(std::min(place, got.size())),
                           wanted[place]);
        if (!is_ordered || x == editable_forest::top)
        {
            std::sort(got.begin(), got.end());
            std::sort(wanted.begin(), wanted.end());
        }
        if (got != wanted)
            return false;
    }
    return is_needed && made.labels == after.labels;
}
} // namespace support

#endif
