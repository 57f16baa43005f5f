// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Calls of Graphviz's library on DOT text.

#ifndef COMMON_SUBTREE_MCST_PICTURES_GRAPHVIZ_HPP
#define COMMON_SUBTREE_MCST_PICTURES_GRAPHVIZ_HPP

#include <cstddef>
#include <string>
#include <vector>

namespace mcst
{
/// In points.
struct position
{
    double x = 0;
    double y = 0;
};

/// The positions of the nodes named 0, 1, 2 and so on, by the graph's `layout` engine.
std::vector<position> lay_out(const std::string& dot, std::size_t nodes);

std::string render_svg(const std::string& dot);
} // namespace mcst

#endif
