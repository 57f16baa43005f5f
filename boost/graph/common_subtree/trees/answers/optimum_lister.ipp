// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Lists every optimum once, with polynomial delay (paper, section 6).

#ifndef BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_OPTIMUM_LISTER_IPP
#define BOOST_GRAPH_COMMON_SUBTREE_TREES_ANSWERS_OPTIMUM_LISTER_IPP

#include <boost/graph/assignment/ties/matching_cursor.hpp>
#include <boost/graph/common_subtree/trees/answers/every_optimum.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// An optimum is one matching at each mapped pair. The pairs are the wheels of an odometer, in
/// breadth-first order: the last that can turn does so, and all after it start again.
class optimum_lister
{
public:
    optimum_lister(optimal_choices& choices, optimum_visitor& visitor)
        : m_choices(choices), m_forests(choices.forests()), m_visitor(visitor)
    {
    }

    void run()
    {
        for (int u = 0; u < m_forests.g.size(); ++u)
            for (const int v : m_choices.starts(u))
                if (!list_from({u, v, none}))
                    return;
    }

private:
    struct known_choices
    {
        tight_graph graph;
        bool has_several;
    };

    struct wheel
    {
        vertex_pair pair;
        const known_choices* choices;
        bool has_turned;
        std::size_t wheels_before; // Before its own matching was applied.
        std::size_t mapped_before;
    };

    bool list_from(const vertex_pair& top)
    {
        add(top);
        for (std::size_t next = 0;;)
        {
            for (; next < m_wheels.size(); ++next)
            {
                m_wheels[next].has_turned = false;
                apply(next, m_wheels[next].choices->graph.initial);
            }
            if (!m_visitor.report())
                return false;
            m_choices.control().poll(m_mapped.size());
            if (m_known_bytes > m_choices.control().spare_memory())
                forget_unused();
            while (next > 0 && !turn(next - 1))
                --next;
            if (next == 0)
                break;
            undo(m_wheels[next - 1].wheels_before, m_wheels[next - 1].mapped_before);
            apply(next - 1, m_cursors[next - 1].chosen());
        }
        undo(0, 0);
        return true;
    }

    bool turn(std::size_t at)
    {
        wheel& own = m_wheels[at];
        if (!own.choices->has_several)
            return false;
        if (m_cursors.size() <= at)
            m_cursors.resize(at + 1);
        if (!std::exchange(own.has_turned, true))
            m_cursors[at].reset(own.choices->graph);
        return m_cursors[at].advance();
    }

    void apply(std::size_t at, const std::vector<int>& chosen)
    {
        m_wheels[at].wheels_before = m_wheels.size();
        m_wheels[at].mapped_before = m_mapped.size();
        const vertex_pair pair = m_wheels[at].pair;
        const tight_graph& graph = m_wheels[at].choices->graph;
        for (int row = 0; row < graph.rows(); ++row)
            if (const int column = graph.column[chosen[row]]; column != none)
                add(m_forests.below(pair, row, column));
    }

    void add(const vertex_pair& pair)
    {
        m_mapped.push_back({m_forests.g.nodes[pair.u].item, m_forests.h.nodes[pair.v].item});
        m_visitor.map(m_mapped.back()[0], m_mapped.back()[1]);
        if (m_forests.can_grow(pair))
            m_wheels.push_back({pair, &look_up(pair), false, 0, 0});
    }

    void undo(std::size_t wheels, std::size_t mapped)
    {
        m_wheels.resize(wheels);
        for (; m_mapped.size() > mapped; m_mapped.pop_back())
            m_visitor.unmap(m_mapped.back()[0], m_mapped.back()[1]);
    }

    const known_choices& look_up(const vertex_pair& pair)
    {
        constexpr std::size_t entry_bytes = sizeof(known_choices) + 128;
        const std::uint64_t key = m_choices.key(pair);
        if (const auto known = m_known.find(key); known != m_known.end())
            return known->second;
        tight_graph graph = m_choices.choices(pair);
        m_known_bytes += entry_bytes + graph.bytes();
        m_trial.reset(graph);
        const bool has_several = m_trial.advance();
        return m_known.emplace(key, known_choices{std::move(graph), has_several}).first->second;
    }

    /// Moving the nodes keeps the addresses that the wheels and cursors hold.
    void forget_unused()
    {
        decltype(m_known) in_use;
        for (const wheel& w : m_wheels)
            in_use.insert(m_known.extract(m_choices.key(w.pair)));
        m_known.swap(in_use);
        m_known_bytes = 0;
    }

    optimal_choices& m_choices;
    const forest_pair& m_forests;
    optimum_visitor& m_visitor;
    std::vector<wheel> m_wheels;
    std::vector<matching_cursor> m_cursors; // By wheel.
    std::vector<std::array<int, 2>> m_mapped;
    std::unordered_map<std::uint64_t, known_choices> m_known;
    std::size_t m_known_bytes = 0; // Added since the last time that some were forgotten.
    matching_cursor m_trial;
};

BOOST_GRAPH_ENGINE_INLINE void list_optima(optimal_choices& choices, optimum_visitor& visitor)
{
    optimum_lister(choices, visitor).run();
}
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
