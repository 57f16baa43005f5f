// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Collections of prepared trees or graphs and their named parameters, as the input of a comparison.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PAIR_HPP

#include <boost/graph/common_subtree/collection/collection_comparer.hpp>
#include <boost/graph/common_subtree/front/bbp_parameters.hpp>
#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/front/prepared_tree.hpp>
#include <boost/graph/support/label_numbering.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Members>
using member_in = std::decay_t<decltype(*std::begin(std::declval<const Members&>()))>;

template <class Chain, class... More>
inline constexpr bool has_only_shared_keywords =
    Chain::template has_only<keyword::vertex_score, keyword::edge_score, keyword::threads,
                             keyword::memory_limit, keyword::progress, keyword::match_by,
                             keyword::min_similarity, keyword::rank_by, More...>;

template <class Member, class Chain, class... More>
inline constexpr bool has_only_collection_keywords =
    is_prepared_graph<Member>
        ? has_only_shared_keywords<Chain, keyword::search_budget, keyword::accept_unproven,
                                   keyword::lone_ring_vertices, More...>
        : has_only_shared_keywords<Chain, keyword::roots, keyword::keep_ancestry,
                                   keyword::skip_cost, More...>;

/// Each hit says whether it is proven, so a search has no use for `accept_unproven`.
template <class Member, class Chain, class... More>
inline constexpr bool has_only_search_keywords =
    has_only_collection_keywords<Member, Chain, keyword::top_k,
                                 More...> && !Chain::template has<keyword::accept_unproven>;

template <class Chain>
similarity_rule make_similarity_rule(const Chain& chain)
{
    similarity_rule rule{detail::parameter<keyword::rank_by>(chain, similarity_measure::tanimoto),
                         {}};
    if constexpr (Chain::template has<keyword::min_similarity>)
        rule.least = static_cast<double>(detail::parameter<keyword::min_similarity>(chain));
    if (rule.least && std::isnan(*rule.least))
        throw std::invalid_argument("min_similarity is NaN");
    return rule;
}

/// Numbers the labels of vertices or of edges, and scores the numbers. `Keyword` gives the score,
/// and a pair weighs `Unlabelled` if there are no labels.
template <class Label, class Keyword, int Unlabelled, class Chain>
class numbered_labels
{
    static constexpr bool has_labels = !std::is_same_v<Label, no_label>;
    static_assert(
        has_labels || !Chain::template has<Keyword>,
        "a score needs labels: give prepare_tree a vertex_label_map or an edge_label_map");

    static auto score_in([[maybe_unused]] const Chain& chain)
    {
        if constexpr (has_labels)
            return detail::parameter<Keyword>(chain, equal_labels());
        else
            return fixed_weight<Unlabelled>();
    }

    using score_type = decltype(score_in(std::declval<const Chain&>()));

public:
    using value_type = std::decay_t<std::invoke_result_t<score_type&, const Label&, const Label&>>;
    static_assert(std::is_arithmetic_v<value_type>,
                  "weights must be built-in integers or floating-point numbers");
    static constexpr bool has_small_scores = is_small<score_type>;

    std::vector<const Label*> examples; // One label for each number.

    template <class Boxed>
    void add(const std::vector<Boxed>& labels, flat_labels& numbers)
    {
        for (const Boxed& boxed : labels)
        {
            const int number = has_labels ? m_numbering(boxed.label) : 0;
            numbers.of_item.push_back(number);
            if (number == static_cast<int>(examples.size()))
                examples.push_back(&boxed.label);
        }
        numbers.count = std::max(static_cast<int>(examples.size()), 1);
    }

    template <class Total>
    label_scores<Total> scores([[maybe_unused]] const Chain& chain) const
    {
        // Equal numbers mean equal labels only if those can be hashed and none is NaN.
        if constexpr (!has_labels)
            return {{}, Unlabelled};
        else if constexpr (has_small_scores
                           && is_hashable<Label> && !std::is_floating_point_v<Label>)
            return {{}, 1};
        else
            return detail::make_label_scores<Total>(
                [this, score = score_in(chain)](int a, int b) mutable {
                    return score(*examples[a], *examples[b]);
                });
    }

private:
    label_numbering<Label> m_numbering;
};

/// `skip_cost` takes a number or a callable of a vertex label.
template <class Cost, class Label>
auto skip_cost_of(Cost& cost, [[maybe_unused]] const Label& label)
{
    if constexpr (std::is_invocable_v<Cost&, const Label&>)
        return cost(label);
    else
        return cost;
}

/// The members must outlive this.
template <class Member, class Chain>
class collection_pair
{
    using vertex_label = typename Member::vertex_label_type;
    using vertex_labels = numbered_labels<vertex_label, keyword::vertex_score, 1, Chain>;
    using edge_labels =
        numbered_labels<typename Member::edge_label_type, keyword::edge_score, 0, Chain>;
    using given_cost =
        decltype(detail::parameter<keyword::skip_cost>(std::declval<const Chain&>(), 0));
    using cost_type = decltype(detail::skip_cost_of(std::declval<given_cost&>(),
                                                    std::declval<const vertex_label&>()));
    static constexpr bool has_skip_cost = Chain::template has<keyword::skip_cost>;
    static constexpr bool has_scores = has_any<Chain, keyword::vertex_score, keyword::edge_score>;

public:
    using weight_type = common_weight<
        common_weight<typename vertex_labels::value_type, typename edge_labels::value_type>,
        cost_type>;

    /// One collection against itself.
    template <class Members>
    collection_pair(const Members& members, const Chain& chain, work_control& control)
        : m_control(control)
    {
        add(members);
        m_all.close_rows(/*columns_follow=*/false);
        read_rules(chain);
    }

    template <class Rows, class Columns>
    collection_pair(const Rows& rows, const Columns& columns, const Chain& chain,
                    work_control& control)
        : m_control(control)
    {
        add(rows);
        m_all.close_rows(/*columns_follow=*/true);
        add(columns);
        read_rules(chain);
    }

    collection_pair(const collection_pair&) = delete;
    collection_pair& operator=(const collection_pair&) = delete;
    ~collection_pair() = default;

    const bbp_options& ring_options() const { return m_rules.rings; }

    auto comparer() const
    {
        constexpr bool small = vertex_labels::has_small_scores && edge_labels::has_small_scores
                               && std::is_same_v<weight_type, int>;
        if constexpr (is_prepared_graph<Member>)
            return collection_comparer<weight_type, small, match_kind::subgraph>(m_all, m_rules,
                                                                                 m_control);
        else if constexpr (Chain::template has<keyword::match_by>)
            return collection_comparer<weight_type, small, match_kind::subtree,
                                       match_kind::agreement>(m_all, m_rules, m_control);
        else
            return collection_comparer<weight_type, small, match_kind::subtree>(m_all, m_rules,
                                                                                m_control);
    }

private:
    using total = total_of<weight_type>;

    template <class Members>
    void add(const Members& members)
    {
        static_assert(std::is_same_v<member_in<Members>, Member>,
                      "all trees must be prepared with the same label types");
        static_assert(std::is_lvalue_reference_v<decltype(*std::begin(members))>,
                      "the range must yield references: store the prepared trees in a container");
        for (const Member& member : members)
        {
            const auto& parts = prepared_access::parts(member);
            m_vertex_labels.add(parts.vertex_labels, m_all.vertex_labels);
            m_edge_labels.add(parts.edge_labels, m_all.edge_labels);
            for (const auto [source, target] : parts.edges)
                m_all.edges.push_back({source, target});
            m_all.close_member(parts.root);
        }
    }

    void read_rules(const Chain& chain)
    {
        constexpr match_kind usual = is_prepared_graph<Member> ? match_kind::subgraph
                                     : has_skip_cost           ? match_kind::embedding
                                                               : match_kind::subtree;
        const auto roots = detail::parameter<keyword::roots>(
            chain, detail::parameter<keyword::keep_ancestry>(chain, prepared_roots()));
        static_assert(std::is_same_v<decltype(roots), const prepared_roots>,
                      "in collections, roots and keep_ancestry take no arguments: give "
                      "prepare_tree a root_vertex");
        static_cast<void>(roots);
        m_rules.kind = detail::parameter<keyword::match_by>(chain, usual);
        m_rules.roots = rooting_of<Chain>;
        m_rules.vertices = m_vertex_labels.template scores<total>(chain);
        m_rules.edges = m_edge_labels.template scores<total>(chain);
        m_rules.rings = detail::make_bbp_options(chain);
        if (m_rules.kind == match_kind::embedding)
            read_skip_costs(detail::parameter<keyword::skip_cost>(chain, 0));
        else if (has_skip_cost)
            throw std::invalid_argument("skip_cost goes with match_kind::embedding only");
        if (m_rules.kind == match_kind::agreement
            && (has_scores || m_rules.roots == rooting::map_roots || !has_taxa))
            throw std::invalid_argument(
                "match_kind::agreement needs vertex labels that std::hash takes, and no "
                "floating-point ones; it takes keep_ancestry, but neither roots nor a score");
    }

    void read_skip_costs(given_cost cost)
    {
        const auto where = [this] {
            if (std::is_arithmetic_v<given_cost>)
                return std::string();
            const std::vector<int>& labels = m_all.vertex_labels.of_item;
            const auto item =
                std::find(labels.begin(), labels.end(), static_cast<int>(m_rules.skip_costs.size()))
                - labels.begin();
            return " of a vertex of "
                   + m_all.describe(m_all.owner(&flat_member::first_item, static_cast<int>(item)));
        };
        for (const vertex_label* label : m_vertex_labels.examples)
            m_rules.skip_costs.push_back(
                detail::to_skip_cost<total>(detail::skip_cost_of(cost, *label), where));
    }

    static constexpr bool has_taxa =
        is_hashable<vertex_label> && !std::is_floating_point_v<vertex_label>;

    work_control& m_control;
    flat_collection m_all;
    vertex_labels m_vertex_labels;
    edge_labels m_edge_labels;
    match_rules<total> m_rules;
};

/// One member as a range.
template <class Member>
struct one_member
{
    const Member* member;
    const Member* begin() const { return member; }
    const Member* end() const { return member + 1; }
};

/// Only graphs have hits that may be unproven.
template <class Member, class Weight>
auto to_public_hits(std::vector<common_subgraph_hit<Weight>> found)
{
    if constexpr (is_prepared_graph<Member>)
        return found;
    else
    {
        std::vector<common_subtree_hit<Weight>> hits;
        hits.reserve(found.size());
        for (const auto& hit : found)
            hits.push_back({hit.index, hit.weight, hit.similarity});
        return hits;
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
