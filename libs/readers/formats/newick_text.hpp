// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The comments, quotes and names that Newick and NEXUS have in common.

#ifndef COMMON_SUBTREE_READERS_FORMATS_NEWICK_TEXT_HPP
#define COMMON_SUBTREE_READERS_FORMATS_NEWICK_TEXT_HPP

#include "readers/text/text_stream.hpp"
#include "readers/tree/record.hpp"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace readers
{
/// A quoted name that this comment follows is exactly what the standard says: it is no support
/// value, was not wrapped, and has no escapes with a backslash.
inline constexpr std::string_view verbatim_mark = "[verbatim]";

/// The size of the comment or quoted name that begins `text`, or `nowhere` if it is not closed.
/// Comments nest. A quote inside a name is doubled or, though that is not standard, follows a
/// backslash.
std::size_t enclosed_size(std::string_view text);

/// The same for the one at a place in the window, which grows as far as is needed.
std::size_t enclosed_size(text_stream& text, std::size_t place);

/// Why `enclosed_size` gave `nowhere` for text that begins with `opening`.
std::string unclosed(char opening);

inline bool is_quote(char c)
{
    return c == '\'' || c == '"';
}

inline bool ends_newick_word(char c)
{
    static constexpr std::array<bool, 256> is_punctuation = [] {
        std::array<bool, 256> table{};
        for (const char mark : std::string_view("(),:;[]"))
            table[static_cast<unsigned char>(mark)] = true;
        return table;
    }();
    return is_punctuation[static_cast<unsigned char>(c)];
}

/// Of the name or number without quotes that begins `text`, with any blanks after it.
inline std::size_t newick_word_size(std::string_view text)
{
    std::size_t size = 0;
    while (size < text.size() && !ends_newick_word(text[size]))
        ++size;
    return size;
}

/// `quoted` includes its quotes. These two read it without and with `verbatim_mark`.
std::string unquote_name(std::string_view quoted);
std::string unquote_verbatim(std::string_view quoted);

/// Quotes make a name of an inner vertex's number, but not of a probability, of several numbers, or
/// of annotations such as ASTRAL's [q1=0.6;pp1=1.0]. GTDB writes a support value, a colon and a
/// name.
std::string_view without_quoted_support(std::string_view name);

/// Such as 0.98 or 95%; 95/100 or */0.97 from two methods; or a program's mark such as {3} or #1.
bool is_support_value(std::string_view name);

/// Takes blanks and comments, and returns the next letter or zero. A rooting mark among the
/// comments is noted in `tree`.
char skip_filler(text_stream& text, record& tree);

/// Takes the tree that begins the window, up to its semicolon. False if the file ends before that.
bool take_tree(text_stream& text, record& tree);

/// What the words in a NEXUS file's trees stand for.
class taxon_names
{
public:
    /// A translation table should cover every leaf. In a plain list of taxa, a taxon's place from 1
    /// stands for it too.
    enum class origin
    {
        translation,
        list
    };

    explicit taxon_names(origin kind) : m_origin(kind) {}

    bool is_translation() const { return m_origin == origin::translation; }
    std::size_t size() const { return m_names.size(); }

    /// The first meaning of a word holds.
    void add(std::string_view word, std::string_view name);

    /// Letter case matters only among words that differ in nothing else.
    std::optional<std::string_view> find(std::string_view word) const;

private:
    origin m_origin;
    text_list m_names;
    text_list m_words;
    text_list m_lower_case_words;
    text_index m_exact;
    text_index m_similar;
};
} // namespace readers

#endif
