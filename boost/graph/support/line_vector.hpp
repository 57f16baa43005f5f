// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Arrays that begin on a cache line.

#ifndef BOOST_GRAPH_SUPPORT_LINE_VECTOR_HPP
#define BOOST_GRAPH_SUPPORT_LINE_VECTOR_HPP

#include <boost/graph/support/config.hpp>

#include <cstddef>
#include <cstdint>
#include <new>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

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

/// Faulting in a large table page by page can take as long as filling it, and does not get faster
/// with threads. This is only advice, so a failure does not matter.
inline void ask_for_huge_pages([[maybe_unused]] unsigned char* first,
                               [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page = std::size_t(2) << 20;
    if (bytes < 2 * page)
        return;
    const std::size_t skipped = page - reinterpret_cast<std::uintptr_t>(first) % page;
    ::madvise(first + skipped, (bytes - skipped) / page * page, MADV_HUGEPAGE);
#endif
}

/// Aligns to a cache line and leaves new elements uninitialised. It offsets a plain allocation,
/// because aligned `operator new` costs more than solving a small instance.
template <class T>
struct line_allocator
{
    using value_type = T;

    line_allocator() = default;
    template <class U>
    explicit line_allocator(const line_allocator<U>&)
    {
    }

    static std::size_t max_size() { return (PTRDIFF_MAX - cache_line_bytes) / sizeof(T); }

    T* allocate(std::size_t count)
    {
        auto* raw =
            static_cast<unsigned char*>(::operator new(count * sizeof(T) + cache_line_bytes));
        const auto offset =
            cache_line_bytes - reinterpret_cast<std::uintptr_t>(raw) % cache_line_bytes;
        ask_for_huge_pages(raw, count * sizeof(T));
        raw[offset - 1] = static_cast<unsigned char>(offset);
        return static_cast<T*>(static_cast<void*>(raw + offset));
    }
    void deallocate(T* data, std::size_t)
    {
        auto* aligned = static_cast<unsigned char*>(static_cast<void*>(data));
        ::operator delete(aligned - aligned[-1]);
    }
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
