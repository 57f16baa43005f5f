// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/comparison.hpp"

#include "mcst/control.hpp"
#include "mcst/scoring.hpp"
#include "readers/strings.hpp"

#include <boost/graph/all_maximum_common_subtrees.hpp>

namespace mcst
{
namespace bg = boost::graph;

namespace
{
class subtree_comparison : public comparison
{
public:
    explicit subtree_comparison(const comparison_input& input)
        : comparison(input), m_first(scores().to_graph(trees()[0])),
          m_second(scores().to_graph(trees()[1]))
    {
    }

    optimum find() override;
    std::string count() const override;
    void list(const std::function<bool(const mapping&)>& report) const override;

private:
    template <class Action>
    auto with_parameters(bool streams, Action action) const;

    tree_graph m_first;
    tree_graph m_second;
};

template <class Action>
auto subtree_comparison::with_parameters(bool streams, Action action) const
{
    progress_bar bar(streams);
    const auto control = control_parameters(match(), bar);
    const auto labels = [&](auto bundle, auto... score) {
        return bg::make_label_weight_map(get(bundle, m_first), get(bundle, m_second), score...);
    };
    const auto run = [&](const auto& parameters) {
        return match().roots == root_rule::mapped
                   ? action(parameters.roots(trees()[0].root, trees()[1].root))
                   : action(parameters);
    };
    if (!scores().has_table())
        return run(control.vertex_weight_map(labels(boost::vertex_bundle)));
    return run(
        control.vertex_weight_map(labels(boost::vertex_bundle, std::cref(scores().vertices())))
            .edge_weight_map(labels(boost::edge_bundle, std::cref(scores().edges()))));
}

optimum subtree_comparison::find()
{
    return with_parameters(false, [&](const auto& parameters) {
        auto result = bg::maximum_common_subtree(m_first, m_second, parameters);
        return result.mapping.empty() ? optimum()
                                      : optimum{result.weight, std::move(result.mapping), {}};
    });
}

std::string subtree_comparison::count() const
{
    try
    {
        return with_parameters(false, [&](const auto& parameters) {
            return bg::count_maximum_common_subtrees(m_first, m_second, parameters).str();
        });
    }
    catch (const bg::too_many_ties& error)
    {
        throw std::runtime_error("cannot count the optima: where "
                                 + readers::quote(trees()[0].ids[error.first_index()]) + " meets "
                                 + readers::quote(trees()[1].ids[error.second_index()])
                                 + ", the tied branches are past the limit of 20 distinct ones; "
                                   "--all can still list them");
    }
}

void subtree_comparison::list(const std::function<bool(const mapping&)>& report) const
{
    mapping pairs;
    const auto callback = [&](const auto& image, const auto&) {
        pairs.clear();
        for (std::size_t u = 0; u < num_vertices(m_first); ++u)
            if (const std::size_t v = get(image, u); v != tree_graph::null_vertex())
                pairs.emplace_back(u, v);
        return report(pairs);
    };
    with_parameters(true, [&](const auto& parameters) {
        bg::all_maximum_common_subtrees(m_first, m_second, callback, parameters);
    });
}
} // namespace

std::unique_ptr<comparison> compare_subtrees(const comparison_input& input)
{
    return std::make_unique<subtree_comparison>(input);
}
} // namespace mcst
