// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Counts the optima without listing them.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_OPTIMUM_COUNTER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_ANSWERS_OPTIMUM_COUNTER_HPP

#include <boost/graph/assignment/ties/matching_count.hpp>
#include <boost/graph/common_subtree/answers/optimal_choices.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <unordered_map>
#include <utility>
#include <vector>

BOOST_GRAPH_SIMD_BEGIN
namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
{
/// The count at a pair is the sum, over its optimal matchings, of the product of the counts below.
template <class Score, class Count>
class optimum_counter
{
public:
    /// `refuse(u, v)` gets the input's ids of a pair with too many ties, and must throw.
    optimum_counter(optimal_choices<Score>& choices, std::function<void(int, int)> refuse)
        : m_choices(choices), m_problem(choices.problem()), m_refuse(std::move(refuse))
    {
    }

    Count run()
    {
        const row_plan& plan = m_problem.table().plan();
        std::vector<int> vertices(plan.steps.size());
        for (const int step : plan.step_of)
            ++vertices[step];
        Count total = 0;
        for (int step = 0; step < static_cast<int>(vertices.size()); ++step)
            for (const int v : m_choices.starts(step))
            {
                if (m_counts.size() * entry_bytes > m_choices.control().memory_limit() / 2)
                    m_counts.clear();
                total += count({plan.steps[step].vertex, v, none}) * vertices[step];
            }
        return total;
    }

private:
    static constexpr std::size_t entry_bytes = sizeof(Count) + 48;

    struct open_pair
    {
        vertex_pair pair;
        tight_graph graph;
        std::vector<const Count*> factors; // By option, as far as they are known.
        int row = 0;
    };

    const Count* find(const vertex_pair& pair) const
    {
        if (!m_problem.can_grow(pair))
            return &m_one;
        const auto known = m_counts.find(m_choices.key(pair));
        return known == m_counts.end() ? nullptr : &known->second;
    }

    const Count& count(const vertex_pair& top)
    {
        std::vector<open_pair> open;
        const auto enter = [&](const vertex_pair& pair) {
            open.push_back({pair, without_unused_options(m_choices.choices(pair, 64)), {}});
        };
        if (!find(top))
            enter(top);
        while (!open.empty())
        {
            open_pair& own = open.back();
            const auto option = static_cast<int>(own.factors.size());
            if (option == own.graph.first_option.back())
            {
                m_choices.control().require_memory(m_counts.size() * entry_bytes);
                m_counts.emplace(m_choices.key(own.pair), combine(own));
                open.pop_back();
                continue;
            }
            own.row += option == own.graph.first_option[own.row + 1];
            const int column = own.graph.column[option];
            if (const Count* const known =
                    column == none ? &m_one : find(m_problem.below(own.pair, own.row, column)))
                own.factors.push_back(known);
            else
                enter(m_problem.below(own.pair, own.row, column));
        }
        return *find(top);
    }

    Count combine(const open_pair& own) const
    {
        Count product = 1;
        for (const auto& part :
             split_ties<Count>(own.graph, [&](int option) { return own.factors[option]; }))
        {
            const auto ways =
                part.count([&](std::size_t work) { m_choices.control().poll(16 * work); });
            if (!ways)
                m_refuse(m_problem.g().nodes[own.pair.u].item,
                         m_problem.h().nodes[own.pair.v].item);
            product *= ways.value();
        }
        return product;
    }

    optimal_choices<Score>& m_choices;
    const subtree_problem<Score>& m_problem;
    std::function<void(int, int)> m_refuse;
    std::unordered_map<std::uint64_t, Count> m_counts;
    Count m_one = 1;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI::BOOST_GRAPH_SIMD
BOOST_GRAPH_SIMD_END

#endif
