// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Agreements between parts of two trees, each kept as a recipe that refers to smaller ones. So the
// best can be spelt out at the end, although the tables that led to it are gone.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_AGREEMENT_POOL_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_AGREEMENT_AGREEMENT_POOL_HPP

#include <boost/graph/common_subtree/agreement/agreement_problem.hpp>
#include <boost/graph/common_subtree/trees/tables/option_matching.hpp>
#include <boost/graph/support/line_vector.hpp>

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The number of leaves in the upper half, and the place of the recipe in the lower. So `std::max`
/// picks the larger agreement together with its recipe. Zero is the empty agreement. Places are
/// below 2^31, so a sum of two agreements has the sum of their leaves.
using agreement = std::uint64_t;

inline int leaves_of(agreement a)
{
    return static_cast<int>(a >> 32);
}

/// The spans may take half of the memory, and the agreements the other half. Both number their
/// `items` with an `int`.
inline void require_half_of_memory(const work_control& control, std::uint64_t bytes,
                                   std::uint64_t items)
{
    const bool has_numbers = items < std::uint64_t(std::numeric_limits<int>::max());
    control.require_memory(has_numbers ? 2 * bytes : std::numeric_limits<std::uint64_t>::max());
}

/// What a child of G's node can add if it takes a neighbour of H's node. Both are given by their
/// positions. `child` is `none` for the best child that can take no other neighbour.
struct branch_offer
{
    int child;
    int neighbour;
    agreement value;
};

/// Gives each neighbour of H's node to at most one child of G's node, and each child at most one.
class offer_matching
{
public:
    offer_matching(int most_children, int most_neighbours)
        : m_matching(most_children, most_neighbours)
    {
    }

    /// Each neighbour has one offer with no child, ahead of its others. `without` may be `none`.
    void solve(const branch_offer* first, const branch_offer* last, int without)
    {
        assert(first == last || first->child == none);
        m_total = 0;
        m_options.clear();
        m_outcomes.clear();
        for (const branch_offer* offer = first; offer != last; ++offer)
        {
            const int leaves = offer->neighbour == without ? 0 : leaves_of(offer->value);
            if (offer->child == none)
            {
                m_outcomes.push_back({none, leaves});
                m_total += leaves;
            }
            else if (const int gain = leaves - m_outcomes.back().loss; gain > 0)
                m_options.push_back({offer->child, offer->neighbour, gain});
        }
        m_total += m_matching.solve(m_options);
        for (const auto& chosen : m_matching.chosen())
        {
            m_outcomes[chosen.neighbour].child = chosen.child;
            m_outcomes[chosen.neighbour].loss += chosen.loss;
        }
    }

    /// The total that is left without a neighbour, which may be `none`.
    int total_without(int neighbour) const
    {
        return m_total - (neighbour == none ? 0 : m_outcomes[neighbour].loss);
    }

    bool is_taken(const branch_offer& offer) const
    {
        return m_outcomes[offer.neighbour].child == offer.child;
    }

private:
    struct outcome
    {
        int child;
        int loss;
    };

    option_matching<int> m_matching;
    plain_vector<branch_option<int>> m_options;
    std::vector<outcome> m_outcomes; // By neighbour.
    int m_total = 0;
};

class agreement_pool
{
public:
    explicit agreement_pool(const work_control& control) : m_control(control) {}

    /// Must precede the calls that make up to `count` agreements.
    void make_room(std::size_t count)
    {
        assert(m_used <= m_recipes.size());
        if (m_used + count < m_recipes.size())
            return;
        const std::size_t size = 2 * m_used + count;
        require_memory(size, m_offers.size());
        m_recipes.resize(size);
    }

    agreement of_leaves(int g_leaf, int h_leaf) { return add({~g_leaf, h_leaf}, 1); }

    /// The larger of `best` and the union of `a` and `b`, which must have no leaf in common.
    /// It has no branch, since a processor could not predict one.
    agreement best_or_union(agreement best, agreement a, agreement b)
    {
        const agreement sum = (a + b) & ~place_mask;
        const bool is_better = sum > best;
        m_recipes[m_used] = {place_of(a), place_of(b)};
        const agreement result = std::max(best, (sum | m_used) & (agreement(0) - is_better));
        m_used += is_better;
        return result;
    }

    /// The larger of `best`, the union of `a[0]` and `b[1]`, and that of `a[1]` and `b[0]`.
    agreement best_or_crosswise(agreement best, const std::array<agreement, 2>& a,
                                const std::array<agreement, 2>& b)
    {
        // All ones if the second union has more leaves.
        const agreement second = agreement(0) - (((a[1] + b[0]) & ~place_mask) > a[0] + b[1]);
        return best_or_union(best, a[0] ^ ((a[0] ^ a[1]) & second),
                             b[1] ^ ((b[0] ^ b[1]) & second));
    }

    /// Keeps the offers of a matching, and returns the number by which `of_matching` knows them.
    int keep(const std::vector<branch_offer>& offers)
    {
        require_memory(m_recipes.size(), 2 * (m_offers.size() + offers.size()));
        m_offers.insert(m_offers.end(), offers.begin(), offers.end());
        m_offer_ends.push_back(m_offers.size());
        return static_cast<int>(m_offer_ends.size()) - 1;
    }

    agreement of_matching(int kept, int without, int leaves)
    {
        return add({kept, ~(without + 1)}, leaves);
    }

    /// Frees the recipes that are no longer needed, once there may be many. `for_each(visit)` must
    /// visit each agreement that is still in use, which is given its new place.
    template <class ForEach>
    void drop_all_but(ForEach for_each)
    {
        if (m_used + m_offers.size() < 2 * m_left_by_last_drop)
            return;
        plain_vector<int> places(m_used); // First whether a recipe is needed, then where it goes.
        plain_vector<int> kept(m_offer_ends.size()); // Likewise for the offers of a matching.
        for_each([&](agreement a) { places[place_of(a)] = 1; });
        mark_parts(places, kept);
        close_gaps(places, kept);
        for_each([&](agreement& a) { a = moved(a, places); });
        m_left_by_last_drop = m_used + m_offers.size();
    }

    /// Pairs of a leaf of G and a leaf of H.
    std::vector<agreeing_pair> spell_out(agreement whole, offer_matching& matching) const
    {
        std::vector<agreeing_pair> leaves;
        leaves.reserve(leaves_of(whole));
        std::vector<int> open;
        open.reserve(leaves.capacity() + 1);
        open.push_back(place_of(whole));
        while (!open.empty())
        {
            const int place = open.back();
            open.pop_back();
            const auto [first, second] = m_recipes[place];
            if (first < 0)
                leaves.push_back({~first, second});
            else if (second < 0)
                open_matching(first, ~second - 1, matching, open);
            else if (place != 0)
            {
                open.push_back(first);
                open.push_back(second);
            }
        }
        assert(static_cast<int>(leaves.size()) == leaves_of(whole));
        return leaves;
    }

private:
    /// The signs tell three kinds apart:
    ///   a pair of leaves   ~leaf of G         leaf of H
    ///   a union            place of a part    place of the other
    ///   a matching         its kept offers    ~(the neighbour left out + 1)
    struct recipe
    {
        int first;
        int second;
    };

    static constexpr agreement place_mask = 0xffffffff;

    static int place_of(agreement a) { return static_cast<int>(a & place_mask); }

    agreement add(recipe made, int leaves)
    {
        assert(m_used < m_recipes.size());
        m_recipes[m_used] = made;
        return static_cast<agreement>(leaves) << 32 | m_used++;
    }

    static agreement moved(agreement a, const plain_vector<int>& places)
    {
        return (a & ~place_mask) | static_cast<agreement>(places[place_of(a)]);
    }

    /// A recipe refers only to earlier ones, so one pass backward finds all that are needed.
    void mark_parts(plain_vector<int>& places, plain_vector<int>& kept) const
    {
        for (std::size_t place = m_used - 1; place > 0; --place)
        {
            const auto [first, second] = m_recipes[place];
            if (places[place] == 0 || first < 0)
                continue;
            if (second >= 0)
                places[first] = places[second] = 1;
            else if (std::exchange(kept[first], 1) == 0)
                for (std::size_t i = m_offer_ends[first - 1]; i < m_offer_ends[first]; ++i)
                    places[place_of(m_offers[i].value)] = 1;
        }
        places[0] = 0;
    }

    void close_gaps(plain_vector<int>& places, plain_vector<int>& kept)
    {
        int matchings = 0;
        for (int& number : kept)
            number = number != 0 ? ++matchings : 0;
        m_used = 1;
        for (std::size_t place = 1; place < places.size(); ++place)
        {
            if (places[place] == 0)
                continue;
            recipe own = m_recipes[place];
            if (own.first >= 0)
                own = own.second >= 0 ? recipe{places[own.first], places[own.second]}
                                      : recipe{kept[own.first], own.second};
            places[place] = static_cast<int>(m_used);
            m_recipes[m_used++] = own;
        }
        std::size_t offers = 0;
        for (std::size_t old = 1, begin = 0; old < kept.size(); ++old)
        {
            const std::size_t end = m_offer_ends[old];
            for (std::size_t i = std::exchange(begin, end); kept[old] != 0 && i < end; ++i)
                m_offers[offers++] = {m_offers[i].child, m_offers[i].neighbour,
                                      moved(m_offers[i].value, places)};
            if (kept[old] != 0)
                m_offer_ends[kept[old]] = offers;
        }
        m_offers.resize(offers);
        m_offer_ends.resize(matchings + 1);
    }

    void require_memory(std::uint64_t recipes, std::uint64_t offers) const
    {
        require_half_of_memory(m_control, recipes * sizeof(recipe) + offers * sizeof(branch_offer),
                               std::max(recipes, offers));
    }

    void open_matching(int kept, int without, offer_matching& matching,
                       std::vector<int>& open) const
    {
        const branch_offer* const first = m_offers.data() + m_offer_ends[kept - 1];
        const branch_offer* const last = m_offers.data() + m_offer_ends[kept];
        matching.solve(first, last, without);
        for (const branch_offer* offer = first; offer != last; ++offer)
            if (offer->neighbour != without && matching.is_taken(*offer))
                open.push_back(place_of(offer->value));
    }

    const work_control& m_control;
    line_vector<recipe> m_recipes{recipe{0, 0}}; // Undefined from `m_used` on.
    std::uint64_t m_used = 1;                    // Place 0 is the empty agreement.
    std::vector<branch_offer> m_offers;
    std::vector<std::size_t> m_offer_ends{0};
    std::uint64_t m_left_by_last_drop = 0; // Recipes and offers.
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
