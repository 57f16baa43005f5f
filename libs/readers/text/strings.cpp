// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/text/strings.hpp"

#include <charconv>
#include <cmath>
#include <filesystem>
#ifndef __cpp_lib_to_chars
#include <locale>
#include <sstream>
#endif

namespace readers
{
namespace
{
/// Whether all of `text` is a decimal number without a plus sign.
bool parse_double(std::string_view text, double& value)
{
#ifdef __cpp_lib_to_chars
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    return error == std::errc() && stop == end;
#else // libc++ before 20 has from_chars only for integers.
    if (starts_with(text, "+") || text.find_first_not_of("0123456789.eE+-") != nowhere)
        return false;
    std::istringstream in{std::string(text)};
    in.imbue(std::locale::classic());
    return in >> value && in.eof();
#endif
}
} // namespace

std::string_view trim(std::string_view text)
{
    const auto is_plain = [](char c) { return c > ' ' && c <= '~'; };
    if (text.empty() || (is_plain(text.front()) && is_plain(text.back())))
        return text;
    for (std::size_t before = nowhere; text.size() != before;)
    {
        before = text.size();
        take_front(text, text.find_first_not_of(blanks));
        text = text.substr(0, text.find_last_not_of(blanks) + 1);
        for (const std::string_view space : {"\u00a0", "\u200b", "\ufeff"})
        {
            if (starts_with(text, space))
                text.remove_prefix(space.size());
            if (ends_with(text, space))
                text.remove_suffix(space.size());
        }
    }
    return text;
}

std::string collapse_blanks(std::string_view text)
{
    std::string joined;
    for (const char c : trim(text))
        if (!is_blank(c) || joined.back() != ' ')
            joined += is_blank(c) ? ' ' : c;
    return joined;
}

std::string join_lines(std::string_view text)
{
    std::string joined;
    while (!text.empty())
        if (const std::string_view line = trim(take_line(text)); !line.empty())
            joined.append(joined.empty() ? "" : " ").append(line);
    return joined;
}

std::string lower_case(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

std::string ending_of(const std::string& path)
{
    return lower_case(std::filesystem::path(path).extension().string());
}

std::string replace_all(std::string_view text, std::string_view old, std::string_view fresh)
{
    std::string result;
    for (std::size_t at = text.find(old); at != nowhere; at = text.find(old))
    {
        result.append(text.substr(0, at)).append(fresh);
        text.remove_prefix(at + old.size());
    }
    return result.append(text);
}

std::string without_letters(std::string_view text, std::string_view letters)
{
    std::string kept;
    for (const char c : text)
        if (std::find(letters.begin(), letters.end(), c) == letters.end())
            kept += c;
    return kept;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators)
{
    std::vector<std::string_view> words;
    for (std::size_t at = text.find_first_not_of(separators); at != nowhere;)
    {
        const std::size_t end = text.find_first_of(separators, at);
        words.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(separators, end);
    }
    return words;
}

std::string_view take_line(std::string_view& text)
{
    const std::string_view line = take_front(text, text.find('\n'));
    take_front(text, 1);
    return line;
}

std::size_t line_at(std::string_view text, std::size_t offset)
{
    text = text.substr(0, offset);
    std::size_t line = 1;
    for (std::size_t at = text.find('\n'); at != nowhere; at = text.find('\n', at + 1))
        ++line;
    return line;
}

std::string shorten(std::string_view text, std::size_t letters)
{
    for (std::size_t at = 0; at < text.size(); ++at)
        if ((text[at] & 0xc0) != 0x80 && letters-- == 0)
            return std::string(text.substr(0, at)) + "\u2026";
    return std::string(text);
}

std::string quote(std::string_view text)
{
    return '"' + shorten(text, 40) + '"';
}

std::string counted(std::size_t count, const std::string& noun)
{
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

bool means_no_value(std::string_view cell)
{
    return cell.size() <= 4
           && is_one_of(lower_case(cell), {"na", "n/a", "#n/a", "<na>", "nan", "null", "\\n",
                                           "none", "-", "\u2013", "?"});
}

bool is_remark_heading(std::string_view cell)
{
    return is_one_of(lower_case(cell), {"note", "notes", "comment", "comments", "remark", "remarks",
                                        "description", "reason"});
}

std::optional<double> to_number(std::string_view text, char decimal_mark)
{
    if (decimal_mark != '.' && contains(text, '.'))
        return std::nullopt;
    std::string plain;
    const std::string_view minus = "\u2212";
    if (decimal_mark != '.' || starts_with(text, minus))
    {
        plain = text;
        std::replace(plain.begin(), plain.end(), decimal_mark, '.');
        if (starts_with(plain, minus))
            plain.replace(0, minus.size(), "-");
        text = plain;
    }
    if (starts_with(text, "+") && !starts_with(text, "+-"))
        text.remove_prefix(1);
    double value = 0;
    if (!parse_double(text, value) || !std::isfinite(value))
        return std::nullopt;
    return value;
}
} // namespace readers
