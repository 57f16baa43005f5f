// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The only file of the tool that includes the JSON library, which is slow to compile.

#include "readers/text/json_text.hpp"
#include "readers/text/nested_values.hpp"
#include "readers/text/strings.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <istream>
#include <sstream>
#include <utility>
#include <vector>

namespace readers
{
namespace
{
/// The words that nulls stand for, and the places where those nulls end.
struct replaced_words
{
    text_list words;
    std::vector<std::size_t> ends;
};

/// Python writes NaN and Infinity, which JSON does not have. They become null.
std::string without_python_numbers(std::string_view text, replaced_words& replaced)
{
    std::string plain;
    plain.reserve(text.size());
    bool in_string = false;
    for (std::size_t at = 0; at < text.size(); ++at)
    {
        const std::string_view word = text[at] == 'N'   ? "NaN"
                                      : text[at] == 'I' ? "Infinity"
                                                        : "-Infinity";
        if (!in_string && text[at] == word[0] && starts_with(text.substr(at), word))
        {
            plain += "null";
            replaced.words.push_back(word);
            replaced.ends.push_back(plain.size());
            at += word.size() - 1;
            continue;
        }
        plain += text[at];
        if (text[at] == '"')
            in_string = !in_string;
        else if (text[at] == '\\' && at + 1 < text.size())
            plain += text[++at];
    }
    return plain;
}

/// Hands the text to the parser, and takes its events. So it knows the line of each.
class json_listener : public std::streambuf
{
public:
    using json = nlohmann::json;
    using kind = nested_values::kind;

    json_listener(std::string_view text, replaced_words replaced, nested_values& values,
                  const source& from)
        : m_replaced(std::move(replaced)), m_values(values), m_from(from), m_counted(text.data())
    {
        char* const start = const_cast<char*>(text.data()); // A buffer for input is never written.
        setg(start, start, start + text.size());
    }

    bool null()
    {
        const bool is_replaced =
            m_restored < m_replaced.ends.size()
            && m_replaced.ends[m_restored] <= static_cast<std::size_t>(gptr() - eback());
        return add(kind::null, is_replaced ? m_replaced.words[m_restored++] : "null");
    }

    bool boolean(bool value) { return add(kind::text, value ? "true" : "false"); }
    bool number_integer(json::number_integer_t value)
    {
        return add(kind::text, std::to_string(value));
    }
    bool number_unsigned(json::number_unsigned_t value)
    {
        return add(kind::text, std::to_string(value));
    }
    bool number_float(json::number_float_t, const std::string& written)
    {
        return add(kind::text, written);
    }
    bool binary(json::binary_t&) { return null(); }
    bool start_object(std::size_t) { return add(kind::object, {}); }
    bool start_array(std::size_t) { return add(kind::list, {}); }
    bool end_object() { return end_array(); }

    bool string(std::string& value)
    {
        return add(kind::text, without_zeros(value), /*is_string=*/true);
    }

    bool key(std::string& name)
    {
        m_key = without_zeros(name);
        return true;
    }

    bool end_array()
    {
        m_values.close();
        return true;
    }

    bool parse_error(std::size_t, const std::string&, const json::exception& error)
    {
        std::string_view cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.remove_prefix(dash != nowhere ? dash + 3 : cause.find(' ') + 1);
        m_from.fail(line(),
                    "broken JSON: " + shorten(cause.substr(0, cause.find("; last read")), 160));
    }

    bool has_more()
    {
        while (gptr() < egptr() && is_blank(*gptr()))
            gbump(1);
        return gptr() < egptr();
    }

private:
    std::size_t line()
    {
        // The last letter read may be the line feed after a number.
        const char* const last =
            std::max<const char*>(gptr() - (gptr() > eback() ? 1 : 0), m_counted);
        m_line += static_cast<std::size_t>(std::count(m_counted, last, '\n'));
        m_counted = last;
        return m_line;
    }

    /// No other format, and no output, can hold the character zero.
    const std::string& without_zeros(std::string& text)
    {
        if (!contains(text, 0))
            return text;
        if (!std::exchange(m_has_zeros, true))
            m_from.warn(line(), "here and below, the character zero is read as its symbol \u2400");
        return text = replace_all(text, std::string_view("\0", 1), "\u2400");
    }

    bool add(kind type, std::string_view text, bool is_string = false)
    {
        m_values.add(type, m_key, text, line(), is_string);
        m_key.clear();
        return true;
    }

    replaced_words m_replaced;
    std::size_t m_restored = 0; // So many of them have been met.
    nested_values& m_values;
    const source& m_from;
    std::string m_key;
    const char* m_counted;
    std::size_t m_line = 1;
    bool m_has_zeros = false;
};
} // namespace

nested_values read_json(std::string_view text, const source& from)
{
    std::string plain;
    replaced_words replaced;
    if (contains(text, "NaN") || contains(text, "Infinity"))
        text = plain = without_python_numbers(text, replaced);
    nested_values values(from);
    json_listener listener(text, std::move(replaced), values, from);
    std::istream input(&listener);
    values.add(nested_values::kind::list, {}, {}, 1);
    while (listener.has_more())
        nlohmann::json::sax_parse(input, &listener, nlohmann::json::input_format_t::json,
                                  /*strict=*/false, /*ignore_comments=*/true);
    values.close();
    return values;
}

std::string json_string(std::string_view text)
{
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string valid_utf8(std::string_view text)
{
    if (std::all_of(text.begin(), text.end(), [](char c) { return (c & 0x80) == 0; }))
        return std::string(text);
    const std::string quoted = json_string(text);
    if (!contains(quoted, "\xef\xbf\xbd")) // Nothing was replaced by U+FFFD.
        return std::string(text);
    std::istringstream input(quoted);
    return nlohmann::json::parse(input).get<std::string>();
}
} // namespace readers
