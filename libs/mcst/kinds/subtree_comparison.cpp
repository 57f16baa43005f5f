// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// --match subtree

#include "mcst/kinds/weighted_graphs.hpp"
#include "readers/text/strings.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>

namespace mcst
{
namespace bg = boost::graph;

namespace
{
/// Returns what `action` does with the library's keywords.
template <class Action>
auto with_keywords(const weighted_graphs& graphs, progress_bar&& bar, Action action)
{
    const auto rooted = graphs.tree_keywords(bar, graphs.match.roots);
    if (!graphs.scores.has_table())
        return action(rooted.vertex_weight_map(graphs.equal_labels()));
    const auto by_table =
        rooted.vertex_weight_map(graphs.vertex_table()).edge_weight_map(graphs.edge_table());
    const partner_lists candidates =
        allowed_by_table(graphs.scores, graphs.first.vertex_labels, graphs.second.vertex_labels);
    return candidates ? action(by_table.candidates(std::cref(candidates))) : action(by_table);
}

class subtree_comparison : public comparison
{
public:
    using comparison::comparison;

    optimum find() override
    {
        if (std::optional<optimum> best = find_pieces_or_nearest(m_graphs))
            return std::move(*best);
        return with_keywords(m_graphs, progress_bar(), [&](const auto& keywords) {
            const auto result = bg::maximum_common_subtree(m_graphs.first, m_graphs.second,
                                                           keywords.keep_order(match().ordered));
            return make_optimum(result.weight, result.mapping);
        });
    }

    std::string count() const override
    {
        try
        {
            return with_keywords(m_graphs, progress_bar(), [&](const auto& keywords) {
                return bg::count_maximum_common_subtrees(m_graphs.first, m_graphs.second, keywords)
                    .str();
            });
        }
        catch (const bg::too_many_ties& error)
        {
            throw std::runtime_error(
                "cannot count the optima: where "
                + readers::quote(trees()[0].ids[error.first_index()]) + " meets "
                + readers::quote(trees()[1].ids[error.second_index()])
                + ", the tied branches are past the limit of 20 distinct ones; "
                  "--all can still list them");
        }
    }

    void list(const std::function<bool(const mapping&)>& report) const override
    {
        mapping pairs;
        const auto callback = [&](const auto& image, const auto&) {
            pairs.clear();
            for (int u = 0; u < num_vertices(m_graphs.first); ++u)
                if (const int v = get(image, u); v != tree_graph::null_vertex())
                    pairs.emplace_back(u, v);
            return report(pairs);
        };
        with_keywords(m_graphs, progress_bar(/*beside_output=*/true), [&](const auto& keywords) {
            bg::all_maximum_common_subtrees(m_graphs.first, m_graphs.second, callback, keywords);
        });
    }

private:
    weighted_graphs m_graphs{trees(), scores(), match()};
};
} // namespace

std::unique_ptr<comparison> compare_subtrees(const comparison_input& input)
{
    return std::make_unique<subtree_comparison>(input);
}
} // namespace mcst
