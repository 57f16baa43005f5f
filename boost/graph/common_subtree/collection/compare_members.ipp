// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All pairs and search in a flat collection, for every kind of match.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_COMPARE_MEMBERS_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_COMPARE_MEMBERS_IPP

#include <boost/graph/common_subtree/collection/best_hits.hpp>
#include <boost/graph/common_subtree/collection/engine.hpp>
#include <boost/graph/common_subtree/collection/forest_weighers.hpp>
#include <boost/graph/common_subtree/collection/identity_weights.hpp>
#include <boost/graph/common_subtree/collection/piece_weigher.hpp>
#include <boost/graph/common_subtree/collection/row_stream.hpp>
#include <boost/graph/common_subtree/collection/similarity_judge.hpp>
#include <boost/graph/common_subtree/collection/subgraph_weigher.hpp>

#include <algorithm>
#include <cassert>
#include <climits>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
inline std::uint64_t work_of_diagonal(const flat_collection& all)
{
    std::uint64_t work = 0;
    for (const flat_member& member : all.members)
        work += std::uint64_t(member.order) * member.order;
    return work;
}

inline std::uint64_t work_of_pairs(const flat_collection& all, pair_part part)
{
    const std::uint64_t work = std::uint64_t(all.start_of(all.row_count, &flat_member::first_item))
                               * (all.vertex_labels.of_item.size()
                                  - all.start_of(all.first_column, &flat_member::first_item));
    return part == pair_part::all ? work : (work + work_of_diagonal(all)) / 2;
}

/// Includes the members' weights against themselves, unless those are mostly known.
template <class Score>
std::uint64_t work_of_similarities(const collection_input<Score>& input, pair_part part)
{
    const bool knows_selves = input.rules.kind != match_kind::agreement
                              && (input.scores.is_plain() || input.rules.sums_are_exact);
    return work_of_pairs(input.all, part) + (knows_selves ? 0 : work_of_diagonal(input.all));
}

/// For sums of all the weights in a member that are not known to be zero.
template <class Score>
score_converter<Score> make_converter(const collection_input<Score>& input)
{
    const auto& edges = input.scores.edges;
    const bool edges_count =
        input.rules.kind == match_kind::subgraph || !edges.is_plain() || edges.plain_weight != 0;
    int most = 0;
    for (const flat_member& member : input.all.members)
        most = std::max(most, member.order + (edges_count ? member.edge_count : 0));
    const int headroom = input.rules.has_pieces ? piece_headroom : 1;
    return score_converter<Score>(std::min(most, INT_MAX / headroom) * headroom);
}

/// The front has made sure that the kind of match is among `Engines`.
template <class Score, needs Engines>
std::unique_ptr<pair_weigher<Score>> make_weigher(const collection_input<Score>& input,
                                                  const tree_weights<Score>& weights)
{
    // Unlike `make_unique`, this compiles one smart pointer for all kinds.
    pair_weigher<Score>* made = nullptr;
    if (input.rules.has_pieces)
    {
        if constexpr (has(Engines, engine_for::pieces))
            made = new piece_weigher<Score, Engines>(input, weights);
    }
    else if (input.rules.kind == match_kind::agreement)
    {
        if constexpr (has(Engines, engine_for::agreement))
            made = new agreement_weigher<Score>(input.all, input.rules, input.control);
    }
    else if (input.rules.kind == match_kind::subgraph)
    {
        if constexpr (has(Engines, engine_for::rings))
            made = new subgraph_weigher<Score>(input, weights);
    }
    else if constexpr (has(Engines, engine_for::forests))
        made = new tree_weigher<Score>(input, weights);
    assert(made != nullptr);
    return std::unique_ptr<pair_weigher<Score>>(made);
}

template <class Score>
class collection_comparer
{
public:
    using weigher_factory = std::unique_ptr<pair_weigher<Score>>(const collection_input<Score>&,
                                                                 const tree_weights<Score>&);

    collection_comparer(const collection_input<Score>& input, weigher_factory& make_of_kind)
        : m_input(input), m_all(input.all), m_converter(detail::make_converter(input)),
          m_vertices(m_all, vertex_items, input.scores.vertices, m_converter),
          m_edges(m_all, edge_items, input.scores.edges, m_converter),
          m_of_kind(make_of_kind(input, {m_vertices, m_edges})),
          m_weigher(input, {m_vertices, m_edges}, *m_of_kind)
    {
    }

    void weigh_rows(pair_part part, const pair_selector& narrow, int& next_row,
                    row_report<Score> report)
    {
        row_stream<Score>(m_all, part, m_input.control).run(m_weigher, narrow, next_row, report);
    }

    void find_pairs(pair_part part, const similarity_rule& rule, int& next_row,
                    function_ref<void(const similar_pair<Score>&)> report)
    {
        similarity_judge judge = make_judge(rule, /*prunes=*/rule.has_least());
        judge.prepare_all_pairs(part);
        weigh_rows(part, judge.selector(m_input.control), next_row,
                   [&](const weighed_row<Score>& weighed) {
                       for (int column = weighed.first; column < weighed.end; ++column)
                           if (has_result(weighed[column]))
                               if (const auto pair =
                                       judged(judge, rule, weighed.row, m_all.first_column + column,
                                              weighed[column]))
                                   report(*pair);
                   });
    }

    /// The columns are weighed in rounds, the most promising first, until the bound rules out the
    /// rest.
    hit_list<Score> search(const similarity_rule& rule, std::size_t most)
    {
        const bool is_cut = most < std::size_t(m_all.column_count());
        similarity_judge judge = make_judge(rule, /*prunes=*/is_cut || rule.has_least());
        judge.settle({0});
        std::vector<bounded_column> bounded = judge.bound_columns();
        if (is_cut)
            sort_by_promise(bounded);
        std::vector<int> candidates;
        candidates.reserve(bounded.size());
        for (const bounded_column& each : bounded)
            candidates.push_back(each.column);

        const equal_members classes(m_all, candidates);
        std::vector<outcome> outcomes(classes.first.size());
        best_hits<match_weight<Score>> hits(most, rule.least);
        const auto is_over = [&](std::size_t at) {
            return at == candidates.size() || bounded[at].bound < hits.floor();
        };
        int weighed = 0; // So many classes have their outcome.
        for (std::size_t at = 0, round = is_cut ? most : candidates.size(); !is_over(at);
             round *= 2)
        {
            std::vector<int> columns;
            std::size_t end = at;
            for (; end - at < round && !is_over(end); ++end)
                if (classes.class_at[end] == weighed + static_cast<int>(columns.size()))
                    columns.push_back(candidates[end]);
            weigh_query(columns, outcomes.data() + weighed);
            weighed += static_cast<int>(columns.size());
            judge.settle({candidates.data() + at, candidates.data() + end});
            for (; at < end; ++at)
                if (const outcome& found = outcomes[classes.class_at[at]]; has_result(found))
                    if (const auto pair = judged(judge, rule, 0, candidates[at], found))
                        hits.add(*pair);
        }
        return hits.take();
    }

private:
    using outcome = pair_outcome<Score>;

    static bool has_result(const outcome& found)
    {
        return score_range<Score>::is_allowed(found.score) || !found.proven;
    }

    /// Zero if there is no match.
    match_weight<Score> weight_of(const outcome& found) const
    {
        return score_range<Score>::is_allowed(found.score) ? m_input.to_weight(found.score) : 0;
    }

    /// Nothing if the pair is proven not to be similar enough.
    std::optional<similar_pair<Score>> judged(const similarity_judge& judge,
                                              const similarity_rule& rule, int row, int column,
                                              const outcome& found) const
    {
        const match_weight<Score> weight = weight_of(found);
        const double similarity = judge.similarity(row, column, static_cast<double>(weight));
        if (found.proven && similarity < rule.least)
            return std::nullopt;
        return {{std::size_t(row), std::size_t(column - m_all.first_column), weight, similarity,
                 found.proven && judge.knows_exactly(row, column)}};
    }

    void weigh_query(const std::vector<int>& columns, outcome* results)
    {
        const column_chunks chunks = m_input.rules.needs_whole_grids()
                                         ? cut_into_chunks(m_all, columns, /*most_members=*/1)
                                         : cut_into_chunks(m_all, columns);
        for_each_grid(m_all, {0}, chunks, {}, m_input.control, [&](const pair_grid& grid) {
            m_weigher.weigh(grid, {grid, &results});
        });
    }

    similarity_judge make_judge(const similarity_rule& rule, bool prunes)
    {
        return {m_all, rule,
                prunes ? detail::find_bound(m_all, m_input.rules, m_input.scores) : std::nullopt,
                known_self_weights(),
                [this](const std::vector<int>& members) { return search_self_weights(members); }};
    }

    /// Needs no search, and so leaves some unsettled.
    std::vector<self_weight> known_self_weights() const
    {
        constexpr double rounding_margin = 1 - 1e-6;
        std::vector<char> scratch;
        const auto known = [&](const flat_member& member) -> self_weight {
            const auto found = m_weigher.identity(member, scratch);
            if (!found)
                return {0, true, false};
            if (!found->is_best)
                return {rounding_margin * static_cast<double>(found->weight), true, false};
            return {static_cast<double>(m_input.to_weight(found->weight)), true, true};
        };
        std::vector<self_weight> weights(m_all.members.size());
        if (m_input.scores.is_plain())
        {
            std::transform(m_all.members.begin(), m_all.members.end(), weights.begin(), known);
            return weights;
        }
        // A score may be asked for all pairs of a member's labels, so copies are worth finding.
        const equal_members classes(m_all, member_range(0, m_all.size()));
        for (int member = 0; member < m_all.size(); ++member)
        {
            const int first = classes.first[classes.class_at[member]];
            weights[member] = first < member ? weights[first] : known(m_all.members[member]);
        }
        return weights;
    }

    std::vector<self_weight> search_self_weights(const std::vector<int>& members)
    {
        std::vector<outcome> outcomes(members.size());
        outcome* const results = outcomes.data();
        for_each_diagonal_grid(members, m_input.control, [&](const pair_grid& grid) {
            m_weigher.weigh(grid, {grid, &results});
        });
        std::vector<self_weight> weights(members.size());
        for (std::size_t i = 0; i < members.size(); ++i)
            weights[i] = {static_cast<double>(weight_of(results[i])), results[i].proven, true};
        return weights;
    }

    const collection_input<Score>& m_input;
    const flat_collection& m_all;
    score_converter<Score> m_converter;
    label_pair_weights<Score> m_vertices;
    label_pair_weights<Score> m_edges;
    std::unique_ptr<pair_weigher<Score>> m_of_kind;
    identity_weigher<Score> m_weigher;
};

template <class Score, needs Engines>
void weigh_all_pairs(const collection_input<Score>& input, pair_part part, int& next_row,
                     row_report<Score> report)
{
    input.control.begin(work_of_pairs(input.all, part));
    collection_comparer<Score>(input, make_weigher<Score, Engines>)
        .weigh_rows(part, {}, next_row, report);
    input.control.finish();
}

template <class Score, needs Engines>
void find_similar_pairs(const collection_input<Score>& input, pair_part part,
                        const similarity_rule& rule, int& next_row,
                        function_ref<void(const similar_pair<Score>&)> report)
{
    input.control.begin(detail::work_of_similarities(input, part));
    collection_comparer<Score>(input, make_weigher<Score, Engines>)
        .find_pairs(part, rule, next_row, report);
    input.control.finish();
}

template <class Score, needs Engines>
hit_list<Score> find_best_hits(const collection_input<Score>& input, const similarity_rule& rule,
                               std::size_t most)
{
    assert(input.all.row_count == 1 && input.all.first_column == 1);
    input.control.begin(detail::work_of_similarities(input, pair_part::all));
    hit_list<Score> hits;
    if (most > 0)
        hits = collection_comparer<Score>(input, make_weigher<Score, Engines>).search(rule, most);
    input.control.finish();
    return hits;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
