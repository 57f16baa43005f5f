// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/newick_networks.hpp"

#include "readers/formats/newick_text.hpp"
#include "readers/text/strings.hpp"

#include <utility>

namespace readers
{
namespace
{
struct tag_uses
{
    std::size_t count = 0;
    std::string_view name;
    bool has_several_names = false;
    bool is_a_whole_leaf = false;

    void add(std::string_view own_name, bool is_leaf)
    {
        ++count;
        is_a_whole_leaf = is_a_whole_leaf || (is_leaf && own_name.empty());
        if (own_name.empty())
            return;
        has_several_names = has_several_names || (!name.empty() && name != own_name);
        name = own_name;
    }
};
} // namespace

std::string_view hybrid_tag(std::string_view word)
{
    const std::string_view tag = word.substr(std::min(word.rfind('#'), word.size()));
    const std::size_t number = tag.find_first_of("0123456789");
    const bool has_form = number != nowhere && is_digits(tag.substr(number))
                          && is_one_of(tag.substr(0, number), {"#", "#H", "#LGT", "#R"});
    return has_form ? tag : std::string_view();
}

text_set find_hybrid_tags(std::string_view text)
{
    if (!contains(text, '#'))
        return {};
    text_map<tag_uses> uses;
    char last = '('; // The last punctuation, or a quote if a quoted name has followed it.
    while (!text.empty())
    {
        std::size_t size = 1;
        if (text[0] == '[' || (is_quote(text[0]) && contains("(,)", last)))
        {
            size = enclosed_size(text);
            last = text[0] == '[' ? last : text[0];
        }
        else if (ends_newick_word(text[0]))
            last = text[0];
        else if (!is_blank(text[0]))
        {
            size = newick_word_size(text);
            const std::string_view word = trim(text.substr(0, size));
            if (const std::string_view tag = hybrid_tag(word); last != ':' && !tag.empty())
                uses[tag].add(word.substr(0, word.size() - tag.size()), contains("(,", last));
        }
        take_front(text, size);
    }
    text_set tags;
    for (std::size_t i = 0; i < uses.size(); ++i)
    {
        const std::string_view tag = uses.key(i);
        if (const tag_uses& used = uses[tag];
            used.count > 1 && !used.has_several_names
            && (used.is_a_whole_leaf || !is_digits(tag.substr(1))))
            tags.insert(tag);
    }
    return tags;
}

splitter without_networks(splitter split, const read_options& options, const source& from)
{
    if (options.allow_cycles)
        return split;
    return [split = std::move(split), &from](record& found) {
        for (; split(found); found = {})
        {
            if (find_hybrid_tags(found.text).size() == 0)
                return true;
            from.warn(found.line, "skipped a network, which is no tree; --match subgraph reads it");
        }
        return false;
    };
}
} // namespace readers
