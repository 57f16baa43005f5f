// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Counts the optima without listing them.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_OPTIMUM_COUNTER_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_OPTIMUM_COUNTER_IPP

#include <boost/graph/assignment/ties/matching_count.hpp>
#include <boost/graph/common_subtree/trees/answers/every_optimum.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// The count at a pair is the sum, over its optimal matchings, of the product of the counts below.
class optimum_counter
{
public:
    using big_count = multiprecision::cpp_int;

    optimum_counter(optimal_choices& choices, std::function<void(int, int)> refuse)
        : m_choices(choices), m_forests(choices.forests()), m_refuse(std::move(refuse))
    {
    }

    big_count run()
    {
        std::vector<int> alike(m_forests.g.size());
        for (int u = 0; u < m_forests.g.size(); ++u)
            ++alike[m_choices.representative(u)];

        big_count total = 0;
        for (const int u : m_forests.g.order)
            for (const int v : alike[u] > 0 ? m_choices.starts(u) : std::vector<int>())
            {
                if (m_counts.size() * entry_bytes > m_choices.control().memory_limit() / 2)
                    m_counts.clear();
                total += count({u, v, none}) * alike[u];
            }
        return total;
    }

private:
    static constexpr std::size_t entry_bytes = sizeof(big_count) + 48;

    struct open_pair
    {
        vertex_pair pair;
        tight_graph graph;
        std::vector<const big_count*> factors; // By option, as far as they are known.
        int row = 0;
    };

    const big_count* find(const vertex_pair& pair) const
    {
        if (!m_forests.can_grow(pair))
            return &m_one;
        const auto known = m_counts.find(m_choices.key(pair));
        return known == m_counts.end() ? nullptr : &known->second;
    }

    const big_count& count(const vertex_pair& top)
    {
        std::vector<open_pair> open;
        const auto enter = [&](const vertex_pair& pair) {
            open.push_back({pair, without_unused_options(m_choices.choices(pair)), {}});
        };
        if (!find(top))
            enter(top);
        while (!open.empty())
        {
            open_pair& own = open.back();
            const auto option = static_cast<int>(own.factors.size());
            if (option == own.graph.first_option.back())
            {
                if (m_counts.size() * entry_bytes
                    > m_choices.control().memory_limit() + m_needed_bytes)
                    forget_unused(open);
                m_counts.emplace(m_choices.key(own.pair), combine(own));
                open.pop_back();
                continue;
            }
            own.row += option == own.graph.first_option[own.row + 1];
            const int column = own.graph.column[option];
            if (const big_count* const known =
                    column == none ? &m_one : find(m_forests.below(own.pair, own.row, column)))
                own.factors.push_back(known);
            else
                enter(m_forests.below(own.pair, own.row, column));
        }
        return *find(top);
    }

    /// Below one start each pair is reached in one way only, so the time stays polynomial however
    /// much is forgotten. Twice what must be kept is let pass, so that this runs seldom.
    void forget_unused(const std::vector<open_pair>& open)
    {
        std::unordered_set<const big_count*> in_use;
        for (const open_pair& own : open)
            in_use.insert(own.factors.begin(), own.factors.end());
        for (auto known = m_counts.begin(); known != m_counts.end();)
            known = in_use.count(&known->second) > 0 ? std::next(known) : m_counts.erase(known);
        m_needed_bytes = 2 * (m_counts.size() + open.size()) * entry_bytes;
    }

    big_count combine(const open_pair& own) const
    {
        big_count product = 1;
        for (const auto& part :
             split_ties<big_count>(own.graph, [&](int option) { return own.factors[option]; }))
        {
            const auto ways =
                part.count([&](std::size_t work) { m_choices.control().poll(16 * work); });
            if (!ways)
                m_refuse(m_forests.g.nodes[own.pair.u].item, m_forests.h.nodes[own.pair.v].item);
            product *= ways.value();
        }
        return product;
    }

    optimal_choices& m_choices;
    const forest_pair& m_forests;
    std::function<void(int, int)> m_refuse;
    std::unordered_map<std::uint64_t, big_count> m_counts;
    std::size_t m_needed_bytes = 0;
    big_count m_one = 1;
};

BOOST_GRAPH_ENGINE_INLINE multiprecision::cpp_int
count_optima(optimal_choices& choices, const std::function<void(int, int)>& refuse)
{
    return optimum_counter(choices, refuse).run();
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
