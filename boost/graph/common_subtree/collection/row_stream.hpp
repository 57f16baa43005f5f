// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Weighs all rows against all columns, and reports row by row in little memory.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_ROW_STREAM_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_COLLECTION_ROW_STREAM_HPP

#include <boost/graph/common_subtree/collection/equal_members.hpp>
#include <boost/graph/common_subtree/collection/pair_scheduler.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Of equal columns only the first is weighed. A row's outcomes are kept for its later copies, as
/// far as the spare memory goes.
template <class Score>
class row_stream
{
public:
    using outcome = pair_outcome<Score>;

    /// Gets a row and its outcomes by class of columns.
    using row_report = std::function<void(int, const outcome*)>;

    row_stream(const flat_collection& all, const equal_members& columns, std::size_t spare_memory)
        : m_all(all),
          m_rows(all.first_column == 0 ? columns
                                       : equal_members(all, member_range(0, all.row_count))),
          m_chunks(cut_into_chunks(all, columns.first)), m_width(columns.first.size()),
          m_kept(m_rows.first.size()), m_room(spare_memory / (sizeof(outcome) * (m_width + 1)))
    {
    }

    /// Reports on this thread, from `row` on, and counts `row` up. One band of rows is reported
    /// while the other threads begin the next.
    void run(pair_scheduler<Score>& scheduler, const pair_selector& select, int& row,
             const row_report& report)
    {
        band finished;
        const auto report_finished = [&] {
            for (const shared_row& outcomes : finished.all)
            {
                report(row, outcomes->data());
                ++row;
            }
        };
        for (int top = row; top < m_all.row_count; top += static_cast<int>(finished.all.size()))
        {
            band next = plan_band(top);
            scheduler.weigh(next.to_weigh, m_chunks, select, next.results, report_finished);
            finished = std::move(next);
        }
        report_finished();
    }

private:
    using shared_row = std::shared_ptr<std::vector<outcome>>;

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
        const std::uint64_t groups = std::min<std::uint64_t>(
            planned.to_weigh.size(), vertices / pair_scheduler<Score>::group_vertices);
        return planned.all.size() >= most_rows || planned.to_weigh.size() * m_width >= most_outcomes
               || groups * m_chunks.size() >= most_grids;
    }

    band plan_band(int top)
    {
        band planned;
        std::uint64_t vertices = 0;
        for (int row = top; row < m_all.row_count && !is_full(planned, vertices); ++row)
        {
            shared_row& kept = m_kept[m_rows.class_at[row]];
            const bool has_later_copy = m_rows.last[m_rows.class_at[row]] > row;
            planned.all.push_back(kept ? kept : std::make_shared<std::vector<outcome>>(m_width));
            if (!kept)
            {
                vertices += m_all.members[row].order;
                planned.to_weigh.push_back(row);
                planned.results.push_back(planned.all.back()->data());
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
    equal_members m_rows;
    column_chunks m_chunks;
    std::size_t m_width;
    std::vector<shared_row> m_kept; // By class of rows.
    std::size_t m_room;             // How many more rows may be kept.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
