// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Collects what a parser finds, and holds every format to the same limits and checks.

#ifndef COMMON_SUBTREE_READERS_TREE_TREE_BUILDER_HPP
#define COMMON_SUBTREE_READERS_TREE_TREE_BUILDER_HPP

#include "readers/text/limits.hpp"
#include "readers/text/source.hpp"
#include "readers/tree/labelled_tree.hpp"
#include "readers/tree/read_options.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace readers
{
/// Applies the options that change a tree once it is read: to its labels, and `contract`.
labelled_tree adjust(labelled_tree tree, const read_options& options, const source& from);

/// What a file says about the direction of its edges.
enum class direction
{
    none,
    presumed,   // Of a table that does not say whether the order of its columns means anything.
    as_written, // They may lead to the children or to the parents.
    to_children
};

inline direction direction_if(bool is_directed)
{
    return is_directed ? direction::as_written : direction::none;
}

class tree_builder
{
public:
    tree_builder(const source& file, const read_options& given) : from(file), options(given) {}

    const source& from;
    const read_options& options;

    /// The tree being built.
    labelled_tree tree;

    int add_vertex(std::string_view id, std::string_view label, std::size_t line);

    /// Adds a vertex without an id. `finish_nested_tree` makes the ids from the labels.
    int add_child(std::optional<int> parent, std::size_t line);

    /// The vertex with this id. A new one has the id as its label.
    int vertex_named(std::string_view id, std::size_t line);

    /// As `vertex_named`, but fails for an id that is empty or taken.
    int add_node(std::string_view id, std::size_t line);

    /// Among the vertices from `vertex_named`.
    std::optional<int> find_vertex(std::string_view id) const;

    /// As `find_vertex`, but fails for an unknown id. `end` is "source" or "target".
    int end_of_edge(std::string_view end, std::string_view id, std::size_t line) const;

    void set_label(int vertex, std::string_view label);

    void add_edge(int source, int target, std::string_view label, std::size_t line);

    void set_length(std::size_t edge, double length);

    /// Of the last edge. Warns once of text that is neither a number nor a word for none.
    void read_length(std::string_view text, std::size_t line);

    /// Checks that the tree is a forest and makes it the next entry. If it is directed, opposite
    /// arcs are merged, and the root is where all arcs lead away from, or else where all lead to.
    void finish_tree(direction arcs, std::size_t line);

    /// For a tree from `add_child`. A vertex's id is its label if that is unique, and else gains
    /// "#" and the vertex's place.
    void finish_nested_tree();

    /// As `finish_nested_tree`, but each vertex is merged into the one that `first_copy` gives for
    /// it, which is itself or an earlier one.
    void finish_nested_network(const std::vector<int>& first_copy, std::size_t line);

    std::vector<labelled_tree> take_trees() { return std::move(m_trees); }

private:
    void count_label(std::string_view label);
    void check_forest(direction arcs);
    bool merge_opposite_arcs(direction arcs);
    std::string name_edge(std::size_t edge) const;
    [[noreturn]] void refuse_edge(std::size_t edge, const std::string& defect) const;
    void report_two_parents(direction arcs) const;
    void choose_root();
    void make_ids();
    void keep_tree();

    std::vector<labelled_tree> m_trees;
    text_index m_vertex_of;
    std::vector<std::uint32_t> m_edge_lines;
    std::size_t m_vertices = 0;
    std::size_t m_label_bytes = 0;
    bool m_has_bad_length = false;
};
} // namespace readers

#endif
