// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The file of `--weights`: what pairs of labels weigh.

#ifndef COMMON_SUBTREE_READERS_TABLES_WEIGHT_TABLE_HPP
#define COMMON_SUBTREE_READERS_TABLES_WEIGHT_TABLE_HPP

#include "readers/text/source.hpp"

#include <cstddef>
#include <limits>
#include <map>
#include <string>
#include <string_view>
#include <utility>

namespace readers
{
inline constexpr std::size_t max_weight_rows = 100000;

/// A forbidden pair weighs -infinity.
struct label_weights
{
    double equal;
    double unequal;
    std::map<std::pair<std::string, std::string>, double> pairs; // The smaller label comes first.
};

struct weight_table
{
    label_weights vertices{1, -std::numeric_limits<double>::infinity(), {}};
    label_weights edges{0, 0, {}};
    bool sets_unequal_edges = false; // Otherwise their weight is the default.
};

/// `decimal_mark` is zero if the cells must tell.
weight_table parse_weight_table(std::string_view text, char decimal_mark, const source& from);
} // namespace readers

#endif
