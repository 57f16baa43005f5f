// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The engine of common subgraphs. Molecules fill no wide packs, so it is built for the baseline
// alone.

#include "../score_types.hpp"

#include <boost/graph/common_subtree/rings/bbp_solver.ipp>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
#define INSTANTIATE(Score) template class bbp_solver<Score>;
COMMON_SUBTREE_SCORES(INSTANTIATE)
#undef INSTANTIATE
} // namespace boost::graph::detail::BOOST_GRAPH_ABI
