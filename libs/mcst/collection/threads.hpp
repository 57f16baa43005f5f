// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Threads for the work of the tool itself.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_THREADS_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_THREADS_HPP

#include <boost/graph/common_subtree/collection/pair_scheduler.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <thread>
#include <utility>

namespace mcst
{
using boost::graph::detail::run_tasks;
using boost::graph::detail::work_control;

/// Zero threads are all cores.
inline work_control make_work_control(std::size_t threads, std::size_t memory_mebibytes = 0,
                                      std::function<bool(double)> progress = {})
{
    static const unsigned cores = std::max(1U, std::thread::hardware_concurrency());
    return {static_cast<int>(threads > 0 ? threads : cores), memory_mebibytes << 20,
            std::move(progress)};
}
} // namespace mcst

#endif
