// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Starts and joins the threads of a computation.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORE_WORK_CONTROL_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORE_WORK_CONTROL_IPP

#include <boost/graph/common_subtree/core/work_control.hpp>

#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
BOOST_GRAPH_ENGINE_INLINE void work_control::run_workers(int count,
                                                         const std::function<void(int)>& work)
{
    std::mutex mutex;
    std::exception_ptr failure;
    const auto guarded = [&](auto&& action) {
        try
        {
            action();
        }
        catch (...)
        {
            const std::lock_guard<std::mutex> lock(mutex);
            if (!m_stopped.exchange(true))
                failure = std::current_exception();
        }
    };
    std::vector<std::thread> helpers;
    guarded([&] {
        for (int worker = 1; worker < count; ++worker)
            helpers.emplace_back([&, worker] { guarded([&] { work(worker); }); });
        work(0);
    });
    for (std::thread& helper : helpers)
        helper.join();
    m_stopped = false;
    if (failure)
        std::rethrow_exception(failure);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
