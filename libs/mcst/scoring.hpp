// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Labelled trees as BGL graphs with numbered labels, and what pairs of those numbers weigh.

#ifndef COMMON_SUBTREE_MCST_SCORING_HPP
#define COMMON_SUBTREE_MCST_SCORING_HPP

#include "mcst/match.hpp"
#include "readers/labelled_tree.hpp"
#include "readers/weight_table.hpp"

#include <boost/functional/hash.hpp>
#include <boost/graph/common_subtree/front/label_numbering.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <algorithm>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

namespace mcst
{
/// Vertices are numbered as in the `labelled_tree`. Each bundle is the number of a label.
using tree_graph = boost::compressed_sparse_row_graph<boost::directedS, int, int>;

struct label_score
{
    double equal = 0;
    double unequal = 0;
    int listed = 0; // No label from this number on is in `pairs`.
    std::unordered_map<std::pair<int, int>, double, boost::hash<std::pair<int, int>>> pairs;

    double operator()(int a, int b) const
    {
        if (std::max(a, b) < listed)
            if (const auto found = pairs.find(std::minmax(a, b)); found != pairs.end())
                return found->second;
        return a == b ? equal : unequal;
    }
};

class scoring
{
public:
    scoring(const match_options& given, const std::optional<readers::weight_table>& table);

    tree_graph to_graph(const readers::labelled_tree& tree);

    /// Without a table, the library's plain label map gives the same weights faster.
    bool has_table() const { return m_has_table; }
    const label_score& vertices() const { return m_vertices; }
    const label_score& edges() const { return m_edges; }

    /// Warns of a table whose labels occur nowhere, which is most likely a misspelling.
    void check_table_was_used() const;

    /// Says why nothing matched.
    void explain_no_result() const;

private:
    label_score to_score(const readers::label_weights& weights);
    int number_of(std::string_view label);

    const match_options& m_given;
    bool m_has_table;
    boost::graph::detail::label_numbering<std::string> m_numbering;
    label_score m_vertices;
    label_score m_edges;
    bool m_met_listed_label = false;
};
} // namespace mcst

#endif
