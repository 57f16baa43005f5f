// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/output/escaping.hpp"

#include "readers/text/strings.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace mcst
{
namespace
{
/// A file's name need not be UTF-8.
std::string valid_utf8(std::string_view text)
{
    const bool ascii =
        std::all_of(text.begin(), text.end(), [](char c) { return (c & 0x80) == 0; });
    return ascii ? std::string(text) : nlohmann::json::parse(json_string(text)).get<std::string>();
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

std::string plain_text(std::string_view text)
{
    const std::string valid = valid_utf8(text);
    std::string plain;
    for (std::size_t at = 0; at < valid.size(); ++at)
    {
        const bool high_control =
            valid[at] == '\xc2' && static_cast<unsigned char>(valid[at + 1]) < 0xa0;
        const auto c = static_cast<unsigned char>(valid[high_control ? ++at : at]);
        if (c == '\n' || c == '\t')
            plain += c == '\n' ? "\\n" : "\\t";
        else if (high_control || c < ' ' || c == 0x7f)
            plain += {'\\', 'x', "0123456789abcdef"[c / 16], "0123456789abcdef"[c % 16]};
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

std::string json_string(std::string_view text)
{
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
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
    std::string quoted = "\"";
    for (const char c : cell)
        quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

std::string dot_string(std::string_view text)
{
    std::string quoted = "\"";
    const std::string plain = plain_text(text);
    const std::size_t last_semicolon = plain.rfind(';');
    for (std::size_t at = 0; at < plain.size(); ++at)
    {
        if (plain[at] == '"' || plain[at] == '\\')
            quoted += '\\';
        quoted += plain[at];
        // Graphviz would take this for the beginning of an entity such as &lt;.
        if (plain[at] == '&' && last_semicolon != readers::nowhere && at < last_semicolon)
            quoted += "amp;";
    }
    return quoted + '"';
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
