// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the command line asks for.

#ifndef COMMON_SUBTREE_MCST_OPTIONS_HPP
#define COMMON_SUBTREE_MCST_OPTIONS_HPP

#include <boost/graph/common_subtree/similarity.hpp>

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace mcst
{
struct options
{
    std::string first; // The first tree, the query or the table.
    std::string second;
    std::vector<std::string> collection; // Files and folders.
    std::array<std::size_t, 2> entries{1, 1};

    std::string format;
    std::string encoding;
    std::optional<bool> header;
    char decimal_mark = 0;

    bool ignore_labels = false;
    std::string weights;
    std::size_t threads = 0; // All cores.
    std::size_t memory_mebibytes = 2048;
    bool json = false;

    bool rooted = false;
    bool count = false;
    bool all = false;
    std::optional<std::size_t> limit;
    std::string draw;

    std::size_t top = 10;
    boost::graph::similarity_measure measure = boost::graph::similarity_measure::tanimoto;

    bool maximize = false;
    std::string names; // Which of a table's first row and column hold names.
};

// The commands. Each throws for input that it cannot use.
void compare(const options& given);
void search(const options& given);
void matrix(const options& given);
void assign(const options& given);
} // namespace mcst

#endif
