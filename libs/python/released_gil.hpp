// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lets other Python threads run during work, and lets Ctrl-C end it.

#ifndef COMMON_SUBTREE_PYTHON_RELEASED_GIL_HPP
#define COMMON_SUBTREE_PYTHON_RELEASED_GIL_HPP

#include <nanobind/nanobind.h>

#include <chrono>
#include <thread>
#include <utility>

namespace python
{
/// No Python object may be touched while this lives.
class released_gil
{
public:
    released_gil() : m_thread(PyEval_SaveThread()) {}
    released_gil(const released_gil&) = delete;
    released_gil& operator=(const released_gil&) = delete;
    ~released_gil() { take_back(); }

    /// Runs Python's signal handlers if it is time to, and throws what they raise. Call it on the
    /// thread that made this object.
    void check_signals()
    {
        if (!m_thread || clock::now() < m_next_check)
            return;
        take_back();
        if (PyErr_CheckSignals() != 0)
            throw nanobind::python_error();
        m_thread = PyEval_SaveThread();
        m_next_check = clock::now() + interval;
    }

private:
    using clock = std::chrono::steady_clock;
    /// Taking the lock back from a busy thread takes 5 ms.
    static constexpr std::chrono::milliseconds interval{100};

    void take_back() noexcept
    {
        try
        {
            if (m_thread)
                PyEval_RestoreThread(std::exchange(m_thread, nullptr));
        }
        catch (...)
        {
            // An interpreter that is exiting ends its daemon threads by unwinding them, which would
            // abort the process here. So the thread waits for the exit.
            for (;;)
                std::this_thread::sleep_for(std::chrono::hours(1));
        }
    }

    PyThreadState* m_thread;
    clock::time_point m_next_check = clock::now() + interval;
};
} // namespace python

#endif
