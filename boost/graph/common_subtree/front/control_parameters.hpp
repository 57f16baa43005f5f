// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the keywords `threads`, `memory_limit` and `progress`.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_CONTROL_PARAMETERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_CONTROL_PARAMETERS_HPP

#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/support/mistakes.hpp>
#include <boost/graph/support/named_parameters.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <thread>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// `name` is that of the keyword, for a message.
template <class Given>
std::size_t to_count(Given given, [[maybe_unused]] const char* name)
{
    auto value =
        detail::accept_if<std::is_integral_v<Given>, mistake::count_is_no_integer>(given, 0);
    if constexpr (std::is_signed_v<decltype(value)>)
        if (value < 0)
            throw_message<std::invalid_argument>(
                {name, " is negative: -", 0 - static_cast<std::size_t>(value)});
    return static_cast<std::size_t>(value);
}

template <class Keyword, class Chain>
std::size_t count_parameter(const Chain& chain, const char* name, std::size_t fallback)
{
    return detail::to_count(detail::parameter<Keyword>(chain, fallback), name);
}

inline int thread_count(std::size_t asked)
{
    constexpr std::size_t most_threads = 1024;
    if (asked == 0)
        asked = std::max(1U, std::thread::hardware_concurrency());
    return static_cast<int>(std::min(asked, most_threads));
}

template <class Callback>
std::function<bool(double)> to_progress([[maybe_unused]] Callback callback)
{
    if constexpr (std::is_same_v<Callback, no_parameters>)
        return {};
    else
        return detail::accept_if<std::is_invocable_r_v<bool, Callback&, double>,
                                 mistake::unfit_progress>(std::move(callback));
}

template <class Chain>
work_control make_control(const Chain& chain)
{
    return {
        thread_count(detail::to_count(detail::parameter<keyword::threads>(chain, 1), "threads")),
        detail::to_count(detail::parameter<keyword::memory_limit>(chain, default_memory_limit),
                         "memory_limit"),
        detail::to_progress(detail::parameter<keyword::progress>(chain))};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
