// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The best weights of many small trees against many others, in few runs of the recurrence.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FOREST_BATCH_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_FOREST_BATCH_HPP

#include <boost/graph/common_subtree/answers/subtree_problem.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// A member of a collection, whose items and edges are numbered on from those of the one before.
struct batch_member
{
    const flat_forest* forest;
    int first_item;
    int first_edge;
};

/// Consecutive members as one forest.
struct joined_forest
{
    int first;
    int end;
    flat_forest forest;
    std::vector<int> member_of; // By vertex, counted from `first`.

    /// Takes one member, and more while they stay within both limits.
    joined_forest(const std::vector<batch_member>& members, int from, int most_members,
                  int most_vertices)
        : first(from), end(from)
    {
        do
            append(members[end]);
        while (++end < static_cast<int>(members.size()) && end - first < most_members
               && forest.size() + members[end].forest->size() <= most_vertices);
    }

private:
    void append(const batch_member& member)
    {
        const int offset = forest.size();
        for (flat_forest::node n : member.forest->nodes)
        {
            n.item += member.first_item;
            n.first_child += offset;
            if (n.parent != none)
            {
                n.parent += offset;
                n.edge += member.first_edge;
            }
            forest.nodes.push_back(n);
        }
        for (const int v : member.forest->child)
            forest.child.push_back(v + offset);
        for (const int v : member.forest->order)
            forest.order.push_back(v + offset);
        member_of.resize(forest.nodes.size(), end - first);
    }
};

/// Runs `task(i)` for each i below `count`, on the threads that `control` allows. This thread
/// first does `own_work`, if there is any.
inline void run_tasks(work_control& control, std::size_t count,
                      const std::function<void(std::size_t)>& task,
                      const std::function<void()>& own_work = {})
{
    std::atomic<std::size_t> next{0};
    const auto work = [&](int worker) {
        if (worker == 0 && own_work)
            own_work();
        for (std::size_t i = next++; i < count; i = next++)
            task(i);
    };
    if (count > 1)
        control.run_workers(static_cast<int>(std::min<std::size_t>(control.threads(), count)),
                            work);
    else
        work(0);
}

namespace BOOST_GRAPH_SIMD
{
/// Several members of H fill the lanes, and several of G share their equal subtrees. How members
/// are grouped does not depend on the threads, so neither does any rounding.
template <class Score>
class forest_batch
{
public:
    forest_batch(const std::vector<batch_member>& rows, const std::vector<batch_member>& columns,
                 const tree_weights<Score>& weights, work_control& control)
        : m_rows(rows), m_columns(columns), m_weights(weights), m_control(control)
    {
    }

    /// Calls `report(row, scores by column)` on this thread for each row from `row` on, and counts
    /// `row` up. If `triangular`, the scores left of the diagonal are not computed.
    template <class Report>
    void for_each_row(int& row, bool triangular, Report report)
    {
        std::vector<chunk> chunks;
        for (int first = 0; first < static_cast<int>(m_columns.size());
             first = chunks.back().members.end)
            chunks.emplace_back(joined_forest(m_columns, first, chunk_lanes, chunk_lanes));
        const std::size_t width = m_columns.size();
        const int group_rows = static_cast<int>(
            std::clamp<std::size_t>(band_scores / (width + 1), 1, most_group_rows));

        // One band of rows is reported while the other threads begin the next.
        std::vector<Score> scores;
        std::vector<Score> finished;
        int top = row;
        const auto report_finished = [&] {
            for (const Score* next = finished.data(); row < top; ++row, next += width)
                report(row, next);
        };
        while (top < static_cast<int>(m_rows.size()))
        {
            std::vector<joined_forest> groups;
            std::vector<std::pair<std::size_t, const chunk*>> tasks;
            for (int end = top; end < static_cast<int>(m_rows.size()) && tasks.size() < band_tasks
                                && (end - top) * width <= band_scores;
                 end = groups.back().end)
            {
                groups.emplace_back(m_rows, end, group_rows, group_vertices);
                for (const chunk& c : chunks)
                    if (!triangular || c.members.end > end)
                        tasks.emplace_back(groups.size() - 1, &c);
            }
            scores.assign((groups.back().end - top) * width, range::forbidden);
            const auto solve_task = [&](std::size_t t) {
                const joined_forest& group = groups[tasks[t].first];
                const chunk& c = *tasks[t].second;
                solve(group, c, tasks.size() == 1,
                      &scores[(group.first - top) * width + c.members.first], width);
            };
            run_tasks(m_control, tasks.size(), solve_task, report_finished);
            finished.swap(scores);
            top = groups.back().end;
        }
        report_finished();
    }

    /// Each row against the column of the same number.
    std::vector<Score> diagonal()
    {
        std::vector<Score> scores(m_rows.size(), range::forbidden);
        run_tasks(m_control, scores.size(), [&](std::size_t i) {
            const auto at = static_cast<int>(i);
            solve(joined_forest(m_rows, at, 1, 0), chunk(joined_forest(m_columns, at, 1, 0)),
                  scores.size() == 1, &scores[i], 1);
        });
        return scores;
    }

private:
    using range = score_range<Score>;

    static constexpr int chunk_lanes = 2048;
    static constexpr int group_vertices = 4096;
    static constexpr std::size_t most_group_rows = 128;
    static constexpr std::size_t band_tasks = 256;
    static constexpr std::size_t band_scores = std::size_t(1) << 20;

    struct chunk
    {
        explicit chunk(joined_forest joined)
            : members(std::move(joined)), layout(make_layout<Score>(members.forest, false))
        {
        }

        joined_forest members;
        lane_layout layout;
    };

    /// Raises `out[row * width + column]`, both counted within the two forests.
    void solve(const joined_forest& group, const chunk& c, bool is_alone, Score* out,
               std::size_t width)
    {
        if (group.forest.size() == 0 || c.members.forest.size() == 0)
            return;
        const lane_layout::stage& stage = c.layout.stages[0];
        subtree_table<Score> table(group.forest, c.layout, m_weights, retention::nothing,
                                   is_alone ? m_control.threads() : 1, m_control);

        // The rows that a step belongs to, each once.
        std::vector<std::vector<int>> owners(table.plan().steps.size());
        for (int u = 0; u < group.forest.size(); ++u)
            if (std::vector<int>& own = owners[table.plan().step_of[u]];
                own.empty() || own.back() != group.member_of[u])
                own.push_back(group.member_of[u]);

        const std::size_t rows = group.end - group.first;
        const std::size_t lanes = stage.lanes;
        line_vector<Score> best(table.workers() * rows * lanes, range::forbidden);
        row_evaluator<Score> evaluator(c.layout, m_weights, m_control);
        table.fill(evaluator, [&](int worker, int step, row_evaluator<Score>& done) {
            const Score* const values = done.values();
            for (const int row : owners[step])
            {
                Score* const to = &best[(worker * rows + row) * lanes];
                for (std::size_t lane = 0, end = lanes; lane < end; lane += lane_count<Score>)
                    store(to + lane, larger(load(to + lane), load(values + lane)));
            }
        });
        keep_largest(best, rows, c, out, width);
        m_control.advance(std::uint64_t(group.forest.size()) * stage.count - table.work());
    }

    /// Reads a few lines of `best` at once, and writes each score once: its neighbours in `out`
    /// belong to other threads.
    static void keep_largest(const line_vector<Score>& best, std::size_t rows, const chunk& c,
                             Score* out, std::size_t width)
    {
        constexpr std::size_t together = 8;
        const std::size_t lanes = c.layout.stages[0].lanes;
        const std::size_t lines = best.size() / lanes;
        const std::vector<int>& member_of = c.members.member_of;
        const std::size_t columns = c.members.end - c.members.first;
        std::vector<Score> largest(together * columns);
        for (std::size_t first = 0; first < lines; first += together)
        {
            const Score* from[together];
            for (std::size_t i = 0; i < together; ++i)
                from[i] = &best[std::min(first + i, lines - 1) * lanes];
            for (std::size_t column = 0, v = 0; column < columns; ++column)
            {
                Score most[together];
                std::fill_n(most, together, range::forbidden);
                for (; v < member_of.size() && member_of[v] == static_cast<int>(column); ++v)
                {
                    BOOST_GRAPH_SIMD_UNROLL
                    for (std::size_t i = 0; i < together; ++i)
                        most[i] = larger(most[i], from[i][c.layout.places[v].lane]);
                }
                for (std::size_t i = 0; i < together; ++i)
                    largest[i * columns + column] = most[i];
            }
            for (std::size_t line = first; line < std::min(first + together, lines); ++line)
            {
                Score* const to = out + line % rows * width;
                std::transform(to, to + columns, &largest[(line - first) * columns], to,
                               [](Score a, Score b) { return larger(a, b); });
            }
        }
    }

    const std::vector<batch_member>& m_rows;
    const std::vector<batch_member>& m_columns;
    tree_weights<Score> m_weights;
    work_control& m_control;
};
} // namespace BOOST_GRAPH_SIMD
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
