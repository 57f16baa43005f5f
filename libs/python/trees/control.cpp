// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The progress hook, and the library's exceptions in Python.

#include "python/trees/control.hpp"

#include "python/trees/graph.hpp"

namespace python::trees
{
control::control(nb::handle given)
{
    if (given.is_none())
        return;
    m_threads = nb::cast<std::size_t>(item_of(given, 0));
    m_memory_limit = nb::cast<std::size_t>(item_of(given, 1));
    if (!item_of(given, 2).is_none())
        m_progress = item_of(given, 2);
}

bool control::report(double done)
{
    if (PyErr_CheckSignals() != 0)
        throw nb::python_error();
    m_reported = done;
    return !m_progress.is_valid() || m_progress(done).ptr() != Py_False;
}

/// Taking the GIL can mean a wait for another thread, so most calls must not do it.
bool control::report_when_due(double done)
{
    const bool is_first = m_reported < 0;
    if (!m_progress.is_valid() && (is_first || done == 1))
    {
        m_reported = 0; // A short call need not even read the clock.
        return true;
    }
    const bool is_last = done == 1 && m_reported < 1;
    if (!is_first && !is_last && std::chrono::steady_clock::now() < m_due)
        return true;
    m_released.reset();
    const bool goes_on = report(done);
    m_released.emplace();
    m_due = std::chrono::steady_clock::now() + interval;
    return goes_on;
}

void translate_errors(const std::exception_ptr& error, void*)
{
    try
    {
        std::rethrow_exception(error);
    }
    catch (const boost::graph::memory_limit_exceeded& refusal)
    {
        PyErr_Format(PyExc_MemoryError, "%s: raise memory_limit", refusal.what());
    }
    catch (const boost::graph::search_budget_exceeded&)
    {
        PyErr_SetString(PyExc_TimeoutError,
                        "the search ran past its budget: raise search_budget, or take the best "
                        "that it found with accept_unproven=True");
    }
}
} // namespace python::trees
