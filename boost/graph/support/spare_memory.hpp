// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Each thread keeps the small stretches of memory that it has freed, for its next arrays. Without
// that, a third of the time for two small trees goes into allocating.
//
// Every stretch is an allocation of its own from `operator new`, and its size says all about it. So
// it may outlive any call, and any thread may free it, in a file built under any flags.

#ifndef BOOST_GRAPH_SUPPORT_SPARE_MEMORY_HPP
#define BOOST_GRAPH_SUPPORT_SPARE_MEMORY_HPP

#include <boost/graph/support/config.hpp>

#include <cstddef>
#include <cstring>
#include <new>

// A sanitizer must see each allocation, and MinGW frees a thread's variables before it runs their
// destructors. A test that counts allocations may define this macro too.
#ifndef BOOST_GRAPH_NO_SPARE_MEMORY
#if defined(__MINGW32__) || defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_HWADDRESS__)
#define BOOST_GRAPH_NO_SPARE_MEMORY
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(hwaddress_sanitizer)                         \
    || __has_feature(memory_sanitizer)
#define BOOST_GRAPH_NO_SPARE_MEMORY
#endif
#endif
#endif

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct memory_stretch
{
    void* first;
    std::size_t bytes;
};

#ifdef BOOST_GRAPH_NO_SPARE_MEMORY
inline memory_stretch take_memory(std::size_t bytes)
{
    return {::operator new(bytes), bytes};
}

inline void give_memory(memory_stretch stretch) noexcept
{
    ::operator delete(stretch.first);
}
#else
/// Has no destructor, so that arrays can still be freed while their thread or the program ends.
class spare_memory
{
public:
    static constexpr std::size_t size_step = 64; // Each multiple of it has a list.
    static constexpr std::size_t largest_stretch = std::size_t(16) << 10;
    static constexpr std::size_t most_bytes = std::size_t(512) << 10;

    static spare_memory& of_this_thread()
    {
        static thread_local spare_memory own;
        return own;
    }

    memory_stretch take(std::size_t bytes)
    {
        const std::size_t list = (bytes - 1) / size_step;
        if (BOOST_GRAPH_UNLIKELY(list >= list_count))
            return {::operator new(bytes), bytes};
        bytes = (list + 1) * size_step;
        if (BOOST_GRAPH_UNLIKELY(m_lists[list] == nullptr))
            return take_new(bytes);
        m_room += bytes;
        return {pop(m_lists[list]), bytes};
    }

    void give(memory_stretch stretch) noexcept
    {
        const std::size_t list = stretch.bytes / size_step - 1;
        if (BOOST_GRAPH_UNLIKELY(list >= list_count || stretch.bytes % size_step != 0))
            return ::operator delete(stretch.first);
        if (BOOST_GRAPH_UNLIKELY(m_room < stretch.bytes))
            return free_all_and(stretch.first);
        m_room -= stretch.bytes;
        std::memcpy(stretch.first, &m_lists[list], sizeof(void*));
        m_lists[list] = stretch.first;
    }

private:
    static constexpr std::size_t list_count = largest_stretch / size_step;

    /// Nothing is kept before one of these is made, or after it is destroyed.
    struct keeper
    {
        keeper() { of_this_thread().set_limit(most_bytes); }
        keeper(const keeper&) = delete;
        keeper& operator=(const keeper&) = delete;
        ~keeper() { of_this_thread().set_limit(0); }
    };

    static void* pop(void*& list)
    {
        void* const first = list;
        std::memcpy(&list, first, sizeof(void*));
        return first;
    }

    BOOST_GRAPH_NOINLINE memory_stretch take_new(std::size_t bytes)
    {
        if (!m_has_begun)
        {
            m_has_begun = true;
            static thread_local const keeper until_the_thread_ends;
        }
        return {::operator new(bytes), bytes};
    }

    /// Beginning afresh lets the lists follow the sizes that are now in demand.
    BOOST_GRAPH_NOINLINE void free_all_and(void* other) noexcept
    {
        ::operator delete(other);
        if (m_limit > 0)
            set_limit(m_limit);
    }

    BOOST_GRAPH_NOINLINE void set_limit(std::size_t bytes) noexcept
    {
        for (void*& list : m_lists)
            while (list != nullptr)
                ::operator delete(pop(list));
        m_room = m_limit = bytes;
    }

    void* m_lists[list_count] = {}; // Each stretch begins with the address of the next.
    std::size_t m_room = 0;
    std::size_t m_limit = 0;
    bool m_has_begun = false;
};

/// At least `bytes`.
inline memory_stretch take_memory(std::size_t bytes)
{
    return spare_memory::of_this_thread().take(bytes);
}

/// Takes just what `take_memory` has returned.
inline void give_memory(memory_stretch stretch) noexcept
{
    spare_memory::of_this_thread().give(stretch);
}
#endif
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
