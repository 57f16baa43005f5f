// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Signed integers of 128 and 512 bits, also where the compiler has none.

#ifndef BOOST_GRAPH_ASSIGNMENT_WIDE_INTEGER_HPP
#define BOOST_GRAPH_ASSIGNMENT_WIDE_INTEGER_HPP

#include <boost/graph/support/score.hpp>

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Two's complement, with just the operations that a score needs. Boost.Multiprecision would make
/// the solver depend on Boost. Inlining its loops would take long to compile.
template <std::size_t Words>
class long_integer
{
public:
    constexpr long_integer() = default;

    template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
    constexpr long_integer(Integer value)
    {
        m_words[0] = static_cast<word>(value);
        for (std::size_t i = 1; i < Words; ++i)
            m_words[i] = value < Integer(0) ? ~word(0) : 0;
    }

    /// Rounds towards zero.
    template <class Real, std::enable_if_t<std::is_floating_point_v<Real>, int> = 0>
    BOOST_GRAPH_NOINLINE explicit long_integer(Real value)
    {
        Real rest = magnitude(value);
        Real unit = 1;
        std::size_t top = 0;
        for (; rest >= unit * word_range; ++top)
            unit *= word_range;
        assert(top < Words);
        for (std::size_t i = top + 1; i-- > 0 && rest > 0; unit /= word_range)
        {
            m_words[i] = static_cast<word>(rest / unit);
            rest -= static_cast<Real>(m_words[i]) * unit;
        }
        if (value < 0)
            *this = -*this;
    }

    explicit constexpr operator std::int64_t() const
    {
        return static_cast<std::int64_t>(m_words[0]);
    }

    template <class Real, std::enable_if_t<std::is_floating_point_v<Real>, int> = 0>
    BOOST_GRAPH_NOINLINE explicit constexpr operator Real() const
    {
        const long_integer positive = is_negative() ? -*this : *this;
        Real value = 0;
        for (std::size_t i = Words; i-- > 0;)
            value = value * word_range + static_cast<Real>(positive.m_words[i]);
        return is_negative() ? -value : value;
    }

    using self = long_integer;

    BOOST_GRAPH_NOINLINE friend constexpr bool operator==(const self& a, const self& b)
    {
        for (std::size_t i = 0; i < Words; ++i)
            if (a.m_words[i] != b.m_words[i])
                return false;
        return true;
    }
    BOOST_GRAPH_NOINLINE friend constexpr bool operator<(const self& a, const self& b)
    {
        if (a.is_negative() != b.is_negative())
            return a.is_negative();
        for (std::size_t i = Words; i-- > 0;)
            if (a.m_words[i] != b.m_words[i])
                return a.m_words[i] < b.m_words[i];
        return false;
    }
    friend constexpr bool operator!=(const self& a, const self& b) { return !(a == b); }
    friend constexpr bool operator>(const self& a, const self& b) { return b < a; }
    friend constexpr bool operator<=(const self& a, const self& b) { return !(b < a); }
    friend constexpr bool operator>=(const self& a, const self& b) { return !(a < b); }

    friend constexpr self operator+(const self& a, const self& b) { return add<false>(a, b); }
    friend constexpr self operator-(const self& a, const self& b) { return add<true>(a, b); }
    friend constexpr self operator-(const self& a) { return self() - a; }
    constexpr self& operator+=(const self& other) { return *this = *this + other; }
    constexpr self& operator-=(const self& other) { return *this = *this - other; }

    BOOST_GRAPH_NOINLINE friend constexpr self operator*(self a, std::int64_t factor)
    {
        assert(factor >= 0);
        self product;
        for (; factor > 0; factor /= 2, a += a)
            if (factor % 2 == 1)
                product += a;
        return product;
    }

    /// Long division by half words.
    friend constexpr self operator/(const self& a, std::int64_t divisor)
    {
        assert(divisor > 0 && divisor <= UINT32_MAX);
        const auto by = static_cast<word>(divisor);
        self quotient = a.is_negative() ? -a : a;
        word remainder = 0;
        for (std::size_t i = Words; i-- > 0;)
        {
            const word high = remainder << 32 | quotient.m_words[i] >> 32;
            const word low = high % by << 32 | (quotient.m_words[i] & UINT32_MAX);
            quotient.m_words[i] = high / by << 32 | low / by;
            remainder = low % by;
        }
        return a.is_negative() ? -quotient : quotient;
    }

    /// The number whose lowest `count` bits are set.
    static constexpr self ones(std::size_t count)
    {
        self result;
        for (std::size_t i = 0; i < count / 64; ++i)
            result.m_words[i] = ~word(0);
        result.m_words[count / 64] = (word(1) << count % 64) - 1;
        return result;
    }

private:
    using word = std::uint64_t;
    static constexpr double word_range = 0x1p64;

    constexpr bool is_negative() const { return m_words[Words - 1] >> 63 != 0; }

    template <bool Subtracts>
    BOOST_GRAPH_NOINLINE static constexpr self add(const self& a, const self& b)
    {
        self sum;
        word carry = Subtracts ? 1 : 0;
        for (std::size_t i = 0; i < Words; ++i)
        {
            const word partial = a.m_words[i] + (Subtracts ? ~b.m_words[i] : b.m_words[i]);
            sum.m_words[i] = partial + carry;
            carry = word(partial < a.m_words[i]) | word(sum.m_words[i] < partial);
        }
        return sum;
    }

    word m_words[Words] = {}; // From the lowest on.
};

/// Takes the sums of any 64-bit entries.
#ifdef __SIZEOF_INT128__
using wide_integer = widest_integer;
#else
using wide_integer = long_integer<2>;

template <>
constexpr wide_integer highest_score<wide_integer>()
{
    return wide_integer::ones(127);
}
#endif

/// Takes floating entries of very different magnitudes without rounding. It fills a cache line.
using exact_score = long_integer<8>;

template <>
constexpr exact_score highest_score<exact_score>()
{
    return exact_score::ones(511);
}

template <>
constexpr exact_score infinite_score<exact_score>()
{
    return exact_score::ones(510);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
