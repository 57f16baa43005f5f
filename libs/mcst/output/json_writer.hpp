// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All JSON that the tool prints.

#ifndef COMMON_SUBTREE_MCST_OUTPUT_JSON_WRITER_HPP
#define COMMON_SUBTREE_MCST_OUTPUT_JSON_WRITER_HPP

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>

namespace mcst
{
/// Streams one JSON value to standard output, and supplies the commas and the escapes. The text is
/// printed in large chunks, and in full once the outermost object or array ends.
class json_writer
{
public:
    json_writer& begin_object() { return open('{'); }
    json_writer& end_object() { return close('}'); }
    json_writer& begin_array() { return open('['); }
    json_writer& end_array() { return close(']'); }

    json_writer& key(std::string_view name);
    json_writer& null() { return literal("null"); }

    /// A text, a `bool` or a number. A number that is not finite becomes null.
    template <class Value>
    json_writer& value(const Value& given)
    {
        if constexpr (std::is_same_v<Value, bool>)
            return literal(given ? "true" : "false");
        else if constexpr (std::is_integral_v<Value>)
            return integer(static_cast<long long>(given));
        else if constexpr (std::is_floating_point_v<Value>)
            return real(given);
        else
            return text(given);
    }

    template <class Value>
    json_writer& value(const std::optional<Value>& given)
    {
        return given ? value(*given) : null();
    }

    template <class Value>
    json_writer& member(std::string_view name, const Value& given)
    {
        return key(name).value(given);
    }

    template <class Range>
    json_writer& array(const Range& values)
    {
        begin_array();
        for (const auto& each : values)
            value(each);
        return end_array();
    }

    /// An array of two.
    template <class Value>
    json_writer& pair(const Value& first, const Value& second)
    {
        return begin_array().value(first).value(second).end_array();
    }

    /// The next key or value begins a line.
    json_writer& new_line();

    /// Hands the text so far to `print`.
    void flush();

private:
    json_writer& open(char bracket);
    json_writer& close(char bracket);
    json_writer& literal(std::string_view spelling);
    json_writer& integer(long long number);
    json_writer& real(double number);
    json_writer& text(std::string_view content);

    // Both return where to write `size` bytes. `begin_item` first separates them from the last
    // item.
    char* begin_item(std::size_t size);
    char* extend(std::size_t size);

    std::string m_buffer = std::string(1 << 16, ' ');
    std::size_t m_size = 0; // Of the text in the buffer.
    std::size_t m_depth = 0;
    bool m_needs_comma = false;
    bool m_needs_new_line = false;
};
} // namespace mcst

#endif
