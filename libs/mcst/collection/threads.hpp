// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Threads for the work of the tool itself.

#ifndef COMMON_SUBTREE_MCST_COLLECTION_THREADS_HPP
#define COMMON_SUBTREE_MCST_COLLECTION_THREADS_HPP

#include <algorithm>
#include <atomic>
#include <cstddef>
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

/// Calls `task(item)` for each item, on this thread and on others.
template <class Item, class Task>
void for_each_in_parallel(std::vector<Item>& items, std::size_t threads, Task task)
{
    std::atomic<std::size_t> next{0};
    const auto work = [&] {
        for (std::size_t i = next++; i < items.size(); i = next++)
            task(items[i]);
    };
    std::vector<std::future<void>> helpers;
    while (helpers.size() + 1 < std::min(threads, items.size()))
        helpers.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& helper : helpers)
        helper.get();
}
} // namespace mcst

#endif
