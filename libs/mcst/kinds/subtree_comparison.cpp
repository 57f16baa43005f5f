// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// --match subtree

#include "mcst/kinds/table_candidates.hpp"
#include "mcst/kinds/weighted_comparison.hpp"
#include "readers/text/strings.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>

namespace mcst
{
namespace bg = boost::graph;

namespace
{
class subtree_comparison : public weighted_comparison
{
public:
    explicit subtree_comparison(const comparison_input& input) : weighted_comparison(input) {}

    optimum find() override
    {
        if (std::optional<optimum> best = find_pieces_or_nearest())
            return std::move(*best);
        return with_parameters(progress_bar(), [&](const auto& parameters) {
            const auto result = bg::maximum_common_subtree(first(), second(),
                                                           parameters.keep_order(match().ordered));
            return make_optimum(result.weight, result.mapping);
        });
    }

    std::string count() const override
    {
        try
        {
            return with_parameters(progress_bar(),
                                   [&](const auto& parameters) {
                                       return bg::count_maximum_common_subtrees(first(), second(),
                                                                                parameters);
                                   })
                .str();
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
            for (int u = 0; u < num_vertices(first()); ++u)
                if (const int v = get(image, u); v != tree_graph::null_vertex())
                    pairs.emplace_back(u, v);
            return report(pairs);
        };
        with_parameters(progress_bar(/*beside_output=*/true), [&](const auto& parameters) {
            bg::all_maximum_common_subtrees(first(), second(), callback, parameters);
        });
    }

private:
    template <class Action>
    auto with_parameters(progress_bar&& bar, Action action) const
        -> decltype(with_roots(equal_labels(bar), action))
    {
        if (!scores().has_table())
            return with_roots(equal_labels(bar), action);
        if (auto candidates =
                table_candidates::find(scores(), first().vertex_labels, second().vertex_labels))
            return with_roots(table_of_labels(bar).candidates(std::ref(*candidates)), action);
        return with_roots(table_of_labels(bar), action);
    }
};
} // namespace

std::unique_ptr<comparison> compare_subtrees(const comparison_input& input)
{
    return std::make_unique<subtree_comparison>(input);
}
} // namespace mcst
