// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// --match embedding

#include "mcst/kinds/weighted_graphs.hpp"

#include <boost/graph/maximum_common_embedding.hpp>

namespace mcst
{
namespace
{
class embedding_comparison : public comparison
{
public:
    using comparison::comparison;

    optimum find() override
    {
        std::optional<optimum> found = find_pieces_or_nearest(m_graphs);
        optimum best = found ? std::move(*found) : find_heaviest();
        best.findings.push_back(describe_skips(best));
        return best;
    }

private:
    optimum find_heaviest() const
    {
        const auto solve = [&](const auto& keywords) {
            return to_optimum(
                boost::graph::maximum_common_embedding(m_graphs.first, m_graphs.second, keywords));
        };
        progress_bar bar;
        const auto rooted = m_graphs.tree_keywords(bar, match().roots).keep_order(match().ordered);
        const double cost = match().skip_cost;
        if (scores().has_table())
            return solve(rooted.vertex_weight_map(m_graphs.vertex_table())
                             .edge_weight_map(m_graphs.edge_table())
                             .skip_cost(cost));
        const auto by_labels = rooted.vertex_weight_map(m_graphs.equal_labels());
        // A whole cost lets the library use narrow integers, which are several times faster.
        constexpr double most_whole_cost = 1 << 30;
        if (cost <= most_whole_cost && cost == static_cast<int>(cost))
            return solve(by_labels.skip_cost(static_cast<int>(cost)));
        return solve(by_labels.skip_cost(cost));
    }

    template <class Result>
    optimum to_optimum(const Result& result) const
    {
        optimum best = make_optimum(result.weight, result.mapping);
        for (std::size_t i = 0; i < result.paths.size(); ++i)
            if (const auto& path = result.paths[i];
                !path.skipped1.empty() || !path.skipped2.empty())
                best.detours.push_back(
                    {best.pairs[path.from], best.pairs[i + 1], {path.skipped1, path.skipped2}});
        return best;
    }

    finding describe_skips(const optimum& best) const
    {
        std::array<std::vector<std::string_view>, 2> ids;
        for (const detour& path : best.detours)
            for (const int side : {0, 1})
                for (const int v : path.skipped[side])
                    ids[side].push_back(trees()[side].ids[v]);
        const std::string counts =
            std::to_string(ids[0].size()) + " and " + std::to_string(ids[1].size());
        return {[ids = std::move(ids)](json_writer& out) {
                    out.key("skipped1").array(ids[0]).key("skipped2").array(ids[1]);
                },
                best.weight ? "skipped: " + counts + " vertices\n" : ""};
    }

    weighted_graphs m_graphs{trees(), scores(), match()};
};
} // namespace

std::unique_ptr<comparison> compare_embeddings(const comparison_input& input)
{
    return std::make_unique<embedding_comparison>(input);
}
} // namespace mcst
