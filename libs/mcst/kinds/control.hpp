// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The library's keywords for threads, memory and progress, from the options.

#ifndef COMMON_SUBTREE_MCST_KINDS_CONTROL_HPP
#define COMMON_SUBTREE_MCST_KINDS_CONTROL_HPP

#include "mcst/input/match.hpp"
#include "mcst/output/output.hpp"

#include <boost/graph/maximum_common_subtree.hpp>

#include <functional>

namespace mcst
{
inline auto control_parameters(const match_options& given, progress_bar& bar)
{
    return boost::graph::threads(given.threads)
        .memory_limit(given.memory_mebibytes << 20)
        .progress(std::ref(bar));
}
} // namespace mcst

#endif
