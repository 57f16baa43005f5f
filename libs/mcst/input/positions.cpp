// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/input/positions.hpp"

#include "readers/text/strings.hpp"

#include <algorithm>
#include <cmath>

namespace mcst
{
position_list positions_of(const readers::labelled_tree& tree)
{
    position_list positions = tree.positions;
    for (const readers::labelled_tree::point& at : tree.points)
        positions.push_back({at.x, at.y, at.z});
    return positions;
}

void check_positions(const readers::labelled_tree& tree, const readers::source& from)
{
    const auto refuse = [&](const std::string& cause) {
        from.fail(0, "--nearest and --max-distance need positions in space, and " + cause);
    };
    const position_list positions = positions_of(tree);
    if (positions.empty())
        refuse(tree.is_block_tree || !tree.molecule.empty()
                   ? "this molecule has none: it is a SMILES or a 2D drawing, not a pose in 3D"
                   : "this file has none; SWC files have them, and SD files in 3D");
    constexpr double farthest = 1e100; // So that sums of squares stay finite.
    for (std::size_t v = 0; v < positions.size(); ++v)
        for (const double coordinate : positions[v])
            if (std::isnan(coordinate) || std::abs(coordinate) > farthest)
                refuse("a coordinate of " + readers::quote(tree.ids[v])
                       + " is missing or beyond 1e100");
    if (positions.size() > 1
        && std::equal(positions.begin() + 1, positions.end(), positions.begin()))
        refuse("here all lie in the same place");
    if (tree.positions.size() > 3
        && std::all_of(positions.begin(), positions.end(),
                       [](const auto& at) { return at[2] == 0; }))
        from.warn(0, "the molecule is marked as 3D, but every z is 0; if it is a drawing, "
                     "distances mean nothing");
}
} // namespace mcst
