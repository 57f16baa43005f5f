// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The search for several pieces and for differences.

#include "../score_types.hpp"

#include <boost/graph/common_subtree/pieces/find_difference.ipp>
#include <boost/graph/common_subtree/pieces/find_pieces.ipp>
#include <boost/graph/common_subtree/pieces/find_subgraph_pieces.ipp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
#define INSTANTIATE(Score)                                                                         \
    template std::optional<Score> find_subtree_pieces(const engine_input<Score>&, Score,           \
                                                      std::vector<embedded_pair>*);                \
    template std::optional<Score> find_embedding_pieces(const engine_input<Score>&, Score,         \
                                                        std::vector<embedded_pair>*);              \
    template bbp_outcome<Score> find_subgraph_pieces(                                              \
        const weighed_ring_graph&, const weighed_ring_graph&, const tree_weights<Score>&, Score,   \
        const bbp_options&, work_control&, std::vector<embedded_pair>*);                           \
    template forest_changes find_difference(const engine_input<Score>&, Score, shared_labels);
COMMON_SUBTREE_SCORES(INSTANTIATE)
#undef INSTANTIATE
} // namespace boost::graph::detail::BOOST_GRAPH_ABI
