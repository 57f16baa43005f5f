// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Arrays that may have millions of elements. On Linux the large ones lie on huge pages, since
// faulting them in page by page can take longer than all the work on them.

#ifndef BOOST_GRAPH_SUPPORT_LARGE_VECTOR_HPP
#define BOOST_GRAPH_SUPPORT_LARGE_VECTOR_HPP

#include <boost/graph/support/config.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <new>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline constexpr std::size_t huge_page_bytes = std::size_t(2) << 20;

/// For the whole pages within some bytes. This is only advice, so a failure does not matter.
inline void ask_for_huge_pages([[maybe_unused]] void* first, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    const std::size_t skipped = (0 - reinterpret_cast<std::uintptr_t>(first)) % huge_page_bytes;
    if (bytes >= skipped + huge_page_bytes)
        ::madvise(static_cast<char*>(first) + skipped,
                  (bytes - skipped) / huge_page_bytes * huge_page_bytes, MADV_HUGEPAGE);
#endif
}

/// For a vector whose type is not ours to choose.
template <class T>
void reserve_large(std::vector<T>& items, std::size_t count)
{
    items.reserve(count);
    detail::ask_for_huge_pages(items.data(), count * sizeof(T));
}

/// Offsets a plain allocation, because aligned `operator new` costs more than solving a small
/// instance. `alignment` is a power of two.
inline void* allocate_aligned(std::size_t bytes, std::size_t alignment)
{
    char* const raw = static_cast<char*>(::operator new(bytes + alignment + sizeof(char*)));
    char* first = raw + sizeof(char*);
    first += (0 - reinterpret_cast<std::uintptr_t>(first)) & (alignment - 1);
    std::memcpy(first - sizeof(char*), &raw, sizeof(char*));
    return first;
}

inline void free_aligned(void* first)
{
    char* raw = nullptr;
    std::memcpy(&raw, static_cast<char*>(first) - sizeof(char*), sizeof(char*));
    ::operator delete(raw);
}

constexpr bool is_large(std::size_t bytes)
{
    return bytes >= huge_page_bytes / 2;
}

inline void* allocate_large(std::size_t bytes)
{
    const std::size_t whole = (bytes + huge_page_bytes - 1) / huge_page_bytes * huge_page_bytes;
    void* const first = allocate_aligned(whole, huge_page_bytes);
    ask_for_huge_pages(first, whole);
    return first;
}

inline constexpr std::size_t most_array_bytes = PTRDIFF_MAX - 3 * huge_page_bytes;

template <class T>
struct large_allocator
{
    using value_type = T;

    large_allocator() = default;
    template <class U>
    explicit large_allocator(const large_allocator<U>&)
    {
    }

    static std::size_t max_size() { return most_array_bytes / sizeof(T); }

    T* allocate(std::size_t count)
    {
        if (is_large(count * sizeof(T)))
            return static_cast<T*>(allocate_large(count * sizeof(T)));
        return std::allocator<T>().allocate(count);
    }
    void deallocate(T* first, std::size_t count)
    {
        if (is_large(count * sizeof(T)))
            free_aligned(first);
        else
            std::allocator<T>().deallocate(first, count);
    }

    friend bool operator==(large_allocator, large_allocator) { return true; }
    friend bool operator!=(large_allocator, large_allocator) { return false; }
};

template <class T>
using large_vector = std::vector<T, large_allocator<T>>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
