// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/newick_text.hpp"

#include "readers/text/limits.hpp"
#include "readers/text/strings.hpp"

namespace readers
{
namespace
{
/// Whether the letter at `at` makes the quote after it a part of the name.
bool escapes_quote(std::string_view quoted, std::size_t at)
{
    const char mark = quoted[0];
    if (at + 1 >= quoted.size() || quoted[at + 1] != mark)
        return false;
    return quoted[at] == mark
           || (quoted[at] == '\\' && at + 2 < quoted.size() && !contains(":,);", quoted[at + 2]));
}
} // namespace

std::size_t enclosed_size(std::string_view text)
{
    std::size_t depth = 1;
    for (std::size_t at = 1; at < text.size(); ++at)
    {
        if (text[0] == '[')
            depth += text[at] == '[' ? 1 : text[at] == ']' ? -1 : 0;
        else if (escapes_quote(text, at))
            ++at;
        else if (text[at] == text[0])
            depth = 0;
        if (depth == 0)
            return at + 1;
    }
    return nowhere;
}

std::size_t enclosed_size(text_stream& text, std::size_t place)
{
    for (;;)
    {
        const std::size_t held = text.window().size();
        const std::size_t size = enclosed_size(text.window().substr(place));
        // What follows a quote tells whether it closes the name.
        if ((size != nowhere && place + size < held) || text.peek(2 * held - place).size() == held)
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
        if ((quoted[at] == quoted[0] || quoted[at] == '\\')
            && quoted.substr(at + 1, 1) == quoted.substr(0, 1))
            ++at;
        // A line that is broken beside a blank was only wrapped.
        if (quoted[at] != '\n' || (quoted[at - 1] != ' ' && quoted.substr(at + 1, 1) != " "))
            name += quoted[at];
    }
    return name;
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
