// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Both versions as one tree, of which only the changes and the vertices above them are kept.

#ifndef COMMON_SUBTREE_MCST_CHANGES_OUTLINE_HPP
#define COMMON_SUBTREE_MCST_CHANGES_OUTLINE_HPP

#include "mcst/changes/difference.hpp"

#include <vector>

namespace mcst
{
enum class fate
{
    stayed, // It may be relabelled or reordered, or only lie above a change.
    removed,
    inserted,
    moved_away, // A vertex that moved has two rows. Its children follow the second kind.
    moved_here
};

struct outline_row
{
    fate what = fate::stayed;
    int old_vertex = no_vertex;
    int new_vertex = no_vertex;
    int above = no_vertex; // The parent's row.

    /// Of a vertex that is removed or inserted: itself and all that hang together with it below.
    /// Of a pair: the unchanged vertices below it that have no row.
    int count = 0;

    // Of a reordered vertex: its places among its siblings, from 1.
    int old_rank = 0;
    int new_rank = 0;
};

/// Depth first, in the order of the new version. What has left comes after the sibling that it
/// followed. A subtree that came or went whole has one row.
std::vector<outline_row> outline_of(const difference& changes);
} // namespace mcst

#endif
