// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "benchmark/tree_calls.hpp"

#include <boost/graph/maximum_common_embedding.hpp>
#include <boost/graph/maximum_common_subtree.hpp>

#include <cmath>

namespace bench
{
namespace bg = boost::graph;

namespace
{
constexpr auto equal_label_score = [](int a, int b) {
    return a == b ? 2 : bg::forbidden_weight<int>;
};

template <class Call>
double with_weights(const tree& g, const tree& h, weighing how, int threads, Call call)
{
    const auto common = bg::threads(threads);
    if (how == weighing::size)
        return call(common);
    if (how == weighing::labels)
        return call(common.vertex_weight_map(
            bg::make_label_weight_map(get(boost::vertex_bundle, g), get(boost::vertex_bundle, h))));
    if (how == weighing::scores)
        return call(common.vertex_weight_map(bg::make_label_weight_map(
            get(boost::vertex_bundle, g), get(boost::vertex_bundle, h), equal_label_score)));
    if (how == weighing::real)
        return call(common.vertex_weight_map(real_weights()));
    return call(common.edge_weight_map(
        [&](auto e, auto f) { return 0.5 - std::abs(g[e].length - h[f].length); }));
}
} // namespace

double solve(const tree& g, const tree& h, weighing how, bool with_mapping, int threads)
{
    return with_weights(g, h, how, threads, [&](const auto& parameters) -> double {
        return with_mapping ? bg::maximum_common_subtree(g, h, parameters).weight
                            : bg::maximum_common_subtree_weight(g, h, parameters).value_or(0);
    });
}

double embed(const tree& g, const tree& h, weighing how, bool with_mapping)
{
    return with_weights(g, h, how, 1, [&](const auto& weights) -> double {
        const auto parameters = weights.skip_cost(1);
        return with_mapping ? bg::maximum_common_embedding(g, h, parameters).weight
                            : bg::maximum_common_embedding_weight(g, h, parameters).value_or(0);
    });
}
} // namespace bench
