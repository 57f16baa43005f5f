// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The library's calls on two labelled trees.

#ifndef COMMON_SUBTREE_MCST_COMPARISON_HPP
#define COMMON_SUBTREE_MCST_COMPARISON_HPP

#include "mcst/scoring.hpp"
#include "mcst/tree_pair.hpp"

#include <functional>
#include <optional>
#include <string>

namespace mcst
{
struct optimum
{
    std::optional<double> weight;
    mapping pairs;
};

class comparison
{
public:
    comparison(const tree_pair& trees, scoring& scores, const options& given)
        : m_trees(trees), m_scores(scores), m_given(given), m_first(scores.to_graph(trees[0])),
          m_second(scores.to_graph(trees[1]))
    {
    }

    optimum find() const;

    /// In decimal digits.
    std::string count() const;

    /// Until `report` returns false.
    void list(const std::function<bool(const mapping&)>& report) const;

private:
    template <class Action>
    auto with_parameters(bool streams, Action action) const;

    const tree_pair& m_trees;
    const scoring& m_scores;
    const options& m_given;
    tree_graph m_first;
    tree_graph m_second;
};
} // namespace mcst

#endif
