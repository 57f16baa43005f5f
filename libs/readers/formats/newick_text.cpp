// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/newick_text.hpp"

#include "readers/text/limits.hpp"
#include "readers/text/strings.hpp"

namespace readers
{
namespace
{
/// How many times the opening quote stands in a row from `at` on.
std::size_t count_quotes(std::string_view quoted, std::size_t at)
{
    return std::min(quoted.find_first_not_of(quoted[0], at), quoted.size()) - at;
}

/// Whether the backslash at `at` makes the quote after it a part of the name. It does not where the
/// name ends with that quote, or where that quote is doubled.
bool escapes_quote(std::string_view quoted, std::size_t at)
{
    const std::size_t quotes = count_quotes(quoted, at + 1);
    const std::size_t after = at + 1 + quotes;
    const bool ends_name = after == quoted.size() || contains(":,);", quoted[after]);
    return quotes == (ends_name ? 2 : 1);
}

enum class backslashes
{
    plain,
    may_escape
};

std::size_t quoted_size(std::string_view text, backslashes kind)
{
    for (std::size_t at = 1; at < text.size(); ++at)
    {
        if (text[at] == text[0] && (at + 1 == text.size() || text[at + 1] != text[0]))
            return at + 1;
        if (text[at] == text[0]
            || (text[at] == '\\' && kind == backslashes::may_escape && escapes_quote(text, at)))
            ++at;
    }
    return nowhere;
}

std::size_t comment_size(std::string_view text)
{
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at)
        if (text[at] == '[')
            ++depth;
        else if (text[at] == ']' && --depth == 0)
            return at + 1;
    return nowhere;
}
} // namespace

std::size_t enclosed_size(std::string_view text)
{
    if (text[0] == '[')
        return comment_size(text);
    const std::size_t size = quoted_size(text, backslashes::may_escape);
    if (!contains(text.substr(0, size), '\\'))
        return size;
    const std::size_t standard = quoted_size(text, backslashes::plain);
    return standard != nowhere && starts_with(text.substr(standard), verbatim_mark) ? standard
                                                                                    : size;
}

std::size_t enclosed_size(text_stream& text, std::size_t place)
{
    // What follows a quote tells whether it closes the name.
    constexpr std::size_t lookahead = 4096;
    for (;;)
    {
        const std::size_t held = text.window().size();
        const std::size_t size = enclosed_size(text.window().substr(place));
        if ((size != nowhere && place + size + lookahead < held)
            || text.peek(2 * held - place).size() == held)
            return size;
    }
}

std::string unclosed(char opening)
{
    return opening == '[' ? "the comment that begins here has no closing ]"
                          : "the quoted name that begins here has no closing quote";
}

std::string unquote_name(std::string_view quoted)
{
    quoted.remove_suffix(1);
    std::string name;
    for (std::size_t at = 1; at < quoted.size(); ++at)
    {
        if (quoted[at] == quoted[0]
            || (quoted[at] == '\\' && count_quotes(quoted, at + 1) % 2 == 1))
            ++at;
        // A line that is broken beside a blank was only wrapped.
        if (quoted[at] != '\n' || (quoted[at - 1] != ' ' && quoted.substr(at + 1, 1) != " "))
            name += quoted[at];
    }
    return name;
}

std::string unquote_verbatim(std::string_view quoted)
{
    return replace_all(quoted.substr(1, quoted.size() - 2), std::string(2, quoted[0]),
                       quoted.substr(0, 1));
}

std::string_view without_quoted_support(std::string_view name)
{
    if (starts_with(name, "[") && ends_with(name, "]") && contains(name, '='))
        return {};
    if (const std::size_t colon = name.find(':');
        colon != nowhere && to_number(name.substr(0, colon)) && name.find("__") == colon + 2)
        return name.substr(colon + 1);
    const std::optional<double> number = to_number(name);
    const bool is_support = number ? contains(name, '.') && *number >= 0 && *number <= 1
                                   : name.size() > 1 && is_support_value(name);
    return is_support ? std::string_view() : name;
}

bool is_support_value(std::string_view name)
{
    if (to_number(name))
        return true;
    if (name.size() > 2 && name.front() == '{' && name.back() == '}')
        return is_digits(name.substr(1, name.size() - 2));
    const auto parts = split(name, "/|");
    return std::all_of(parts.begin(), parts.end(), [&](std::string_view part) {
        if (const std::size_t equals = part.find('='); equals != nowhere)
            part.remove_prefix(equals + 1);
        part.remove_prefix(starts_with(part, "<") || starts_with(part, ">") ? 1 : 0);
        part = trim(part.substr(0, part.find_last_not_of('%') + 1));
        return to_number(part) || part.find_first_not_of("*-") == nowhere
               || (parts.size() > 1 && means_no_value(part));
    });
}

char skip_filler(text_stream& text, record& tree)
{
    while (!text.at_end())
    {
        const char next = text.window()[0];
        if (is_blank(next))
            text.take(text.window().find_first_not_of(blanks));
        else if (next != '[')
            return next;
        else if (const std::size_t size = enclosed_size(text, 0); size == nowhere)
            text.from().fail(text.line(), unclosed(next));
        else if (const std::string_view comment = text.take(size);
                 is_one_of(comment, {"[&U]", "[&u]"}))
            tree.marked_unrooted = true;
    }
    return 0;
}

bool take_tree(text_stream& text, record& tree)
{
    tree.line = text.line();
    tree.order = 1;
    std::size_t at = 0;
    char last = '('; // Apart from blanks and comments. A quote opens a name only at its start.
    while (last != ';' && at < text.peek(at + 1).size())
    {
        const std::string_view window = text.window();
        for (; at < window.size() && last != ';'; ++at)
        {
            const char c = window[at];
            if (c == '[' || (is_quote(c) && contains("(,)", last)))
                break;
            tree.order += c == '(' || c == ',' ? 1 : 0;
            last = is_blank(c) ? last : c;
        }
        check_vertex_count(tree.order, tree.line, text.from());
        if (last != ';' && at < window.size())
        {
            last = window[at] == '[' ? last : window[at];
            const std::size_t size = enclosed_size(text, at);
            at = size == nowhere ? text.window().size() : at + size;
        }
    }
    tree.text = text.take(at);
    return last == ';';
}

void taxon_names::add(std::string_view word, std::string_view name)
{
    const auto place = static_cast<int>(size());
    m_names.push_back(name);
    m_words.push_back(word);
    m_lower_case_words.push_back(lower_case(word));
    m_exact.insert(m_words, word, place);
    m_similar.insert(m_lower_case_words, m_lower_case_words[place], place);
}

std::optional<std::string_view> taxon_names::find(std::string_view word) const
{
    int place = m_exact.find(m_words, word);
    if (place == text_index::absent)
        place = m_similar.find(m_lower_case_words, lower_case(word));
    if (place != text_index::absent)
        return m_names[place];
    const double number = !is_translation() && is_digits(word) ? to_number(word).value_or(0) : 0;
    if (number >= 1 && number <= static_cast<double>(size()))
        return m_names[static_cast<std::size_t>(number) - 1];
    return std::nullopt;
}
} // namespace readers
