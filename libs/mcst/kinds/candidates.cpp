// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Groups the second tree by label, or by position.

#include "mcst/kinds/candidates.hpp"

// Boost.Geometry 1.74 includes a header that Boost has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <numeric>
#include <utility>

namespace mcst
{
partner_lists allowed_by_table(const scoring& scores, const std::vector<int>& first,
                               const std::vector<int>& second)
{
    constexpr int few_labels = 256;
    constexpr std::uint64_t least_saving = 64;
    const label_score& table = scores.vertices();
    if (scores.label_count() <= few_labels || !std::isinf(table.unequal))
        return {};

    // By listed label: the others that it allows.
    std::vector<std::vector<int>> others(table.listed);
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
    namespace geometry = boost::geometry;
    using point = geometry::model::point<double, 3, geometry::cs::cartesian>;
    using numbered_point = std::pair<point, int>;
    using rtree = geometry::index::rtree<numbered_point, geometry::index::linear<16>>;

    std::vector<numbered_point> points;
    points.reserve(second.size());
    for (const auto& [x, y, z] : second)
        points.emplace_back(point(x, y, z), static_cast<int>(points.size()));
    const auto index = std::make_shared<const rtree>(points);

    return [index, &first, &second, radius](int u) -> const std::vector<int>& {
        thread_local std::vector<int> found;
        found.clear();
        const auto corner = [&](double shift) {
            return point(first[u][0] + shift, first[u][1] + shift, first[u][2] + shift);
        };
        const auto keep_if_near = [&](const numbered_point& other) {
            if (squared_distance(first[u], second[other.second]) <= radius * radius)
                found.push_back(other.second);
        };
        const double reach = 1.001 * radius; // Rounding must not lose a point on the border.
        index->query(
            geometry::index::intersects(geometry::model::box<point>(corner(-reach), corner(reach))),
            boost::make_function_output_iterator(std::ref(keep_if_near)));
        std::sort(found.begin(), found.end());
        return found;
    };
}
} // namespace mcst
