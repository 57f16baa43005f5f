// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

#include "mcst/changes/document_pairs.hpp"

#include <algorithm>
#include <string_view>
#include <unordered_map>

namespace mcst
{
namespace
{
class pair_reviser
{
public:
    pair_reviser(tree_version& before, tree_version& after) : m_before(before), m_after(after) {}

    /// Below each pair, pairs the keys and attributes of one name, and a lone value or text with
    /// the other, whatever they were paired with.
    void pair_names()
    {
        for_pairs([&](int u, int x) {
            if (m_before.role_at(u) != role::array)
                pair_scalars(only_content(m_before, u), only_content(m_after, x));
            pair_equal_children(u, x,
                                [&](const tree_version& own, const tree_version& other, int v) {
                                    return own.role_at(v) == role::name
                                           && (!own.stays(v, other) || own.is_relabelled(v, other));
                                });
        });
    }

    /// Goes from the top down, since the children of a pair that is given up have moved.
    void drop_chance_pairs()
    {
        weigh_evidence();
        for_pairs([&](int u, int x) {
            if (!is_convincing(u, x))
                m_before.partner[u] = m_after.partner[x] = no_vertex;
        });
    }

    /// Pairs what was freed and has a like counterpart in the same place.
    void pair_what_is_left()
    {
        for_pairs([&](int u, int x) {
            pair_equal_children(u, x, [](const tree_version& own, const tree_version&, int v) {
                return !own.is_paired(v) && !is_record(own, v);
            });
            const int last = only_content(m_before, u);
            const int other = only_content(m_after, x);
            if (last != no_vertex && other != no_vertex && !m_before.is_paired(last)
                && !m_after.is_paired(other))
                pair_scalars(last, other);
        });
    }

    /// Marks all staying children but a longest rising subsequence.
    void mark_reordered()
    {
        std::vector<int> tails; // By length less one: the child that ends such a sequence lowest.
        std::vector<int> previous(m_before.tree.order());
        const auto comes_earlier = [&](int a, int b) {
            return m_after.place[m_before.partner[a]] < m_after.place[m_before.partner[b]];
        };
        const auto mark = [&](int u, bool value) {
            m_before.is_reordered[u] = m_after.is_reordered[m_before.partner[u]] = value;
        };
        for_pairs([&](int u, int) {
            tails.clear();
            m_before.for_children(u, [&](int child) {
                if (!m_before.stays(child, m_after) || m_before.role_at(child) == role::name)
                    return;
                mark(child, true);
                const auto at = std::lower_bound(tails.begin(), tails.end(), child, comes_earlier);
                previous[child] = at == tails.begin() ? no_vertex : at[-1];
                (at == tails.end() ? tails.emplace_back() : *at) = child;
            });
            for (int v = tails.empty() ? no_vertex : tails.back(); v != no_vertex; v = previous[v])
                mark(v, false);
        });
    }

private:
    template <class Visit>
    void for_pairs(Visit visit) const
    {
        for (const int u : m_before.hung.order)
            if (m_before.is_paired(u))
                visit(u, m_before.partner[u]);
    }

    /// The one child that is no key or attribute, or else `no_vertex`.
    static int only_content(const tree_version& own, int v)
    {
        int found = no_vertex;
        int count = 0;
        own.for_children(v, [&](int child) {
            if (own.role_at(child) != role::name)
                found = ++count == 1 ? child : no_vertex;
        });
        return found;
    }

    /// The end of the path of an array's item or of an element with namesakes, such as "[2]".
    static std::string_view index_of(const tree_version& own, int v)
    {
        const std::string_view id = own.tree.ids[v];
        return id.back() == ']' ? id.substr(std::min(id.rfind('['), id.size())) : "";
    }

    /// Whether it is one of a list, small, and more than one field.
    static bool is_record(const tree_version& own, int v)
    {
        constexpr int least_size = 5;
        constexpr int most_size = 48;
        return own.size[v] >= least_size && own.size[v] <= most_size && !index_of(own, v).empty();
    }

    void set_pair(int u, int x)
    {
        if (m_before.is_paired(u))
            m_after.partner[m_before.partner[u]] = no_vertex;
        if (m_after.is_paired(x))
            m_before.partner[m_after.partner[x]] = no_vertex;
        m_before.partner[u] = x;
        m_after.partner[x] = u;
    }

    void pair_scalars(int u, int x)
    {
        if (u != no_vertex && x != no_vertex && m_before.role_at(u) == role::scalar
            && m_after.role_at(x) == role::scalar)
            set_pair(u, x);
    }

    /// Pairs those children of `u` and of `x` that are open and have equal labels, in their order.
    template <class IsOpen>
    void pair_equal_children(int u, int x, IsOpen is_open)
    {
        const auto list = [&](const tree_version& own, const tree_version& other, int v) {
            std::vector<int> open;
            own.for_children(v, [&](int child) {
                if (is_open(own, other, child))
                    open.push_back(child);
            });
            std::stable_sort(open.begin(), open.end(),
                             [&](int a, int b) { return own.tree.labels[a] < own.tree.labels[b]; });
            return open;
        };
        const std::vector<int> mine = list(m_before, m_after, u);
        if (mine.empty())
            return;
        const std::vector<int> theirs = list(m_after, m_before, x);
        for (std::size_t i = 0, j = 0; i < mine.size() && j < theirs.size();)
        {
            const int order = m_before.tree.labels[mine[i]].compare(m_after.tree.labels[theirs[j]]);
            if (order == 0)
                set_pair(mine[i], theirs[j]);
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
    }

    void weigh_evidence()
    {
        const std::size_t order = m_before.tree.order();
        m_shared.assign(order, 0);
        m_scalars.assign(order, 0);
        m_shared_scalars.assign(order, 0);
        m_shares_rare_label.assign(order, false);

        // Only the labels in small subtrees that may have moved need counting.
        std::unordered_map<std::string_view, int> uses;
        std::vector<bool> is_in_doubt(order);
        for (const int u : m_before.hung.order)
        {
            const int above = m_before.parent(u);
            is_in_doubt[u] = !m_before.stays(u, m_after) || m_before.is_relabelled(u, m_after)
                             || (above != no_vertex && is_in_doubt[above]);
            if (is_in_doubt[u] && m_before.size[u] < 2 * too_much_for_chance)
                uses[m_before.tree.labels[u]];
        }
        for (const tree_version* own : {&m_before, &m_after})
            for (std::size_t v = 0; v < own->tree.order(); ++v)
                if (const auto found = uses.find(own->tree.labels[v]); found != uses.end())
                    ++found->second;

        for (auto at = m_before.hung.order.rbegin(); at != m_before.hung.order.rend(); ++at)
        {
            const int u = *at;
            const int above = m_before.parent(u);
            m_scalars[u] += m_before.role_at(u) == role::scalar ? 1 : 0;
            if (above != no_vertex)
                m_scalars[above] += m_scalars[u];
            if (!m_before.is_paired(u))
                continue;
            if (!m_before.is_relabelled(u, m_after))
            {
                ++m_shared[u];
                const std::string_view label = m_before.tree.labels[u];
                const auto found = is_in_doubt[u] ? uses.find(label) : uses.end();
                if (found != uses.end() && found->second == 2 && label.size() >= shortest_rare_label
                    && !is_keyword(label))
                    m_shares_rare_label[u] = true;
                m_shared_scalars[u] += m_before.role_at(u) == role::scalar ? 1 : 0;
            }
            if (above == no_vertex || !m_before.stays(u, m_after))
                continue;
            m_shared[above] += m_shared[u];
            m_shared_scalars[above] += m_shared_scalars[u];
            m_shares_rare_label[above] = m_shares_rare_label[above] || m_shares_rare_label[u];
        }
    }

    static bool is_keyword(std::string_view label)
    {
        return label == "true" || label == "false" || label == "null";
    }

    /// Whether `v` has only lost a parent or two: its new parent was not far above it.
    static bool is_unwrapped(const tree_version& own, const tree_version& other, int v)
    {
        int above = own.parent(v);
        for (int lost = 0; lost < 2 && above != no_vertex && !own.is_paired(above); ++lost)
            above = own.parent(above);
        return above != no_vertex && own.is_paired(above)
               && own.partner[above] == other.parent(own.partner[v]);
    }

    bool is_convincing(int u, int x) const
    {
        const bool stays = m_before.stays(u, m_after);
        const bool is_renamed = m_before.is_relabelled(u, m_after);
        const int larger = std::max(m_before.size[u], m_after.size[x]);
        // Keys alone say little, since all records of one kind have the same.
        if (stays && is_record(m_before, u) && 4 * m_shared_scalars[u] < m_scalars[u]
            && index_of(m_before, u) != index_of(m_after, x))
            return false;
        const bool is_outermost = m_before.type == document_type::xml && m_before.parent(u) == 0;
        if (stays && (!is_renamed || larger == 1 || is_outermost))
            return true;
        const int content = is_renamed ? larger - 1 : larger;
        const bool is_alike = 2 * m_shared[u] > content;
        if (stays)
            return is_alike && (m_shared_scalars[u] > 0 || m_shared[u] >= too_much_for_chance);
        if (!is_renamed
            && (is_unwrapped(m_before, m_after, u) || is_unwrapped(m_after, m_before, x)))
            return 2 * m_shared[u] >= content;
        if (m_shared[u] >= too_much_for_chance)
            return 4 * m_shared[u] > 3 * std::min(m_before.size[u], m_after.size[x]);
        return 4 * m_shared[u] > 3 * content && m_shares_rare_label[u];
    }

    static constexpr int too_much_for_chance = 12;        // Equal vertices.
    static constexpr std::size_t shortest_rare_label = 4; // Small numbers are equal by chance.

    tree_version& m_before;
    tree_version& m_after;

    std::vector<int> m_scalars; // By vertex of the old version: how many its subtree has.

    // By vertex of the old version, about itself and the descendants that stay below it. A label is
    // rare if each version has it once.
    std::vector<int> m_shared; // How many keep their labels.
    std::vector<int> m_shared_scalars;
    std::vector<bool> m_shares_rare_label;
};
} // namespace

void revise_document_pairs(tree_version& before, tree_version& after, bool is_ordered)
{
    pair_reviser reviser(before, after);
    reviser.pair_names();
    reviser.drop_chance_pairs();
    reviser.pair_what_is_left();
    if (is_ordered)
        reviser.mark_reordered();
}
} // namespace mcst
