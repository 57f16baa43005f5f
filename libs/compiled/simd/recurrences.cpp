// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The recurrences on trees, for one instruction set. They share their kernels.

#include "../score_types.hpp"

#include <boost/graph/common_subtree/trees/recurrence/embedding_rows.hpp>
#include <boost/graph/common_subtree/trees/recurrence/subtree_rows.hpp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
constexpr needs all_needs = for_recurrence(need::all);

#define INSTANTIATE(Score)                                                                         \
    template evaluator_pointer<Score> make_subtree_rows<this_instruction_set, Score, all_needs>(   \
        const forest_layout&, const tree_weights<Score>&, work_control&);                          \
    template evaluator_pointer<Score> make_embedding_rows<this_instruction_set, Score, all_needs>( \
        const forest_layout&, const tree_weights<Score>&, work_control&);
COMMON_SUBTREE_SCORES_OF_THIS_SET(INSTANTIATE)
#undef INSTANTIATE
} // namespace boost::graph::detail::BOOST_GRAPH_ABI
