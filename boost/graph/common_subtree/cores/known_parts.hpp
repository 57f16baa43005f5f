// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Remembers which parts of earlier seeds were common, since the seeds of a series are much alike.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_CORES_KNOWN_PARTS_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_CORES_KNOWN_PARTS_HPP

#include <boost/graph/common_subtree/cores/seed_part.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Later seeds are looked for in fewer members. So a part that was rare stays so, and one that was
/// common may still be, which is enough for a bound.
class known_parts
{
public:
    enum class verdict
    {
        unknown,
        common,
        rare
    };

    explicit known_parts(std::size_t bytes) : m_bytes_left(bytes) {}

    verdict find(const std::u32string& code) const
    {
        const auto found = m_verdicts.find(code);
        return found == m_verdicts.end() ? verdict::unknown : found->second;
    }

    /// Does nothing once the memory is used up.
    void add(const std::u32string& code, verdict found)
    {
        constexpr std::size_t bytes_of_an_entry = 96;
        const std::size_t bytes = bytes_of_an_entry + code.size() * sizeof(char32_t);
        if (bytes <= m_bytes_left && m_verdicts.insert_or_assign(code, found).second)
            m_bytes_left -= bytes;
    }

    /// The order of the entries is the same in every run, and so is what fits.
    void add_all(const known_parts& later)
    {
        for (const auto& [code, found] : later.m_verdicts)
            add(code, found);
    }

private:
    std::unordered_map<std::u32string, verdict> m_verdicts;
    std::size_t m_bytes_left;
};

/// Spells a part out, so parts with equal codes are isomorphic. The converse nearly always holds,
/// since the vertices are ordered by what surrounds them.
class part_coder
{
public:
    const std::u32string& code_of(const seed_part& part, const member_graph& seed)
    {
        colour_places(part, seed);
        const auto by_colour = [&](int a, int b) { return m_colours[a] < m_colours[b]; };
        m_order.assign(1, static_cast<int>(std::min_element(m_colours.begin(), m_colours.end())
                                           - m_colours.begin()));
        m_rank.assign(part.size(), none);
        m_rank[m_order[0]] = 0;
        m_code.clear();
        for (int next = 0; next < part.size(); ++next)
        {
            const seed_part::step& step = part[m_order[next]];
            const int first_new = static_cast<int>(m_order.size());
            m_earlier.clear();
            for (const member_arc& arc : seed.arcs_of(step.vertex))
                if (const int place = part.place_of(arc.target); place == none)
                    continue;
                else if (m_rank[place] == none)
                    m_order.push_back(place);
                else if (m_rank[place] < next)
                    m_earlier.emplace_back(m_rank[place], arc.kind);
            std::sort(m_order.begin() + first_new, m_order.end(), by_colour);
            for (int rank = first_new; rank < static_cast<int>(m_order.size()); ++rank)
                m_rank[m_order[rank]] = rank;
            std::sort(m_earlier.begin(), m_earlier.end());
            m_code +=
                {char32_t(step.key.label), char32_t(step.key.standing), char32_t(m_earlier.size())};
            for (const auto& [rank, kind] : m_earlier)
                m_code += {char32_t(rank), char32_t(kind)};
        }
        return m_code;
    }

private:
    static std::uint64_t mix(std::uint64_t a, std::uint64_t b)
    {
        a = (a ^ a >> 29) * 0x9E3779B97F4A7C15 + b;
        return (a ^ a >> 32) * 0xBF58476D1CE4E5B9;
    }

    void colour_places(const seed_part& part, const member_graph& seed)
    {
        constexpr int rounds = 4;
        m_colours.resize(part.size());
        for (int at = 0; at < part.size(); ++at)
            m_colours[at] = mix(part[at].key.label + 1, part[at].key.standing);
        for (int round = 0; round < rounds; ++round)
        {
            m_last_colours = m_colours;
            for (int at = 0; at < part.size(); ++at)
                for (const member_arc& arc : seed.arcs_of(part[at].vertex))
                    if (const int place = part.place_of(arc.target); place != none)
                        m_colours[at] += mix(m_last_colours[place], arc.kind);
        }
    }

    std::vector<std::uint64_t> m_colours; // By place.
    std::vector<std::uint64_t> m_last_colours;
    std::vector<int> m_order;
    std::vector<int> m_rank;
    std::vector<std::pair<int, std::uint32_t>> m_earlier;
    std::u32string m_code;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
