// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The Eigen vectors of the solvers, kept safe in a program whose units have different flags.
//
// Eigen allocates and frees in one way with AVX and in another without, under the same names. A
// linker keeps one copy of such a function, so a vector could be made one way and freed the other.

#ifndef BOOST_GRAPH_ASSIGNMENT_TOTAL_VECTOR_HPP
#define BOOST_GRAPH_ASSIGNMENT_TOTAL_VECTOR_HPP

#include <boost/graph/support/config.hpp>

#include <Eigen/Core>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

// Gives a type that holds Eigen vectors a name, and so a destructor, for each way to allocate.
#if defined(__GNUC__) && !EIGEN_MALLOC_ALREADY_ALIGNED
#define BOOST_GRAPH_PER_ALLOCATION __attribute__((abi_tag("realigned")))
#else
#define BOOST_GRAPH_PER_ALLOCATION
#endif

namespace boost::graph::detail
{
template <class Total>
using total_vector = Eigen::Matrix<Total, Eigen::Dynamic, 1>;

namespace BOOST_GRAPH_FLAGS
{
/// Frees and allocates in the way of the calling unit, since it calls no shared copy of Eigen's.
template <class Total>
BOOST_GRAPH_INLINE_ALL_CALLS void resize_here(total_vector<Total>& values, std::ptrdiff_t size)
{
    values.resize(size);
}

template <class Total>
void copy_here(const Total* first, std::ptrdiff_t size, total_vector<Total>& values)
{
    BOOST_GRAPH_FLAGS::resize_here(values, size);
    std::copy_n(first, size, values.data());
}

/// A vector that may pass between units. It is freed in the way that it was allocated.
template <class Total>
class owned_vector
{
public:
    owned_vector() = default;
    owned_vector(const owned_vector& other)
    {
        BOOST_GRAPH_FLAGS::copy_here(other.m_values.data(), other.m_values.size(), m_values);
    }
    owned_vector(owned_vector&& other) noexcept { swap(other); }
    owned_vector& operator=(owned_vector other) noexcept
    {
        swap(other);
        return *this;
    }
    ~owned_vector() { m_resize(m_values, 0); }

    const total_vector<Total>& values() const { return m_values; }

    Total* resized(std::ptrdiff_t size)
    {
        if (m_resize != &resize_here<Total>)
            *this = owned_vector();
        if (size != m_values.size())
            m_resize(m_values, size);
        return m_values.data();
    }

    void swap(owned_vector& other) noexcept
    {
        m_values.swap(other.m_values);
        std::swap(m_resize, other.m_resize);
    }

private:
    total_vector<Total> m_values;
    void (*m_resize)(total_vector<Total>&, std::ptrdiff_t) = &resize_here<Total>;
};

/// The duals of the rows or the columns. An Eigen vector has no spare capacity, so short ones are
/// kept by their length, and a small problem that changes its shape need not allocate.
template <class Total>
class dual_vector
{
public:
    bool fit = true; // Whether `Total` can hold them.

    const total_vector<Total>& values() const { return m_own.values(); }

    Total* resized(std::ptrdiff_t size)
    {
        if (size != values().size() && (values().size() > 0 || !m_spares.empty()))
        {
            swap_with_spare(values().size());
            swap_with_spare(size);
        }
        return m_own.resized(size);
    }

private:
    BOOST_GRAPH_NOINLINE void swap_with_spare(std::ptrdiff_t size)
    {
        constexpr std::ptrdiff_t longest_spare = 128;
        if (size > longest_spare)
            return;
        if (size >= static_cast<std::ptrdiff_t>(m_spares.size()))
            m_spares.resize(size + 1);
        m_own.swap(m_spares[size]);
    }

    owned_vector<Total> m_own;
    std::vector<owned_vector<Total>> m_spares;
};
} // namespace BOOST_GRAPH_FLAGS
} // namespace boost::graph::detail

#endif
