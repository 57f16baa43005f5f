// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The places of a pattern: the values in its root's row, where every child must be matched.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_OCCURRENCES_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_FIND_OCCURRENCES_IPP

#include <boost/graph/common_subtree/trees/answers/subtree_tracer.hpp>
#include <boost/graph/common_subtree/trees/tables/whole_table.hpp>
#include <boost/graph/support/score_converter.hpp>

#include <algorithm>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The ids under which the weights know a forest.
struct forest_items
{
    std::vector<int> vertices;
    std::vector<int> edges;

    explicit forest_items(const flat_forest& forest)
    {
        for (const flat_forest::node& v : forest.nodes)
        {
            vertices.push_back(v.item);
            if (v.parent != none)
                edges.push_back(v.edge);
        }
    }
};

/// The least and the greatest of some allowed weights.
template <class Score>
struct weight_span
{
    Score least = 0;
    Score most = 0;
    bool is_empty = true;

    /// Covers `items` against `others`, or against their candidates.
    weight_span(const pair_weights<Score>& weights, const std::vector<int>& items,
                std::vector<int> others, const candidate_lists* candidates, work_control& control)
    {
        if (weights.is_zero || weights.needs_equal_labels)
        {
            least = most = weights.is_zero ? 0 : 1;
            return;
        }
        plain_vector<char> is_seen(candidates ? 0 : weights.labels.count); // By label.
        plain_vector<int> keys;
        plain_vector<Score> found;
        for (const int item : items)
        {
            if (!is_seen.empty() && std::exchange(is_seen[weights.labels[item]], 1) != 0)
                continue;
            if (candidates)
                candidates->list(item, others);
            weigh_items(weights, item, others, keys, found);
            control.poll(others.size());
            for (const Score weight : found)
                if (score_range<Score>::is_allowed(weight))
                {
                    least = is_empty ? weight : std::min(least, weight);
                    most = std::exchange(is_empty, false) ? weight : std::max(most, weight);
                }
        }
    }
};

/// Replaces each allowed weight w by w - `least` + `floor`.
template <class Score>
class raised_weights final : public pair_weights<Score>
{
public:
    raised_weights(const pair_weights<Score>& given, Score least, Score floor)
        : pair_weights<Score>(given), m_given(given), m_least(least), m_floor(floor)
    {
        this->may_fill_in_order = this->may_fill_together = false;
        this->needs_equal_labels = given.needs_equal_labels && floor == least;
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        m_given.fill(item, others, count, out);
        for (int i = 0; i < count && m_floor != m_least; ++i)
            if (score_range<Score>::is_allowed(out[i]))
                out[i] = out[i] - m_least + m_floor;
    }

private:
    const pair_weights<Score>& m_given;
    Score m_least;
    Score m_floor;
};

template <class Score>
Score weigh_mapping(const tree_weights<Score>& weights, const plain_vector<mapped_pair>& mapping)
{
    Score sum = 0;
    for (const mapped_pair& pair : mapping)
    {
        sum += weigh_item(weights.vertices, pair.vertices[0], pair.vertices[1]);
        if (pair.edges[0] != none && !weights.edges.is_zero)
            sum += weigh_item(weights.edges, pair.edges[0], pair.edges[1]);
    }
    return sum;
}

/// Every occurrence has as many pairs as every other, so raising all weights alike keeps their
/// ranking. They are raised so far that one more pair outweighs all differences. The heaviest
/// common subtree at a place is then an occurrence, if there is one.
template <class Score, needs Needs>
occurrence_list<Score> find_occurrences(const engine_input<Score>& input)
{
    const int size = input.g.size();
    if (size > input.h.size())
        return {};
    const forest_items of_g(input.g);
    forest_items of_h(input.h);
    const tree_weights<Score>& given = input.weights;
    const weight_span<Score> of_vertices(given.vertices, of_g.vertices, std::move(of_h.vertices),
                                         given.candidates, input.control);
    const weight_span<Score> of_edges(given.edges, of_g.edges, std::move(of_h.edges), nullptr,
                                      input.control);

    const long double spread = static_cast<long double>(of_vertices.most - of_vertices.least)
                               + static_cast<long double>(of_edges.most - of_edges.least);
    const long double wanted = spread > 0 ? 2 * spread * size : 1;
    if ((wanted + spread) * size > static_cast<long double>(score_range<Score>::largest_sum))
        throw score_overflow("the weights lie so far apart that sums would overflow");
    const auto floor = static_cast<Score>(wanted);
    const raised_weights<Score> vertices(given.vertices, of_vertices.least, floor);
    const raised_weights<Score> raised_edges(given.edges, of_edges.least, 0);
    tree_weights<Score> weights{vertices, raised_edges, given.candidates};
    weights.keeps_order = given.keeps_order;

    const forest_pair forests(input.g, input.h, input.asked, input.roots, /*keeps_depth=*/true);
    if (forests.g.size() < size) // The pattern is deeper than the tree.
        return {};
    const auto is_root = [](const flat_forest::node& v) { return v.parent == none; };
    const auto root =
        static_cast<int>(std::find_if(forests.g.nodes.begin(), forests.g.nodes.end(), is_root)
                         - forests.g.nodes.begin());
    whole_table<Score, Needs> solved(forests, weights, input.control);

    occurrence_list<Score> found;
    plain_vector<std::array<branch, 2>> untraced;
    for (const int place : solved.images(root, static_cast<Score>(floor * size - floor / 4)))
    {
        solved.table().start = {root, place, none};
        plain_vector<mapped_pair> mapping{
            {{forests.g.nodes[root].item, forests.h.nodes[place].item}, {none, none}}};
        trace_subtree(forests, solved.table(), mapping, untraced);
        assert(untraced.empty() && static_cast<int>(mapping.size()) == size);
        input.control.poll(64 * mapping.size());
        found.push_back({weigh_mapping(given, mapping), std::move(mapping)});
    }
    std::sort(found.begin(), found.end(), [](const auto& a, const auto& b) {
        return a.weight != b.weight ? a.weight > b.weight
                                    : a.mapping[0].vertices[1] < b.mapping[0].vertices[1];
    });
    return found;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COMPILED
#include <boost/graph/common_subtree/trees/recurrence/subtree_rows.hpp>
#endif

#endif
