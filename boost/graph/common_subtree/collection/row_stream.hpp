// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Weighs all rows against all columns, and reports row by row in little memory.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_ROW_STREAM_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_ROW_STREAM_HPP

#include <boost/graph/common_subtree/collection/equal_members.hpp>
#include <boost/graph/common_subtree/collection/pair_weigher.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Which pairs are asked for. Of equal columns only the first is weighed.
struct asked_pairs
{
    asked_pairs(const flat_collection& all, pair_part which)
        : part(which), columns(all, member_range(all.first_column, all.size())),
          rows(all.first_column == 0 ? columns
                                     : equal_members(all, member_range(0, all.row_count))),
          chunks(cut_into_chunks(all, columns.first))
    {
        assert(all.first_column == 0 ? all.row_count == all.size()
                                     : all.row_count == all.first_column && part == pair_part::all);
    }

    /// Columns count from 0 here.
    int first_column_of(int row) const
    {
        return part == pair_part::all ? 0 : part == pair_part::from_diagonal ? row : row + 1;
    }

    /// Marks the columns of which the row needs a copy, unless `narrow` clears them.
    pair_selector selector(const pair_selector& narrow) const
    {
        return [this, &narrow](int row, const column_chunk& chunk, char* wanted) {
            const int* const last_copy = columns.last.data() + chunk.first;
            std::transform(last_copy, last_copy + chunk.members.size(), wanted,
                           [first = first_column_of(row)](int column) { return column >= first; });
            if (narrow)
                narrow(row, chunk, wanted);
        };
    }

    pair_part part;
    equal_members columns;
    equal_members rows;
    column_chunks chunks;
};

/// A row's outcomes are kept for its later copies, as far as the spare memory goes.
template <class Score>
class row_stream
{
public:
    using outcome = pair_outcome<Score>;

    row_stream(const flat_collection& all, pair_part part, work_control& control)
        : m_all(all), m_control(control), m_pairs(all, part), m_width(m_pairs.columns.first.size()),
          m_kept(m_pairs.rows.first.size()),
          m_room(control.spare_memory() / (sizeof(outcome) * (m_width + 1)))
    {
    }

    /// Reports on this thread, from `row` on, and counts `row` up. One band of rows is reported
    /// while the other threads begin the next. `narrow` may be empty.
    void run(pair_weigher<Score>& weigher, const pair_selector& narrow, int& row,
             row_report<Score> report)
    {
        band finished;
        const auto report_finished = [&] {
            for (const shared_row& outcomes : finished.all)
            {
                report({row, m_pairs.first_column_of(row), m_all.column_count(), outcomes.get(),
                        m_pairs.columns.class_at.data()});
                ++row;
            }
        };
        for (int top = row; top < m_all.row_count; top += static_cast<int>(finished.all.size()))
        {
            band next = plan_band(top);
            const auto weigh = [&](const pair_grid& grid) {
                weigher.weigh(grid, {grid, next.results.data()});
            };
            for_each_grid(m_all, next.to_weigh, m_pairs.chunks, m_pairs.selector(narrow), m_control,
                          weigh, report_finished);
            finished = std::move(next);
        }
        report_finished();
    }

private:
    using shared_row = std::shared_ptr<outcome[]>;

    struct band
    {
        std::vector<shared_row> all;
        std::vector<int> to_weigh; // The rows that are no copies of a kept one.
        std::vector<outcome*> results;
    };

    /// Limits the memory of a band, and the wait for its first row.
    bool is_full(const band& planned, std::uint64_t vertices) const
    {
        constexpr std::size_t most_rows = 1 << 14;
        constexpr std::size_t most_outcomes = 1 << 20;
        constexpr std::size_t most_grids = 256;
        const std::uint64_t groups =
            std::min<std::uint64_t>(planned.to_weigh.size(), vertices / most_grid_vertices);
        return planned.all.size() >= most_rows || planned.to_weigh.size() * m_width >= most_outcomes
               || groups * m_pairs.chunks.size() >= most_grids;
    }

    band plan_band(int top)
    {
        band planned;
        std::uint64_t vertices = 0;
        for (int row = top; row < m_all.row_count && !is_full(planned, vertices); ++row)
        {
            const int row_class = m_pairs.rows.class_at[row];
            shared_row& kept = m_kept[row_class];
            const bool has_later_copy = m_pairs.rows.last[row_class] > row;
            planned.all.push_back(kept ? kept : shared_row(new outcome[m_width]));
            if (!kept)
            {
                vertices += m_all.members[row].order;
                planned.to_weigh.push_back(row);
                planned.results.push_back(planned.all.back().get());
            }
            if (!kept && has_later_copy && m_room > 0)
            {
                kept = planned.all.back();
                --m_room;
            }
            else if (kept && !has_later_copy)
            {
                kept.reset();
                ++m_room;
            }
        }
        return planned;
    }

    const flat_collection& m_all;
    work_control& m_control;
    asked_pairs m_pairs;
    std::size_t m_width;
    std::vector<shared_row> m_kept; // By class of rows.
    std::size_t m_room;             // How many more rows may be kept.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
