// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// An agreement subtree as the embedding in which leaves of equal taxa weigh 1, inner pairs 0, and
// skipping is free. This visits all pairs, but on vectors and in little memory. It takes over for
// forests, and where the spans are large: with few distinct taxa.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_AGREEMENT_AS_EMBEDDING_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_AGREEMENT_AS_EMBEDDING_HPP

#include <boost/graph/common_subtree/agreement/leaf_tree.hpp>
#include <boost/graph/common_subtree/trees/engine.hpp>

#include <array>
#include <cstdint>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The same weight for all pairs of equal labels but for label 0, which weighs nothing.
template <class Score>
class taxon_weights final : public pair_weights<Score>
{
public:
    /// Inner nodes have the label 0, and leaves their taxon plus one.
    taxon_weights(const leaf_tree& g, const leaf_tree& h) : m_labels{labels_of(g), labels_of(h)}
    {
        this->labels = {m_labels[0].data(), g.taxa + 1};
        this->other_labels = {m_labels[1].data(), h.taxa + 1};
        this->other_keys = m_labels[1].data();
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        const int own = m_labels[0][item];
        const Score equal = own == 0 ? 0 : 1;
        for (int i = 0; i < count; ++i)
            out[i] = others[i] == own ? equal : score_range<Score>::forbidden;
    }

private:
    static std::vector<int> labels_of(const leaf_tree& tree)
    {
        std::vector<int> labels(tree.nodes.size());
        for (int leaf = 0; leaf < tree.leaves(); ++leaf)
            labels[leaf] = tree.taxon[leaf] + 1;
        return labels;
    }

    std::array<std::vector<int>, 2> m_labels;
};

inline flat_forest to_flat_forest(const leaf_tree& tree)
{
    flat_edges edges;
    for (int v = 0; v < tree.size(); ++v)
        if (tree.nodes[v].parent != none)
            edges.push_back({tree.nodes[v].parent, v});
    flat_forest forest;
    peel_forest(tree.size(), edges, forest);
    return forest;
}

/// Returns how many leaves agree, and lists them unless `leaves` is null.
template <class Score>
int agreement_as_embedding(const leaf_tree& g, const leaf_tree& h, bool is_rooted,
                           work_control& control, std::vector<agreeing_pair>* leaves)
{
    const std::array<flat_forest, 2> forests{to_flat_forest(g), to_flat_forest(h)};
    const taxon_weights<Score> vertices(g, h);
    const zero_weights<Score> edges;
    const std::vector<Score> no_costs(std::max(g.size(), h.size()));
    tree_weights<Score> weights{vertices, edges};
    weights.row_skip_costs = weights.lane_skip_costs = no_costs.data();
    const engine_input<Score> input{forests[0],
                                    forests[1],
                                    weights,
                                    is_rooted ? rooting::keep_ancestry : rooting::none,
                                    {{{g.root(), none}, {h.root(), none}}},
                                    control};
    std::vector<embedded_pair> pairs;
    const Score weight =
        find_embedding<Score, built_for(need::threads)>(input, leaves ? &pairs : nullptr)
            .value_or(0);
    for (const embedded_pair& pair : pairs)
        if (pair.vertices[0] < g.leaves())
            leaves->push_back(pair.vertices);
    return weight;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/answers/find_embedding.ipp>
#endif

#endif
