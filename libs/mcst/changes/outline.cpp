// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/changes/outline.hpp"

#include <algorithm>

namespace mcst
{
namespace
{
/// What lies below each vertex of one version.
struct subtree_survey
{
    subtree_survey(const tree_version& own, const tree_version& other)
        : holds_change(own.tree.order()), unpaired(own.tree.order())
    {
        for (auto at = own.hung.order.rbegin(); at != own.hung.order.rend(); ++at)
        {
            const int v = *at;
            const int above = own.parent(v);
            unpaired[v] = own.is_paired(v) ? 0 : unpaired[v] + 1;
            if (above == no_vertex)
                continue;
            unpaired[above] += unpaired[v];
            if (holds_change[v] || !own.stays(v, other) || own.is_reordered[v]
                || own.is_relabelled(v, other))
                holds_change[above] = true;
        }
    }

    std::vector<bool> holds_change;
    std::vector<int> unpaired; // The vertex, and the descendants that no pair parts from it.
};

class outliner
{
public:
    explicit outliner(const difference& changes)
        : m_before(changes.before), m_after(changes.after), m_old(m_before, m_after),
          m_new(m_after, m_before), m_old_rank(m_before.tree.order())
    {
    }

    std::vector<outline_row> run()
    {
        open(no_vertex, no_vertex, no_vertex);
        while (!m_waiting.empty())
        {
            const outline_row row = m_waiting.back();
            m_waiting.pop_back();
            m_rows.push_back(row);
            if (has_rows_below(row))
                open(row.old_vertex, row.new_vertex, static_cast<int>(m_rows.size()) - 1);
            else if (row.what == fate::stayed || row.what == fate::moved_here)
                m_rows.back().count = m_after.size[row.new_vertex] - 1;
        }
        return std::move(m_rows);
    }

private:
    bool has_rows_below(const outline_row& row) const
    {
        if (row.what == fate::removed)
            return row.count < m_before.size[row.old_vertex];
        if (row.what == fate::inserted)
            return row.count < m_after.size[row.new_vertex];
        return row.what != fate::moved_away
               && (m_old.holds_change[row.old_vertex] || m_new.holds_change[row.new_vertex]);
    }

    /// Queues the children of `u` and `x`, whose row is `row`. Without a row, it queues the roots.
    void open(int u, int x, int row)
    {
        m_old_children.clear();
        int rank = 0;
        if (u != no_vertex || row == no_vertex)
            m_before.for_children(u, [&](int child) {
                m_old_children.push_back(child);
                m_old_rank[child] = rank += m_before.role_at(child) == role::name ? 0 : 1;
            });
        const std::size_t first = m_waiting.size();
        queue_leavers(-1, row);
        rank = 0;
        if (x != no_vertex || row == no_vertex)
            m_after.for_children(x, [&](int child) {
                rank += m_after.role_at(child) == role::name ? 0 : 1;
                queue_new_child(child, rank, row);
            });
        std::reverse(m_waiting.begin() + static_cast<std::ptrdiff_t>(first), m_waiting.end());
    }

    void queue_new_child(int x, int rank, int above)
    {
        const int u = m_after.partner[x];
        outline_row row{fate::stayed, u, x, above, m_new.unpaired[x]};
        if (!m_after.stays(x, m_before))
        {
            row.what = u == no_vertex ? fate::inserted : fate::moved_here;
            return m_waiting.push_back(row);
        }
        if (m_after.is_reordered[x])
        {
            row.old_rank = m_old_rank[u];
            row.new_rank = rank;
            return m_waiting.push_back(row);
        }
        if (m_after.is_relabelled(x, m_before) || has_rows_below(row))
            m_waiting.push_back(row);
        else if (above != no_vertex)
            m_rows[above].count += m_after.size[x];
        queue_leavers(m_before.place[u], above);
    }

    /// The old children that follow the one at `place`, up to the next that has kept its place.
    void queue_leavers(int place, int above)
    {
        auto next = std::partition_point(m_old_children.begin(), m_old_children.end(),
                                         [&](int u) { return m_before.place[u] <= place; });
        for (; next != m_old_children.end(); ++next)
        {
            const int u = *next;
            if (!m_before.stays(u, m_after))
                m_waiting.push_back({m_before.is_paired(u) ? fate::moved_away : fate::removed, u,
                                     m_before.partner[u], above, m_old.unpaired[u]});
            else if (!m_before.is_reordered[u])
                break;
        }
    }

    const tree_version& m_before;
    const tree_version& m_after;
    subtree_survey m_old;
    subtree_survey m_new;
    std::vector<int> m_old_rank;
    std::vector<int> m_old_children;
    std::vector<outline_row> m_waiting; // The next row is last.
    std::vector<outline_row> m_rows;
};
} // namespace

std::vector<outline_row> outline_of(const difference& changes)
{
    return outliner(changes).run();
}
} // namespace mcst
