// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A signed integer of 128 bits, also where the compiler has none.

#ifndef BOOST_GRAPH_ASSIGNMENT_WIDE_INTEGER_HPP
#define BOOST_GRAPH_ASSIGNMENT_WIDE_INTEGER_HPP

#include <boost/graph/support/score.hpp>

#include <cmath>
#include <cstdint>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Two's complement in two words, with just the operations that a score needs. Boost.Multiprecision
/// would make the solver depend on Boost.
class two_word_integer
{
public:
    two_word_integer() = default;

    template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
    constexpr two_word_integer(Integer value)
        : m_high(value < Integer(0) ? ~word(0) : 0), m_low(static_cast<word>(value))
    {
    }

    explicit two_word_integer(double value)
        : m_high(static_cast<word>(std::abs(value) / word_range)),
          m_low(static_cast<word>(std::fmod(std::abs(value), word_range)))
    {
        if (value < 0)
            *this = -*this;
    }

    explicit constexpr operator std::int64_t() const { return static_cast<std::int64_t>(m_low); }

    explicit constexpr operator double() const
    {
        if (*this < 0)
            return -static_cast<double>(-*this);
        return static_cast<double>(m_high) * word_range + static_cast<double>(m_low);
    }

    using self = two_word_integer;

    friend constexpr bool operator==(self a, self b)
    {
        return a.m_high == b.m_high && a.m_low == b.m_low;
    }
    friend constexpr bool operator<(self a, self b)
    {
        return a.m_high == b.m_high ? a.m_low < b.m_low : (a.m_high ^ sign) < (b.m_high ^ sign);
    }
    friend constexpr bool operator!=(self a, self b) { return !(a == b); }
    friend constexpr bool operator>(self a, self b) { return b < a; }
    friend constexpr bool operator<=(self a, self b) { return !(b < a); }
    friend constexpr bool operator>=(self a, self b) { return !(a < b); }

    friend constexpr self operator+(self a, self b)
    {
        const word low = a.m_low + b.m_low;
        return {a.m_high + b.m_high + (low < a.m_low ? 1 : 0), low};
    }
    friend constexpr self operator-(self a) { return self(~a.m_high, ~a.m_low) + 1; }
    friend constexpr self operator-(self a, self b) { return a + -b; }
    constexpr self& operator+=(self other) { return *this = *this + other; }
    constexpr self& operator-=(self other) { return *this = *this - other; }

    friend constexpr self operator<<(self a, std::size_t bits)
    {
        for (; bits > 0; --bits)
            a += a;
        return a;
    }

    /// Only for a factor or a divisor that is not negative.
    friend constexpr self operator*(self a, std::int64_t factor)
    {
        self product = 0;
        for (; factor > 0; factor /= 2, a += a)
            if (factor % 2 == 1)
                product += a;
        return product;
    }

    friend constexpr self operator/(self a, std::int64_t divisor)
    {
        if (a < 0)
            return -(-a / divisor);
        self quotient = 0;
        word remainder = 0;
        for (int bit = 0; bit < 128; ++bit, a += a)
        {
            remainder = 2 * remainder + (a < 0 ? 1 : 0);
            const bool fits = remainder >= static_cast<word>(divisor);
            remainder -= fits ? static_cast<word>(divisor) : 0;
            quotient += quotient + (fits ? 1 : 0);
        }
        return quotient;
    }

private:
    using word = std::uint64_t;
    static constexpr word sign = word(1) << 63;
    static constexpr double word_range = 0x1p64;

    constexpr two_word_integer(word high, word low) : m_high(high), m_low(low) {}

    word m_high;
    word m_low;
};

#ifdef __SIZEOF_INT128__
using wide_integer = widest_integer;
#else
using wide_integer = two_word_integer;
#endif
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
