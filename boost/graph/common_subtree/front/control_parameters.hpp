// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Reads the keywords `threads`, `memory_limit` and `progress`.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_CONTROL_PARAMETERS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_CONTROL_PARAMETERS_HPP

#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/support/named_parameters.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>
#include <thread>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Keyword, class Chain>
std::size_t count_parameter(const Chain& chain, const char* name, std::size_t fallback)
{
    auto value = detail::parameter<Keyword>(chain, fallback);
    static_assert(std::is_integral_v<decltype(value)>,
                  "threads, memory_limit and top_k take an integer");
    if constexpr (std::is_signed_v<decltype(value)>)
        if (value < 0)
            throw std::invalid_argument(std::string(name)
                                        + " is negative: " + std::to_string(value));
    return static_cast<std::size_t>(value);
}

template <class Chain>
work_control make_control(const Chain& chain)
{
    constexpr std::size_t most_threads = 1024;
    std::size_t threads = detail::count_parameter<keyword::threads>(chain, "threads", 1);
    if (threads == 0)
        threads = std::max(1U, std::thread::hardware_concurrency());

    std::function<bool(double)> progress;
    if constexpr (Chain::template has<keyword::progress>)
    {
        auto callback = detail::parameter<keyword::progress>(chain);
        static_assert(
            std::is_invocable_r_v<bool, decltype(callback)&, double>,
            "progress takes a callable bool(double fraction) that returns false to cancel");
        progress = std::move(callback);
    }
    return {
        static_cast<int>(std::min(threads, most_threads)),
        detail::count_parameter<keyword::memory_limit>(chain, "memory_limit", default_memory_limit),
        std::move(progress)};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
