// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "readers/formats/edge_columns.hpp"
#include "readers/formats/parsers.hpp"
#include "readers/text/strings.hpp"
#include "readers/tree/attributes.hpp"
#include "readers/tree/components.hpp"

#include <algorithm>
#include <utility>

namespace readers
{
namespace
{
bool is_dictionary(std::string_view cell)
{
    return cell == "{}"
           || ((starts_with(cell, "{'") || starts_with(cell, "{\"")) && ends_with(cell, "}"));
}

/// Removes the Python string or number that begins `text`, and returns it without quotes.
std::string_view take_python_value(std::string_view& text)
{
    text = trim(text);
    const bool quoted = starts_with(text, "'") || starts_with(text, "\"");
    const std::size_t end =
        std::min(quoted ? text.find(text[0], 1) : text.find_first_of(",:}"), text.size());
    const std::string_view value = quoted ? text.substr(1, end - 1) : text.substr(0, end);
    text.remove_prefix(std::min(end + (quoted ? 2 : 1), text.size()));
    return value;
}

/// networkx writes an edge's attributes as {'weight': 1, 'label': 'x'}.
edge_attributes read_dictionary(std::string_view text)
{
    edge_attributes attributes;
    for (text.remove_prefix(1); !text.empty();)
    {
        const std::string_view key = take_python_value(text);
        attributes.offer(key, take_python_value(text));
    }
    return attributes;
}

class edge_list_parser
{
public:
    edge_list_parser(std::string_view text, tree_builder& out)
        : m_table(text, out.from, python_values::kept_whole), m_out(out),
          m_labels(out, {}, "column")
    {
    }

    void parse()
    {
        table_row row;
        while (m_opening.size() < opening_rows && m_table.next_filled(row))
            m_opening.push_back(row);
        m_columns = take_heading(m_opening, m_out.options.header, m_out.from);
        refuse_lone_header();
        choose_label_column();
        for (table_row early : m_opening)
            add(early);
        while (m_table.next_filled(row))
            add(row);
        if (m_columns.lists_vertices)
            add_roots();
        if (m_out.tree.order() == 0)
            m_out.from.fail(0, m_columns.header && m_opening.empty()
                                   ? "the table is empty: it has a header, but holds no edge"
                                   : "the file holds no edge; each row needs two vertex names");
        for (const table_row& lone : m_unpaired)
            if (const std::string_view name =
                    lone[lone[m_columns.source].empty() ? m_columns.target : m_columns.source];
                !m_columns.lists_vertices && !m_out.find_vertex(name))
                m_out.from.fail(lone.line,
                                "an edge needs two names, but the row has only " + quote(name));
        for (const table_row& lone : m_unpaired)
            if (const std::optional<int> v = m_out.find_vertex(lone[m_columns.target]))
                label(*v, lone);
        m_labels.finish();
        doubt_separate_parts();
        m_out.finish_tree(m_columns.names_parent ? direction::to_children : direction::presumed, 0);
    }

private:
    void refuse_lone_header() const
    {
        if (m_columns.header || m_out.options.header || m_opening.size() != 1)
            return;
        const auto is_heading = [](const std::string& cell) {
            return names_length(cell)
                   || is_one_of(lower_case(cell), {"id", "name", "title", "label", "smi",
                                                   "structure", "compound", "molecule", "mw"});
        };
        const table_row& row = m_opening[0];
        if (std::count_if(row.cells.begin(), row.cells.end(), is_heading) > 1)
            m_out.from.fail_as_treeless(
                row.line, "the table is empty: it has only a header; if that row is an edge, "
                          "give --no-header");
    }

    /// Chooses the column that labels each row's target, or tells that there is one to choose.
    void choose_label_column()
    {
        if (!m_columns.header)
            return;
        const std::vector<std::string> wanted = wanted_keys(m_out.options);
        const table_row& header = *m_columns.header;
        for (std::size_t column = 0; column < header.cells.size(); ++column)
        {
            const bool is_end = column == m_columns.source || column == m_columns.target;
            if (rank_among(wanted, header[column]) != nowhere)
            {
                if (m_label_columns.size() < wanted.size())
                    m_label_columns.push_back(column);
                m_columns.label = m_columns.label == column ? nowhere : m_columns.label;
            }
            else if (!is_end && !header[column].empty()
                     && (!wanted.empty() || m_columns.lists_vertices))
                for (const table_row& row : m_opening)
                    m_labels.offer(0, header[column], row[column]);
        }
    }

    void label(int vertex, const table_row& row)
    {
        for (const std::size_t column : m_label_columns)
            m_labels.offer(vertex, (*m_columns.header)[column], row[column]);
    }

    /// Tables of parents and children list a root with an empty parent, a word for none, or itself.
    void add(table_row& row)
    {
        if (!m_columns.header && row.filled() > 2)
            tidy_headless(row);
        check_vertex_count(m_unpaired.size(), row.line, m_out.from);
        const std::string_view source = row[m_columns.source];
        if (m_columns.names_parent && !source.empty() && source == row[m_columns.target])
        {
            m_out.vertex_named(source, row.line);
            row.cells[m_columns.source].clear();
            m_unpaired.push_back(row);
        }
        else if (source.empty() || row[m_columns.target].empty()
                 || (m_columns.lists_vertices && (means_no_value(source) || source == "-1")))
            m_unpaired.push_back(row);
        else
            add_edge(row);
    }

    void tidy_headless(table_row& row)
    {
        if (is_one_of(row[1], {"-", "--", "->", "-->", "=>", "<->", "\u2192"}))
            row.cells.erase(row.cells.begin() + 1);
        if (row.filled() > 3 && is_dictionary(row[row.filled() - 1]))
            m_out.from.fail(row.line, "more than two names come before the edge's attributes; "
                                      "write names that hold blanks with another delimiter");
        if (row.filled() > 3 && !std::exchange(m_has_extra_cells, true))
            m_out.from.warn(row.line, "a row is one edge, two names and a label; here and below, "
                                      "the cells after those are passed over");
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
        const int source = vertex(row[m_columns.source]);
        const int target = vertex(row[m_columns.target]);
        if (source == target)
            m_out.from.fail(row.line, "not a tree: the edge from " + quote(row[m_columns.source])
                                          + " to itself makes a loop; a root may be its own parent "
                                            "under a header such as \"id,parent\"");
        label(target, row);
        if (is_dictionary(row[m_columns.label]))
            return read_dictionary(row[m_columns.label]).add_edge(source, target, row.line, m_out);
        m_out.add_edge(source, target, row[m_columns.label], row.line);
        const std::string_view cell = row[m_columns.length];
        if (cell.empty())
            return;
        if (const std::optional<double> length = to_number_with_any_mark(cell))
            m_out.set_length(m_out.tree.edges.size() - 1, *length);
        else if (m_columns.header) // Without one, the third column may as well hold labels.
            m_out.read_length(cell, row.line);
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
        if (tree.edges.size() + 1 == tree.order())
            return; // One tree, or else a cycle, which is the greater fault.
        const std::vector<int> component = find_components(tree.order(), tree.edges);
        const auto joins_first = [&](const labelled_tree::edge& e) {
            return component[e.source] == component[0];
        };
        const auto apart = std::find_if_not(tree.edges.begin(), tree.edges.end(), joins_first);
        if (apart == tree.edges.end())
            return;
        if (m_columns.may_count_rows)
            m_out.from.warn(m_opening[0].line, "the edges form a forest; if the first column only "
                                               "numbers the rows, add the header \",from,to\"");
        else if (!m_columns.header && !m_out.options.header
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
    vertex_labels m_labels;
    table_rows m_opening;
    edge_columns m_columns;
    std::vector<std::size_t> m_label_columns;
    bool m_has_extra_cells = false;
    table_rows m_unpaired;
};
} // namespace

void parse_edge_list(std::string_view text, tree_builder& out)
{
    edge_list_parser(text, out).parse();
}
} // namespace readers
