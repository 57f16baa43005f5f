// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best weight of a common embedding, and one embedding that has it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_EMBEDDING_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_EMBEDDING_IPP

#include <boost/graph/common_subtree/trees/answers/embedding_by_size.hpp>
#include <boost/graph/common_subtree/trees/answers/embedding_tracer.hpp>
#include <boost/graph/common_subtree/trees/tables/best_row.hpp>
#include <boost/graph/common_subtree/trees/tables/sparse_embedding.hpp>

#include <algorithm>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A bound on a row of the tracer, whose H has at most the same edges and one more. A vertex there
/// has no more slots than here, so only the padding can be greater.
template <class Score>
std::uint64_t most_traced_row(const forest_layout& layout)
{
    constexpr int most_padded_lines = 20;
    return layout.longest_row() + most_padded_lines * line_size<Score>;
}

template <class Score, needs Needs>
std::optional<Score> embed_by_all_pairs(const engine_input<Score>& input,
                                        const forest_pair& forests,
                                        std::vector<embedded_pair>* mapping)
{
    const forest_layout layout = make_embedding_layout<Score>(forests.h, forests.walk);
    const evaluator_factory<Score> recurrence = embedding_recurrence<Score, Needs>();
    table_terms terms{mapping ? retention::as_fits : retention::nothing,
                      team_of<Needs>(input.control.threads()), input.control};
    if (mapping)
        terms.memory.later_bytes =
            most_saved_branches(forests.g) * sizeof(Score) * most_traced_row<Score>(layout);
    auto table =
        std::make_optional<row_table<Score>>(forests.g, layout, input.weights, recurrence, terms);
    const bool must_compute_again = mapping && !table->schedule().keeps_child_rows(0);
    input.control.begin(table->schedule().work() * (must_compute_again ? 2 : 1));
    const best_row<Score> best =
        fill_and_find_best<Score>(*table, forests, layout, mapping != nullptr, nullptr);
    if (!score_range<Score>::is_allowed(best.value))
        return std::nullopt;
    if (!mapping)
        return best.value;

    const int top = table->plan().steps[best.step].vertex;
    const int v = vertex_of_value(layout, best.place);
    const bool is_top_skipped = best.place >= layout.stages[0].lanes;
    mapping->clear();
    if (!must_compute_again)
    {
        mapping->reserve(std::min(forests.g.size(), forests.h.size()));
        embedding_walk<Score> walk(forests.h, layout, input.weights, *mapping);
        walk.follow({top, v, is_top_skipped ? forests.h.nodes[v].parent : none, true}, forests.g,
                    *table);
        if (is_top_skipped)
            walk.join_two_tops(forests.g.nodes[top].item);
        return best.value;
    }

    table.reset();
    const branch below =
        forests.walk == direction::both_ways ? branch{v, none} : branch_below(forests.h, v);
    const flat_forest h =
        is_top_skipped ? hanging_tree::on_edge(input.h, v).complete() : hang_from(input.h, below);
    embedding_tracer<Score>(forests.g, h, input.weights, recurrence, terms, *mapping)
        .trace(top, is_top_skipped);
    return best.value;
}

template <class Score, needs Needs>
std::optional<Score>
embed_by_allowed_pairs(const engine_input<Score>& input, const forest_pair& forests,
                       const allowed_pairs& allowed, const sparse_embedding_plan& plan,
                       std::vector<embedded_pair>* mapping)
{
    using sum = sparse_sum<Score>;
    const tree_weights<Score>& weights = input.weights;
    sparse_embedding<sum> table(forests, allowed, plan,
                                {forests, weights, allowed.are_equal_labels()}, input.control);
    if constexpr (has(Needs, need::order))
        if (weights.keeps_order)
            table.keep_order();
    const sum best = table.fill();
    if (!score_range<sum>::is_allowed(best))
        return std::nullopt;
    if (mapping)
        table.trace(*mapping);
    return static_cast<Score>(best);
}

/// Visits only the allowed pairs if that promises to be quicker, and fits in memory.
template <class Score, needs Needs>
std::optional<Score> find_embedding(const engine_input<Score>& input,
                                    std::vector<embedded_pair>* mapping)
{
    constexpr needs of_rows =
        built_for(Needs & (need::threads | need::edge_weights | need::candidates | need::order));
    if constexpr (has(Needs, need::constant_weights))
    {
        const auto solve = [mapping](const engine_input<Score>& inner) {
            const forest_pair both(inner.g, inner.h, inner.asked, inner.roots,
                                   /*keeps_depth=*/false);
            return *embed_by_all_pairs<Score, of_rows>(inner, both, mapping);
        };
        if (const std::optional<Score> weight = embed_by_size(input, mapping, solve))
            return weight;
    }
    const forest_pair forests(input.g, input.h, input.asked, input.roots, /*keeps_depth=*/false);
    if constexpr (may_list_pairs(Needs))
    {
        // The two methods break ties and round differently. So the threads may sway the choice
        // only where neither can show.
        const embedding_costs costs(forests,
                                    is_exact<Score> && !mapping ? input.control.threads() : 1);
        std::uint64_t bytes = 0;
        if (const std::size_t most = costs.most_pairs(); most > 0)
        {
            constexpr int most_cached = 1 << 13;
            std::optional<forest_pair> renumbered;
            const bool are_copies = &forests.g != &input.g; // Those are in level order already.
            if (!are_copies && std::min(forests.g.size(), forests.h.size()) > most_cached)
                renumbered.emplace(forests, in_level_order);
            const forest_pair& used = renumbered ? *renumbered : forests;
            if (const auto allowed =
                    allowed_pairs::find<Needs>(used, input.weights, input.control, most))
                if (const auto plan = sparse_embedding_plan::if_quicker(used, *allowed, costs))
                {
                    bytes = sparse_embedding<sparse_sum<Score>>::bytes(used, *plan);
                    if (bytes <= input.control.memory_limit())
                        return embed_by_allowed_pairs<Score, Needs>(input, used, *allowed, *plan,
                                                                    mapping);
                }
        }
        try
        {
            return embed_by_all_pairs<Score, of_rows>(input, forests, mapping);
        }
        catch (const memory_limit_exceeded& refusal)
        {
            // If neither method fits, the smaller figure is reported.
            if (bytes < refusal.required_bytes())
                input.control.require_memory(bytes);
            throw;
        }
    }
    else
        return embed_by_all_pairs<Score, of_rows>(input, forests, mapping);
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/recurrence/embedding_rows.hpp>
#endif

#endif
