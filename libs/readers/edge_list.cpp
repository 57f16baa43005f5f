// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/delimited_text.hpp"
#include "readers/parsers.hpp"
#include "readers/strings.hpp"

#include <boost/graph/support/disjoint_parts.hpp>

#include <algorithm>
#include <deque>
#include <utility>

namespace readers
{
namespace
{
/// Titles and a header are looked for among this many rows.
constexpr std::size_t opening_rows = 8;

struct columns
{
    std::size_t source = 0;
    std::size_t target = 1;
    std::size_t label = 2;
    bool lists_vertices = false; // A row for each vertex, with its parent.
};

/// "Source_ID" and "#source" become "source".
std::string heading(std::string_view cell)
{
    std::string word;
    for (const std::string_view part : split(cell, " _-.#:"))
        word += lower_case(part);
    for (const std::string_view suffix : {"id", "node", "name", "vertex"})
        if (word.size() > suffix.size() + 1 && word.substr(word.size() - suffix.size()) == suffix)
            word.resize(word.size() - suffix.size());
    return word;
}

std::optional<std::size_t> find_column(const table_row& row,
                                       std::initializer_list<std::string_view> words)
{
    for (std::size_t column = 0; column < row.cells.size(); ++column)
        if (is_one_of(heading(row[column]), words))
            return column;
    return std::nullopt;
}

/// The columns that a row names, if it names both ends of an edge.
std::optional<columns> named_columns(const table_row& row)
{
    const auto source = find_column(
        row, {"source", "src", "from", "parent", "ancestor", "node1", "nodea", "vertex1"});
    auto target = find_column(row, {"target", "dst", "dest", "destination", "to", "child",
                                    "descendant", "node2", "nodeb", "vertex2"});
    const bool lists_vertices = !target && source && heading(row[*source]) == "parent";
    if (lists_vertices)
        target = find_column(row, {"id", "node", "name", "vertex"});
    if (!source || !target)
        return std::nullopt;
    const std::size_t third = std::max(*source, *target) == 1 ? 2 : nowhere;
    return columns{*source, *target, find_column(row, {"label", "edgelabel"}).value_or(third),
                   lists_vertices};
}

class edge_list_parser
{
public:
    edge_list_parser(std::string_view text, tree_builder& out) : m_table(text, out.from), m_out(out)
    {
    }

    void parse()
    {
        table_row row;
        while (m_opening.size() < opening_rows && next(row))
            m_opening.push_back(row);
        drop_heading();
        for (table_row early : m_opening)
            add(early);
        while (next(row))
            add(row);
        if (m_columns.lists_vertices)
            add_roots();
        if (m_out.tree.order() == 0)
            m_out.from.fail(0, "the file holds no edge; each row needs two vertex names");
        for (const table_row& lone : m_unpaired)
            if (const std::string_view name =
                    lone[lone[m_columns.source].empty() ? m_columns.target : m_columns.source];
                !m_columns.lists_vertices && !m_out.find_vertex(name))
                m_out.from.fail(lone.line,
                                "an edge needs two names, but the row has only " + quote(name));
        doubt_separate_parts();
        m_out.finish_tree(true, 0);
    }

private:
    bool next(table_row& row)
    {
        while (m_table.next(row))
            if (row.filled() > 0)
                return true;
        return false;
    }

    void drop_heading()
    {
        const auto is_wide = [](const table_row& row) { return row.filled() > 1; };
        const auto first = std::find_if(m_opening.begin(), m_opening.end(), is_wide);
        m_opening.erase(m_opening.begin(), first);
        if (m_out.options.header == false)
            return;
        for (auto row = m_opening.begin(); row != m_opening.end(); ++row)
        {
            if (const std::optional<columns> named = named_columns(*row))
            {
                m_columns = *named;
                m_opening.erase(m_opening.begin(), row + 1);
                m_found_header = true;
                return;
            }
            if (row->filled() == m_opening.back().filled() || !is_apart(*row))
                break;
        }
        while (m_opening.size() > 2
               && m_opening[0].filled() > std::max(m_opening[1].filled(), m_opening[2].filled()) + 1
               && is_apart(m_opening[0]))
            m_opening.pop_front(); // A title, split into words.
        m_found_header = !m_opening.empty() && (m_out.options.header == true || heads_numbers());
        if (m_found_header)
            m_opening.pop_front();
    }

    /// Whether no other opening row has one of this row's first two names.
    bool is_apart(const table_row& row) const
    {
        return std::none_of(m_opening.begin(), m_opening.end(), [&](const table_row& other) {
            return &other != &row
                   && (is_one_of(row[0], {other[0], other[1]})
                       || is_one_of(row[1], {other[0], other[1]}));
        });
    }

    bool heads_numbers() const
    {
        const auto numeric = [](const table_row& row) {
            return to_number(row[0]) && to_number(row[1]);
        };
        return m_opening.size() > 1 && !to_number(m_opening[0][0]) && !to_number(m_opening[0][1])
               && std::all_of(m_opening.begin() + 1, m_opening.end(), numeric);
    }

    /// Tables of parents and children list a root with an empty parent, or a word for none.
    void add(table_row& row)
    {
        if (!m_found_header && row.filled() > 2
            && is_one_of(row[1], {"-", "--", "->", "-->", "=>", "<->", "\u2192"}))
            row.cells.erase(row.cells.begin() + 1);
        if (!m_found_header && row.filled() > 3 && !std::exchange(m_has_extra_cells, true))
            m_out.from.warn(row.line, "a row is one edge, two names and a label; here and below, "
                                      "the cells after those are passed over");
        const std::string_view source = row[m_columns.source];
        if (source.empty() || row[m_columns.target].empty()
            || (m_columns.lists_vertices && (means_no_value(source) || source == "-1")))
            m_unpaired.push_back(row);
        else
            add_edge(row);
    }

    void add_edge(const table_row& row)
    {
        const auto vertex = [&](std::string_view name) {
            if (!m_columns.lists_vertices && means_no_value(name) && !m_out.find_vertex(name))
                m_out.from.warn(row.line,
                                quote(name)
                                    + " is read as a vertex; empty the cell if it stands for none");
            return m_out.vertex_named(name, row.line);
        };
        const int first = vertex(row[m_columns.source]);
        m_out.add_edge(first, vertex(row[m_columns.target]), row[m_columns.label], row.line);
    }

    /// A word for none is a parent after all if it has a row of its own.
    void add_roots()
    {
        std::vector<int> listed;
        for (const table_row& row : m_unpaired)
        {
            if (row[m_columns.target].empty())
                m_out.from.fail(row.line, "the row has no id");
            listed.push_back(m_out.vertex_named(row[m_columns.target], row.line));
        }
        for (const table_row& row : m_unpaired)
            if (m_out.find_vertex(row[m_columns.source]))
                add_edge(row);

        std::vector<bool> has_row(m_out.tree.order());
        for (const int v : listed)
            has_row[v] = true;
        for (const labelled_tree::edge& e : m_out.tree.edges)
            has_row[e.target] = true;
        if (const auto lacking = std::find(has_row.begin(), has_row.end(), false);
            lacking != has_row.end())
            m_out.from.warn(0, "the parent " + quote(m_out.tree.ids[lacking - has_row.begin()])
                                   + " has no row, and is read as one more vertex; spell it as its "
                                     "id, or empty the cell for a root");
    }

    /// An edge list that falls apart more often has a header or a misspelt name than a forest.
    void doubt_separate_parts() const
    {
        const labelled_tree& tree = m_out.tree;
        boost::graph::detail::disjoint_parts parts(static_cast<int>(tree.order()));
        for (const labelled_tree::edge& e : tree.edges)
            parts.join(e.source, e.target);
        const auto joins_first = [&](const labelled_tree::edge& e) {
            return parts.leader(e.source) == parts.leader(0);
        };
        const auto apart = std::find_if_not(tree.edges.begin(), tree.edges.end(), joins_first);
        if (apart == tree.edges.end())
            return;
        if (!m_found_header && !m_out.options.header
            && std::none_of(tree.edges.begin() + 1, tree.edges.end(), joins_first))
            m_out.from.warn(m_opening[0].line, "this row is read as an edge that meets no other; "
                                               "if it is a header, give --header");
        else
            m_out.from.warn(
                0, "no path joins " + quote(tree.ids[0]) + " and " + quote(tree.ids[apart->source])
                       + ", so this is a forest; a name must be spelt the same in every row");
    }

    delimited_text m_table;
    tree_builder& m_out;
    std::deque<table_row> m_opening;
    columns m_columns;
    bool m_found_header = false;
    bool m_has_extra_cells = false;
    std::vector<table_row> m_unpaired;
};
} // namespace

void parse_edge_list(std::string_view text, tree_builder& out)
{
    edge_list_parser(text, out).parse();
}
} // namespace readers
