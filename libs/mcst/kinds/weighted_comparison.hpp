// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the comparisons of two weighted trees share: the graphs, and the keywords for the library.

#ifndef COMMON_SUBTREE_MCST_KINDS_WEIGHTED_COMPARISON_HPP
#define COMMON_SUBTREE_MCST_KINDS_WEIGHTED_COMPARISON_HPP

#include "mcst/kinds/comparison.hpp"
#include "mcst/kinds/control.hpp"
#include "mcst/kinds/nearest.hpp"
#include "mcst/kinds/tree_graph.hpp"

#include <boost/graph/maximum_common_subtree.hpp>

#include <functional>

namespace mcst
{
class weighted_comparison : public comparison
{
protected:
    explicit weighted_comparison(const comparison_input& input)
        : comparison(input), m_first(trees()[0], scores()), m_second(trees()[1], scores())
    {
    }

    const tree_graph& first() const { return m_first; }
    const tree_graph& second() const { return m_second; }

    /// The answer under --pieces or --nearest, which all kinds find alike. Nothing without them.
    std::optional<optimum> find_pieces_or_nearest() const
    {
        const weighted_graphs graphs{m_first, m_second, scores(), match()};
        if (match().nearest)
            return find_nearest(graphs);
        return match().pieces ? std::optional(find_pieces(graphs)) : std::nullopt;
    }

    // Weights go to the library as maps of labels, from which it learns which subtrees are alike
    // and which pairs are allowed.

    auto equal_labels(progress_bar& bar) const
    {
        return control_parameters(match(), bar)
            .vertex_weight_map(boost::graph::make_label_weight_map(m_first.vertex_labels.data(),
                                                                   m_second.vertex_labels.data()));
    }

    auto table_of_labels(progress_bar& bar) const
    {
        using boost::graph::make_label_weight_map;
        return control_parameters(match(), bar)
            .vertex_weight_map(make_label_weight_map(m_first.vertex_labels.data(),
                                                     m_second.vertex_labels.data(),
                                                     std::cref(scores().vertices())))
            .edge_weight_map(make_label_weight_map(m_first.edge_labels.data(),
                                                   m_second.edge_labels.data(),
                                                   std::cref(scores().edges())));
    }

    /// Calls `action` with `parameters` and the roots that the options ask for. One keyword serves
    /// all three cases, so that each call of the library is compiled once.
    template <class Parameters, class Action>
    auto with_roots(const Parameters& parameters, Action action) const
    {
        return action(parameters.roots(trees()[0].root, trees()[1].root).root_by(match().roots));
    }

private:
    tree_graph m_first;
    tree_graph m_second;
};
} // namespace mcst

#endif
