// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/output/escaping.hpp"

#include "readers/text/json_text.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace mcst
{
namespace
{
/// "1b" for the escape character.
std::string hexadecimal(unsigned char c)
{
    constexpr std::string_view digits = "0123456789abcdef";
    return {digits[c / 16], digits[c % 16]};
}
} // namespace

bool needs_no_escape(std::string_view text)
{
    return std::all_of(text.begin(), text.end(),
                       [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; });
}

std::string number_text(double value)
{
    std::array<char, 32> text{};
    char* const end = text.data() + text.size();
    const bool whole = std::abs(value) < 0x1p63 && value == std::floor(value);
    return {text.data(),
            whole ? std::to_chars(text.data(), end, static_cast<std::int64_t>(value)).ptr
                  : std::to_chars(text.data(), end, value, std::chars_format::general, 15).ptr};
}

std::string rounded_text(double value, double parts)
{
    return number_text(std::round(value * parts) / parts);
}

std::string plain_text(std::string_view text)
{
    const std::string valid = readers::valid_utf8(text); // A file's name need not be UTF-8.
    std::string plain;
    for (std::size_t at = 0; at < valid.size(); ++at)
    {
        const bool high_control =
            valid[at] == '\xc2' && static_cast<unsigned char>(valid[at + 1]) < 0xa0;
        const auto c = static_cast<unsigned char>(valid[high_control ? ++at : at]);
        if (c == '\n' || c == '\t')
            plain += c == '\n' ? "\\n" : "\\t";
        else if (high_control || c < ' ' || c == 0x7f)
            plain += "\\x" + hexadecimal(c);
        else if (valid.compare(at, 3, "\xef\xbf\xbe") == 0
                 || valid.compare(at, 3, "\xef\xbf\xbf") == 0)
        {
            plain += "\ufffd"; // XML does not allow these two.
            at += 2;
        }
        else
            plain += valid[at];
    }
    return plain;
}

void append_plain_text(std::string& out, std::string_view text)
{
    if (needs_no_escape(text))
        out += text;
    else
        out += plain_text(text);
}

std::string xml_text(std::string_view text)
{
    std::string escaped;
    for (const char c : plain_text(text))
        if (readers::contains("&<>\"", c))
            escaped += "&#" + std::to_string(c) + ";";
        else
            escaped += c;
    return escaped;
}

std::string csv_cell(std::string_view text)
{
    std::string cell = plain_text(text);
    const std::string_view shown = readers::trim(cell);
    if (!shown.empty() && readers::contains("=+-@", shown[0]) && !readers::to_number(cell))
        cell.insert(0, "'");
    if (cell.find_first_of(",;\"") == readers::nowhere)
        return cell;
    return '"' + readers::replace_all(cell, "\"", "\"\"") + '"';
}

std::string dot_value(std::string_view value)
{
    constexpr std::size_t longest_run = 4000; // Graphviz's scanner holds 16 kB.
    const std::size_t last_semicolon = value.rfind(';');
    std::string text = "\"";
    std::size_t run_start = 0;
    for (std::size_t at = 0; at < value.size(); ++at)
    {
        const char c = value[at];
        if (text.size() - run_start > longest_run && (c & 0xc0) != 0x80)
            run_start = (text += "\" + \"").size();
        if (c == '"' || c == '\\')
            text += {'\\', c};
        else if (c == '\n' && at + 1 < value.size())
            text += "\\n"; // At the end, this would begin no new line.
        else if (is_control(c))
            text += "&#" + std::to_string(c) + ";";
        else if (c == '&' && last_semicolon != readers::nowhere && at < last_semicolon)
            text += "&amp;";
        else
            text += c;
    }
    return text + '"';
}

std::string dot_string(std::string_view text)
{
    return dot_value(plain_text(text));
}

std::string line_of_names(const std::string& title, const std::vector<std::string_view>& names)
{
    std::string line;
    for (const std::string_view name : names)
        line.append(line.empty() ? title + " (" + std::to_string(names.size()) + "): " : ", ")
            .append(plain_text(name));
    return line.empty() ? "" : line + "\n";
}
} // namespace mcst
