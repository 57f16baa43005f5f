// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// What pairs of numbered labels weigh, and the same as the engines ask for it.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_LABEL_SCORES_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_LABEL_SCORES_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/collection/flat_collection.hpp>
#include <boost/graph/common_subtree/core/pair_weights.hpp>
#include <boost/graph/support/score_converter.hpp>

#include <algorithm>
#include <functional>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// `Total` is wide enough for all weights of a call.
template <class Total>
struct label_scores
{
    /// Weighs a row's label against labels of columns. If it is empty the scores are *plain*: equal
    /// labels weigh `plain_weight`, and others are forbidden.
    std::function<void(int label, const int* others, int count, Total* out)> fill;
    int plain_weight = 1;
    bool has_labels = true;

    /// A promise that no label weighs more with another than with itself.
    bool favours_equal_labels = false;

    /// Optional, by label: no pair with it weighs more. For labels too many to try all their pairs.
    std::vector<double> heaviest = {};

    bool is_plain() const { return !fill; }
};

/// From a callable of two label numbers.
template <class Total, class Function>
label_scores<Total> make_label_scores(Function score)
{
    const auto widen = [](auto value) {
        if (detail::is_forbidden(value))
            return forbidden_weight<Total>;
        if (is_exact<Total> && !detail::is_within(value, std::numeric_limits<Total>::max()))
            throw std::overflow_error("a score is so large that sums would overflow");
        return static_cast<Total>(+value);
    };
    return {[widen, score = std::move(score)](int label, const int* others, int count,
                                              Total* out) mutable {
        for (int i = 0; i < count; ++i)
            out[i] = widen(score(label, others[i]));
    }};
}

/// Which of a collection's two kinds of items some scores are for.
struct item_kind
{
    const char* name;
    flat_labels flat_collection::*labels;
    int flat_member::*first;
};

inline constexpr item_kind vertex_items{"a vertex", &flat_collection::vertex_labels,
                                        &flat_member::first_item};
inline constexpr item_kind edge_items{"an edge", &flat_collection::edge_labels,
                                      &flat_member::first_edge};

/// The labels that occur in some consecutive members.
inline std::vector<int> labels_in(const flat_collection& all, const item_kind& kind, int first,
                                  int end)
{
    const flat_labels& labels = all.*kind.labels;
    std::vector<char> occurs(labels.count);
    for (int item = all.start_of(first, kind.first), stop = all.start_of(end, kind.first);
         item < stop; ++item)
        occurs[labels.of_item[item]] = 1;
    std::vector<int> found;
    for (int label = 0; label < labels.count; ++label)
        if (occurs[label])
            found.push_back(label);
    return found;
}

template <class Score>
class label_pair_weights final : public pair_weights<Score>
{
public:
    using total = total_of<Score>;

    label_pair_weights(const flat_collection& all, const item_kind& kind,
                       const label_scores<total>& scores, score_converter<Score> converter)
        : m_all(all), m_kind(kind), m_scores(scores), m_converter(converter),
          m_label_of((all.*kind.labels).of_item.data())
    {
        const int count = (all.*kind.labels).count;
        this->labels = this->other_labels = {m_label_of, count};
        if (!scores.is_plain())
            return;
        if (!converter.accepts(scores.plain_weight))
            score_converter<Score>::refuse(scores.plain_weight, "equal labels");
        this->other_keys = m_label_of;
        this->needs_equal_labels = count > 1 && scores.plain_weight == 1;
        this->is_zero = count == 1 && scores.plain_weight == 0;
    }

    void fill(int item, const int* others, int count, Score* out) const override
    {
        if (m_scores.is_plain())
        {
            const auto equal = static_cast<Score>(m_scores.plain_weight);
            std::transform(others, others + count, out, [equal, own = m_label_of[item]](int other) {
                return other == own ? equal : score_range<Score>::forbidden;
            });
            return;
        }
        constexpr int strip = 64;
        int other_labels[strip];
        total values[strip];
        for (; count > 0; count -= strip, others += strip, out += strip)
        {
            const int size = std::min(count, strip);
            for (int i = 0; i < size; ++i)
                other_labels[i] = m_label_of[others[i]];
            m_scores.fill(m_label_of[item], other_labels, size, values);
            for (int i = 0; i < size; ++i)
            {
                if (!m_converter.accepts(values[i]))
                    refuse(values[i], item, others[i]);
                out[i] = m_converter.convert(values[i]);
            }
        }
    }

private:
    [[noreturn]] BOOST_NOINLINE void refuse(total value, int item, int other) const
    {
        score_converter<Score>::refuse(
            value, m_kind.name + (" of " + m_all.describe_owner(m_kind.first, item))
                       + " with one of " + m_all.describe_owner(m_kind.first, other));
    }

    const flat_collection& m_all;
    const item_kind& m_kind;
    const label_scores<total>& m_scores;
    score_converter<Score> m_converter;
    const int* m_label_of;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
