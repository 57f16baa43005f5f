// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/kinds/near_points.hpp"

// Boost.Geometry 1.74 includes a header that Boost has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>
#include <memory>
#include <utility>

namespace mcst
{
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
