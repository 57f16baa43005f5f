// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the front asks of the engine for collections. The engine knows no type of the user's.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_ENGINE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_ENGINE_HPP

#include <boost/graph/common_subtree/collection/match_rules.hpp>
#include <boost/graph/common_subtree/core/needs.hpp>
#include <boost/graph/common_subtree/core/work_control.hpp>
#include <boost/graph/support/function_ref.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The engines that a call can need. A header-only call compiles no others.
struct engine_for
{
    static constexpr needs forests = 1; // Subtrees and embeddings.
    static constexpr needs agreement = 2;
    static constexpr needs rings = 4;
    static constexpr needs pieces = 8;
};

/// Holds the weight of a match. That may exceed 64 bits, which no single weight does.
template <class Score>
using match_weight =
    std::conditional_t<std::is_same_v<Score, widest_integer>, Score, total_of<Score>>;

template <class Score>
struct collection_input
{
    const flat_collection& all;
    const match_rules& rules;
    const match_scores<total_of<Score>>& scores;
    work_control& control;
    /// The value of a score in the user's type of weights. Throws if that overflows.
    match_weight<Score> (*to_weight)(Score);
};

template <class Score>
struct pair_outcome
{
    Score score = score_range<Score>::forbidden;
    bool proven = true; // If not, a heavier match may exist.
};

/// The outcomes of a row with the columns from `first` up to `end`. Columns count from 0 here.
template <class Score>
struct weighed_row
{
    int row;
    int first;
    int end;
    const pair_outcome<Score>* by_class;
    const int* class_of; // By column.

    const pair_outcome<Score>& operator[](int column) const { return by_class[class_of[column]]; }
};

template <class Score>
using row_report = function_ref<void(const weighed_row<Score>&)>;

/// g++ and Clang spell an alias with a condition differently in a function's symbol, so the
/// signatures below name this class instead.
template <class Score>
struct similar_pair_of
{
    using type = common_subtree_pair<match_weight<Score>>;
};

template <class Score>
using similar_pair = typename similar_pair_of<Score>::type;

template <class Score>
using hit_list = std::vector<similar_pair<Score>>;

// Each throws `score_overflow` if a weight needs a wider score. The first two report in order and
// on this thread. They begin at `next_row` and count it up, so that a wider score can go on there.

template <class Score, needs Engines>
void weigh_all_pairs(const collection_input<Score>& input, pair_part part, int& next_row,
                     row_report<Score> report);

/// Reports the pairs that have a match and reach the least similarity. A pair that is not proven is
/// reported unless the bound rules it out.
template <class Score, needs Engines>
void find_similar_pairs(const collection_input<Score>& input, pair_part part,
                        const similarity_rule& rule, int& next_row,
                        function_ref<void(const similar_pair<Score>&)> report);

/// The best `most` of those pairs for the only row.
template <class Score, needs Engines>
hit_list<Score> find_best_hits(const collection_input<Score>& input, const similarity_rule& rule,
                               std::size_t most);
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/collection/compare_members.ipp>
#endif

#endif
