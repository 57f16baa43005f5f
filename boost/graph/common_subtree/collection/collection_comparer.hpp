// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// All pairs and search in a flat collection, for every kind of match.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_COLLECTION_COMPARER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_COLLECTION_COMPARER_HPP

#include <boost/graph/common_subtree/collection/best_hits.hpp>
#include <boost/graph/common_subtree/collection/identity_weights.hpp>
#include <boost/graph/common_subtree/collection/row_stream.hpp>
#include <boost/graph/common_subtree/collection/similarity_judge.hpp>
#include <boost/graph/common_subtree/collection/weighers.hpp>
#include <boost/graph/common_subtree/core/scoring.hpp>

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
/// Where the rows are the columns, which of their pairs are asked for.
enum class pair_part
{
    all,
    from_diagonal,
    above_diagonal
};

/// `Small` says that all weights are 0, 1 or forbidden. Only the engines of `Kinds` are compiled,
/// and the search for pieces only with `Pieces`.
template <class Weight, bool Small, bool Pieces, match_kind... Kinds>
class collection_comparer
{
public:
    using total = total_of<Weight>;

    collection_comparer(const flat_collection& all, const match_rules<total>& rules,
                        work_control& control)
        : m_all(all), m_rules(rules), m_control(control)
    {
        assert(all.first_column == 0 ? all.row_count == all.size()
                                     : all.row_count == all.first_column);
        check_roots(all, rules);
    }

    /// Calls `report(row, column, optional weight, proven)` for each pair, in order.
    template <class Report>
    void weigh_all(pair_part part, Report report)
    {
        m_control.begin(work_of(part));
        int next_row = 0; // A wider score goes on from here.
        with_scheduler([&](auto& scheduler, const auto&) {
            stream(scheduler, part, {}, next_row, [&](int row, int column, const auto& outcome) {
                report(std::size_t(row), std::size_t(column - m_all.first_column),
                       weight_of(outcome), outcome.proven);
            });
        });
        m_control.finish();
    }

    /// Reports, in order, the pairs that have a match and reach the least similarity. A pair that
    /// is not proven is reported unless the bound rules it out.
    void find_pairs(pair_part part, const similarity_rule& rule,
                    const std::function<void(const common_subtree_pair<Weight>&)>& report)
    {
        m_control.begin(work_of(part) + work_of_self_weights());
        int next_row = 0;
        with_scheduler([&](auto& scheduler, const auto& identities) {
            similarity_judge judge =
                make_judge(scheduler, identities, rule.measure, rule.least.has_value());
            judge.summarise_all();
            settle(scheduler, judge, members_with_partners(judge, part, rule.least));
            pair_selector may_reach;
            if (rule.least)
                may_reach = [&](int row, const column_chunk& chunk, char* wanted) {
                    prune(judge, *rule.least, row, chunk, wanted);
                };
            stream(scheduler, part, may_reach, next_row,
                   [&](int row, int column, const auto& outcome) {
                       if (const auto pair = judged(judge, rule, row, column, outcome))
                           report(*pair);
                   });
        });
        m_control.finish();
    }

    /// The best `most` columns for the only row. They are weighed in rounds, the most promising
    /// first, until the bound rules out the rest.
    std::vector<common_subtree_pair<Weight>> search(const similarity_rule& rule, std::size_t most)
    {
        assert(m_all.row_count == 1 && m_all.first_column == 1);
        m_control.begin(work_of(pair_part::all) + work_of_self_weights());
        std::vector<common_subtree_pair<Weight>> hits;
        if (most > 0)
            with_scheduler([&](auto& scheduler, const auto& identities) {
                hits = search_with(scheduler, identities, rule, most);
            });
        m_control.finish();
        return hits;
    }

private:
    template <class Action>
    void with_scheduler(Action action)
    {
        detail::with_scores<Weight, Small>([&](auto tag) {
            using score = typename decltype(tag)::type;
            const score_converter<score> converter(most_terms_in(m_all, m_rules));
            const label_pair_weights<score, total> vertices(m_all, vertex_items, m_rules.vertices,
                                                            converter);
            const label_pair_weights<score, total> edges(m_all, edge_items, m_rules.edges,
                                                         converter);
            const auto of_kind = detail::make_weigher<score, Pieces, Kinds...>(
                m_all, m_rules, {vertices, edges}, m_control);
            identity_weigher<score, total> weigher(m_all, m_rules, {vertices, edges}, *of_kind,
                                                   m_control);
            pair_scheduler<score> scheduler(m_all, weigher, m_control);
            action(scheduler, weigher);
        });
    }

    template <class Score>
    static std::optional<Weight> weight_of(const pair_outcome<Score>& outcome)
    {
        if (!score_range<Score>::is_allowed(outcome.score))
            return std::nullopt;
        return detail::to_weight<Weight>(outcome.score);
    }

    /// Calls `visit(row, column, outcome)` for the pairs of `part`, in order.
    template <class Score, class Visit>
    void stream(pair_scheduler<Score>& scheduler, pair_part part, const pair_selector& narrow,
                int& next_row, Visit visit)
    {
        const int first = m_all.first_column;
        assert(part == pair_part::all || first == 0);
        const auto start_of = [&](int row) {
            return part == pair_part::all             ? first
                   : part == pair_part::from_diagonal ? row
                                                      : row + 1;
        };
        const equal_members columns(m_all, member_range(first, m_all.size()));
        const auto select = [&](int row, const column_chunk& chunk, char* wanted) {
            const int* const last_copy = columns.last.data() + chunk.first;
            std::transform(last_copy, last_copy + chunk.members.size(), wanted,
                           [start = start_of(row)](int column) { return column >= start; });
            if (narrow)
                narrow(row, chunk, wanted);
        };
        row_stream<Score>(m_all, columns, m_control.spare_memory())
            .run(scheduler, select, next_row, [&](int row, const pair_outcome<Score>* outcomes) {
                for (int column = start_of(row), end = m_all.size(); column < end; ++column)
                    visit(row, column, outcomes[columns.class_at[column - first]]);
            });
    }

    void prune(const similarity_judge& judge, double least, int row, const column_chunk& chunk,
               char* wanted) const
    {
        const auto wanted_vertices = [&] {
            std::uint64_t sum = 0;
            for (std::size_t i = 0; i < chunk.members.size(); ++i)
                sum += std::uint64_t(wanted[i] != 0) * m_all.members[chunk.members[i]].order;
            return sum;
        };
        const std::uint64_t before = wanted_vertices();
        if (before == 0)
            return;
        judge.rule_out(row, chunk.members, least, wanted);
        const std::uint64_t spared = before - wanted_vertices();
        m_control.advance(spared * m_all.members[row].order);
    }

    template <class Score>
    std::optional<common_subtree_pair<Weight>>
    judged(const similarity_judge& judge, const similarity_rule& rule, int row, int column,
           const pair_outcome<Score>& outcome) const
    {
        const std::optional<Weight> found = weight_of(outcome);
        if (!found && outcome.proven)
            return std::nullopt;
        const Weight weight = found.value_or(0);
        const double similarity = judge.similarity(row, column, static_cast<double>(weight));
        if (outcome.proven && rule.least && similarity < *rule.least)
            return std::nullopt;
        return {{std::size_t(row), std::size_t(column - m_all.first_column), weight, similarity,
                 outcome.proven && judge.knows_exactly(row, column)}};
    }

    template <class Score>
    std::vector<common_subtree_pair<Weight>>
    search_with(pair_scheduler<Score>& scheduler, const identity_weigher<Score, total>& identities,
                const similarity_rule& rule, std::size_t most)
    {
        const bool is_cut = most < std::size_t(m_all.column_count());
        similarity_judge judge =
            make_judge(scheduler, identities, rule.measure, is_cut || rule.least);
        settle(scheduler, judge, {0});
        std::vector<bounded_column> bounded = judge.bound_columns(rule.least);
        if (is_cut)
            std::sort(bounded.begin(), bounded.end(), is_more_promising());
        std::vector<int> candidates(bounded.size());
        std::transform(bounded.begin(), bounded.end(), candidates.begin(),
                       [](const bounded_column& each) { return each.column; });

        const equal_members classes(m_all, candidates);
        std::vector<pair_outcome<Score>> outcomes(classes.first.size());
        best_hits<Weight> hits(most, rule.least);
        const auto is_hopeless = [&](std::size_t at) {
            return hits.floor() && bounded[at].bound < *hits.floor();
        };
        int weighed = 0; // So many classes have their outcome.
        std::size_t round = is_cut ? most : candidates.size();
        for (std::size_t at = 0; at < candidates.size() && !is_hopeless(at); round *= 2)
        {
            std::vector<int> columns;
            std::size_t end = at;
            for (; end < candidates.size() && end - at < round && !is_hopeless(end); ++end)
                if (classes.class_at[end] == weighed + static_cast<int>(columns.size()))
                    columns.push_back(candidates[end]);
            const column_chunks chunks = m_rules.needs_whole_grids()
                                             ? cut_into_chunks(m_all, columns, /*most_members=*/1)
                                             : cut_into_chunks(m_all, columns);
            scheduler.weigh({0}, chunks, {}, {outcomes.data() + weighed});
            weighed += static_cast<int>(columns.size());
            settle(scheduler, judge, {candidates.data() + at, candidates.data() + end});
            for (; at < end; ++at)
                if (const auto pair =
                        judged(judge, rule, 0, candidates[at], outcomes[classes.class_at[at]]))
                    hits.add(*pair);
        }
        return hits.take();
    }

    /// Needs no search, and so leaves some unsettled.
    template <class Score>
    std::vector<self_weight>
    known_self_weights(const identity_weigher<Score, total>& identities) const
    {
        constexpr double rounding_margin = 1 - 1e-6;
        std::vector<char> scratch;
        const auto known = [&](const flat_member& member) -> self_weight {
            const auto found = identities.identity(member, scratch);
            if (!found)
                return {0, true, false};
            if (!found->is_best)
                return {rounding_margin * static_cast<double>(found->weight), true, false};
            return {static_cast<double>(detail::to_weight<Weight>(found->weight)), true, true};
        };
        std::vector<self_weight> weights(m_all.members.size());
        if (m_rules.is_plain())
        {
            std::transform(m_all.members.begin(), m_all.members.end(), weights.begin(), known);
            return weights;
        }
        const equal_members classes(m_all, member_range(0, m_all.size()));
        for (int member = 0; member < m_all.size(); ++member)
        {
            const int first = classes.first[classes.class_at[member]];
            weights[member] = first < member ? weights[first] : known(m_all.members[member]);
        }
        return weights;
    }

    /// Weighs each of `members` against itself, unless that weight is known.
    template <class Score>
    void settle(pair_scheduler<Score>& scheduler, similarity_judge& judge,
                std::vector<int> members) const
    {
        const auto is_settled = [&](int member) { return judge.self(member).is_settled; };
        members.erase(std::remove_if(members.begin(), members.end(), is_settled), members.end());
        const equal_members classes(m_all, members);
        const auto outcomes = scheduler.weigh_with_themselves(classes.first);
        for (std::size_t i = 0; i < members.size(); ++i)
        {
            const pair_outcome<Score>& outcome = outcomes[classes.class_at[i]];
            judge.settle(members[i], static_cast<double>(weight_of(outcome).value_or(0)),
                         outcome.proven);
        }
    }

    /// The unsettled members that may be in a pair which reaches `least`. For a small one, the
    /// weight against itself costs less than finding that out.
    std::vector<int> members_with_partners(const similarity_judge& judge, pair_part part,
                                           std::optional<double> least) const
    {
        constexpr int most_small_vertices = 1024;
        const auto has_partner = [&](int member) {
            const bool is_row = member < m_all.row_count;
            for (int other = is_row ? m_all.first_column : 0;
                 other < (is_row ? m_all.size() : m_all.row_count); ++other)
                if ((other != member || part != pair_part::above_diagonal)
                    && judge.may_reach(member, other, *least))
                    return true;
            return false;
        };
        std::vector<int> members;
        for (int member = 0; member < m_all.size(); ++member)
            if (!judge.self(member).is_settled
                && (!least || m_all.members[member].order <= most_small_vertices
                    || has_partner(member)))
                members.push_back(member);
        return members;
    }

    /// A lower bound on a member's weight against itself serves only if it is positive, and no
    /// other member's weight is negative. Otherwise a denominator could change its sign.
    template <class Score>
    void settle_where_bounds_fail(pair_scheduler<Score>& scheduler, similarity_judge& judge) const
    {
        std::vector<int> unbounded;
        for (int member = 0; member < m_all.size(); ++member)
            if (judge.self(member).weight == 0)
                unbounded.push_back(member);
        settle(scheduler, judge, unbounded);
        if (std::any_of(unbounded.begin(), unbounded.end(),
                        [&](int member) { return judge.self(member).weight < 0; }))
            settle(scheduler, judge, member_range(0, m_all.size()));
    }

    template <class Score>
    similarity_judge make_judge(pair_scheduler<Score>& scheduler,
                                const identity_weigher<Score, total>& identities,
                                similarity_measure measure, bool prunes) const
    {
        std::optional<weight_bound> bound;
        auto vertices = prunes ? find_limits(m_all, vertex_items, m_rules.vertices) : std::nullopt;
        auto edges = vertices ? find_limits(m_all, edge_items, m_rules.edges) : std::nullopt;
        if (edges)
            bound.emplace(m_all, std::move(*vertices), std::move(*edges), shape_of(m_rules.kind),
                          m_rules.pieces ? static_cast<double>(m_rules.pieces->cost)
                                         : std::numeric_limits<double>::infinity(),
                          /*may_round=*/!m_rules.is_plain()
                              || (m_rules.pieces && !m_rules.sums_are_exact));
        similarity_judge judge(m_all, known_self_weights(identities), measure, std::move(bound));
        settle_where_bounds_fail(scheduler, judge);
        return judge;
    }

    std::uint64_t work_of_diagonal() const
    {
        std::uint64_t work = 0;
        for (const flat_member& member : m_all.members)
            work += std::uint64_t(member.order) * member.order;
        return work;
    }

    std::uint64_t work_of_self_weights() const
    {
        const bool are_mostly_known =
            m_rules.kind != match_kind::agreement && (m_rules.is_plain() || m_rules.sums_are_exact);
        return are_mostly_known ? 0 : work_of_diagonal();
    }

    std::uint64_t work_of(pair_part part) const
    {
        const std::uint64_t work =
            std::uint64_t(m_all.start_of(m_all.row_count, &flat_member::first_item))
            * (m_all.vertex_labels.of_item.size()
               - m_all.start_of(m_all.first_column, &flat_member::first_item));
        return part == pair_part::all ? work : (work + work_of_diagonal()) / 2;
    }

    const flat_collection& m_all;
    const match_rules<total>& m_rules;
    work_control& m_control;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
