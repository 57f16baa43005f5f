// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What the members of collections have in common: a search, and all pairs. See doc/collections.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/core/similarity.hpp>
#include <boost/graph/common_subtree/front/collection_pair.hpp>

#include <Eigen/Core>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>

namespace boost::graph
{
namespace detail::BOOST_GRAPH_ABI
{
template <class Callback, class Weight, class Chain>
void check_pair_callback()
{
    using pair = const common_subtree_pair<Weight>&;
    static_assert(std::is_invocable_v<Callback&, pair>,
                  "the callback takes a common_subtree_pair or, without MPI, two indices and an "
                  "optional weight");
    static_assert(std::is_void_v<std::invoke_result_t<Callback&, pair>>,
                  "the callback returns nothing: to stop, use progress or throw");
    static_assert(!Chain::template has<keyword::accept_unproven>,
                  "each common_subtree_pair says whether it is proven: remove accept_unproven");
}

/// `collections` are one for its pairs from the diagonal on, or the rows and the columns.
template <class Member, class Callback, class Chain, class... Collections>
void all_pairs(Callback& callback, const Chain& chain, const Collections&... collections)
{
    using pair_type = collection_pair<Member, Chain>;
    using weight = typename pair_type::weight_type;
    using result = std::invoke_result<Callback&, std::size_t, std::size_t, std::optional<weight>>;
    constexpr bool takes_weights =
        std::is_invocable_v<Callback&, std::size_t, std::size_t, std::optional<weight>>;
    constexpr bool is_square = sizeof...(Collections) == 1;
    static_assert(is_square ? has_only_collection_keywords<Member, Chain, keyword::skip_diagonal>
                            : has_only_collection_keywords<Member, Chain>,
                  "all pairs do not use one of these keywords: remove it");

    work_control control = detail::make_control(chain);
    const pair_part part = is_square ? detail::find_own_pairs(chain) : pair_part::all;
    const similarity_rule rule =
        detail::make_similarity_rule(chain, detail::find_min_similarity(chain));
    flat_members<Member> members(collections...);
    const pair_type input(members, chain);
    if constexpr (takes_weights)
    {
        static_assert(std::is_void_v<typename result::type>,
                      "the callback returns nothing: to stop, use progress or throw");
        static_assert(
            !Chain::template has<keyword::rank_by> || Chain::template has<keyword::min_similarity>,
            "rank_by does nothing to weights without min_similarity: remove it");
        const auto report = [&](std::size_t i, std::size_t j, std::optional<weight> found,
                                bool is_proven) {
            if (!is_proven && !input.rules().options.accept_unproven)
                throw search_budget_exceeded();
            callback(i, j, std::move(found));
        };
        if constexpr (Chain::template has<keyword::min_similarity>)
            input.call(control).find_pairs(
                part, rule, [&](const common_subtree_pair<weight>& pair) {
                    report(pair.first, pair.second, pair.weight, pair.is_proven);
                });
        else
            input.call(control).weigh_all(part, report);
    }
    else
    {
        detail::check_pair_callback<Callback, weight, Chain>();
        input.call(control).find_pairs(
            part, rule, [&](const common_subtree_pair<weight>& pair) { callback(pair); });
    }
}

template <class Member, class Members, class Chain>
auto search(const Member& query, const Members& members, const Chain& chain)
{
    static_assert(has_only_search_keywords<Member, Chain>,
                  "search_common_subtrees does not use one of these keywords: remove it");
    const std::size_t most = detail::count_parameter<keyword::top_k>(chain, "top_k", SIZE_MAX);
    work_control control = detail::make_control(chain);
    return detail::to_public_hits<Member>(detail::find_hits(
        query, members, chain, control, detail::find_min_similarity(chain), most));
}

template <class Trees, class = void>
inline constexpr bool is_range = false;
template <class Trees>
inline constexpr bool is_range<Trees, std::void_t<member_in<Trees>>> = true;
} // namespace detail::BOOST_GRAPH_ABI

/// The trees that have a match with `query`: the most similar first, then the heaviest, then in
/// their order.
template <class VertexLabel, class EdgeLabel, class Trees, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto
search_common_subtrees(const prepared_tree<VertexLabel, EdgeLabel>& query, const Trees& trees,
                       const Parameters& parameters = {})
{
    return detail::search(query, trees, detail::as_chain(parameters));
}

/// Likewise by common subgraphs that keep blocks and bridges.
template <class VertexLabel, class EdgeLabel, class Graphs,
          class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto
search_common_subtrees(const prepared_graph<VertexLabel, EdgeLabel>& query, const Graphs& graphs,
                       const Parameters& parameters = {})
{
    return detail::search(query, graphs, detail::as_chain(parameters));
}

/// Likewise by any kind of match. `query` has one member.
template <class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto search_common_subtrees(const numbered_collection& query,
                                                  const numbered_collection& members,
                                                  const Parameters& parameters = {})
{
    return detail::search(query, members, detail::as_chain(parameters));
}

/// For all i <= j, in order and on the calling thread, calls `callback(i, j, optional weight)`, or
/// `callback(common_subtree_pair)` if there is a match. Pairs below a `min_similarity` are left
/// out.
template <class Trees, class Callback, class Parameters = detail::no_parameters,
          std::enable_if_t<!detail::is_range<Callback>, int> = 0>
BOOST_GRAPH_PER_FLAGS void all_pairs_common_subtrees(const Trees& trees, Callback&& callback,
                                                     const Parameters& parameters = {})
{
    detail::all_pairs<detail::member_in<Trees>>(callback, detail::as_chain(parameters), trees);
}

/// Likewise for each tree i of `rows` and each tree j of `columns`.
template <class Rows, class Columns, class Callback, class Parameters = detail::no_parameters,
          std::enable_if_t<detail::is_range<Columns>, int> = 0>
BOOST_GRAPH_PER_FLAGS void all_pairs_common_subtrees(const Rows& rows, const Columns& columns,
                                                     Callback&& callback,
                                                     const Parameters& parameters = {})
{
    detail::all_pairs<detail::member_in<Rows>>(callback, detail::as_chain(parameters), rows,
                                               columns);
}

/// The weights of all pairs, with `forbidden_weight` where there is no result. The scores must be
/// symmetric, since each pair is computed once.
template <class Trees, class Parameters = detail::no_parameters>
BOOST_GRAPH_PER_FLAGS auto common_subtree_weight_matrix(const Trees& trees,
                                                        const Parameters& parameters = {})
{
    using weight = typename detail::collection_pair<detail::member_in<Trees>,
                                                    detail::chain_of<Parameters>>::weight_type;
    const auto size = static_cast<Eigen::Index>(detail::member_count(trees));
    Eigen::Matrix<weight, Eigen::Dynamic, Eigen::Dynamic> weights(size, size);
    weights.setConstant(forbidden_weight<weight>);
    graph::all_pairs_common_subtrees(
        trees,
        [&](std::size_t i, std::size_t j, const std::optional<weight>& found) {
            const auto row = static_cast<Eigen::Index>(i);
            const auto column = static_cast<Eigen::Index>(j);
            if (found)
                weights(row, column) = weights(column, row) = *found;
        },
        parameters);
    return weights;
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
