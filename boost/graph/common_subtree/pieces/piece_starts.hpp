// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Where heavy pieces begin: one pass of the exact engine gives a top pair for each vertex of G.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_PIECE_STARTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_PIECE_STARTS_HPP

#include <boost/graph/common_subtree/trees/tables/whole_table.hpp>
#include <boost/graph/support/spread_hash.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The best piece that has `u` as its topmost vertex weighs `value`. One on `x` comes close to it.
template <class Score>
struct piece_start
{
    Score value;
    int u;
    int x; // `none` if the others that are like `u` have got all such vertices.

    bool operator<(const piece_start& other) const
    {
        return value != other.value ? value < other.value : u > other.u;
    }
};

template <class Score>
struct start_rule
{
    Score least;  // Lighter pieces are not wanted.
    double slack; // The share of the way down to `least` that a start may lie below the best.
    int round;    // Varies the choice among equals.

    Score bar(Score best) const
    {
        return static_cast<Score>(best
                                  - static_cast<Score>(slack * static_cast<double>(best - least)));
    }

    /// A place among `count` that looks random, so that few vertices choose the same partner.
    int pick(int u, std::size_t count) const
    {
        const std::uint64_t key = spread_hash(std::uint64_t(u) << 16 | unsigned(round), 40);
        return static_cast<int>(spread_hash(key * key, 31) % count);
    }
};

/// For few allowed pairs, whose table is small enough to keep.
template <class Score>
plain_vector<piece_start<Score>> starts_of_few_pairs(const engine_input<Score>& input,
                                                     const start_rule<Score>& rule)
{
    const forest_pair forests(input.g, input.h, input.asked, input.roots, true);
    whole_table<Score> table(forests, input.weights, input.control);
    plain_vector<piece_start<Score>> starts;
    for (int u = 0; u < forests.g.size(); ++u)
        if (const Score best = table.best_value(u); best >= rule.least)
        {
            const auto images = table.images(u, rule.bar(best));
            const int x = images.empty() ? none : images[rule.pick(u, images.size())];
            starts.push_back(
                {best, forests.g.nodes[u].item, x == none ? none : forests.h.nodes[x].item});
        }
    return starts;
}

/// Lists the places of the values that reach `bar`.
template <class Score>
void list_at_least(const Score* values, int count, Score bar, plain_vector<int>& places)
{
    places.clear();
    for (int first = 0; first < count; first += weight_strip)
    {
        // Most strips have none, and compilers vectorise this test.
        int found = first + weight_strip > count ? 1 : 0;
        if (found == 0)
            for (int i = 0; i < weight_strip; ++i)
                found += values[first + i] >= bar ? 1 : 0;
        for (int i = first; found > 0 && i < std::min(first + weight_strip, count); ++i)
            if (values[i] >= bar)
                places.push_back(i);
    }
}

/// For all pairs, in memory that is linear. `recurrence` is that of subtrees or of embeddings.
template <class Score>
plain_vector<piece_start<Score>> starts_of_all_pairs(const engine_input<Score>& input,
                                                     evaluator_factory<Score> recurrence,
                                                     const start_rule<Score>& rule)
{
    const bool is_embedding = input.weights.is_embedding();
    const forest_pair forests(input.g, input.h, input.asked, input.roots, !is_embedding);
    const forest_layout layout = is_embedding
                                     ? make_embedding_layout<Score>(forests.h, forests.walk)
                                     : make_subtree_layout<Score>(forests.h, forests.walk);
    row_table<Score> table(forests.g, layout, input.weights, recurrence,
                           {retention::nothing, team_of(input.control.threads()), input.control});

    // Vertices with equal subtrees share a step, and are dealt different partners.
    plain_vector<int> first_of_step(table.plan().steps.size(), none);
    plain_vector<int> next_alike(forests.g.size());
    plain_vector<piece_start<Score>> starts(forests.g.size());
    for (int u = 0; u < forests.g.size(); ++u)
        next_alike[u] = std::exchange(first_of_step[table.plan().step_of[u]], u);

    const int lanes = layout.stages[0].count;
    std::vector<plain_vector<int>> good_lanes(table.schedule().workers());
    input.control.begin(table.schedule().work());
    table.fill([&](int worker, int step, row_evaluator<Score>& done) {
        const Score best = done.best_value();
        for (int u = first_of_step[step]; u != none; u = next_alike[u])
            starts[u] = {best, forests.g.nodes[u].item, none};
        if (best < rule.least)
            return;
        plain_vector<int>& good = good_lanes[worker];
        list_at_least(done.values(), lanes, rule.bar(best), good);
        int u = first_of_step[step];
        const std::size_t first = good.empty() ? 0 : rule.pick(u, good.size());
        for (std::size_t i = 0; i < good.size() && u != none; ++i, u = next_alike[u])
            starts[u].x = forests.h.nodes[layout.vertices[good[(first + i) % good.size()]]].item;
    });
    starts.erase(std::remove_if(starts.begin(), starts.end(),
                                [&](const auto& start) { return start.value < rule.least; }),
                 starts.end());
    return starts;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
