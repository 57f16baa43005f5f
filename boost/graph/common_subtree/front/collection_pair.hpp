// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// One or two collections and their named parameters, as the input of a comparison.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PAIR_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_PAIR_HPP

#include <boost/graph/common_subtree/collection/collection_comparer.hpp>
#include <boost/graph/common_subtree/collection/copy_numbered.hpp>
#include <boost/graph/common_subtree/front/bbp_parameters.hpp>
#include <boost/graph/common_subtree/front/collection_labels.hpp>
#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/front/piece_parameters.hpp>
#include <boost/graph/common_subtree/front/prepared_tree.hpp>
#include <boost/graph/common_subtree/front/tree_pair.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
template <class Members>
inline constexpr bool is_numbered = std::is_same_v<Members, numbered_collection>;

template <class Members, class = void>
struct member_type
{
};
template <class Members>
struct member_type<Members, std::void_t<decltype(*std::begin(std::declval<const Members&>()))>>
{
    using type = std::decay_t<decltype(*std::begin(std::declval<const Members&>()))>;
};
/// Its members have no type of their own. A query is a collection of one.
template <>
struct member_type<numbered_collection>
{
    using type = numbered_collection;
};

template <class Members>
using member_in = typename member_type<Members>::type;

template <class Members>
std::size_t member_count(const Members& members)
{
    if constexpr (is_numbered<Members>)
        return members.size();
    else
        return static_cast<std::size_t>(std::distance(std::begin(members), std::end(members)));
}

template <class Chain, class... More>
inline constexpr bool has_only_shared_keywords =
    Chain::template has_only<keyword::vertex_score, keyword::edge_score, keyword::threads,
                             keyword::memory_limit, keyword::progress, keyword::match_by,
                             keyword::min_similarity, keyword::rank_by, keyword::exact_sums,
                             keyword::piece_cost, More...>;

template <class Chain, class... More>
inline constexpr bool has_only_forest_keywords =
    has_only_shared_keywords<Chain, keyword::roots, keyword::keep_ancestry, keyword::root_by,
                             keyword::keep_direction, keyword::keep_order, keyword::skip_cost,
                             More...>;

template <class Member, class Chain, class... More>
inline constexpr bool has_only_collection_keywords =
    is_numbered<Member>
        ? has_only_forest_keywords<Chain, keyword::search_budget, keyword::accept_unproven,
                                   keyword::lone_ring_vertices, More...>
    : is_prepared_graph<Member>
        ? has_only_shared_keywords<Chain, keyword::search_budget, keyword::accept_unproven,
                                   keyword::lone_ring_vertices, More...>
        : has_only_forest_keywords<Chain, More...>;

/// Each hit says whether it is proven, so a search has no use for `accept_unproven`.
template <class Member, class Chain, class... More>
inline constexpr bool has_only_search_keywords =
    has_only_collection_keywords<Member, Chain, keyword::top_k,
                                 More...> && !Chain::template has<keyword::accept_unproven>;

template <class Chain>
double find_min_similarity(const Chain& chain)
{
    const auto least =
        static_cast<double>(detail::parameter<keyword::min_similarity>(chain, any_similarity));
    if (std::isnan(least))
        throw std::invalid_argument("min_similarity is NaN");
    return least;
}

template <class Chain>
similarity_rule make_similarity_rule(const Chain& chain, double least)
{
    return {detail::parameter<keyword::rank_by>(chain, similarity_measure::tanimoto),
            least > any_similarity ? std::optional(least) : std::nullopt};
}

/// Which pairs of one collection against itself are asked for.
template <class Chain>
pair_part find_own_pairs(const Chain& chain)
{
    return detail::flag_parameter<keyword::skip_diagonal>(chain, false) ? pair_part::above_diagonal
                                                                        : pair_part::from_diagonal;
}

template <class Member, class Chain>
struct labels_of_members
{
    using vertices =
        prepared_labels<typename Member::vertex_label_type, keyword::vertex_score, 1, Chain>;
    using edges = prepared_labels<typename Member::edge_label_type, keyword::edge_score, 0, Chain>;
};
template <class Chain>
struct labels_of_members<numbered_collection, Chain>
{
    using vertices = numbered_labels<keyword::vertex_score, 1, Chain>;
    using edges = numbered_labels<keyword::edge_score, 0, Chain>;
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

/// `piece_cost` takes a number or a `std::optional` of one.
template <class Chain>
auto optional_piece_cost(const Chain& chain)
{
    return std::optional(detail::parameter<keyword::piece_cost>(chain, std::optional<int>()));
}

/// The members must outlive this.
template <class Member, class Chain>
class collection_pair
{
    using vertex_labels = typename labels_of_members<Member, Chain>::vertices;
    using edge_labels = typename labels_of_members<Member, Chain>::edges;
    using vertex_label = typename vertex_labels::label_type;
    static_assert(std::is_arithmetic_v<
                      typename vertex_labels::
                          value_type> && std::is_arithmetic_v<typename edge_labels::value_type>,
                  "weights must be built-in integers or floating-point numbers");
    using given_cost =
        decltype(detail::parameter<keyword::skip_cost>(std::declval<const Chain&>(), 0));
    using cost_type = decltype(detail::skip_cost_of(std::declval<given_cost&>(),
                                                    std::declval<const vertex_label&>()));
    using piece_cost_type =
        typename decltype(detail::optional_piece_cost(std::declval<const Chain&>()))::value_type;
    static constexpr bool has_piece_cost = Chain::template has<keyword::piece_cost>;
    static constexpr bool has_skip_cost = Chain::template has<keyword::skip_cost>;
    static constexpr bool has_scores = has_any<Chain, keyword::vertex_score, keyword::edge_score>;

public:
    using weight_type = common_weight<
        common_weight<typename vertex_labels::value_type, typename edge_labels::value_type>,
        common_weight<cost_type, piece_cost_type>>;

    /// One collection against itself.
    template <class Members>
    collection_pair(const Members& members, const Chain& chain, work_control& control)
        : m_control(control)
    {
        add(members);
        m_all.use_rows_as_columns();
        read_rules(chain);
    }

    template <class Rows, class Columns>
    collection_pair(const Rows& rows, const Columns& columns, const Chain& chain,
                    work_control& control)
        : m_control(control)
    {
        add(rows);
        if (is_same_collection(rows, columns))
            m_all.use_rows_as_columns();
        else
        {
            m_all.begin_columns();
            add(columns);
        }
        read_rules(chain);
    }

    collection_pair(const collection_pair&) = delete;
    collection_pair& operator=(const collection_pair&) = delete;
    ~collection_pair() = default;

    const flat_collection& members() const { return m_all; }
    const auto& rules() const { return m_rules; }

    auto comparer() const
    {
        constexpr bool small = vertex_labels::has_small_scores && edge_labels::has_small_scores
                               && std::is_same_v<weight_type, int>;
        constexpr bool chooses_kind = Chain::template has<keyword::match_by>;
        using kind = match_kind;
        if constexpr (is_prepared_graph<Member>)
            return comparer_of<small, kind::subgraph>();
        else if constexpr (is_numbered<Member> && chooses_kind && has_scores)
            return comparer_of<small, kind::subtree, kind::subgraph>();
        else if constexpr (is_numbered<Member> && chooses_kind)
            return comparer_of<small, kind::subtree, kind::agreement, kind::subgraph>();
        else if constexpr (chooses_kind && !has_scores)
            return comparer_of<small, kind::subtree, kind::agreement>();
        else
            return comparer_of<small, kind::subtree>();
    }

private:
    using total = total_of<weight_type>;

    template <class Rows, class Columns>
    static bool is_same_collection([[maybe_unused]] const Rows& rows,
                                   [[maybe_unused]] const Columns& columns)
    {
        // One row is a query, which the comparer expects before the columns.
        if constexpr (is_numbered<Rows> && is_numbered<Columns>)
            return &rows == &columns && rows.size() > 1;
        else
            return false;
    }

    template <bool Small, match_kind... Kinds>
    collection_comparer<weight_type, Small, has_piece_cost, Kinds...> comparer_of() const
    {
        return {m_all, m_rules, m_control};
    }

    void add(const numbered_collection& members)
    {
        static_assert(is_numbered<Member>, "a numbered_collection goes only with another");
        append_members(members, m_all);
    }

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
            if (!parts.is_directed && member.order() > 0 && m_first_undirected == none)
                m_first_undirected = m_all.size();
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
        m_rules.roots = detail::parameter<keyword::root_by>(chain, rooting_of<Chain>);
        read_direction_and_order(chain);
        if constexpr (has_piece_cost)
            if (const auto cost = detail::optional_piece_cost(chain))
                m_rules.pieces = {detail::piece_cost_score<total>(graph::piece_cost(*cost))};
        m_rules.rings = detail::make_bbp_options(chain);
        m_rules.sums_are_exact =
            detail::flag_parameter<keyword::exact_sums>(chain, false) || is_exact<total>;
        check_kind(chain);
        if constexpr (is_numbered<Member>)
        {
            if (m_rules.kind == match_kind::agreement)
                m_rules.no_taxon = number_no_taxon(m_all);
            count_labels(m_all, vertex_items);
            count_labels(m_all, edge_items);
        }
        m_rules.vertices = m_vertex_labels.template scores<total>(chain, m_all.vertex_labels);
        m_rules.edges = m_edge_labels.template scores<total>(chain, m_all.edge_labels);
        if (m_rules.kind == match_kind::embedding)
            read_skip_costs(detail::parameter<keyword::skip_cost>(chain, 0));
    }

    void read_direction_and_order(const Chain& chain)
    {
        m_rules.keeps_direction = detail::is_switched_on<keyword::keep_direction>(chain);
        m_rules.keeps_order = detail::is_switched_on<keyword::keep_order>(chain);
        if (!m_rules.keeps_direction && !m_rules.keeps_order)
            return;
        if (m_rules.kind != match_kind::subtree && m_rules.kind != match_kind::embedding)
            throw std::invalid_argument(
                "keep_direction and keep_order go with subtrees and embeddings only");
        if (m_rules.keeps_direction == (m_rules.roots != rooting::none))
            throw std::invalid_argument(m_rules.keeps_direction
                                            ? "with keep_direction each tree hangs from its "
                                              "source: remove roots or keep_ancestry"
                                            : "keep_order needs rooted trees");
        if (!m_rules.keeps_direction)
            return;
        if (m_first_undirected != none)
            throw std::invalid_argument(m_all.describe(m_first_undirected)
                                        + " has no direction: for keep_direction, prepare a "
                                          "directed graph without opposite arcs");
        m_rules.roots = rooting::keep_ancestry;
    }

    /// One chain may serve all kinds of a numbered collection, so there a keyword of another kind
    /// is refused only if it differs from its default.
    void check_kind([[maybe_unused]] const Chain& chain) const
    {
        bool asks_skip_cost = has_skip_cost;
        if constexpr (is_numbered<Member> && std::is_arithmetic_v<given_cost>)
            asks_skip_cost = detail::parameter<keyword::skip_cost>(chain, 0) != 0;
        if (m_rules.kind != match_kind::embedding && asks_skip_cost)
            throw std::invalid_argument("skip_cost goes with match_kind::embedding only");
        if (m_rules.kind == match_kind::agreement
            && (has_scores || m_rules.roots == rooting::roots
                || !vertex_labels::numbers_tell_equality))
            throw std::invalid_argument(
                "match_kind::agreement needs vertex labels that std::hash takes, and no "
                "floating-point ones; it takes keep_ancestry, but neither roots nor a score");
        if (m_rules.kind == match_kind::agreement && m_rules.pieces)
            throw std::invalid_argument("match_kind::agreement takes no piece_cost");
        if (!is_numbered<Member>)
            return;
        if (m_rules.kind == match_kind::subgraph && m_rules.roots != rooting::none)
            throw std::invalid_argument("match_kind::subgraph takes no roots");
        if (m_rules.kind != match_kind::subgraph
            && (Chain::template has<keyword::search_budget> || !m_rules.rings.lone_ring_vertices))
            throw std::invalid_argument(
                "search_budget and lone_ring_vertices go with match_kind::subgraph only");
    }

    void read_skip_costs(given_cost cost)
    {
        m_rules.skip_costs.resize(m_all.vertex_labels.count);
        for (const int number : labels_in(m_all, vertex_items, 0, m_all.size()))
        {
            const auto where = [&] {
                if (std::is_arithmetic_v<given_cost>)
                    return std::string();
                const std::vector<int>& labels = m_all.vertex_labels.of_item;
                const auto item = std::find(labels.begin(), labels.end(), number) - labels.begin();
                return " of a vertex of "
                       + m_all.describe(
                           m_all.owner(&flat_member::first_item, static_cast<int>(item)));
            };
            m_rules.skip_costs[number] = detail::to_skip_cost<total>(
                detail::skip_cost_of(cost, m_vertex_labels.label_of(number)), where);
        }
    }

    work_control& m_control;
    flat_collection m_all;
    int m_first_undirected = none; // Among prepared members.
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

/// The best `most` members for a query, as pairs.
template <class Member, class Members, class Chain>
auto find_hits(const Member& query, const Members& members, const Chain& chain,
               work_control& control, double least, std::size_t most)
{
    const auto search = [&](const auto& rows) {
        const collection_pair<Member, Chain> input(rows, members, chain, control);
        return input.comparer().search(detail::make_similarity_rule(chain, least), most);
    };
    if constexpr (is_numbered<Member>)
    {
        if (query.size() != 1)
            throw std::invalid_argument("the query must have one member, and has "
                                        + std::to_string(query.size()));
        return search(query);
    }
    else
        return search(one_member<Member>{&query});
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
