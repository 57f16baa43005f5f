// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The engine for all pairs and search in collections.

#include "../score_types.hpp"

#include <boost/graph/common_subtree/collection/compare_members.ipp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
#define INSTANTIATE(Score)                                                                         \
    template void weigh_all_pairs<Score, need::all>(const collection_input<Score>&, pair_part,     \
                                                    int&, row_report<Score>);                      \
    template void find_similar_pairs<Score, need::all>(                                            \
        const collection_input<Score>&, pair_part, const similarity_rule&, int&,                   \
        function_ref<void(const similar_pair<Score>&)>);                                           \
    template hit_list<Score> find_best_hits<Score, need::all>(                                     \
        const collection_input<Score>&, const similarity_rule&, std::size_t);
COMMON_SUBTREE_SCORES(INSTANTIATE)
#undef INSTANTIATE
} // namespace boost::graph::detail::BOOST_GRAPH_ABI
