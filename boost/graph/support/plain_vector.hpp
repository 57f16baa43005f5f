// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// A vector of elements that can be copied as bytes.
//
// With `std::vector` in its place, each type of element brings a hundred small functions, and those
// take longer to compile than all the algorithms.

#ifndef BOOST_GRAPH_SUPPORT_PLAIN_VECTOR_HPP
#define BOOST_GRAPH_SUPPORT_PLAIN_VECTOR_HPP

#include <boost/graph/support/array_memory.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <iterator>
#include <new>
#include <type_traits>
#include <utility>
#include <vector>

// As in the standard containers, only this macro turns on the check of each access.
#ifdef _GLIBCXX_ASSERTIONS
#define BOOST_GRAPH_CHECK_INDEX(condition) assert(condition)
#else
#define BOOST_GRAPH_CHECK_INDEX(condition) static_cast<void>(0)
#endif

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class T>
inline constexpr bool is_plain =
    std::is_trivially_copy_constructible_v<T>&&
        std::is_trivially_destructible_v<T> && alignof(T) <= __STDCPP_DEFAULT_NEW_ALIGNMENT__;

/// Has the interface of `std::vector`. If it begins `OnCacheLine`, new numbers are left undefined
/// unless a value is given.
template <class T, bool OnCacheLine = false>
class plain_vector : public array_memory<OnCacheLine>
{
    template <class Iterator>
    using if_iterator = std::enable_if_t<!std::is_integral_v<Iterator>>;

public:
    using value_type = T;
    using size_type = std::size_t;
    using reference = T&;
    using const_reference = const T&;
    using iterator = T*;
    using const_iterator = const T*;

    plain_vector() = default;
    explicit plain_vector(std::size_t count) { set_size(count); }
    plain_vector(std::size_t count, T value) { assign(count, value); }
    plain_vector(std::initializer_list<T> values) { assign(values.begin(), values.end()); }

    template <class Iterator, class = if_iterator<Iterator>>
    plain_vector(Iterator first, Iterator last)
    {
        assign(first, last);
    }

    T* data() { return static_cast<T*>(this->m_first); }
    const T* data() const { return static_cast<const T*>(this->m_first); }
    T* begin() { return static_cast<T*>(this->m_first); }
    const T* begin() const { return static_cast<const T*>(this->m_first); }
    T* end() { return static_cast<T*>(this->m_last); }
    const T* end() const { return static_cast<const T*>(this->m_last); }
    auto rbegin() { return std::reverse_iterator<T*>(end()); }
    auto rbegin() const { return std::reverse_iterator<const T*>(end()); }
    auto rend() { return std::reverse_iterator<T*>(begin()); }
    auto rend() const { return std::reverse_iterator<const T*>(begin()); }

    std::size_t size() const
    {
        return static_cast<std::size_t>(static_cast<T*>(this->m_last)
                                        - static_cast<T*>(this->m_first));
    }

    std::size_t capacity() const { return this->bytes_to(this->m_limit) / sizeof(T); }

    T& operator[](std::size_t place)
    {
        BOOST_GRAPH_CHECK_INDEX(place < size());
        return static_cast<T*>(this->m_first)[place];
    }

    const T& operator[](std::size_t place) const
    {
        BOOST_GRAPH_CHECK_INDEX(place < size());
        return static_cast<const T*>(this->m_first)[place];
    }

    T& front() { return (*this)[0]; }
    const T& front() const { return (*this)[0]; }
    T& back() { return (*this)[size() - 1]; }
    const T& back() const { return (*this)[size() - 1]; }

    void reserve(std::size_t count)
    {
        static_assert(is_plain<T>);
        this->reserve_elements(count, sizeof(T));
    }

    void resize(std::size_t count)
    {
        if (count <= size())
            this->m_last = data() + count;
        else
            set_size(count);
    }

    void resize(std::size_t count, T value)
    {
        if (count <= size())
            this->m_last = data() + count;
        else
            extend(count, value);
    }

    /// As `resize`, but the caller must write each new element before it is read.
    void resize_for_overwrite(std::size_t count)
    {
        if (count * sizeof(T) <= this->bytes_to(this->m_limit) && count <= SIZE_MAX / sizeof(T))
            this->m_last = data() + count;
        else
            add_room(count);
    }

    void assign(std::size_t count, T value)
    {
        this->clear();
        extend(count, value);
    }

    template <class Iterator, class = if_iterator<Iterator>>
    void assign(Iterator first, Iterator last)
    {
        this->clear();
        insert(end(), first, last);
    }

    void push_back(T value)
    {
        static_assert(is_plain<T>);
        if (BOOST_GRAPH_UNLIKELY(this->bytes_left() < sizeof(T)))
            this->grow(sizeof(T));
        T* const place = static_cast<T*>(this->m_last);
        ::new (static_cast<void*>(place)) T(value);
        this->m_last = place + 1;
    }

    template <class... Arguments>
    T& emplace_back(Arguments&&... arguments)
    {
        push_back(T(std::forward<Arguments>(arguments)...));
        return back();
    }

    void pop_back()
    {
        BOOST_GRAPH_CHECK_INDEX(!this->empty());
        this->m_last = end() - 1;
    }

    T* insert(const T* place, T value) { return insert(place, 1, value); }

    T* insert(const T* place, std::size_t count, T value)
    {
        T* const gap = open_gap(place, count);
        fill(gap, gap + count, value);
        return gap;
    }

    /// The range must not lie in this vector.
    template <class Iterator, class = if_iterator<Iterator>>
    T* insert(const T* place, Iterator first, Iterator last)
    {
        const auto count = static_cast<std::size_t>(std::distance(first, last));
        T* const gap = open_gap(place, count);
        if constexpr (std::is_same_v<Iterator, T*> || std::is_same_v<Iterator, const T*>)
            move_elements(gap, first, count);
        else
            for (T* next = gap; first != last; ++first)
                ::new (static_cast<void*>(next++)) T(*first);
        return gap;
    }

    T* erase(const T* place) { return erase(place, place + 1); }

    T* erase(const T* first, const T* last)
    {
        assert(begin() <= first && first <= last && last <= end());
        T* const gap = data() + (first - data());
        move_elements(gap, last, static_cast<std::size_t>(end() - last));
        this->m_last = end() - (last - first);
        return gap;
    }

    void swap(plain_vector& other) noexcept { this->exchange_with(other); }

    friend bool operator==(const plain_vector& a, const plain_vector& b)
    {
        return std::equal(a.begin(), a.end(), b.begin(), b.end());
    }

    friend bool operator!=(const plain_vector& a, const plain_vector& b) { return !(a == b); }

private:
    static void move_elements(T* to, const T* from, std::size_t count)
    {
        if (count > 0)
            std::memmove(static_cast<void*>(to), from, count * sizeof(T));
    }

    static void fill(T* next, T* last, T value)
    {
        // Compilers vectorise a loop of fixed length even at -O2.
        if constexpr (constexpr int strip = 32 / sizeof(T); strip >= 4)
            for (; last - next >= strip; next += strip)
                for (int i = 0; i < strip; ++i)
                    ::new (static_cast<void*>(next + i)) T(value);
        for (; next < last; ++next)
            ::new (static_cast<void*>(next)) T(value);
    }

    T* add_room(std::size_t count)
    {
        static_assert(is_plain<T>);
        return static_cast<T*>(this->resize_elements(count, sizeof(T)));
    }

    BOOST_GRAPH_NOINLINE void set_size(std::size_t count)
    {
        T* next = add_room(count);
        if constexpr (!std::is_trivially_default_constructible_v<T>)
            for (T* const last = end(); next < last; ++next)
                ::new (static_cast<void*>(next)) T();
        else if (!OnCacheLine && count > 0)
            std::memset(static_cast<void*>(next), 0, (end() - next) * sizeof(T));
    }

    BOOST_GRAPH_NOINLINE void extend(std::size_t count, T value)
    {
        const std::size_t old_size = size();
        resize_for_overwrite(count);
        fill(data() + old_size, end(), value);
    }

    T* open_gap(const T* place, std::size_t count)
    {
        assert(begin() <= place && place <= end());
        const auto after = static_cast<std::size_t>(end() - place);
        T* const gap = add_room(size() + count) - after;
        move_elements(gap + count, gap, after);
        return gap;
    }
};

/// For a type of the user's.
template <class T>
using any_vector = std::conditional_t<is_plain<T>, plain_vector<T>, std::vector<T>>;
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
