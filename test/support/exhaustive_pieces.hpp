// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// The definition of several common subtrees: a search through all of them, and a check of a result.

#ifndef COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_PIECES_HPP
#define COMMON_SUBTREE_TEST_SUPPORT_EXHAUSTIVE_PIECES_HPP

#include "support/exhaustive_embeddings.hpp"
#include "support/tree_case.hpp"

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

namespace support
{
/// Tries every one-to-one mapping, and keeps each common edge that is worth more than a cut.
class exhaustive_pieces
{
public:
    exhaustive_pieces(const tree_case& c, int piece_cost, ancestry asked)
        : m_case(c), m_cost(piece_cost),
          m_asked(asked), m_parents{parents_from_zero(c.g), parents_from_zero(c.h)}
    {
        extend(piece_cost);
    }

    std::optional<int> weight;

private:
    bool is_left_out(int side, int v) const
    {
        return m_asked != ancestry::free && v != 0 && m_parents[side][v] < 0;
    }

    int gain_of_edges(int u, int x) const
    {
        int gain = 0;
        for (int a = 0; a < u; ++a)
        {
            const int b = m_image[a];
            if (b < 0 || !edge(a, u, m_case.g).second || !edge(b, x, m_case.h).second
                || (m_asked != ancestry::free && (m_parents[0][u] == a) != (m_parents[1][x] == b)))
                continue;
            const int w = m_case.edge_weights[m_case.g[edge(a, u, m_case.g).first]]
                                             [m_case.h[edge(b, x, m_case.h).first]];
            gain += w == forbidden ? 0 : std::max(w + m_cost, 0);
        }
        return gain;
    }

    void extend(int sum)
    {
        const int u = static_cast<int>(m_image.size());
        if (u == static_cast<int>(num_vertices(m_case.g)))
        {
            if (*std::max_element(m_image.begin(), m_image.end()) >= 0)
                weight = std::max(weight, std::optional(sum));
            return;
        }
        for (int x = -1; x < static_cast<int>(num_vertices(m_case.h)); ++x)
        {
            if ((u == 0 && x != 0 && m_asked == ancestry::roots_mapped)
                || (x >= 0
                    && (m_case.vertex_weights[u][x] == forbidden || is_left_out(0, u)
                        || is_left_out(1, x) || std::count(m_image.begin(), m_image.end(), x) > 0)))
                continue;
            const int gain = x < 0 ? 0 : m_case.vertex_weights[u][x] - m_cost + gain_of_edges(u, x);
            m_image.push_back(x);
            extend(sum + gain);
            m_image.pop_back();
        }
    }

    const tree_case& m_case;
    int m_cost;
    ancestry m_asked;
    std::array<std::vector<int>, 2> m_parents;
    std::vector<int> m_image;
};

/// One piece of a result, in the form that the functions for a single piece return.
template <class Result>
Result piece_alone(const Result& all, std::size_t piece)
{
    const auto [begin, end] = std::equal_range(all.piece_of.begin(), all.piece_of.end(), piece);
    const auto first = static_cast<std::size_t>(begin - all.piece_of.begin());
    Result one;
    one.mapping.assign(all.mapping.begin() + first, all.mapping.begin() + first + (end - begin));
    for (std::size_t i = first - piece; i + 1 < first - piece + one.mapping.size(); ++i)
        if (!all.paths.empty())
            one.paths.emplace_back(all.paths.at(i)).from -= first;
        else if (i < all.edge_mapping.size())
            one.edge_mapping.push_back(all.edge_mapping[i]);
    return one;
}

/// The weight of a result, summed anew, or nothing if two pieces share a vertex or `weigh_piece`
/// refuses one.
template <class Result, class WeighPiece>
std::optional<double> weigh_pieces(const Result& result, double piece_cost, WeighPiece weigh_piece)
{
    std::array<std::multiset<std::size_t>, 2> used;
    for (const auto& [u, x] : result.mapping)
    {
        used[0].insert(u);
        used[1].insert(x);
    }
    for (const auto& path : result.paths)
    {
        used[0].insert(path.skipped1.begin(), path.skipped1.end());
        used[1].insert(path.skipped2.begin(), path.skipped2.end());
    }
    for (const auto& vertices : used)
        if (std::adjacent_find(vertices.begin(), vertices.end()) != vertices.end())
            return std::nullopt;
    if (result.mapping.empty() || result.piece_of.size() != result.mapping.size()
        || result.piece_of.back() + 1 != result.piece_count)
        return std::nullopt;
    double sum = piece_cost;
    for (std::size_t piece = 0; piece < result.piece_count; ++piece)
    {
        const auto weight = weigh_piece(piece_alone(result, piece));
        if (!weight)
            return std::nullopt;
        sum += *weight - piece_cost;
    }
    return sum;
}
} // namespace support

#endif
