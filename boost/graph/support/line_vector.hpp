// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Arrays that begin on a cache line.

#ifndef BOOST_GRAPH_SUPPORT_LINE_VECTOR_HPP
#define BOOST_GRAPH_SUPPORT_LINE_VECTOR_HPP

#include <boost/graph/support/large_vector.hpp>

#include <cstddef>
#include <new>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline constexpr std::size_t cache_line_bytes = 64;

/// The scores in a cache line. Arrays that are read in packs are padded to a multiple of it.
template <class T>
inline constexpr int line_size = static_cast<int>(cache_line_bytes / sizeof(T));

constexpr int round_up(int count, int multiple)
{
    return (count + multiple - 1) / multiple * multiple;
}

/// Aligns to a cache line and leaves new elements uninitialised.
template <class T>
struct line_allocator
{
    using value_type = T;

    line_allocator() = default;
    template <class U>
    explicit line_allocator(const line_allocator<U>&)
    {
    }

    static std::size_t max_size() { return most_array_bytes / sizeof(T); }

    T* allocate(std::size_t count)
    {
        const std::size_t bytes = count * sizeof(T);
        return static_cast<T*>(is_large(bytes) ? allocate_large(bytes)
                                               : allocate_aligned(bytes, cache_line_bytes));
    }
    void deallocate(T* first, std::size_t) { free_aligned(first); }
    template <class U>
    void construct(U* place)
    {
        ::new (static_cast<void*>(place)) U;
    }

    friend bool operator==(line_allocator, line_allocator) { return true; }
    friend bool operator!=(line_allocator, line_allocator) { return false; }
};

template <class T>
using line_vector = std::vector<T, line_allocator<T>>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
