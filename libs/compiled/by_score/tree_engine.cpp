// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The engine for trees, apart from its recurrences.

#include "../score_types.hpp"

#include <boost/graph/common_subtree/trees/answers/find_choices.ipp>
#include <boost/graph/common_subtree/trees/answers/find_embedding.ipp>
#include <boost/graph/common_subtree/trees/answers/find_occurrences.ipp>
#include <boost/graph/common_subtree/trees/answers/find_subtree.ipp>
#include <boost/graph/common_subtree/trees/answers/forest_batch.ipp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
#define INSTANTIATE(Score)                                                                         \
    template std::optional<Score> find_subtree(const engine_input<Score>&,                         \
                                               plain_vector<mapped_pair>*);                        \
    template Score find_largest_size(const std::array<unchecked_graph, 2>&,                        \
                                     const tree_weights<Score>&, work_control&);                   \
    template std::optional<Score> find_embedding(const engine_input<Score>&,                       \
                                                 std::vector<embedded_pair>*);                     \
    template solved_choices<Score> find_choices(const engine_input<Score>&, tolerance_rule<Score>, \
                                                std::size_t);                                      \
    template occurrence_list<Score> find_occurrences(const engine_input<Score>&);                  \
    template class forest_batch<Score>;
COMMON_SUBTREE_SCORES(INSTANTIATE)
#undef INSTANTIATE
} // namespace boost::graph::detail::BOOST_GRAPH_ABI
