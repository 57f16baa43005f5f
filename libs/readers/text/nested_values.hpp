// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The content of a JSON or GML file, in flat arrays that need no recursion.

#ifndef COMMON_SUBTREE_READERS_TEXT_NESTED_VALUES_HPP
#define COMMON_SUBTREE_READERS_TEXT_NESTED_VALUES_HPP

#include "readers/text/source.hpp"
#include "readers/text/text_list.hpp"

#include <cstddef>
#include <cstdint>
#include <deque>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace readers
{
/// Values are known by their place in the file's order. The first holds all others.
class nested_values
{
public:
    enum class kind : std::uint8_t
    {
        null,
        text, // Also a number or a truth value.
        list,
        object
    };

    using value = std::uint32_t;

    explicit nested_values(const source& from) : m_from(from) {}

    /// A list or an object takes the values that follow, until it is closed.
    void add(kind type, std::string_view key, std::string_view text, std::size_t line,
             bool is_string = false);
    void close();
    std::size_t depth() const { return m_open.size(); }

    kind kind_of(value v) const { return m_values[v].type; }
    std::size_t line(value v) const { return m_values[v].line; }
    std::string_view key(value v) const { return m_keys.texts()[m_values[v].key]; }

    /// Empty unless the value is text.
    std::string_view text(value v) const
    {
        return kind_of(v) == kind::null ? std::string_view() : m_texts[v];
    }

    /// As `text`, but a string of JSON has its quotes, and a null is "null", "NaN" or the like.
    std::string literal(value v) const;

    /// The place after the value and all that it holds.
    value end(value v) const { return m_values[v].end; }

    /// As `text`, but a list of texts is written as Python's tuple, such as "(0, 1)".
    std::string name(value v) const;

    /// What a list or an object holds directly.
    std::vector<value> members(value v) const;

    /// The member that is not null and has the first of `keys` that there is, in any letter case.
    std::optional<value> find(value object, std::initializer_list<std::string_view> keys) const;

private:
    struct entry
    {
        value end; // The place after all that it holds.
        int key;
        std::uint32_t line;
        kind type;
        bool is_string;
    };

    const source& m_from;
    std::deque<entry> m_values;
    text_list m_texts;
    text_set m_keys;
    std::vector<value> m_open;
};

/// A list of the documents in the text: usually one, or one on each line.
nested_values read_json(std::string_view text, const source& from);
} // namespace readers

#endif
