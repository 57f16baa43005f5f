// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best weight of a common embedding, and one embedding that has it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FIND_EMBEDDING_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FIND_EMBEDDING_IPP

#include <boost/graph/common_subtree/answers/embedding_tracer.hpp>
#include <boost/graph/common_subtree/tables/best_row.hpp>

#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Score>
std::optional<Score> find_embedding(const engine_input<Score>& input,
                                    std::vector<embedded_pair>* mapping)
{
    constexpr int passes_with_mapping = 2; // At least. Those that trace walk downward only.
    const forest_pair forests(input.g, input.h, input.asked, input.roots, false);
    const lane_layout layout = make_layout<Score>(forests.h, forests.walk, true);
    best_row<Score> best;
    int top = none;
    {
        row_table<Score> table(forests.g, layout, input.weights, embedding_recurrence<Score>(),
                               retention::nothing, input.control.threads(), input.control);
        input.control.begin(table.schedule().work() * (mapping ? passes_with_mapping : 1));
        best = fill_and_find_best<Score>(table, forests, layout, mapping != nullptr, nullptr);
        top = table.plan().steps[best.step].vertex;
    }
    if (!score_range<Score>::is_allowed(best.value))
        return std::nullopt;
    if (!mapping)
        return best.value;

    const int v = vertex_of_value(layout, best.place);
    const bool is_top_skipped = best.place >= layout.stages[0].lanes;
    const branch below =
        forests.walk == direction::both_ways ? branch{v, none} : branch_below(forests.h, v);
    const flat_forest h =
        is_top_skipped ? hanging_tree::on_edge(input.h, v).complete() : hang_from(input.h, below);
    mapping->clear();
    embedding_tracer<Score>(forests.g, h, input.weights, input.control, *mapping)
        .trace(top, is_top_skipped);
    return best.value;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/recurrence/embedding_rows.hpp>
#endif

#endif
