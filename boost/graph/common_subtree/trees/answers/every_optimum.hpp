// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the front asks of the engine to list or count the optima.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EVERY_OPTIMUM_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_EVERY_OPTIMUM_HPP

#include <boost/graph/common_subtree/trees/answers/optimal_choices.hpp>
#include <boost/multiprecision/cpp_int.hpp>

#include <functional>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Is told how one optimum turns into the next. Vertices are given by their ids in the input.
class optimum_visitor
{
public:
    virtual void map(int u, int v) = 0;
    virtual void unmap(int u, int v) = 0;
    /// The mapped pairs are an optimum. Returns false to stop.
    virtual bool report() = 0;

protected:
    ~optimum_visitor() = default;
};

// What each spends on a tied branch pair.
inline constexpr std::size_t listing_tie_bytes = 4 * sizeof(int);
inline constexpr std::size_t counting_tie_bytes = 64;

BOOST_GRAPH_ENGINE_INLINE void list_optima(optimal_choices& choices, optimum_visitor& visitor);

/// `refuse(u, v)` gets the input's ids of a pair with too many ties, and must throw.
BOOST_GRAPH_ENGINE_INLINE multiprecision::cpp_int
count_optima(optimal_choices& choices, const std::function<void(int, int)>& refuse);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
