// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Some free vertices of both forests, as a problem for the exact engine.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_WINDOW_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_WINDOW_HPP

#include <boost/config.hpp>
#include <boost/graph/common_subtree/forest/subtree_classes.hpp>
#include <boost/graph/common_subtree/pieces/chosen_pairs.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The forest that `members` span in one that is numbered level by level. Its vertex i is
/// `members[i]`.
inline void span_forest(const flat_forest& whole, const plain_vector<int>& members,
                        flat_forest& part)
{
    assert(std::is_sorted(members.begin(), members.end()));
    part.nodes.resize(members.size());
    for (int i = 0, above = 0; i < part.size(); ++i)
    {
        const flat_forest::node& own = whole.nodes[members[i]];
        part.nodes[i] = {i, none, none, 0, 0, 0, 0};
        while (members[above] < own.parent)
            ++above;
        if (members[above] != own.parent)
            continue;
        flat_forest::node& parent = part.nodes[above];
        if (parent.children == 0)
            parent.first_child = i;
        part.nodes[i] = {i, own.edge, above, parent.children++, 0, 0, 0};
    }
    part.number_by_levels();
}

/// The members of a window, and all about them that does not depend on the type of the scores. The
/// engine knows a vertex by its *place* in the list of members.
class window_places : protected candidate_lists
{
public:
    const vertex_lists& members() const { return m_members; }
    std::uint64_t pair_count() const { return m_members[0].size() * m_members[1].size(); }

    /// Whether the engine is told the few pairs that are allowed.
    bool lists_candidates() const { return !m_by_label.empty(); }

    /// The first place in H whose vertex is not below `x` in number.
    int place_from(int x) const
    {
        const plain_vector<int>& members = m_members[1];
        return static_cast<int>(std::lower_bound(members.begin(), members.end(), x)
                                - members.begin());
    }

protected:
    /// `candidates` are those of the problem, and may be null.
    window_places(const piece_forests& whole, const candidate_lists* candidates)
        : m_whole(whole), m_candidates(candidates)
    {
    }

    ~window_places() = default;

    /// `other_keys` are those of the problem's weights.
    void assign(const vertex_lists& members, label_rule rule, const int* other_keys)
    {
        assert(!members[0].empty() && !members[1].empty());
        m_members = members;
        m_needs_equal_labels = rule == label_rule::equal && m_whole.has_labels();
        span_forest(m_whole.g, members[0], m_forests[0]);
        span_forest(m_whole.h, members[1], m_forests[1]);
        describe_lanes(other_keys);
        m_by_label.clear();
        if (m_candidates)
            sort_places([this](int x) { return m_whole.h.nodes[x].item; });
        else if (is_large() && m_needs_equal_labels)
            sort_places_if_labels_are_rare();
    }

    /// Vertices with equal numbers have equal weights. Needs `m_first_offer`.
    item_labels number_rows(item_labels given)
    {
        if (!is_large() || !given.is_shared())
            return {};
        pair_numbering number(m_members[0].size());
        m_row_labels.clear();
        for (std::size_t place = 0; place < m_members[0].size(); ++place)
        {
            const int u = m_members[0][place];
            const int label = m_whole.has_labels() ? m_whole.labels[0][u] : 0;
            const int own = m_first_offer[place] < m_first_offer[place + 1] ? ~u : label;
            m_row_labels.push_back(number(given[m_whole.g.nodes[u].item], own) - 1);
        }
        return {m_row_labels.data(), number.count()};
    }

    vertex_lists m_members;
    bool m_needs_equal_labels = false;
    std::array<flat_forest, 2> m_forests;
    plain_vector<int> m_first_offer; // By place in G.

    // By place in H.
    plain_vector<int> m_keys; // For the problem's weights.
    plain_vector<int> m_lane_labels;

private:
    /// In a smaller window, sharing rows and listing candidates cost more than they save.
    bool is_large() const { return pair_count() > 1 << 14; }

    auto with_key(int key) const
    {
        return std::equal_range(m_by_label.begin(), m_by_label.end(), std::pair(key, 0),
                                [](const auto& a, const auto& b) { return a.first < b.first; });
    }

    void list(int place, std::vector<int>& others) const override
    {
        const int u = m_members[0][place];
        if (!m_candidates)
        {
            others.clear();
            for (auto [at, end] = with_key(m_whole.labels[0][u]); at != end; ++at)
                others.push_back(at->second);
            return;
        }
        m_candidates->list(m_whole.g.nodes[u].item, others);
        std::size_t kept = 0;
        for (const int item : others)
            if (const auto [at, end] = with_key(item); at != end)
                others[kept++] = at->second;
        others.resize(kept);
    }

    void describe_lanes(const int* other_keys)
    {
        m_keys.clear();
        m_lane_labels.clear();
        for (const int x : m_members[1])
        {
            const flat_forest::node& own = m_whole.h.nodes[x];
            m_keys.push_back(other_keys ? other_keys[own.item] : own.item);
            m_lane_labels.push_back(m_whole.has_labels() ? m_whole.labels[1][x] : 0);
        }
        m_lane_labels.resize(m_lane_labels.size() + weight_strip, none);
    }

    template <class Key>
    void sort_places(Key key_of)
    {
        for (int place = 0; place < static_cast<int>(m_members[1].size()); ++place)
            m_by_label.emplace_back(key_of(m_members[1][place]), place);
        std::sort(m_by_label.begin(), m_by_label.end());
    }

    void sort_places_if_labels_are_rare()
    {
        constexpr int least_saving = 32;
        sort_places([this](int x) { return m_whole.labels[1][x]; });
        std::uint64_t allowed = 0;
        for (const int u : m_members[0])
        {
            const auto [first, end] = with_key(m_whole.labels[0][u]);
            allowed += end - first;
        }
        if (allowed > pair_count() / least_saving)
            m_by_label.clear();
    }

    const piece_forests& m_whole;
    const candidate_lists* m_candidates;
    plain_vector<int> m_row_labels; // By place in G.

    /// The places in H, sorted by their labels or, with candidates, by their items.
    plain_vector<std::pair<int, int>> m_by_label;
};

/// A pair weighs what it does in the problem, and what its joins to the pairs outside would gain.
template <class Score>
class window final : public window_places, pair_weights<Score>
{
public:
    window(const piece_problem<Score>& problem, const chosen_pairs& pairs)
        : window_places(problem, problem.weights.candidates), m_problem(problem), m_pairs(pairs)
    {
        this->may_fill_in_order = true;
        const pair_weights<Score>& given = problem.weights.vertices;
        if (given.labels.is_constant() && given.other_labels.is_constant())
        {
            m_is_constant = true;
            m_constant = weigh_item(given, 0, 0);
        }
    }

    /// The members must be free, and neither list empty.
    void open(const vertex_lists& members, label_rule rule)
    {
        assign(members, rule, m_problem.weights.vertices.other_keys);
        find_offers();
        this->labels = number_rows(m_problem.weights.vertices.labels);
        if (m_problem.is_embedding)
            copy_skip_costs();
    }

    /// With `tops`, the two places there must be a pair, and nothing lies above that of G.
    engine_input<Score> input(work_control& control, std::array<int, 2> tops = {none, none}) const
    {
        const tree_weights<Score>& weights = m_problem.weights;
        return {m_forests[0],
                m_forests[1],
                {*this, weights.edges, lists_candidates() ? this : nullptr,
                 weights.is_embedding() ? m_skip_costs[0].data() : nullptr,
                 weights.is_embedding() ? m_skip_costs[1].data() : nullptr,
                 weights.row_skip_costs_vary, weights.keeps_order},
                tops[0] != none       ? rooting::roots
                : m_problem.is_rooted ? rooting::keep_ancestry
                                      : rooting::none,
                {branch{tops[0], none}, branch{tops[1], none}},
                control};
    }

    void fill(int place, const int* others, int count, Score* out) const override
    {
        const int u = m_members[0][place];
        for (int first = 0; first < count; first += weight_strip)
        {
            const int length = std::min(weight_strip, count - first);
            int keys[weight_strip];
            for (int i = 0; i < length; ++i)
                keys[i] = m_keys[others[first + i]];
            fill_given(u, keys, length, out + first);
        }
        if (m_problem.has_labels())
            for (int i = 0; i < count; ++i)
                out[i] = by_labels(out[i], m_lane_labels[others[i]] == m_problem.labels[0][u]);
        for (int k = m_first_offer[place]; k < m_first_offer[place + 1]; ++k)
            for (int i = 0; i < count; ++i)
                if (others[i] >= m_offers[k].first && others[i] < m_offers[k].end)
                    add_offer(u, m_offers[k], others[i], out[i]);
    }

    void fill_in_order(int place, int count, Score* out) const override
    {
        const int u = m_members[0][place];
        if (m_is_constant) // In whole strips, which compilers vectorise.
            for (int first = 0; first < count; first += weight_strip)
                std::fill_n(out + first, weight_strip, m_constant);
        else
            fill_given(u, m_keys.data(), count, out);
        if (m_problem.has_labels())
            apply_labels(m_problem.labels[0][u], count, out);
        std::fill(out + count, out + round_up(count, weight_strip), range::forbidden);
        for (int k = m_first_offer[place]; k < m_first_offer[place + 1]; ++k)
            for (int other = m_offers[k].first; other < m_offers[k].end; ++other)
                add_offer(u, m_offers[k], other, out[other]);
    }

private:
    using range = score_range<Score>;

    /// The places from `first` to `end`, on which a vertex of G could be joined to paired
    /// neighbours.
    struct offer
    {
        int first;
        int end;
        int neighbour; // `none` if the gain is known.
        Score gain;
    };

    /// The pieces of an embedding are not joined, so nothing is offered for them.
    void find_offers()
    {
        m_offers.clear();
        m_first_offer.assign(1, 0);
        for (const int u : m_members[0])
        {
            const int degree = m_problem.is_embedding ? 0 : m_problem.g.degree(u);
            for (int position = 0; position < degree; ++position)
                if (const int neighbour = m_problem.g.neighbour(u, position);
                    !m_pairs.is_free(0, neighbour))
                    add_offers(u, neighbour);
            m_first_offer.push_back(static_cast<int>(m_offers.size()));
        }
    }

    /// Offers the parent and the children of the neighbour's partner.
    void add_offers(int u, int neighbour)
    {
        const int y = m_pairs.image(neighbour);
        const flat_forest::node& own = m_problem.h.nodes[y];
        const bool is_parent = m_problem.g.nodes[u].parent == neighbour;
        if ((is_parent || !m_problem.is_rooted) && own.children > 0)
            if (const int first = place_from(own.first_child),
                end = place_from(own.first_child + own.children);
                first < end)
                m_offers.push_back({first, end, neighbour, 0});
        if ((is_parent && m_problem.is_rooted) || own.parent == none
            || !m_pairs.is_free(1, own.parent))
            return;
        const int place = place_from(own.parent);
        if (place == static_cast<int>(m_members[1].size()) || m_members[1][place] != own.parent)
            return;
        // Many children in a row often offer the same place.
        const bool has_offers = static_cast<int>(m_offers.size()) > m_first_offer.back();
        if (!has_offers || m_offers.back().neighbour != none || m_offers.back().first != place)
            m_offers.push_back({place, place + 1, none, 0});
        m_offers.back().gain += gain_between(u, own.parent, neighbour, y);
    }

    void add_offer(int u, const offer& given, int place, Score& weight) const
    {
        if (range::is_allowed(weight))
            weight += given.neighbour == none
                          ? given.gain
                          : gain_between(u, m_members[1][place], given.neighbour,
                                         m_pairs.image(given.neighbour));
    }

    /// What `u` on `x` gains by a join to its neighbour on `y`.
    Score gain_between(int u, int x, int neighbour, int y) const
    {
        return m_problem.g.nodes[u].parent == neighbour
                   ? gain_of_join(m_problem, m_pairs, u, x, y)
                   : gain_of_join(m_problem, m_pairs, neighbour, y, x);
    }

    void fill_given(int u, const int* keys, int count, Score* out) const
    {
        m_problem.weights.vertices.fill(m_problem.g.nodes[u].item, keys, count, out);
    }

    Score by_labels(Score weight, bool are_equal) const
    {
        return are_equal              ? Score(weight + m_problem.label_reward())
               : m_needs_equal_labels ? range::forbidden
                                      : weight;
    }

    /// In whole strips, which compilers vectorise. The padding has a label that equals none.
    void apply_labels(int label, int count, Score* BOOST_RESTRICT out) const
    {
        const int* BOOST_RESTRICT labels = m_lane_labels.data();
        const Score reward = m_problem.label_reward();
        const Score highest_unequal =
            m_needs_equal_labels ? range::forbidden : infinite_score<Score>();
        for (; count > 0; count -= weight_strip, labels += weight_strip, out += weight_strip)
            for (int i = 0; i < weight_strip; ++i)
                out[i] = labels[i] == label         ? Score(out[i] + reward)
                         : out[i] < highest_unequal ? out[i]
                                                    : highest_unequal;
    }

    void copy_skip_costs()
    {
        m_skip_costs = {};
        for (const int u : m_members[0])
            m_skip_costs[0].push_back(m_problem.weights.row_skip_costs[m_problem.g.nodes[u].item]);
        for (const int x : m_members[1])
            m_skip_costs[1].push_back(m_problem.weights.lane_skip_costs[m_problem.h.nodes[x].item]);
    }

    const piece_problem<Score>& m_problem;
    const chosen_pairs& m_pairs;
    bool m_is_constant = false; // Whether the problem gives all pairs the weight `m_constant`.
    Score m_constant = 0;
    std::array<plain_vector<Score>, 2> m_skip_costs;
    plain_vector<offer> m_offers;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
