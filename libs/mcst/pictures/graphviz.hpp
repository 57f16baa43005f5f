// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Calls of Graphviz's library on DOT text.

#ifndef COMMON_SUBTREE_MCST_PICTURES_GRAPHVIZ_HPP
#define COMMON_SUBTREE_MCST_PICTURES_GRAPHVIZ_HPP

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace mcst
{
enum class picture_format
{
    svg,
    dot
};

std::optional<picture_format> picture_format_of(const std::string& path);

/// In points.
struct position
{
    double x = 0;
    double y = 0;
};

/// As in "1.5,20".
std::string position_text(position p);

/// In a picture of two trees, the node of a vertex of the first (side 0) or of the second.
std::string node_name(int side, std::size_t v);

/// The positions of the nodes named 0, 1, 2 and so on, by the graph's `layout` engine.
std::vector<position> lay_out(const std::string& dot, std::size_t nodes);

/// The bytes of the picture.
std::string render(const std::string& dot, picture_format format);
} // namespace mcst

#endif
