// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Finds one pattern in the entries of a collection.

#ifndef COMMON_SUBTREE_MCST_PATTERNS_PATTERN_FINDER_HPP
#define COMMON_SUBTREE_MCST_PATTERNS_PATTERN_FINDER_HPP

#include "mcst/input/documents.hpp"
#include "mcst/kinds/tree_graph.hpp"
#include "mcst/patterns/substructures.hpp"
#include "store/index_file.hpp"

#include <optional>
#include <string>
#include <vector>

namespace mcst
{
class pattern_finder
{
public:
    /// `pattern` is a molecule's atoms, or a tree whose root is its first vertex. Its vertices with
    /// the label `wildcard` match all others. `match` must outlive this.
    pattern_finder(readers::labelled_tree pattern, document_type type, const match_options& match,
                   const std::optional<readers::weight_table>& weights,
                   const std::string& wildcard);
    pattern_finder(const pattern_finder&) = delete;
    pattern_finder& operator=(const pattern_finder&) = delete;

    const readers::labelled_tree& pattern() const { return m_pattern; }

    /// The places in each entry, the heaviest first. Throws for one that cannot hold the pattern.
    std::vector<std::vector<pattern_place>> find(const std::vector<store::entry>& entries);

    /// A label of the pattern that must be matched, and that no entry so far has.
    std::optional<std::string> missing_label() const;

    void check_table_was_used() const { m_scores->check_table_was_used(); }

private:
    /// An entry with numbered labels. `turned` is its copy with edges that lead downward.
    struct target
    {
        readers::labelled_tree turned;
        std::optional<tree_graph> graph;
    };

    void prepare(const store::entry& entry, target& made);
    std::vector<pattern_place> find_in_tree(const tree_graph& tree, bool is_alone) const;

    readers::labelled_tree m_pattern;
    document_type m_type;
    const match_options& m_match;
    scoring m_pattern_scores;        // Knows only the labels of the pattern and the table.
    std::optional<scoring> m_scores; // Begins again from that when it has grown large.
    tree_graph m_graph;
    int m_wildcard = -1;
    std::vector<bool> m_is_met; // By the number of a label of the pattern.
    bool m_has_doubted_roots = false;
};
} // namespace mcst

#endif
