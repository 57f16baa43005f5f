// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The scores of labels in a collection, from the keywords.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_LABELS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_LABELS_HPP

#include <boost/graph/common_subtree/collection/label_scores.hpp>
#include <boost/graph/common_subtree/front/flat_members.hpp>
#include <boost/graph/common_subtree/front/weight_maps.hpp>
#include <boost/graph/support/named_parameters.hpp>

#include <algorithm>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The score that `Keyword` gives. By default equal labels weigh 1, and a pair weighs `Unlabelled`
/// if there are no labels.
template <class Keyword, int Unlabelled, class Label, class Chain>
auto find_score(const label_table<Label>&, [[maybe_unused]] const Chain& chain)
{
    constexpr bool has_labels = label_table<Label>::has_labels;
    static_assert(
        has_labels || !Chain::template has<Keyword>,
        "a score needs labels: give prepare_tree a vertex_label_map or an edge_label_map");
    if constexpr (has_labels)
        return detail::parameter<Keyword>(chain, equal_labels());
    else
        return fixed_weight<Unlabelled>();
}

/// In a `numbered_collection`, it may be a number: what equal labels weigh.
template <class Keyword, int Usual, class Chain>
auto find_score(const own_numbers&, const Chain& chain)
{
    auto score = detail::parameter<Keyword>(chain, fixed_weight<Usual>());
    static_assert(
        std::is_same_v<decltype(score), int> || std::is_invocable_v<decltype(score)&, int, int>,
        "the score of a numbered_collection is an int or a callable of two labels");
    return score;
}

/// What a score returns for two labels of a table.
template <class Score, class Table, class Label = typename Table::label_type>
using value_of_score = std::decay_t<
    std::invoke_result_t<std::conditional_t<std::is_same_v<Score, int>, equal_labels, Score>&,
                         const Label&, const Label&>>;

template <class Total, class Label, class Score>
label_scores<Total> to_label_scores([[maybe_unused]] const label_table<Label>& table, Score score,
                                    const flat_labels&)
{
    if constexpr (!label_table<Label>::has_labels)
        return {{}, score(no_label(), no_label()), /*has_labels=*/false};
    else if constexpr (is_small<Score> && label_table<Label>::numbers_tell_equality)
        return {{}, 1};
    else
        return detail::make_label_scores<Total>(
            [&table, score = std::move(score)](int a, int b) mutable {
                return score(table.label_of(a), table.label_of(b));
            });
}

template <class Score, class = void>
inline constexpr bool has_upper_bound = false;
template <class Score>
inline constexpr bool
    has_upper_bound<Score, std::void_t<decltype(std::declval<Score&>().upper_bound(0))>> = true;

template <class Score, class = void>
inline constexpr bool may_favour_equal_labels = false;
template <class Score>
inline constexpr bool may_favour_equal_labels<
    Score, std::void_t<decltype(std::declval<Score&>().favours_equal_labels())>> = true;

template <class Total, class Score>
label_scores<Total> to_label_scores(const own_numbers&, Score score,
                                    [[maybe_unused]] const flat_labels& numbers)
{
    if constexpr (is_small<Score>)
        return {{}, score(0, 0)};
    else if constexpr (std::is_same_v<Score, int>)
    {
        if (score < 0)
            throw std::invalid_argument("a score that is a number must not be negative");
        return {{}, score};
    }
    else
    {
        label_scores<Total> made = detail::make_label_scores<Total>(score);
        if constexpr (may_favour_equal_labels<Score>)
            made.favours_equal_labels = score.favours_equal_labels();
        if constexpr (has_upper_bound<Score>)
        {
            made.heaviest.resize(numbers.count);
            for (const int label : numbers.of_item)
                made.heaviest[label] = std::max(0.0, static_cast<double>(score.upper_bound(label)));
        }
        return made;
    }
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
