// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// How the engine asks for weights, and the range that it needs them in.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORE_PAIR_WEIGHTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORE_PAIR_WEIGHTS_HPP

#include <boost/config.hpp>
#include <boost/graph/support/score.hpp>

#include <cstddef>
#include <cstring>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Says which vertices or edges of the row forest have the same weights.
struct item_labels
{
    const int* labels = nullptr; // By item. Not needed where `count` is 0 or 1.
    int count = 0;               // 0: any two items may differ.

    bool is_shared() const { return count > 0; }
    bool is_constant() const { return count == 1; }
    int operator[](int item) const { return count > 1 ? labels[item] : count == 1 ? 0 : item; }
};

/// Compilers vectorise a loop of this fixed length even at -O2.
inline constexpr int weight_strip = 32;

/// So many rows of weights are made together.
inline constexpr int rows_together = 4;

/// The weights of vertex pairs or of edge pairs. One virtual call a row keeps the engine
/// independent of the user's types, so it is compiled once for each kind of score.
template <class Score>
class pair_weights
{
public:
    /// Writes the weights of the row forest's `item` against each of `others`.
    virtual void fill(int item, const int* others, int count, Score* out) const = 0;

    /// As `fill` against the items 0 to `count` - 1, but quicker. `out` has room for whole strips.
    /// Needs `may_fill_in_order`.
    virtual void fill_in_order(int /*item*/, int /*count*/, Score* /*out*/) const {}

    /// As `fill` for `rows_together` items, whose rows begin `stride` apart, against at least as
    /// many others. Needs `may_fill_together`. Where `fill` would throw, this may write NaN or more
    /// than `largest_weight` instead.
    virtual void fill_together(const int* /*items*/, const int* /*others*/, int /*count*/,
                               Score* /*out*/, std::ptrdiff_t /*stride*/) const
    {
    }

    // A class that copies these from other weights must clear the two flags.
    bool may_fill_in_order = false;
    bool may_fill_together = false;
    Score largest_weight = score_range<Score>::largest_sum;
    item_labels labels;
    item_labels other_labels; // Of the lane forest.
    /// Whether both forests number their labels alike, equal labels weigh 1, and unequal ones are
    /// forbidden.
    bool needs_equal_labels = false;
    /// Whether every weight is known to be zero, so that `fill` need not be asked.
    bool is_zero = false;

    /// By item of the lane forest. If set, `others` must hold these in place of the items, which
    /// spares `fill` a look-up for each pair.
    const int* other_keys = nullptr;

protected:
    pair_weights() = default;
    pair_weights(const pair_weights&) = default;
    pair_weights& operator=(const pair_weights&) = default;
    ~pair_weights() = default;
};

template <class Score>
class zero_weights final : public pair_weights<Score>
{
public:
    zero_weights()
    {
        this->labels = this->other_labels = {nullptr, 1};
        this->is_zero = true;
    }

    void fill(int, const int*, int count, Score* out) const override
    {
        for (int i = 0; i < count; ++i)
            out[i] = 0;
    }
};

/// Equal labels weigh 1, and all other pairs are forbidden. Both forests must number them alike.
template <class Score>
class equal_label_weights final : public pair_weights<Score>
{
public:
    equal_label_weights(item_labels of_rows, item_labels of_lanes)
    {
        this->labels = of_rows;
        this->other_labels = of_lanes;
        this->other_keys = of_lanes.labels;
        this->needs_equal_labels = of_lanes.labels != nullptr;
    }

    void fill(int item, const int* others, int count, Score* BOOST_RESTRICT out) const override
    {
        const auto compare = [own = this->labels.labels[item]](int other) {
            return other == own ? Score(1) : score_range<Score>::forbidden;
        };
        for (; count >= weight_strip;
             count -= weight_strip, others += weight_strip, out += weight_strip)
        {
            Score scores[weight_strip];
            for (int i = 0; i < weight_strip; ++i)
                scores[i] = compare(others[i]);
            std::memcpy(out, scores, sizeof scores);
        }
        for (int i = 0; i < count; ++i)
            out[i] = compare(others[i]);
    }
};

/// Lists the vertices of the lane forest that each vertex of the row forest may be paired with.
class candidate_lists
{
public:
    /// Replaces `others` by the candidates of `item`, which may repeat.
    virtual void list(int item, std::vector<int>& others) const = 0;

protected:
    ~candidate_lists() = default;
};

template <class Score>
struct tree_weights
{
    const pair_weights<Score>& vertices;
    const pair_weights<Score>& edges;
    /// If set, all other vertex pairs are forbidden, whatever `vertices` says.
    const candidate_lists* candidates = nullptr;
    /// Set for an embedding only: what it costs to skip a vertex, by item. No cost is negative or
    /// exceeds `largest_skip_cost`.
    const Score* row_skip_costs = nullptr;
    const Score* lane_skip_costs = nullptr;
    /// Whether two vertices of the row forest with equal labels may differ in their skip costs.
    bool row_skip_costs_vary = false;
    /// Whether mapped children must keep their order. That needs rooted forests whose `order` has
    /// siblings from the last to the first.
    bool keeps_order = false;

    bool is_embedding() const { return row_skip_costs != nullptr; }

    /// Says which vertices of the row forest are alike in all that the recurrence asks.
    item_labels alike_vertices() const
    {
        return candidates || row_skip_costs_vary ? item_labels() : vertices.labels;
    }
};

/// No branch is worth this much, so it stands for every higher cost and forbids the skip.
template <class Score>
inline constexpr Score largest_skip_cost = is_exact<Score>
                                               ? Score(score_range<Score>::largest_sum + 1)
                                               : infinite_score<Score>();

/// Asks for weights by the items of both forests, also where `fill` wants other keys.
template <class Score, class Items, class Keys, class Scores>
void weigh_items(const pair_weights<Score>& weights, int item, const Items& others, Keys& keys,
                 Scores& out)
{
    out.resize(others.size());
    keys.resize(weights.other_keys ? others.size() : 0);
    for (std::size_t i = 0; i < keys.size(); ++i)
        keys[i] = weights.other_keys[others[i]];
    weights.fill(item, weights.other_keys ? keys.data() : others.data(),
                 static_cast<int>(others.size()), out.data());
}

template <class Score>
Score weigh_item(const pair_weights<Score>& weights, int item, int other)
{
    Score weight = 0;
    weights.fill(item, weights.other_keys ? weights.other_keys + other : &other, 1, &weight);
    return weight;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
