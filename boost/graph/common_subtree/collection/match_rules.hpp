// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What a comparison of collections is asked, apart from the members.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_MATCH_RULES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_MATCH_RULES_HPP

#include <boost/graph/common_subtree/collection/collection_types.hpp>
#include <boost/graph/common_subtree/collection/label_scores.hpp>
#include <boost/graph/common_subtree/core/similarity.hpp>
#include <boost/graph/common_subtree/forest/rooting.hpp>
#include <boost/graph/common_subtree/rings/bbp_options.hpp>

#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
struct match_rules
{
    match_kind kind = match_kind::subtree;
    rooting roots = rooting::none;
    bool keeps_direction = false; // Then `roots` keeps ancestry, and the members need no roots.
    bool keeps_order = false;
    bool has_pieces = false;
    int no_taxon = none; // Of agreement: the label of leaves that agree with none.
    bbp_options options;
    bool sums_are_exact = true; // Also true of floating weights that are whole numbers.

    /// Forests that are weighed together share work, and floating sums then round differently. To
    /// give the same results with and without pruning, a grid is then weighed whole or not at all.
    bool needs_whole_grids() const
    {
        return !sums_are_exact && kind != match_kind::subgraph && !has_pieces;
    }

    bool needs_roots() const { return roots != rooting::none && !keeps_direction; }
};

/// What a match earns and pays.
template <class Total>
struct match_scores
{
    label_scores<Total> vertices;
    label_scores<Total> edges;
    std::vector<Total> skip_costs; // Of embeddings, by vertex label.
    Total piece_cost = 0;

    bool is_plain() const { return vertices.is_plain() && edges.is_plain(); }
};

/// Which pairs are of interest.
struct similarity_rule
{
    similarity_measure measure;
    double least;

    bool has_least() const { return least > any_similarity; }
};

/// Where the rows are the columns, which of their pairs are asked for.
enum class pair_part
{
    all,
    from_diagonal,
    above_diagonal
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
