// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Passes a callable to code that is no template, without the allocation of a `std::function`.

#ifndef BOOST_GRAPH_SUPPORT_FUNCTION_REF_HPP
#define BOOST_GRAPH_SUPPORT_FUNCTION_REF_HPP

#include <boost/graph/support/config.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Signature>
class function_ref;

/// The callable must outlive this.
template <class Result, class... Arguments>
class function_ref<Result(Arguments...)>
{
public:
    template <class Callable>
    function_ref(const Callable& callable) : m_callable(&callable), m_call(call<Callable>)
    {
    }

    Result operator()(Arguments... arguments) const { return m_call(m_callable, arguments...); }

private:
    template <class Callable>
    static Result call(const void* callable, Arguments... arguments)
    {
        return (*static_cast<const Callable*>(callable))(arguments...);
    }

    const void* m_callable;
    Result (*m_call)(const void*, Arguments...);
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
