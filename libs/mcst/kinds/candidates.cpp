// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Groups the second tree by label, or by position.

#include "mcst/kinds/candidates.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <numeric>

namespace mcst
{
namespace
{
/// A k-d tree. Boost.Geometry's R-tree would add a tenth to the time that the tool takes to
/// compile.
class point_tree
{
public:
    using point = position_list::value_type;

    point_tree(const position_list& points, double radius) : m_square(radius * radius)
    {
        for (const point& at : points)
            m_nodes.push_back({at, static_cast<int>(m_nodes.size()), 0});
        split(0, size());
    }

    int size() const { return static_cast<int>(m_nodes.size()); }

    /// Adds the points that are within the radius, of those from `first` up to `end`.
    void collect(const point& centre, int first, int end, std::vector<int>& found) const
    {
        if (first == end)
            return;
        const int middle = first + (end - first) / 2;
        const node& median = m_nodes[middle];
        const double offset = centre[median.axis] - median.at[median.axis];
        const bool reaches_across = offset * offset <= m_square;
        if (reaches_across && squared_distance(centre, median.at) <= m_square)
            found.push_back(median.number);
        if (reaches_across || offset < 0)
            collect(centre, first, middle, found);
        if (reaches_across || offset > 0)
            collect(centre, middle + 1, end, found);
    }

private:
    struct node
    {
        point at;
        int number;
        int axis;
    };

    /// Puts the median along the widest axis in the middle, and goes on in both halves.
    void split(int first, int end)
    {
        if (end - first < 2)
            return;
        const auto nodes = m_nodes.begin();
        const auto along = [](int axis) {
            return [axis](const node& a, const node& b) { return a.at[axis] < b.at[axis]; };
        };
        point widths{};
        for (const int axis : {0, 1, 2})
        {
            const auto [low, high] = std::minmax_element(nodes + first, nodes + end, along(axis));
            widths[axis] = high->at[axis] - low->at[axis];
        }
        const auto widest =
            static_cast<int>(std::max_element(widths.begin(), widths.end()) - widths.begin());
        const int middle = first + (end - first) / 2;
        std::nth_element(nodes + first, nodes + middle, nodes + end, along(widest));
        nodes[middle].axis = widest;
        split(first, middle);
        split(middle + 1, end);
    }

    std::vector<node> m_nodes;
    double m_square; // Of the radius.
};
} // namespace

partner_lists allowed_by_table(const scoring& scores, const std::vector<int>& first,
                               const std::vector<int>& second)
{
    constexpr int few_labels = 256;
    constexpr std::uint64_t least_saving = 64;
    const label_score& table = scores.vertices();
    if (scores.label_count() <= few_labels || !std::isinf(table.unequal))
        return {};

    std::vector<std::vector<int>> others(
        table.listed); // By listed label: the others that it allows.
    for (const auto& [key, weight] : table.pairs)
        if (const auto [a, b] = label_score::labels_of(key); a != b && !std::isinf(weight))
        {
            others[a].push_back(b);
            others[b].push_back(a);
        }
    std::vector<int> begin(scores.label_count() + 1); // By label: its place in `by_label`.
    for (const int label : second)
        ++begin[label];
    std::partial_sum(begin.begin(), begin.end(), begin.begin());
    std::vector<int> by_label(second.size());
    for (int v = static_cast<int>(second.size()) - 1; v >= 0; --v)
        by_label[--begin[second[v]]] = v;

    std::uint64_t allowed = 0;
    for (const int label : first)
    {
        allowed += begin[label + 1] - begin[label];
        if (label < table.listed)
            for (const int other : others[label])
                allowed += begin[other + 1] - begin[other];
    }
    if (allowed > std::uint64_t(first.size()) * second.size() / least_saving)
        return {};
    return [&first, others = std::move(others), begin = std::move(begin),
            by_label = std::move(by_label)](int u) -> const std::vector<int>& {
        thread_local std::vector<int> found;
        const int label = first[u];
        found.assign(by_label.begin() + begin[label], by_label.begin() + begin[label + 1]);
        if (label < static_cast<int>(others.size()))
            for (const int other : others[label])
                found.insert(found.end(), by_label.begin() + begin[other],
                             by_label.begin() + begin[other + 1]);
        return found;
    };
}

partner_lists near_points(const position_list& first, const position_list& second, double radius)
{
    return [&first, tree = std::make_shared<const point_tree>(second, radius)](
               int u) -> const std::vector<int>& {
        thread_local std::vector<int> found;
        found.clear();
        tree->collect(first[u], 0, tree->size(), found);
        std::sort(found.begin(), found.end());
        return found;
    };
}
} // namespace mcst
