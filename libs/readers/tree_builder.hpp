// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Collects what a parser finds, and holds every format to the same limits and checks.

#ifndef COMMON_SUBTREE_READERS_TREE_BUILDER_HPP
#define COMMON_SUBTREE_READERS_TREE_BUILDER_HPP

#include "readers/labelled_tree.hpp"
#include "readers/source.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace readers
{
inline constexpr std::size_t max_file_vertices = 10000000;

struct read_options
{
    std::string format;
    std::string encoding;       // Empty: by the bytes.
    std::optional<bool> header; // Whether an edge list has one. Nothing: by its words.
    std::size_t only_entry = 0; // Keep no other tree. Zero: keep all.
};

class tree_builder
{
public:
    tree_builder(const source& file, const read_options& given) : from(file), options(given) {}

    const source& from;
    const read_options& options;

    /// The tree being built.
    labelled_tree tree;

    /// Refuses a file, before it is parsed, that is known to hold this many vertices.
    void expect_vertices(std::size_t count, std::size_t line) const;

    int add_vertex(std::string id, std::string label, std::size_t line);

    /// The vertex with this id. A new one has the id as its label.
    int vertex_named(std::string_view id, std::size_t line);

    /// Among the vertices from `vertex_named`.
    std::optional<int> find_vertex(std::string_view id) const;

    void add_edge(int source, int target, std::string label, std::size_t line);

    /// Checks that the tree is a forest and makes it the next entry. If it is `directed`, opposite
    /// arcs are merged, and the root is where all arcs lead away from, or else where all lead to.
    void finish_tree(bool directed, std::size_t line);

    /// Drops the tree being built. It still counts as an entry.
    void skip_tree();

    bool wants_next() const
    {
        return options.only_entry == 0 || options.only_entry == m_entries + 1;
    }

    /// Fails if there is no tree, or not the one asked for.
    std::vector<labelled_tree> take_trees();

private:
    void check_forest(bool directed);
    void choose_root();

    std::vector<labelled_tree> m_trees;
    std::unordered_map<std::string, int> m_vertex_of;
    std::vector<std::size_t> m_edge_lines;
    std::size_t m_entries = 0;
    std::size_t m_vertices = 0;
};
} // namespace readers

#endif
