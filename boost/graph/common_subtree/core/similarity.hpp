// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// From the weight of a common subtree to a similarity.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORE_SIMILARITY_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORE_SIMILARITY_HPP

#include <algorithm>

namespace boost::graph
{
/// With w the common weight, and a and b the weights of the two trees against themselves.
enum class similarity_measure
{
    tanimoto,      ///< w / (a + b - w)
    bunke_shearer, ///< w / max(a, b)
    dice,          ///< 2w / (a + b)
    overlap        ///< w / min(a, b)
};

/// Zero where the denominator is not positive. doc/collections.md says when 1 - this is a metric.
inline double common_subtree_similarity(double weight, double self_weight1, double self_weight2,
                                        similarity_measure measure = similarity_measure::tanimoto)
{
    const double denominator =
        measure == similarity_measure::tanimoto        ? self_weight1 + self_weight2 - weight
        : measure == similarity_measure::bunke_shearer ? std::max(self_weight1, self_weight2)
        : measure == similarity_measure::dice          ? (self_weight1 + self_weight2) / 2
                                                       : std::min(self_weight1, self_weight2);
    return denominator > 0 ? weight / denominator : 0;
}
} // namespace boost::graph

#endif
