// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What every format is read into.

#ifndef COMMON_SUBTREE_READERS_LABELLED_TREE_HPP
#define COMMON_SUBTREE_READERS_LABELLED_TREE_HPP

#include <cstddef>
#include <string>
#include <vector>

namespace readers
{
/// A tree or forest with at least one vertex.
struct labelled_tree
{
    struct vertex
    {
        std::string id; // As the file knows it; unique in the tree.
        std::string label;
    };

    struct edge
    {
        int source;
        int target;
        std::string label;
    };

    std::size_t entry = 0; // The place in its file, from 1.
    std::string name;      // May be empty.
    std::vector<vertex> vertices;
    std::vector<edge> edges;
    int root = 0;
    bool has_one_root = false; // If not, `root` is only the first that will do.
};
} // namespace readers

#endif
