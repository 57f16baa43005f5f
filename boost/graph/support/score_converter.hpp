// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Checks the user's weights and turns them into scores.

#ifndef BOOST_GRAPH_SUPPORT_SCORE_CONVERTER_HPP
#define BOOST_GRAPH_SUPPORT_SCORE_CONVERTER_HPP

#include <boost/config.hpp>
#include <boost/graph/support/message.hpp>
#include <boost/graph/support/score.hpp>

#include <cmath>
#include <stdexcept>
#include <string>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A weight is too large for the scores in use.
struct BOOST_SYMBOL_VISIBLE score_overflow : std::overflow_error
{
    using std::overflow_error::overflow_error;
};

/// Converts weights so that any sum of `terms` of them stays within the engine's range.
template <class Score>
class score_converter
{
public:
    explicit score_converter(int terms) : m_limit(limit_for(terms)) {}

    Score limit() const { return m_limit; }

    template <class Value>
    bool accepts(Value value) const
    {
        if constexpr (is_exact<Score>)
            return is_forbidden(value) || is_within(value, m_limit);
        else
            return static_cast<Score>(value) <= m_limit;
    }

    template <class Value>
    static Score convert(Value value)
    {
        if constexpr (is_exact<Value>)
            return is_forbidden(value) ? score_range<Score>::forbidden : static_cast<Score>(+value);
        else
            return value;
    }

    /// Throws for a weight that is not accepted.
    template <class Value>
    [[noreturn]] BOOST_GRAPH_COLD static void refuse([[maybe_unused]] Value value,
                                                     const std::string& pair)
    {
        if constexpr (!is_exact<Value>)
        {
            if (std::isnan(value))
                throw_message<std::invalid_argument>({"the weight of ", pair, " is NaN"});
            if (std::isinf(value))
                throw_message<std::invalid_argument>(
                    {"the weight of ", pair, " is +infinity; forbid a pair with -infinity"});
        }
        throw_message<score_overflow>(
            {"the weight of ", pair, " is so large that sums would overflow"});
    }

private:
    static Score limit_for(int terms)
    {
        return static_cast<Score>(score_range<Score>::largest_sum / (terms > 0 ? terms : 1));
    }

    Score m_limit;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
