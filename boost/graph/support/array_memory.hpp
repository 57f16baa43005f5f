// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The memory of arrays. On Linux the large ones lie on huge pages, since faulting them in page by
// page can take longer than all the work on them.

#ifndef BOOST_GRAPH_SUPPORT_ARRAY_MEMORY_HPP
#define BOOST_GRAPH_SUPPORT_ARRAY_MEMORY_HPP

#include <boost/graph/support/config.hpp>
#include <boost/graph/support/spare_memory.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <stdexcept>
#include <utility>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline constexpr std::size_t cache_line_bytes = 64;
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
    const memory_stretch whole = take_memory(bytes + alignment + sizeof whole);
    char* first = static_cast<char*>(whole.first) + sizeof whole;
    first += (0 - reinterpret_cast<std::uintptr_t>(first)) & (alignment - 1);
    ::new (first - sizeof whole) memory_stretch(whole);
    return first;
}

inline void free_aligned(void* first)
{
    give_memory(static_cast<const memory_stretch*>(first)[-1]);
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

/// The part of a vector that does not depend on the type of its elements, and so is compiled once.
/// `size` is always that of one element, in bytes.
template <bool OnCacheLine>
class array_memory
{
public:
    bool empty() const { return m_first == m_last; }
    void clear() { m_last = m_first; }

protected:
    array_memory() = default;
    array_memory(const array_memory& other) { copy(other); }

    array_memory(array_memory&& other) noexcept
        : m_first(other.m_first), m_last(other.m_last), m_limit(other.m_limit)
    {
        other.m_first = other.m_last = other.m_limit = nullptr;
    }

    array_memory& operator=(const array_memory& other)
    {
        if (this != &other)
            copy(other);
        return *this;
    }

    array_memory& operator=(array_memory&& other) noexcept
    {
        array_memory taken(std::move(other));
        exchange_with(taken);
        return *this;
    }

    ~array_memory()
    {
        if (m_first != nullptr)
            release(m_first, m_limit);
    }

    void exchange_with(array_memory& other) noexcept
    {
        std::swap(m_first, other.m_first);
        std::swap(m_last, other.m_last);
        std::swap(m_limit, other.m_limit);
    }

    BOOST_GRAPH_NOINLINE void reserve_elements(std::size_t count, std::size_t size)
    {
        if (const std::size_t bytes = bytes_of(count, size); bytes > bytes_to(m_limit))
            move_to(bytes);
    }

    /// Leaves new elements as they lie in memory, and returns where the old ones end.
    BOOST_GRAPH_NOINLINE void* resize_elements(std::size_t count, std::size_t size)
    {
        // Most arrays are small, and get their size only once.
        if (m_first != nullptr || count - 1 >= few || size >= few_bytes)
            return resize_any(count, size);
        allocate_small(count * size);
        m_last = at_byte(count * size);
        return m_first;
    }

    std::size_t bytes_to(const void* place) const { return bytes_between(m_first, place); }
    std::size_t bytes_left() const { return bytes_between(m_last, m_limit); }

    /// Makes room in a full array.
    BOOST_GRAPH_NOINLINE void grow(std::size_t size)
    {
        move_to(std::max(2 * bytes_to(m_last), 8 * size));
    }

    void* m_first = nullptr;
    void* m_last = nullptr;
    void* m_limit = nullptr; // The end of the memory, which may lie within an element.

private:
    static constexpr std::size_t most_bytes = PTRDIFF_MAX - 3 * huge_page_bytes;

    static constexpr std::size_t few = 4096;
    static constexpr std::size_t few_bytes = 128;
    static_assert(!is_large(few * few_bytes));

    BOOST_GRAPH_NOINLINE void* resize_any(std::size_t count, std::size_t size)
    {
        const std::size_t bytes = bytes_of(count, size);
        const std::size_t used = bytes_to(m_last);
        if (bytes > bytes_to(m_limit))
            move_to(std::max(bytes, 2 * used));
        m_last = at_byte(bytes);
        return at_byte(used);
    }

    /// A product past `most_bytes` may be any such number.
    static std::size_t bytes_of(std::size_t count, std::size_t size)
    {
        const bool may_wrap = (count | size) >> 4 * sizeof(std::size_t) != 0;
        return may_wrap && count > most_bytes / size ? most_bytes + 1 : count * size;
    }

    static std::size_t bytes_between(const void* first, const void* last)
    {
        return static_cast<std::size_t>(static_cast<const char*>(last)
                                        - static_cast<const char*>(first));
    }

    void* at_byte(std::size_t offset) const { return static_cast<char*>(m_first) + offset; }

    BOOST_GRAPH_NOINLINE void move_to(std::size_t bytes)
    {
        if (bytes > most_bytes)
            throw std::length_error("an array would be larger than the address space");
        void* const old_first = m_first;
        const void* const old_limit = m_limit;
        const std::size_t used = bytes_to(m_last);
        if (is_large(bytes))
        {
            m_first = allocate_large(bytes);
            m_limit = at_byte(bytes);
        }
        else
            allocate_small(bytes);
        m_last = at_byte(used);
        if (old_first == nullptr)
            return;
        std::memcpy(m_first, old_first, used);
        release(old_first, old_limit);
    }

    /// Sets `m_first` and `m_limit`.
    void allocate_small(std::size_t bytes)
    {
        const memory_stretch room =
            OnCacheLine ? memory_stretch{allocate_aligned(bytes, cache_line_bytes), bytes}
                        : take_memory(bytes);
        m_first = room.first;
        m_limit = at_byte(room.bytes);
    }

    BOOST_GRAPH_NOINLINE void copy(const array_memory& other)
    {
        clear();
        if (other.empty())
            return;
        const std::size_t bytes = other.bytes_to(other.m_last);
        std::memcpy(resize_elements(bytes, 1), other.m_first, bytes);
    }

    BOOST_GRAPH_NOINLINE static void release(void* first, const void* limit) noexcept
    {
        const std::size_t bytes = bytes_between(first, limit);
        if (OnCacheLine || is_large(bytes))
            free_aligned(first);
        else
            give_memory({first, bytes});
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
