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
template <class Keyword, class Chain>
std::size_t count_parameter(const Chain& chain, [[maybe_unused]] const char* name,
                            std::size_t fallback)
{
    const auto given = detail::parameter<Keyword>(chain, fallback);
    auto value =
        detail::accept_if<std::is_integral_v<decltype(given)>, mistake::count_is_no_integer>(given,
                                                                                             0);
    if constexpr (std::is_signed_v<decltype(value)>)
        if (value < 0)
            throw_message<std::invalid_argument>(
                {name, " is negative: -", 0 - static_cast<std::size_t>(value)});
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
        progress = detail::accept_if<std::is_invocable_r_v<bool, decltype(callback)&, double>,
                                     mistake::unfit_progress>(std::move(callback));
    }
    return {
        static_cast<int>(std::min(threads, most_threads)),
        detail::count_parameter<keyword::memory_limit>(chain, "memory_limit", default_memory_limit),
        std::move(progress)};
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
