// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Runs the library without the GIL, and lets Ctrl-C and the user's `progress` through.

#ifndef COMMON_SUBTREE_PYTHON_TREES_CONTROL_HPP
#define COMMON_SUBTREE_PYTHON_TREES_CONTROL_HPP

#include "python/module.hpp"
#include "python/released_gil.hpp"

#include <boost/graph/maximum_common_subtree.hpp>

#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>
#include <optional>

namespace python::trees
{
class control
{
public:
    /// How often signals are handled, and `progress` is called.
    static constexpr std::chrono::milliseconds interval{50};

    /// `given` is None or (threads, memory limit, progress), and must outlive this.
    explicit control(nb::handle given);

    /// `hook` takes the place of `report`, for work on another thread.
    auto keywords(const std::function<bool(double)>& hook = {})
    {
        return boost::graph::threads(m_threads)
            .memory_limit(m_memory_limit)
            .progress(hook ? hook : [this](double done) { return report_when_due(done); });
    }

    /// Returns `work()`, which must touch no Python object.
    template <class Work>
    auto without_gil(Work work)
    {
        m_released.emplace();
        const gil_guard guard{*this};
        return work();
    }

    /// Handles signals, and calls `progress`. Needs the GIL.
    bool report(double done);

private:
    struct gil_guard
    {
        control& owner;
        ~gil_guard() { owner.m_released.reset(); }
    };

    bool report_when_due(double done);

    std::size_t m_threads = 1;
    std::size_t m_memory_limit = std::size_t(1) << 31;
    nb::handle m_progress;
    std::optional<released_gil> m_released;
    std::chrono::steady_clock::time_point m_due;
    double m_reported = -1;
};

/// Makes Python's usual exceptions of the library's own.
void translate_errors(const std::exception_ptr& error, void*);
} // namespace python::trees

#endif
