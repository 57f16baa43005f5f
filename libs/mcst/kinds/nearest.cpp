// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Each pair loses a small multiple of its squared distance. If the best mapping under these weights
// is one of the heaviest under the true ones, then none of those is nearer. If it is not, the
// multiple was too large, and the search is repeated with a smaller one.

#include "mcst/kinds/weighted_graphs.hpp"

#include "mcst/output/common_part.hpp"
#include "mcst/output/escaping.hpp"

#include <cmath>
#include <limits>
#include <unordered_map>
#include <utility>

namespace mcst
{
namespace
{
/// For each vertex of one graph, the piece that maps or skips it, or `no_piece`.
using piece_map = std::vector<std::size_t>;
constexpr std::size_t no_piece = std::numeric_limits<std::size_t>::max();

std::array<piece_map, 2> pieces_by_vertex(const weighted_graphs& graphs, const optimum& found)
{
    std::array<piece_map, 2> piece{piece_map(graphs.first.tree->order(), no_piece),
                                   piece_map(graphs.second.tree->order(), no_piece)};
    for (std::size_t i = 0; i < found.pairs.size(); ++i)
        piece[0][found.pairs[i].first] = piece[1][found.pairs[i].second] =
            found.piece_of.empty() ? 0 : found.piece_of[i];
    for (const detour& path : found.detours)
        for (const int side : {0, 1})
            for (const int v : path.skipped[side])
                piece[side][v] = piece[0][path.from.first];
    return piece;
}

/// A weight, summed anew from the labels.
class true_weight
{
public:
    true_weight(const weighted_graphs& graphs, const optimum& found)
    {
        for (const auto& [u, v] : found.pairs)
            add(graphs.vertex_weight(u, v));
        for (const detour& path : found.detours)
            add(-graphs.match.skip_cost
                * static_cast<double>(path.skipped[0].size() + path.skipped[1].size()));
        for (std::size_t piece = 1; piece < count_pieces(found.piece_of); ++piece)
            add(-graphs.match.piece_cost);
        if (graphs.scores.has_table())
            add_edges(graphs, found);
    }

    double sum() const { return static_cast<double>(m_sum); }

    /// The sum of the terms without their signs, or 1 if all are zero.
    double magnitude() const { return m_magnitude > 0 ? m_magnitude : 1; }

private:
    void add(double term)
    {
        m_sum += term;
        m_magnitude += std::abs(term);
    }

    /// Two pairs of one piece that are neighbours in both graphs share that edge.
    void add_edges(const weighted_graphs& graphs, const optimum& found)
    {
        const auto& edges1 = graphs.first.tree->edges;
        const auto& edges2 = graphs.second.tree->edges;
        std::unordered_map<std::uint64_t, int> label_between;
        for (std::size_t e = 0; e < edges2.size(); ++e)
            label_between[label_score::key(edges2[e].source, edges2[e].target)] =
                graphs.second.edge_labels[e];
        const piece_map piece = pieces_by_vertex(graphs, found)[0];
        std::vector<int> image(piece.size(), no_vertex);
        for (const auto& [u, v] : found.pairs)
            image[u] = static_cast<int>(v);
        for (std::size_t e = 0; e < edges1.size(); ++e)
        {
            const auto [a, b] = edges1[e];
            if (image[a] == no_vertex || image[b] == no_vertex || piece[a] != piece[b])
                continue;
            if (const auto other = label_between.find(label_score::key(image[a], image[b]));
                other != label_between.end())
                add(graphs.scores.edges()(graphs.first.edge_labels[e], other->second));
        }
    }

    long double m_sum = 0;
    double m_magnitude = 0;
};

class nearest_search
{
public:
    explicit nearest_search(const weighted_graphs& graphs)
        : m_graphs(graphs), m_positions{positions_of(*graphs.first.tree),
                                        positions_of(*graphs.second.tree)}
    {
        if (const auto radius = graphs.match.max_distance)
        {
            m_most_square = *radius * *radius;
            m_candidates = near_points(m_positions[0], m_positions[1], *radius);
        }
    }

    optimum find()
    {
        m_best = m_candidates ? solve(0) : find_pieces(m_graphs);
        if (!m_best.weight)
            return m_best;
        const true_weight heaviest(m_graphs, m_best);
        m_rounding = 1e-13 * heaviest.magnitude();

        // All that the mapping at hand loses by its distances. No lighter mapping can win unless
        // it is lighter by less than this.
        double stake = heaviest.magnitude() / static_cast<double>(16 * m_best.pairs.size());
        while (stake > m_rounding && sum_of_squares(m_best) > 0)
        {
            const double before = sum_of_squares(m_best);
            const double pull = stake / before;
            const double lost = offer(solve(pull));
            if (lost > 0 && lost <= stake)
            {
                stake = lost / 16;
                continue;
            }
            // The search for pieces is not exact, so other ties can lead it astray. It then gets to
            // move pairs only within the pieces that it has.
            if (lost > 0 && m_graphs.match.pieces)
            {
                const std::array<piece_map, 2> pieces = pieces_by_vertex(m_graphs, m_best);
                offer(solve(pull, &pieces));
            }
            // Once the sum has fallen far, a stronger pull tells apart what rounding has hidden.
            if (sum_of_squares(m_best) > before / 1e4)
                break;
        }
        return m_best;
    }

    double sum_of_squares(const optimum& found) const
    {
        double sum = 0;
        for (const auto& [u, v] : found.pairs)
            sum += squared_distance(m_positions[0][u], m_positions[1][v]);
        return sum;
    }

private:
    optimum solve(double pull, const std::array<piece_map, 2>* within = nullptr) const
    {
        const auto penalty = [&](int u, int v) {
            const double square = squared_distance(m_positions[0][u], m_positions[1][v]);
            const bool is_allowed = square <= m_most_square
                                    && (within == nullptr || (*within)[0][u] == (*within)[1][v]);
            return is_allowed ? pull * square : std::numeric_limits<double>::infinity();
        };
        return find_pieces(m_graphs, {penalty, m_candidates});
    }

    /// Keeps the better of `found` and the best so far. Returns by how much `found` is lighter, or
    /// 0.
    double offer(optimum found)
    {
        found.is_proven = m_best.is_proven = m_best.is_proven && found.is_proven;
        if (!found.weight)
            return std::numeric_limits<double>::infinity();
        const double weight = true_weight(m_graphs, found).sum();
        const double lost = true_weight(m_graphs, m_best).sum() - weight;
        if (lost > m_rounding)
            return lost;
        const bool is_heavier = lost < -m_rounding;
        found.weight = is_heavier ? weight : m_best.weight;
        if (is_heavier || sum_of_squares(found) < sum_of_squares(m_best))
            m_best = std::move(found);
        return 0;
    }

    const weighted_graphs& m_graphs;
    std::array<position_list, 2> m_positions;
    double m_most_square = std::numeric_limits<double>::infinity();
    partner_lists m_candidates;
    optimum m_best;
    double m_rounding = 0; // Weights that differ by no more count as equal.
};
} // namespace

optimum find_nearest(const weighted_graphs& graphs)
{
    nearest_search search(graphs);
    optimum best = search.find();
    std::optional<double> rmsd;
    if (best.weight)
        rmsd = std::sqrt(search.sum_of_squares(best) / static_cast<double>(best.pairs.size()));
    best.findings.push_back({[rmsd](json_writer& out) { out.member("rmsd", rmsd); },
                             rmsd ? "rmsd: " + rounded_text(*rmsd, 1e4) + "\n" : ""});
    return best;
}
} // namespace mcst
