// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/newick_networks.hpp"
#include "readers/formats/newick_text.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/formats/signatures.hpp"
#include "readers/text/strings.hpp"

#include <algorithm>
#include <utility>

namespace readers
{
namespace
{
class newick_parser
{
public:
    newick_parser(const record& found, tree_builder& out)
        : m_record(found), m_rest(found.text), m_out(out),
          m_hybrid_tags(find_hybrid_tags(found.text))
    {
    }

    void parse()
    {
        m_out.tree.name = m_record.name;
        m_out.tree.marked_unrooted = m_record.marked_unrooted;
        m_out.tree.labels.reserve(m_record.order);
        m_out.tree.edges.reserve(m_record.order);
        std::vector<int> open;
        const auto add_vertex = [&] {
            return m_out.add_child(open.empty() ? std::nullopt : std::optional(open.back()),
                                   m_record.line);
        };
        do
        {
            while (accept('('))
                open.push_back(add_vertex());
            read_suffix(add_vertex(), true);
            for (; !open.empty() && accept(')'); open.pop_back())
                read_suffix(open.back(), false);
        } while (!open.empty() && accept(','));

        if (!open.empty() && (peek() == ';' || m_rest.empty()))
            fail("the tree ends with " + std::to_string(open.size()) + " ( left open");
        if (!accept(';') && !m_rest.empty())
            fail(std::string(open.empty() ? "expected ; to end the tree" : "expected , or )")
                 + ", but found " + quote(m_rest.substr(0, m_rest.find('\n'))));
        if (!m_inner_numbers.empty())
            translate_inner_numbers();
        if (m_hybrid_tags.size() == 0)
            m_out.finish_nested_tree();
        else
            m_out.finish_nested_network(first_copies(), m_record.line);
    }

private:
    std::size_t line() const
    {
        return m_record.line + line_at(m_record.text, m_record.text.size() - m_rest.size()) - 1;
    }

    [[noreturn]] void fail(const std::string& cause) const { m_out.from.fail(line(), cause); }

    std::string_view take(std::size_t count) { return take_front(m_rest, count); }

    std::string_view take_enclosed()
    {
        const std::size_t size = enclosed_size(m_rest);
        if (size == nowhere)
            fail(unclosed(m_rest[0]));
        return take(size);
    }

    /// The next character that is no blank and in no comment, or zero at the end.
    char peek()
    {
        while (!m_rest.empty())
        {
            if (m_rest[0] == '[')
                take_enclosed();
            else if (is_blank(m_rest[0]))
                m_rest.remove_prefix(1);
            else
                return m_rest[0];
        }
        return 0;
    }

    bool accept(char c) { return peek() == c && !take(1).empty(); }

    /// A name and a branch length, both optional. Support values may follow after more colons.
    void read_suffix(int vertex, bool is_leaf)
    {
        if (const std::string_view name = read_name(vertex, is_leaf); !name.empty())
            m_out.set_label(vertex, m_record.taxa ? translate(name, is_leaf) : name);
        for (bool is_first = true; accept(':'); is_first = false)
            if (const std::optional<double> length = read_length();
                length && is_first && vertex > 0)
                m_out.set_length(vertex - 1, *length);
    }

    std::string_view read_name(int vertex, bool is_leaf)
    {
        if (is_quote(peek()))
        {
            const std::string_view quoted = take_enclosed();
            const bool is_verbatim = starts_with(m_rest, verbatim_mark);
            m_word = is_verbatim ? unquote_verbatim(quoted) : unquote_name(quoted);
            if (peek() == '#')
                m_word += without_hybrid_tag(read_word(), vertex);
            return is_leaf || is_verbatim ? m_word : without_quoted_support(m_word);
        }
        const std::string_view word = without_hybrid_tag(read_word(), vertex);
        if (!is_leaf && m_record.taxa && is_digits(word))
            if (const std::optional<std::string_view> name = m_record.taxa->find(word))
                m_inner_numbers.emplace_back(vertex, *name);
        // Phylogenies mark support so, but in an expression these are operators.
        if (!is_leaf && is_one_of(word, {"*", "-", "/"}) && !std::exchange(m_has_sign, true))
            m_out.from.warn(line(), quote(word)
                                        + " on an inner vertex is taken for a mark of support; to "
                                          "keep it as a name, put it in single quotes");
        if (word.empty() || (!is_leaf && is_support_value(word)))
            return {};
        if (!contains(word, '_'))
            return word;
        m_word = word;
        std::replace(m_word.begin(), m_word.end(), '_', ' ');
        return m_word;
    }

    std::string_view without_hybrid_tag(std::string_view word, int vertex)
    {
        if (m_hybrid_tags.size() == 0)
            return word;
        const std::string_view tag = hybrid_tag(word);
        const int hybrid = m_hybrid_tags.find(tag);
        if (hybrid == text_set::absent)
            return word;
        m_hybrid_of.resize(m_out.tree.order(), text_set::absent);
        m_hybrid_of[vertex] = hybrid;
        return trim(word.substr(0, word.size() - tag.size()));
    }

    std::vector<int> first_copies()
    {
        const auto order = static_cast<int>(m_out.tree.order());
        m_hybrid_of.resize(order, text_set::absent);
        std::vector<int> first_of_hybrid(m_hybrid_tags.size(), order);
        std::vector<int> first_copy(order);
        for (int v = 0; v < order; ++v)
            if (const int hybrid = m_hybrid_of[v]; hybrid == text_set::absent)
                first_copy[v] = v;
            else
                first_copy[v] = first_of_hybrid[hybrid] = std::min(first_of_hybrid[hybrid], v);
        return first_copy;
    }

    /// A taxon is in a tree at most once. If numbers on inner vertices would put one there twice,
    /// they are support values.
    void translate_inner_numbers()
    {
        text_set unused;
        for (const auto& [vertex, name] : m_inner_numbers)
            if (!unused.insert(name))
                return;
        for (std::size_t v = 0; v < m_out.tree.order(); ++v)
            if (unused.contains(m_out.tree.labels[v]))
                return;
        for (const auto& [vertex, name] : m_inner_numbers)
            m_out.set_label(vertex, name);
    }

    std::string_view translate(std::string_view word, bool is_leaf)
    {
        if (!is_leaf && is_digits(word) && !m_record.taxa->is_translation())
            return word; // It was quoted, so it is a name and no place in the list.
        if (const std::optional<std::string_view> name = m_record.taxa->find(word))
            return *name;
        if (is_leaf && m_record.taxa->is_translation() && is_digits(word)
            && !std::exchange(m_lacks_taxon, true))
            m_out.from.warn(line(), "the leaf " + quote(word) + " is not in the translation table");
        return word;
    }

    /// A placement's {edge number} or PAML's #mark may follow the length, and SIMMAP writes a
    /// {history} in its place.
    std::optional<double> read_length()
    {
        if (peek() == '{')
        {
            const std::size_t end = m_rest.find('}');
            if (end == nowhere)
                fail("the { here has no closing }");
            take(end + 1);
        }
        std::string_view word = read_word();
        if (is_digits(word) && starts_with(m_rest, ","))
            refuse_decimal_comma(word);
        if (const std::optional<double> length = to_number(word))
            return length;
        word = trim(word.substr(0, word.find_first_of("{#$")));
        const std::optional<double> length = to_number(word);
        if (!length && !word.empty() && !means_no_value(word)
            && !is_one_of(lower_case(word), {"-nan", "inf", "-inf", "infinity"}))
            fail("the branch length " + quote(word)
                 + " is not a number; put a name with : in quotes");
        return length;
    }

    /// In "a:0,5,b" the 5 is far more likely to be decimals than a leaf without a length.
    void refuse_decimal_comma(std::string_view whole) const
    {
        const std::size_t end = m_rest.find_first_not_of("0123456789", 1);
        if (end > 1 && end != nowhere && contains(",);", m_rest[end]) && !m_record.taxa)
            fail(quote(std::string(whole) + std::string(m_rest.substr(0, end)))
                 + " looks like a length with a decimal comma; write a point, or quote the leaf's "
                   "name");
    }

    /// Some programs break their lines at a fixed width, even within a word.
    std::string_view read_word()
    {
        peek();
        const std::string_view word = trim(take(newick_word_size(m_rest)));
        if (!contains(word, '\n'))
            return word;
        m_joined = without_letters(word, "\n");
        if (!to_number(m_joined) && !std::exchange(m_has_joined, true))
            m_out.from.warn(line(), "a line ends within " + quote(m_joined)
                                        + ", which is read as one name");
        return m_joined;
    }

    const record& m_record;
    std::string_view m_rest;
    tree_builder& m_out;
    text_set m_hybrid_tags;
    std::vector<int> m_hybrid_of; // The number of each vertex's tag, if it has one.
    std::vector<std::pair<int, std::string_view>> m_inner_numbers; // With the taxa they may mean.
    std::string m_word;
    std::string m_joined;
    bool m_has_joined = false;
    bool m_lacks_taxon = false;
    bool m_has_sign = false;
};

/// Whether a line without a semicolon is the beginning of a tree and no title.
bool is_cut_off(std::string_view line)
{
    return std::count(line.begin(), line.end(), '(') != std::count(line.begin(), line.end(), ')');
}

/// Takes the "first =" or "tree first =" that may stand before a tree on its line.
void take_tree_name(std::string_view line, text_stream& text, record& found)
{
    const std::size_t end = line.find_first_of("(),:'[");
    if (end == nowhere || !contains("([", line[end]) || !contains(line, '('))
        return;
    const std::string_view name = trim(line.substr(0, std::min(end, line.find('='))));
    const bool is_command =
        contains(line, '=') && starts_with(lower_case(name), "tree ") && !is_digits(name.substr(5));
    found.name = trim(name.substr(is_command ? 5 : 0));
    text.take(end);
    skip_filler(text, found);
    if (starts_with(text.window(), "="))
        text.take(1);
    skip_filler(text, found);
}

/// Whether the quoted name that begins the window is a whole tree, and no title.
bool begins_lone_vertex(text_stream& text)
{
    const std::size_t size = enclosed_size(text, 0);
    return size != nowhere
           && (starts_with(text.window().substr(size), ";")
               || starts_with(text.window().substr(size), verbatim_mark));
}

/// Passes over titles and the "end;" that NEXUS leaves behind.
bool find_tree(text_stream& text, record& found)
{
    // Only the first quoted line is tried, since the search for a closing quote may be long.
    bool has_met_quote = false;
    for (char next = skip_filler(text, found); next != '('; next = skip_filler(text, found))
    {
        if (next == 0)
            return false;
        if (is_quote(next) && !std::exchange(has_met_quote, true) && begins_lone_vertex(text))
            break;
        const std::size_t end = text.find_any(";\n");
        const std::string_view line = text.window().substr(0, end);
        const bool ends_tree = end != nowhere && text.window()[end] == ';';
        if (next == '#')
            text.take_line();
        else if (!ends_tree && !is_cut_off(line))
        {
            if (contains(line, '('))
                text.from().warn(text.line(),
                                 "skipped " + quote(line) + " as a title; a tree ends with ;");
            text.take(line.size());
        }
        else if (is_one_of(lower_case(trim(line).substr(0, 12)),
                           {"", "end", "endblock", "begin trees"}))
            text.take(line.size() + 1);
        else
        {
            take_tree_name(line, text, found);
            break;
        }
    }
    return true;
}
} // namespace

splitter split_newick(text_stream& text, const read_options& options)
{
    if (is_nexus(text.peek(sample_size)))
        return split_nexus(text, options);
    const auto split = [&text](record& found) {
        if (!find_tree(text, found))
            return false;
        take_tree(text, found);
        return true;
    };
    return without_networks(split, options, text.from());
}

void parse_newick(const record& found, tree_builder& out)
{
    newick_parser(found, out).parse();
}
} // namespace readers
