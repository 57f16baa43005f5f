// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Threads for the work of the tool itself.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_THREADS_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_THREADS_HPP

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <future>
#include <thread>
#include <vector>

namespace mcst
{
/// What `--threads` allows, where zero stands for all cores.
inline std::size_t thread_count(std::size_t given)
{
    static const unsigned cores = std::max(1U, std::thread::hardware_concurrency());
    return given > 0 ? given : cores;
}

/// Calls `task` with each number below `count`, on this thread and on others.
inline void for_each_in_parallel(std::size_t count, std::size_t threads,
                                 const std::function<void(std::size_t)>& task)
{
    std::atomic<std::size_t> next{0};
    const auto work = [&] {
        for (std::size_t i = next++; i < count; i = next++)
            task(i);
    };
    std::vector<std::future<void>> helpers;
    while (helpers.size() + 1 < std::min(threads, count))
        helpers.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& helper : helpers)
        helper.get();
}
} // namespace mcst

#endif
