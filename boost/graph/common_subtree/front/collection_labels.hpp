// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The labels of a collection's vertices or edges as numbers, and the scores of those numbers.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_LABELS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_FRONT_COLLECTION_LABELS_HPP

#include <boost/graph/common_subtree/collection/label_scores.hpp>
#include <boost/graph/common_subtree/front/control_parameters.hpp>
#include <boost/graph/common_subtree/front/prepared_tree.hpp>
#include <boost/graph/support/label_numbering.hpp>

#include <algorithm>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Numbers the labels of prepared members. `Keyword` gives the score, and a pair weighs
/// `Unlabelled` if there are no labels.
template <class Label, class Keyword, int Unlabelled, class Chain>
class prepared_labels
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
    using label_type = Label;
    using value_type = std::decay_t<std::invoke_result_t<score_type&, const Label&, const Label&>>;
    static constexpr bool has_small_scores = is_small<score_type>;

    /// Labels that cannot be hashed get a new number each time, and so does NaN.
    static constexpr bool numbers_tell_equality =
        is_hashable<Label> && !std::is_floating_point_v<Label>;

    template <class Boxed>
    void add(const std::vector<Boxed>& labels, flat_labels& numbers)
    {
        for (const Boxed& boxed : labels)
        {
            const int number = has_labels ? m_numbering(boxed.label) : 0;
            numbers.of_item.push_back(number);
            if (number == static_cast<int>(m_examples.size()))
                m_examples.push_back(&boxed.label);
        }
        numbers.count = std::max(static_cast<int>(m_examples.size()), 1);
    }

    const Label& label_of(int number) const { return *m_examples[number]; }

    template <class Total>
    label_scores<Total> scores([[maybe_unused]] const Chain& chain, const flat_labels&) const
    {
        if constexpr (!has_labels)
            return {{}, Unlabelled, /*has_labels=*/false};
        else if constexpr (has_small_scores && numbers_tell_equality)
            return {{}, 1};
        else
            return detail::make_label_scores<Total>(
                [this, score = score_in(chain)](int a, int b) mutable {
                    return score(label_of(a), label_of(b));
                });
    }

private:
    label_numbering<Label> m_numbering;
    std::vector<const Label*> m_examples; // One label for each number.
};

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

/// The labels of a `numbered_collection`. Equal ones weigh `Usual` unless `Keyword` gives a score.
template <class Keyword, int Usual, class Chain>
class numbered_labels
{
    using score_type = decltype(detail::parameter<Keyword>(std::declval<const Chain&>(), Usual));
    static constexpr bool is_number = std::is_same_v<score_type, int>;
    static_assert(is_number || std::is_invocable_v<score_type&, int, int>,
                  "the score of a numbered_collection is an int or a callable of two labels");

public:
    using label_type = int;
    using value_type = std::decay_t<std::invoke_result_t<
        std::conditional_t<is_number, fixed_weight<0>, score_type>&, int, int>>;
    static constexpr bool has_small_scores = !Chain::template has<Keyword>;
    static constexpr bool numbers_tell_equality = true;

    static int label_of(int number) { return number; }

    template <class Total>
    static label_scores<Total> scores(const Chain& chain,
                                      [[maybe_unused]] const flat_labels& numbers)
    {
        auto score = detail::parameter<Keyword>(chain, Usual);
        if constexpr (is_number)
        {
            if (score < 0)
                throw std::invalid_argument("a score that is a number must not be negative");
            return {{}, score};
        }
        else
        {
            label_scores<Total> made = detail::make_label_scores<Total>(score);
            if constexpr (may_favour_equal_labels<score_type>)
                made.favours_equal_labels = score.favours_equal_labels();
            if constexpr (has_upper_bound<score_type>)
            {
                made.heaviest.resize(numbers.count);
                for (const int label : numbers.of_item)
                    made.heaviest[label] =
                        std::max(0.0, static_cast<double>(score.upper_bound(label)));
            }
            return made;
        }
    }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
