// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Turns weights into similarities, and tells beforehand how similar two members can be at most.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_SIMILARITY_JUDGE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_SIMILARITY_JUDGE_HPP

#include <boost/graph/common_subtree/collection/weight_bound.hpp>
#include <boost/graph/common_subtree/core/similarity.hpp>

#include <algorithm>
#include <cassert>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Of a member against itself; zero if there is no match.
struct self_weight
{
    double weight;
    bool proven;
    bool is_settled; // If not, `weight` is a lower bound, which keeps bounds on similarities valid.
};

/// A column, and the highest similarity that it may have to the query.
struct bounded_column
{
    double bound;
    int column;
};

struct is_more_promising
{
    bool operator()(const bounded_column& a, const bounded_column& b) const
    {
        return a.bound != b.bound ? a.bound > b.bound : a.column < b.column;
    }
};

/// The highest similarity of a weight up to `bound`, which is not negative.
inline double similarity_bound(double bound, double self1, double self2, similarity_measure measure)
{
    // Tanimoto's denominator falls as the weight rises, and can come as near to zero as it likes.
    if (measure == similarity_measure::tanimoto && bound >= self1 + self2)
        return std::numeric_limits<double>::infinity();
    return common_subtree_similarity(bound, self1, self2, measure);
}

class similarity_judge
{
public:
    /// `bound` is empty if nothing is to be pruned, or nothing can be.
    similarity_judge(const flat_collection& all, std::vector<self_weight> selves,
                     similarity_measure measure, std::optional<weight_bound> bound)
        : m_all(all), m_selves(std::move(selves)), m_measure(measure), m_bound(std::move(bound))
    {
        assert(m_selves.size() == all.members.size());
    }

    const self_weight& self(int member) const { return m_selves[member]; }

    /// A search that ran past its budget may have found less than the lower bound.
    void settle(int member, double weight, bool proven)
    {
        self_weight& own = m_selves[member];
        own = {proven ? weight : std::max(weight, own.weight), proven, true};
    }

    /// Must come before `rule_out` and `may_reach`.
    void summarise_all()
    {
        m_summaries.reserve(m_bound ? m_all.members.size() : 0);
        for (int member = 0; m_bound && member < m_all.size(); ++member)
            m_summaries.push_back(summarise(member));
    }

    double similarity(int row, int column, double weight) const
    {
        return common_subtree_similarity(weight, m_selves[row].weight, m_selves[column].weight,
                                         m_measure);
    }

    bool knows_exactly(int row, int column) const
    {
        return m_selves[row].proven && m_selves[column].proven;
    }

    bool may_reach(int row, int column, double least) const
    {
        return !m_bound
               || best_possible(row, m_summaries[row], column, m_summaries[column]) >= least;
    }

    /// The columns that may reach `least` with the only row.
    std::vector<bounded_column> bound_columns(std::optional<double> least)
    {
        std::vector<bounded_column> found;
        const auto query = m_bound ? std::optional(summarise(0)) : std::nullopt;
        for (int column = m_all.first_column; column < m_all.size(); ++column)
        {
            const auto bound_by = [&](const weight_bound::summary& own) {
                return best_possible(0, *query, column, own);
            };
            const auto is_ruled_out = [&](const weight_bound::summary& own) {
                return least && bound_by(own) < *least;
            };
            const double bound =
                query ? bound_by(m_bound->summarise(m_all.members[column], is_ruled_out))
                      : std::numeric_limits<double>::infinity();
            if (!least || bound >= *least)
                found.push_back({bound, column});
        }
        return found;
    }

    /// Clears `wanted` for each column whose similarity to the row cannot reach `least`. Most fail
    /// by their size, which a first pass tells without branching.
    void rule_out(int row, const std::vector<int>& columns, double least, char* wanted) const
    {
        if (!m_bound)
            return;
        assert(m_summaries.size() == m_all.members.size());
        std::vector<int> left(columns.size() + 1);
        std::size_t count = 0;
        const double own_heaviest = m_bound->by_size(m_summaries[row]);
        const double own_self = m_selves[row].weight;
        for (std::size_t i = 0; i < columns.size(); ++i)
        {
            const double bound = std::min(own_heaviest, m_bound->by_size(m_summaries[columns[i]]));
            left[count] = static_cast<int>(i);
            count += wanted[i]
                     & (similarity_bound(bound, own_self, m_selves[columns[i]].weight, m_measure)
                        >= least);
        }
        std::fill_n(wanted, columns.size(), 0);
        for (std::size_t i = 0; i < count; ++i)
        {
            const int column = columns[left[i]];
            wanted[left[i]] =
                best_possible(row, m_summaries[row], column, m_summaries[column]) >= least;
        }
    }

private:
    weight_bound::summary summarise(int member)
    {
        return m_bound->summarise(m_all.members[member],
                                  [](const weight_bound::summary&) { return false; });
    }

    /// At least the similarity of the two.
    double best_possible(int row, const weight_bound::summary& of_row, int column,
                         const weight_bound::summary& of_column) const
    {
        return similarity_bound((*m_bound)(of_row, of_column), m_selves[row].weight,
                                m_selves[column].weight, m_measure);
    }

    const flat_collection& m_all;
    std::vector<self_weight> m_selves;
    similarity_measure m_measure;
    std::optional<weight_bound> m_bound;
    std::vector<weight_bound::summary> m_summaries;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
