// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The output of `mcst compare`, as text or as JSON.

#ifndef COMMON_SUBTREE_MCST_KINDS_OPTIMUM_PRINTER_HPP
#define COMMON_SUBTREE_MCST_KINDS_OPTIMUM_PRINTER_HPP

#include "mcst/kinds/comparison.hpp"

#include <cstddef>
#include <string>

namespace mcst
{
struct print_options
{
    bool json = false;
    bool all = false;      // Every optimum is listed.
    std::size_t limit = 0; // Of those; zero for none.
};

/// The id of a vertex, and its label unless the id begins with it.
std::string describe_vertex(const readers::labelled_tree& tree, std::size_t v);

// Two arrays in the order of the first tree's file: the pairs of ids, and their pieces from 1.
void write_mapping(const tree_pair& trees, const mapping& pairs, json_writer& out);
void write_pieces(const tree_pair& trees, const optimum& best, json_writer& out);

/// `count` is the number of optima, or empty if they were not counted.
void print_optimum(const comparison_input& input, const comparison& problem, const optimum& best,
                   const std::string& count, const print_options& how);
} // namespace mcst

#endif
