// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Many short strings in one buffer, and hash tables of them.

#ifndef COMMON_SUBTREE_READERS_TEXT_TEXT_LIST_HPP
#define COMMON_SUBTREE_READERS_TEXT_TEXT_LIST_HPP

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace readers
{
/// Takes eight bytes for each string besides its letters, of which it holds at most 4 GiB.
/// A view is valid until the list is changed.
class text_list
{
public:
    std::size_t size() const { return m_spans.size(); }
    bool empty() const { return m_spans.empty(); }
    std::size_t bytes() const { return m_letters.size(); }

    std::string_view operator[](std::size_t index) const
    {
        const span place = m_spans[index];
        return {m_letters.data() + place.start, place.size};
    }

    void push_back(std::string_view text) { m_spans.push_back(store(text)); }
    void set(std::size_t index, std::string_view text) { m_spans[index] = store(text); }

    /// New strings are empty.
    void resize(std::size_t count) { m_spans.resize(count); }
    void reserve(std::size_t count) { m_spans.reserve(count); }

    /// In every string.
    void replace(char from, char to);

private:
    struct span
    {
        std::uint32_t start = 0;
        std::uint32_t size = 0;
    };

    span store(std::string_view text);

    std::string m_letters;
    std::vector<span> m_spans;
};

/// A hash table of places in a `text_list`. Every call must be given the same list.
class text_index
{
public:
    static constexpr int absent = -1;

    /// Makes room for this many strings.
    void reserve(std::size_t count);

    /// Says that `text` will be looked up soon, so that its slot can be fetched meanwhile.
    void expect(std::string_view text) const;

    int find(const text_list& list, std::string_view text) const;

    /// The place that is known for `text`. If there is none, `place` is entered and returned; the
    /// list must hold `text` there before the next call.
    int insert(const text_list& list, std::string_view text, int place);

private:
    struct slot
    {
        std::uint32_t hash = 0;
        int place = absent;
    };

    /// The slot that holds `text`, or the free one where it belongs.
    std::size_t locate(const text_list& list, std::string_view text, std::uint32_t hash) const;

    std::vector<slot> m_slots; // A power of two of them, at most half in use.
    std::size_t m_used = 0;
};

/// Distinct strings, numbered from 0 in the order of their arrival.
class text_set
{
public:
    static constexpr int absent = text_index::absent;

    const text_list& texts() const { return m_texts; }
    std::size_t size() const { return m_texts.size(); }

    int find(std::string_view text) const { return m_index.find(m_texts, text); }
    bool contains(std::string_view text) const { return find(text) != absent; }

    /// Adds the string if it is new.
    int number_of(std::string_view text)
    {
        const auto unused = static_cast<int>(size());
        const int number = m_index.insert(m_texts, text, unused);
        if (number == unused)
            m_texts.push_back(text);
        return number;
    }

    /// False if it was there already.
    bool insert(std::string_view text)
    {
        const auto unused = static_cast<int>(size());
        return number_of(text) == unused;
    }

private:
    text_list m_texts;
    text_index m_index;
};

/// A value for each of some strings. Much quicker to compile than `std::unordered_map`.
template <class Value>
class text_map
{
public:
    std::size_t size() const { return m_values.size(); }
    std::string_view key(std::size_t number) const { return m_keys.texts()[number]; }

    Value& operator[](std::string_view key)
    {
        const auto number = static_cast<std::size_t>(m_keys.number_of(key));
        return number < size() ? m_values[number] : m_values.emplace_back();
    }

    /// Null if the key has no value.
    const Value* find(std::string_view key) const
    {
        const int number = m_keys.find(key);
        return number == text_set::absent ? nullptr : &m_values[number];
    }

private:
    text_set m_keys;
    std::vector<Value> m_values;
};
} // namespace readers

#endif
