// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// One comparison of collections, from the members and the keywords to the engine and back.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PAIR_HPP

#include <boost/graph/common_subtree/collection/engine.hpp>
#include <boost/graph/common_subtree/core/scoring.hpp>
#include <boost/graph/common_subtree/front/collection_labels.hpp>
#include <boost/graph/common_subtree/front/collection_parameters.hpp>
#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/front/piece_parameters.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// `skip_cost` takes a number or a callable of a vertex label.
template <class Cost, class Label>
auto skip_cost_of(Cost& cost, [[maybe_unused]] const Label& label)
{
    if constexpr (std::is_invocable_v<Cost&, const Label&>)
        return cost(label);
    else
        return cost;
}

/// `piece_cost` takes a number or a `std::optional` of one.
template <class Chain>
auto optional_piece_cost(const Chain& chain)
{
    return std::optional(detail::parameter<keyword::piece_cost>(chain, std::optional<int>()));
}

/// By the number of a label.
template <class Total, class Table, class Cost>
std::vector<Total> find_skip_costs(const flat_collection& all, const Table& table, Cost cost)
{
    std::vector<Total> costs(all.vertex_labels.count);
    for (const int number : labels_in(all, vertex_items, 0, all.size()))
    {
        const auto where = [&] {
            if (std::is_arithmetic_v<Cost>)
                return std::string();
            const std::vector<int>& labels = all.vertex_labels.of_item;
            const auto item = std::find(labels.begin(), labels.end(), number) - labels.begin();
            return " of a vertex of "
                   + all.describe_owner(&flat_member::first_item, static_cast<int>(item));
        };
        costs[number] =
            detail::to_skip_cost<Total>(detail::skip_cost_of(cost, table.label_of(number)), where);
    }
    return costs;
}

/// Calls the engine, and gives its results in `Weight`s. `Small` says that all weights are 0, 1 or
/// forbidden.
template <class Weight, bool Small, needs Engines>
struct collection_call
{
    using pair = common_subtree_pair<Weight>;

    /// Calls `report(row, column, optional weight, proven)` for each pair, in order.
    template <class Report>
    void weigh_all(pair_part part, Report report) const
    {
        int next_row = 0;
        detail::with_scores<Weight, Small>([&](auto tag) {
            using score = typename decltype(tag)::type;
            const auto report_row = [&](const weighed_row<score>& weighed) {
                for (int column = weighed.first; column < weighed.end; ++column)
                {
                    const auto [found, is_proven] = weighed[column];
                    report(std::size_t(weighed.row), std::size_t(column),
                           score_range<score>::is_allowed(found)
                               ? std::optional(detail::to_weight<Weight>(found))
                               : std::nullopt,
                           is_proven);
                }
            };
            detail::weigh_all_pairs<score, Engines>(input<score>(), part, next_row, report_row);
        });
    }

    void find_pairs(pair_part part, const similarity_rule& rule,
                    function_ref<void(const pair&)> report) const
    {
        int next_row = 0;
        const auto report_found = [&](const auto& found) { report(to_pair(found)); };
        detail::with_scores<Weight, Small>([&](auto tag) {
            using score = typename decltype(tag)::type;
            detail::find_similar_pairs<score, Engines>(input<score>(), part, rule, next_row,
                                                       report_found);
        });
    }

    std::vector<pair> search(const similarity_rule& rule, std::size_t most) const
    {
        std::vector<pair> hits;
        detail::with_scores<Weight, Small>([&](auto tag) {
            using score = typename decltype(tag)::type;
            const auto found = detail::find_best_hits<score, Engines>(input<score>(), rule, most);
            hits.resize(found.size());
            std::transform(found.begin(), found.end(), hits.begin(), to_pair<match_weight<score>>);
        });
        return hits;
    }

    const flat_collection& all;
    const match_rules& rules;
    const match_scores<total_of<Weight>>& scores;
    work_control& control;

private:
    template <class Score>
    collection_input<Score> input() const
    {
        return {all, rules, scores, control, [](Score score) {
                    return static_cast<match_weight<Score>>(detail::to_weight<Weight>(score));
                }};
    }

    template <class Found>
    static pair to_pair(const common_subtree_pair<Found>& found)
    {
        return {found.first, found.second, static_cast<Weight>(found.weight), found.similarity,
                found.is_proven};
    }
};

/// Reads and checks the keywords for some members, which must outlive this.
template <class Member, class Chain>
class collection_pair
{
    using vertex_table = decltype(flat_members<Member>::vertices);
    using edge_table = decltype(flat_members<Member>::edges);
    using vertex_score = decltype(detail::find_score<keyword::vertex_score, 1>(
        std::declval<const vertex_table&>(), std::declval<const Chain&>()));
    using edge_score = decltype(detail::find_score<keyword::edge_score, 0>(
        std::declval<const edge_table&>(), std::declval<const Chain&>()));
    using vertex_value = value_of_score<vertex_score, vertex_table>;
    using edge_value = value_of_score<edge_score, edge_table>;
    static_assert(std::is_arithmetic_v<vertex_value> && std::is_arithmetic_v<edge_value>,
                  "weights must be built-in integers or floating-point numbers");

    using given_cost =
        decltype(detail::parameter<keyword::skip_cost>(std::declval<const Chain&>(), 0));
    using skip_cost = decltype(detail::skip_cost_of(
        std::declval<given_cost&>(), std::declval<const typename vertex_table::label_type&>()));
    using piece_cost =
        typename decltype(detail::optional_piece_cost(std::declval<const Chain&>()))::value_type;

public:
    using weight_type = common_weight<common_weight<vertex_value, edge_value>,
                                      common_weight<skip_cost, piece_cost>>;

    collection_pair(flat_members<Member>& members, const Chain& chain)
        : m_all(members.all), m_rules(detail::read_match_rules<Member>(chain))
    {
        using total = total_of<weight_type>;
        if constexpr (Chain::template has<keyword::piece_cost>)
            if (const auto cost = detail::optional_piece_cost(chain))
            {
                m_rules.has_pieces = true;
                m_scores.piece_cost =
                    detail::piece_cost_score<total>(detail::checked_piece_cost(*cost));
            }
        m_rules.sums_are_exact =
            detail::flag_parameter<keyword::exact_sums>(chain, false) || is_exact<total>;
        check_rules(m_all, m_rules, facts_of(members, chain));
        if (m_rules.keeps_direction)
            m_rules.roots = rooting::keep_ancestry;

        members.finish_labels(m_rules);
        m_scores.vertices = detail::to_label_scores<total>(
            members.vertices, detail::find_score<keyword::vertex_score, 1>(members.vertices, chain),
            m_all.vertex_labels);
        m_scores.edges = detail::to_label_scores<total>(
            members.edges, detail::find_score<keyword::edge_score, 0>(members.edges, chain),
            m_all.edge_labels);
        if (m_rules.kind == match_kind::embedding)
            m_scores.skip_costs = detail::find_skip_costs<total>(
                m_all, members.vertices, detail::parameter<keyword::skip_cost>(chain, 0));
    }

    const match_rules& rules() const { return m_rules; }

    auto call(work_control& control) const
    {
        return collection_call<weight_type, has_small_weights, built_for(engines())>{
            m_all, m_rules, m_scores, control};
    }

private:
    static constexpr bool has_small_weights =
        is_small<vertex_score> && is_small<edge_score> && std::is_same_v<weight_type, int>;
    static constexpr bool has_scores = has_any<Chain, keyword::vertex_score, keyword::edge_score>;

    static constexpr needs engines()
    {
        const needs pieces = Chain::template has<keyword::piece_cost> ? engine_for::pieces : 0;
        if (is_prepared_graph<Member>)
            return pieces | engine_for::rings;
        if (!Chain::template has<keyword::match_by>)
            return pieces | engine_for::forests;
        return pieces | engine_for::forests | (has_scores ? 0 : engine_for::agreement)
               | (is_numbered<Member> ? engine_for::rings : 0);
    }

    /// One chain may serve all kinds of a numbered collection, so there a keyword of another kind
    /// is refused only if it differs from its default.
    static call_facts facts_of(const flat_members<Member>& members, const Chain& chain)
    {
        bool has_skip_cost = Chain::template has<keyword::skip_cost>;
        if constexpr (is_numbered<Member> && std::is_arithmetic_v<given_cost>)
            has_skip_cost = detail::parameter<keyword::skip_cost>(chain, 0) != 0;
        const std::optional budget =
            detail::parameter<keyword::search_budget>(chain, std::optional<int>());
        return {is_numbered<Member>,
                is_prepared_graph<Member>,
                vertex_table::numbers_tell_equality && !has_scores,
                has_skip_cost,
                budget.has_value(),
                members.first_undirected};
    }

    const flat_collection& m_all;
    match_rules m_rules;
    match_scores<total_of<weight_type>> m_scores;
};

/// The best `most` members for a query, as pairs.
template <class Member, class Members, class Chain>
auto find_hits(const Member& query, const Members& collection, const Chain& chain,
               work_control& control, double least, std::size_t most)
{
    flat_members<Member> members(detail::as_rows(query), collection);
    return collection_pair<Member, Chain>(members, chain)
        .call(control)
        .search(detail::make_similarity_rule(chain, least), most);
}

/// The hits of prepared trees are always proven, and do not say so.
template <class Member, class Weight>
auto to_public_hits(const std::vector<common_subtree_pair<Weight>>& found)
{
    constexpr bool tells_proof = is_prepared_graph<Member> || is_numbered<Member>;
    std::vector<
        std::conditional_t<tells_proof, common_subgraph_hit<Weight>, common_subtree_hit<Weight>>>
        hits;
    hits.reserve(found.size());
    for (const common_subtree_pair<Weight>& pair : found)
        if constexpr (tells_proof)
            hits.push_back({pair.second, pair.weight, pair.similarity, pair.is_proven});
        else
            hits.push_back({pair.second, pair.weight, pair.similarity});
    return hits;
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
