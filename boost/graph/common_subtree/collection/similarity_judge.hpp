// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Turns weights into similarities, and tells beforehand how similar two members can be at most.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_SIMILARITY_JUDGE_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_SIMILARITY_JUDGE_HPP

#include <boost/graph/common_subtree/collection/equal_members.hpp>
#include <boost/graph/common_subtree/collection/pair_grids.hpp>
#include <boost/graph/common_subtree/collection/weight_bound.hpp>
#include <boost/graph/common_subtree/core/similarity.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <functional>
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

inline void sort_by_promise(std::vector<bounded_column>& columns)
{
    std::sort(columns.begin(), columns.end(), [](const bounded_column& a, const bounded_column& b) {
        return a.bound != b.bound ? a.bound > b.bound : a.column < b.column;
    });
}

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
    /// Weighs each of some members against itself.
    using self_search = std::function<std::vector<self_weight>(const std::vector<int>&)>;

    /// `bound` is empty if nothing is to be pruned, or nothing can be.
    similarity_judge(const flat_collection& all, const similarity_rule& rule,
                     std::optional<weight_bound> bound, std::vector<self_weight> selves,
                     self_search search)
        : m_all(all), m_rule(rule), m_bound(std::move(bound)), m_selves(std::move(selves)),
          m_search(std::move(search))
    {
        assert(m_selves.size() == all.members.size());
        settle_where_bounds_fail();
    }

    /// Weighs each of `members` against itself, unless that weight is known.
    void settle(std::vector<int> members)
    {
        const auto is_settled = [&](int member) { return m_selves[member].is_settled; };
        members.erase(std::remove_if(members.begin(), members.end(), is_settled), members.end());
        const equal_members classes(m_all, members);
        const std::vector<self_weight> found = m_search(classes.first);
        for (std::size_t i = 0; i < members.size(); ++i)
        {
            self_weight& own = m_selves[members[i]];
            const double lower_bound = std::exchange(own, found[classes.class_at[i]]).weight;
            // A search that ran past its budget may have found less.
            if (!own.proven)
                own.weight = std::max(own.weight, lower_bound);
        }
    }

    /// Settles the members that may be in a pair of interest. Must come before `selector`.
    void prepare_all_pairs(pair_part part)
    {
        m_summaries.reserve(m_bound ? m_all.members.size() : 0);
        for (int member = 0; m_bound && member < m_all.size(); ++member)
            m_summaries.push_back(summarise(member));
        std::vector<int> members;
        for (int member = 0; member < m_all.size(); ++member)
            if (!m_selves[member].is_settled && (!m_bound || has_partner(member, part)))
                members.push_back(member);
        settle(members);
    }

    double similarity(int row, int column, double weight) const
    {
        return common_subtree_similarity(weight, m_selves[row].weight, m_selves[column].weight,
                                         m_rule.measure);
    }

    bool knows_exactly(int row, int column) const
    {
        return m_selves[row].proven && m_selves[column].proven;
    }

    /// The columns that may reach the least similarity with the only row.
    std::vector<bounded_column> bound_columns()
    {
        std::vector<bounded_column> found;
        const auto query = m_bound ? std::optional(summarise(0)) : std::nullopt;
        for (int column = m_all.first_column; column < m_all.size(); ++column)
        {
            const auto bound_by = [&](const weight_bound::summary& own) {
                return best_possible(0, *query, column, own);
            };
            const auto is_ruled_out = [&](const weight_bound::summary& own) {
                return m_rule.has_least() && bound_by(own) < m_rule.least;
            };
            const double bound =
                query ? bound_by(m_bound->summarise(m_all.members[column], is_ruled_out))
                      : std::numeric_limits<double>::infinity();
            if (!m_rule.has_least() || bound >= m_rule.least)
                found.push_back({bound, column});
        }
        return found;
    }

    /// Leaves out the hopeless pairs, and counts them as done. Empty if there is no bound.
    pair_selector selector(work_control& control) const
    {
        if (!m_bound)
            return {};
        return [this, &control](int row, const column_chunk& chunk, char* wanted) {
            control.advance(rule_out(row, chunk.members, wanted));
        };
    }

private:
    /// Clears `wanted` for each column whose similarity to the row cannot reach the least, and
    /// returns the vertex pairs that this spares. Most fail by their size, which a first pass tells
    /// without branching.
    std::uint64_t rule_out(int row, const std::vector<int>& columns, char* wanted) const
    {
        if (std::find(wanted, wanted + columns.size(), 1) == wanted + columns.size())
            return 0;
        assert(m_summaries.size() == m_all.members.size());
        std::vector<int> left(columns.size() + 1);
        std::size_t count = 0;
        std::uint64_t spared = 0;
        const double own_heaviest = m_bound->by_size(m_summaries[row]);
        const double own_self = m_selves[row].weight;
        for (std::size_t i = 0; i < columns.size(); ++i)
        {
            const double bound = std::min(own_heaviest, m_bound->by_size(m_summaries[columns[i]]));
            left[count] = static_cast<int>(i);
            count +=
                wanted[i]
                & (similarity_bound(bound, own_self, m_selves[columns[i]].weight, m_rule.measure)
                   >= m_rule.least);
            spared += std::uint64_t(wanted[i] != 0) * m_all.members[columns[i]].order;
        }
        std::fill_n(wanted, columns.size(), 0);
        for (std::size_t i = 0; i < count; ++i)
            if (const int column = columns[left[i]]; may_reach(row, column))
            {
                wanted[left[i]] = 1;
                spared -= m_all.members[column].order;
            }
        return spared * m_all.members[row].order;
    }

    /// A lower bound on a member's weight against itself serves only if it is positive, and no
    /// other member's weight is negative. Otherwise a denominator could change its sign.
    void settle_where_bounds_fail()
    {
        std::vector<int> unbounded;
        for (int member = 0; member < m_all.size(); ++member)
            if (m_selves[member].weight == 0)
                unbounded.push_back(member);
        settle(unbounded);
        if (std::any_of(unbounded.begin(), unbounded.end(),
                        [&](int member) { return m_selves[member].weight < 0; }))
            settle(member_range(0, m_all.size()));
    }

    bool has_partner(int member, pair_part part) const
    {
        const bool is_row = member < m_all.row_count;
        const int end = is_row ? m_all.size() : m_all.row_count;
        for (int other = is_row ? m_all.first_column : 0; other < end; ++other)
            if ((other != member || part != pair_part::above_diagonal) && may_reach(member, other))
                return true;
        return false;
    }

    bool may_reach(int row, int column) const
    {
        return best_possible(row, m_summaries[row], column, m_summaries[column]) >= m_rule.least;
    }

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
                                m_selves[column].weight, m_rule.measure);
    }

    const flat_collection& m_all;
    similarity_rule m_rule;
    std::optional<weight_bound> m_bound;
    std::vector<self_weight> m_selves;
    self_search m_search;
    std::vector<weight_bound::summary> m_summaries;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
