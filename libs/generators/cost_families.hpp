// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Kinds of cost matrix for the assignment solver.

#ifndef COMMON_SUBTREE_GENERATORS_COST_FAMILIES_HPP
#define COMMON_SUBTREE_GENERATORS_COST_FAMILIES_HPP

#include "generators/tree_families.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace families
{
/// A row or column, with a random place in the unit square and a random trait below 1.
struct cost_line
{
    int index;
    double x;
    double y;
    double trait;
};

/// What an entry may depend on. `noise` is random and below 1.
struct cost_cell
{
    cost_line row;
    cost_line column;
    double noise;
    int size; // Of the longer side.

    static double length(double x, double y) { return std::sqrt(x * x + y * y); }
    double distance() const { return length(row.x - column.x, row.y - column.y); }

    /// In units of the usual distance between neighbours.
    double steps() const { return distance() * std::sqrt(size); }

    /// The intersection over the union of two squares, whose side is in those units.
    double overlap(double side) const
    {
        const double scale = std::sqrt(size) / side;
        const double shared = std::max(1 - std::abs(row.x - column.x) * scale, 0.0)
                              * std::max(1 - std::abs(row.y - column.y) * scale, 0.0);
        return shared / (2 - shared);
    }

    /// A number below 1 that looks random, and depends only on the arguments.
    static double mixed(int a, int b)
    {
        const double product = (a + 1) * 0.7548776662466927 * (b + 1) * (b + a + 17.569840290998);
        return product - std::floor(product);
    }

    /// Each side falls into ten clusters of this width, whose sizes differ between the sides.
    double cluster_distance(double width) const
    {
        const auto centre = [](const cost_line& line, int axis) {
            return mixed(static_cast<int>(10 * line.trait), axis);
        };
        return length(centre(row, 0) - centre(column, 0) + width * (row.x - column.x),
                      centre(row, 1) - centre(column, 1) + width * (row.y - column.y));
    }

    /// Along the streets of a grid with this many crossings on a side.
    double street_distance(double side) const
    {
        return std::abs(std::floor(row.x * side) - std::floor(column.x * side))
               + std::abs(std::floor(row.y * side) - std::floor(column.y * side));
    }
};

struct cost_family
{
    const char* name;
    double (*cost)(const cost_cell&);

    /// The entries, row by row. None is negative.
    std::vector<double> draw(int rows, int columns, std::mt19937& random) const
    {
        std::vector<cost_line> lines(rows + columns);
        for (int i = 0; i < rows + columns; ++i)
            lines[i] = {i < rows ? i : i - rows, unit(random), unit(random), unit(random)};
        std::vector<double> costs(std::size_t(rows) * columns);
        double* next = costs.data();
        for (int i = 0; i < rows; ++i)
            for (int j = 0; j < columns; ++j)
                *next++ = cost({lines[i], lines[rows + j], unit(random), std::max(rows, columns)});
        return costs;
    }
};

inline std::vector<cost_family> cost_families()
{
    using cell = const cost_cell&;
    return {
        {"uniform reals", [](cell c) { return c.noise; }},
        {"integers below 100", [](cell c) { return std::floor(100 * c.noise); }},
        {"all equal", [](cell) { return 1.0; }},
        {"ones with a few zeros", [](cell c) { return c.noise * c.size < 3 ? 0.0 : 1.0; }},
        {"1 - IoU", [](cell c) { return 1 - c.overlap(0.5); }},
        {"1 - IoU in a crowd", [](cell c) { return 1 - c.overlap(1.5); }},
        {"1 - Gaussian affinity",
         [](cell c) { return 1 - std::exp(-std::min(c.steps() * c.steps(), 50.0)); }},
        {"a noisy plateau", [](cell c) { return 1 - c.overlap(0.7) + 1e-6 * c.noise; }},
        {"5 distinct columns", [](cell c) { return c.mixed(c.row.index, c.column.index % 5); }},
        {"30 distinct columns, unevenly good",
         [](cell c) {
             const int kind = c.column.index * 30 / c.size;
             return c.mixed(c.row.index, kind) + kind / 30.0;
         }},
        {"each column four times", [](cell c) { return c.mixed(c.row.index, c.column.index / 4); }},
        {"5 distinct rows", [](cell c) { return c.mixed(c.row.index % 5, c.column.index); }},
        {"20 distinct rows and columns",
         [](cell c) {
             return c.mixed(static_cast<int>(20 * c.row.x), static_cast<int>(20 * c.column.x));
         }},
        {"a row's cost plus a column's", [](cell c) { return c.row.x + c.column.x; }},
        {"the greater of the two", [](cell c) { return std::max(c.row.x, c.column.x); }},
        {"distances on a line", [](cell c) { return std::abs(c.row.x - c.column.x); }},
        {"distances in the plane", [](cell c) { return c.distance(); }},
        {"squared distances", [](cell c) { return c.distance() * c.distance(); }},
        {"longest distances", [](cell c) { return 2 - c.distance(); }},
        {"clusters", [](cell c) { return c.cluster_distance(0.02); }},
        {"a coarse grid", [](cell c) { return c.street_distance(8); }},
        {"a fine grid", [](cell c) { return c.street_distance(100); }},
        {"gated by 1,000", [](cell c) { return c.steps() < 1.5 ? c.steps() : 1e3; }},
        {"gated by 1e15", [](cell c) { return c.steps() < 1.5 ? c.steps() : 1e15; }},
        {"tightly gated by 1e15", [](cell c) { return c.steps() < 0.5 ? c.steps() : 1e15; }},
        {"classes gated by 1e15",
         [](cell c) { return (c.row.trait < 0.5) == (c.column.trait < 0.4) ? c.noise : 1e15; }},
        {"entries of mixed scales", [](cell c) { return std::exp(20 * c.noise - 10); }},
        {"rows of mixed scales", [](cell c) { return c.noise * std::exp(14 * c.row.x - 7); }},
        {"columns of mixed scales", [](cell c) { return c.noise * std::exp(14 * c.column.x - 7); }},
        {"rank one", [](cell c) { return c.row.x * c.column.x; }},
        {"rank two", [](cell c) { return c.row.x * c.column.x + c.row.y * c.column.y; }},
        {"padded with dummy rows",
         [](cell c) { return 5 * c.row.index < 4 * c.size ? c.distance() : 10; }},
        {"padded with dummy columns",
         [](cell c) { return 5 * c.column.index < 4 * c.size ? c.distance() : 10; }}};
}

inline cost_family cost_family_named(const std::string& name)
{
    for (const cost_family& family : cost_families())
        if (family.name == name)
            return family;
    throw std::invalid_argument("no family of costs is called " + name);
}
} // namespace families

#endif
