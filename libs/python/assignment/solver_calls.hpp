// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What every call of a solver needs: the release of the GIL, and errors in Python's words.

#ifndef COMMON_SUBTREE_PYTHON_ASSIGNMENT_SOLVER_CALLS_HPP
#define COMMON_SUBTREE_PYTHON_ASSIGNMENT_SOLVER_CALLS_HPP

#include "python/assignment/numpy_arrays.hpp"
#include "python/released_gil.hpp"

#include <boost/graph/assignment_solver.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace python::assignment
{
namespace bg = boost::graph;

/// Returns `work(check_signals)`, which must touch no Python object. Work on a few entries keeps
/// the GIL, since getting it back can take far longer than the work.
template <class Work>
auto run_work(std::ptrdiff_t entries, Work work)
{
    if (entries < 2500)
        return work([] {});
    released_gil released;
    const auto check_signals = [&] { released.check_signals(); };
    const bg::assignment_poll poll(check_signals);
    return work(check_signals);
}

/// The library's advice, which follows a semicolon, names things of C++.
inline std::string for_python(const std::exception& error)
{
    const std::string text = error.what();
    std::string cause = text.substr(0, text.find(';'));
    if (text.find("forbidden_cost") != std::string::npos)
        return cause + "; forbid a pair with inf";
    if (text.find("forbidden_weight") != std::string::npos)
        return cause + "; forbid a pair with -inf";
    return cause;
}

inline nb::object python_type(const char* name)
{
    return nb::module_::import_("common_subtree._assignment_types").attr(name);
}

inline nb::object to_python(const bg::assignment_conflict& conflict)
{
    return python_type("AssignmentConflict")(to_numpy(conflict.rows).attr("tolist")(),
                                             to_numpy(conflict.columns).attr("tolist")());
}

/// Throws the exception that is being handled again, for Python. `place` goes before its message,
/// and so does `if_invalid` for an argument that is refused.
[[noreturn]] inline void rethrow_for_python(const std::string& place = "",
                                            const std::string& if_invalid = "")
{
    try
    {
        throw;
    }
    catch (const bg::infeasible_assignment& error)
    {
        const std::string text = error.what();
        const std::string cause = text.substr(std::min(text.find(", since"), text.size()));
        const std::string message = place + "the cost matrix is infeasible" + cause;
        const nb::object type = python_type("InfeasibleAssignment");
        PyErr_SetObject(type.ptr(), type(message.c_str(), to_python(error.conflict())).ptr());
        throw nb::python_error();
    }
    catch (const std::invalid_argument& error)
    {
        throw std::invalid_argument(place + if_invalid + for_python(error));
    }
    catch (const std::overflow_error& error)
    {
        throw std::overflow_error(place + for_python(error));
    }
    catch (const std::out_of_range& error)
    {
        throw std::out_of_range(place + for_python(error));
    }
}

/// As `run_work`, with errors in Python's words.
template <class Work>
auto call_solver(std::ptrdiff_t entries, Work work)
{
    try
    {
        return run_work(entries, work);
    }
    catch (const std::exception&)
    {
        rethrow_for_python();
    }
}
} // namespace python::assignment

#endif
