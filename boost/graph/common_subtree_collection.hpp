// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Maximum common subtrees within collections: a search, and all pairs. See doc/collections.md.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_HPP

#include <boost/graph/support/hide_macros.hpp>

#include <boost/graph/common_subtree/front/collection_pair.hpp>
#include <boost/graph/common_subtree/similarity.hpp>

#include <Eigen/Core>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <tuple>
#include <type_traits>
#include <vector>

namespace boost::graph
{
template <class Weight>
struct common_subtree_hit
{
    std::size_t index; ///< In the collection.
    Weight weight;
    double similarity;
};

namespace detail::BOOST_GRAPH_ABI
{
template <class Tree>
struct one_tree
{
    const Tree* tree;
    const Tree* begin() const { return tree; }
    const Tree* end() const { return tree + 1; }
};

/// The vertex pairs of all members against themselves.
inline std::uint64_t diagonal_work(const std::vector<batch_member>& members)
{
    std::uint64_t work = 0;
    for (const batch_member& member : members)
        work += std::uint64_t(member.forest->size()) * member.forest->size();
    return work;
}

template <class Tree, class Callback, class Parameters>
void all_pairs(const listed_collection<Tree>& rows, const listed_collection<Tree>& columns,
               Callback& callback, const Parameters& parameters)
{
    using chain_type = chain_of<Parameters>;
    using pair_type = collection_pair<Tree, chain_type>;
    using result = std::invoke_result<Callback&, std::size_t, std::size_t,
                                      std::optional<typename pair_type::weight_type>>;
    static_assert(has_only_collection_keywords<chain_type>,
                  "all pairs do not use one of these keywords: remove it");
    static_assert(std::is_void_v<typename result::type>,
                  "the callback returns nothing: to stop, use progress or throw");
    const chain_type chain = detail::as_chain(parameters);
    work_control control = detail::make_control(chain);
    const bool triangular = &rows == &columns;
    const std::uint64_t work = std::uint64_t(rows.order) * columns.order;
    control.begin(triangular ? (work + diagonal_work(rows.members)) / 2 : work);
    pair_type(rows, columns, chain, control).for_each_pair(triangular, callback);
    control.finish();
}

template <class Trees, class = void>
inline constexpr bool is_range = false;
template <class Trees>
inline constexpr bool is_range<Trees, std::void_t<tree_in<Trees>>> = true;
} // namespace detail::BOOST_GRAPH_ABI

/// The trees that have a common subtree with `query`: the most similar first, then the heaviest,
/// then in their order.
template <class VertexLabel, class EdgeLabel, class Trees, class Parameters = detail::no_parameters>
auto search_common_subtrees(const prepared_tree<VertexLabel, EdgeLabel>& query, const Trees& trees,
                            const Parameters& parameters = {})
{
    namespace keyword = detail::keyword;
    using tree_type = prepared_tree<VertexLabel, EdgeLabel>;
    using chain_type = detail::chain_of<Parameters>;
    using pair_type = detail::collection_pair<tree_type, chain_type>;
    using hit = common_subtree_hit<typename pair_type::weight_type>;
    static_assert(
        detail::has_only_collection_keywords<chain_type, keyword::top_k, keyword::rank_by>,
        "search_common_subtrees does not use one of these keywords: remove it");
    const chain_type chain = detail::as_chain(parameters);
    const std::size_t wanted = detail::count_parameter<keyword::top_k>(chain, "top_k", SIZE_MAX);
    const similarity_measure measure =
        detail::parameter<keyword::rank_by>(chain, similarity_measure::tanimoto);
    const detail::listed_collection<tree_type> one(detail::one_tree<tree_type>{&query});
    const detail::listed_collection<tree_type> all(trees);

    detail::work_control control = detail::make_control(chain);
    control.begin(std::uint64_t(one.order) * all.order
                  + (pair_type::has_plain_self_weights ? 0
                                                       : detail::diagonal_work(one.members)
                                                             + detail::diagonal_work(all.members)));
    const auto own = static_cast<double>(pair_type(one, one, chain, control).self_weights()[0]);
    const auto others = pair_type(all, all, chain, control).self_weights();
    std::vector<hit> hits;
    pair_type(one, all, chain, control)
        .for_each_pair(false, [&](std::size_t, std::size_t i, const auto& weight) {
            if (weight)
                hits.push_back(
                    {i, *weight,
                     common_subtree_similarity(static_cast<double>(*weight), own,
                                               static_cast<double>(others[i]), measure)});
        });
    control.finish();

    const auto end = hits.begin() + static_cast<std::ptrdiff_t>(std::min(wanted, hits.size()));
    std::partial_sort(hits.begin(), end, hits.end(), [](const hit& a, const hit& b) {
        return std::tie(b.similarity, b.weight, a.index)
               < std::tie(a.similarity, a.weight, b.index);
    });
    hits.erase(end, hits.end());
    return hits;
}

/// Calls `callback(i, j, optional weight)` for all i <= j, in order and on the calling thread.
template <class Trees, class Callback, class Parameters = detail::no_parameters,
          std::enable_if_t<!detail::is_range<Callback>, int> = 0>
void all_pairs_common_subtrees(const Trees& trees, Callback&& callback,
                               const Parameters& parameters = {})
{
    const detail::listed_collection<detail::tree_in<Trees>> all(trees);
    detail::all_pairs(all, all, callback, parameters);
}

/// Likewise for each tree i of `rows` and each tree j of `columns`.
template <class Rows, class Columns, class Callback, class Parameters = detail::no_parameters,
          std::enable_if_t<detail::is_range<Columns>, int> = 0>
void all_pairs_common_subtrees(const Rows& rows, const Columns& columns, Callback&& callback,
                               const Parameters& parameters = {})
{
    using listed = detail::listed_collection<detail::tree_in<Rows>>;
    detail::all_pairs(listed(rows), listed(columns), callback, parameters);
}

/// The weights of all pairs, with `forbidden_weight` where there is no result. The scores must be
/// symmetric, since each pair is computed once.
template <class Trees, class Parameters = detail::no_parameters>
auto common_subtree_weight_matrix(const Trees& trees, const Parameters& parameters = {})
{
    using weight = typename detail::collection_pair<detail::tree_in<Trees>,
                                                    detail::chain_of<Parameters>>::weight_type;
    const Eigen::Index size = std::distance(std::begin(trees), std::end(trees));
    Eigen::Matrix<weight, Eigen::Dynamic, Eigen::Dynamic> weights(size, size);
    graph::all_pairs_common_subtrees(
        trees,
        [&](std::size_t i, std::size_t j, const std::optional<weight>& found) {
            const auto row = static_cast<Eigen::Index>(i);
            const auto column = static_cast<Eigen::Index>(j);
            weights(row, column) = weights(column, row) = found.value_or(forbidden_weight<weight>);
        },
        parameters);
    return weights;
}
} // namespace boost::graph

#include <boost/graph/support/restore_macros.hpp>

#endif
