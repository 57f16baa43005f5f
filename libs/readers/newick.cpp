// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/parsers.hpp"
#include "readers/strings.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace readers
{
namespace
{
constexpr std::string_view punctuation = "(),:;[]\n";

bool is_integer(std::string_view text)
{
    return !text.empty() && text.find_first_not_of("0123456789") == nowhere;
}

/// Such as 0.98, or 95/100 from two methods.
bool is_support_value(std::string_view name)
{
    const auto parts = split(name, "/");
    return std::all_of(parts.begin(), parts.end(),
                       [](auto part) { return to_number(part).has_value(); });
}

/// A vertex's id is its name if that is unique, and else gains "#" and its place in the tree.
void assign_ids(labelled_tree& tree)
{
    std::unordered_map<std::string_view, int> uses;
    for (const labelled_tree::vertex& v : tree.vertices)
        ++uses[v.label];
    std::size_t place = 0;
    for (labelled_tree::vertex& v : tree.vertices)
    {
        ++place;
        v.id = v.label;
        if (v.label.empty() || uses[v.label] > 1)
            while (uses.count(v.id) != 0)
                v.id += "#" + std::to_string(place);
    }
}

class newick_parser
{
public:
    newick_parser(std::string_view text, tree_builder& out) : m_rest(text), m_out(out) {}

    void parse()
    {
        if (starts_with(lower_case(trim(m_rest).substr(0, 6)), "#nexus"))
            fail("this is a NEXUS file; export its trees as Newick");
        m_out.expect_vertices(least_vertices(), 0);
        while (find_tree())
            read_tree();
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { m_out.from.fail(m_line, cause); }

    std::string_view take(std::size_t count)
    {
        const std::string_view taken = m_rest.substr(0, count);
        m_line += line_at(taken, nowhere) - 1;
        m_rest.remove_prefix(taken.size());
        return taken;
    }

    /// The next character that is no blank and in no comment, or zero at the end.
    char peek()
    {
        for (;;)
        {
            take(m_rest.find_first_not_of(blanks));
            if (!starts_with(m_rest, "["))
                return m_rest.empty() ? '\0' : m_rest[0];
            std::size_t end = 0;
            for (std::size_t depth = 1; depth > 0; m_rest[end] == '[' ? ++depth : --depth)
                if ((end = m_rest.find_first_of("[]", end + 1)) == nowhere)
                    fail("the comment that begins here has no closing ]");
            take(end + 1);
        }
    }

    bool accept(char c) { return peek() == c && !take(1).empty(); }

    /// Counts the brackets and commas before any quote or comment, where each is surely a vertex.
    std::size_t least_vertices() const
    {
        const std::string_view plain =
            m_rest.substr(0, std::min(m_rest.find('['), m_rest.find('\'')));
        return static_cast<std::size_t>(
            std::count_if(plain.begin(), plain.end(), [](char c) { return c == '(' || c == ','; }));
    }

    /// Passes over titles and the "end;" that NEXUS leaves behind, and reads a name before a tree.
    bool find_tree()
    {
        while (peek() != '(')
        {
            if (m_rest.empty())
                return false;
            const std::string_view text = m_rest.substr(0, m_rest.find_first_of(";\n"));
            const bool ends_tree = m_rest.substr(text.size(), 1) == ";";
            if (m_rest[0] == '#')
                take(m_rest.find('\n'));
            else if (!ends_tree && !is_cut_off(text))
            {
                if (contains(text, '('))
                    m_out.from.warn(m_line,
                                    "skipped " + quote(text) + " as a title; a tree ends with ;");
                take(text.size());
            }
            else if (is_one_of(lower_case(trim(text)), {"", "end", "endblock"}))
                take(text.size() + 1);
            else
            {
                const std::size_t name = text.find_first_of("(),:'[");
                if (name != nowhere && contains("([", text[name]) && contains(text, '('))
                    m_out.tree.name = trim(take(name).substr(0, text.find('=')));
                break;
            }
        }
        return true;
    }

    /// Whether a line without a semicolon is the beginning of a tree and no title.
    static bool is_cut_off(std::string_view line)
    {
        return std::count(line.begin(), line.end(), '(')
               != std::count(line.begin(), line.end(), ')');
    }

    void read_tree()
    {
        std::vector<int> open;
        do
        {
            while (accept('('))
                open.push_back(add_vertex(open));
            read_suffix(add_vertex(open), true);
            for (; !open.empty() && accept(')'); open.pop_back())
                read_suffix(open.back(), false);
        } while (!open.empty() && accept(','));

        if (!open.empty() && (peek() == ';' || m_rest.empty()))
            fail("the tree ends with " + std::to_string(open.size()) + " ( left open");
        if (!accept(';') && !m_rest.empty())
            fail(std::string(open.empty() ? "expected ; to end the tree" : "expected , or )")
                 + ", but found " + quote(m_rest.substr(0, m_rest.find('\n'))));
        assign_ids(m_out.tree);
        m_out.finish_tree(true, m_line);
    }

    int add_vertex(const std::vector<int>& open)
    {
        const int v = m_out.add_vertex({}, {}, m_line);
        if (!open.empty())
            m_out.add_edge(open.back(), v, {}, m_line);
        return v;
    }

    /// A name and a branch length, both optional.
    void read_suffix(int vertex, bool is_leaf)
    {
        const char first = peek();
        const bool quoted = first == '\'' || first == '"';
        std::string name = quoted ? read_quoted() : std::string(read_word());
        if (!quoted && !is_leaf && is_support_value(name))
            name.clear();
        if (!quoted)
            std::replace(name.begin(), name.end(), '_', ' ');
        m_out.tree.vertices[vertex].label = std::move(name);

        while (accept(':'))
        {
            const std::string_view length = read_word();
            if (!length.empty() && !to_number(length)
                && !is_one_of(lower_case(length), {"nan", "-nan", "inf"}))
                fail("the branch length " + quote(length)
                     + " is not a number; put a name with : in quotes");
            if (is_integer(length) && starts_with(m_rest, ","))
                refuse_decimal_comma(length);
        }
    }

    /// In "a:0,5,b" the 5 is far more likely to be decimals than a leaf without a length.
    void refuse_decimal_comma(std::string_view whole) const
    {
        const std::size_t end = m_rest.find_first_not_of("0123456789", 1);
        if (end > 1 && end != nowhere && contains(",);", m_rest[end]))
            fail(quote(std::string(whole) + std::string(m_rest.substr(0, end)))
                 + " looks like a length with a decimal comma; write a point, or quote the leaf's "
                   "name");
    }

    std::string_view read_word()
    {
        peek();
        return trim(take(m_rest.find_first_of(punctuation)));
    }

    /// A quote inside the name is doubled or, though that is not standard, follows a backslash.
    std::string read_quoted()
    {
        const char mark = m_rest[0];
        std::string name;
        for (std::size_t at = 1; at < m_rest.size(); ++at)
        {
            const bool before_mark = at + 1 < m_rest.size() && m_rest[at + 1] == mark;
            const bool ends_next = at + 2 >= m_rest.size() || contains(":,);", m_rest[at + 2]);
            if (before_mark && (m_rest[at] == mark || (m_rest[at] == '\\' && !ends_next)))
                ++at;
            else if (m_rest[at] == mark)
            {
                take(at + 1);
                return name;
            }
            name += m_rest[at];
        }
        fail("the quoted name that begins here has no closing quote");
    }

    std::string_view m_rest;
    tree_builder& m_out;
    std::size_t m_line = 1;
};
} // namespace

void parse_newick(std::string_view text, tree_builder& out)
{
    newick_parser(text, out).parse();
}
} // namespace readers
