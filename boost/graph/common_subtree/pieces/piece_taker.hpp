// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Takes the heaviest piece of what is left, again and again.

#ifndef BOOST_GRAPH_COMMON_SUBTREE_PIECES_PIECE_TAKER_HPP
#define BOOST_GRAPH_COMMON_SUBTREE_PIECES_PIECE_TAKER_HPP

#include <boost/graph/common_subtree/pieces/piece_starts.hpp>
#include <boost/graph/common_subtree/pieces/search_progress.hpp>
#include <boost/graph/common_subtree/pieces/window.hpp>
#include <boost/graph/common_subtree/pieces/window_parts.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <queue>
#include <vector>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// One piece and its weight. Its pairs are as those of an embedding.
template <class Score>
struct found_piece
{
    Score weight = score_range<Score>::forbidden;
    std::vector<embedded_pair> pairs;
};

/// Replaces each vertex v by `names[side][v]`.
inline void rename_vertices(std::vector<embedded_pair>& pairs,
                            const std::array<plain_vector<int>, 2>& names)
{
    for (embedded_pair& pair : pairs)
        for (const int side : {0, 1})
        {
            pair.vertices[side] = names[side][pair.vertices[side]];
            for (int& v : pair.skipped[side])
                v = names[side][v];
        }
}

inline void append_piece(std::vector<embedded_pair>& all, const std::vector<embedded_pair>& piece)
{
    const auto start = static_cast<int>(all.size());
    for (const embedded_pair& pair : piece)
    {
        all.push_back(pair);
        all.back().from += pair.from == none ? 0 : start;
    }
}

/// The exact engine for one kind of piece.
template <class Score>
struct piece_engine
{
    std::optional<Score> (*find)(const engine_input<Score>&, std::vector<embedded_pair>*);
    evaluator_factory<Score> recurrence;
};

/// Solving all that is left for every piece would take cubic time. So once the pieces are small
/// beside the rest, one pass finds a start for every vertex. Each start is then solved again by
/// itself, on the vertices that are still free. A value can hardly rise as vertices are taken, so a
/// heap with lazy updates keeps them in order.
template <class Score>
class piece_taker
{
public:
    using sum = piece_sum<Score>;

    piece_taker(const piece_problem<Score>& problem, chosen_pairs& pairs,
                piece_engine<Score> engine, search_progress& progress)
        : m_problem(problem), m_pairs(pairs), m_engine(engine), m_progress(progress),
          m_window(problem, pairs), m_finder(problem, pairs)
    {
    }

    /// All pieces that were taken, if they are embeddings. `chosen_pairs` cannot tell their paths.
    found_piece<Score> embeddings;

    /// Takes pieces among those of `members` that are free, while one gains more than `least_gain`.
    /// Returns the gain of all.
    sum take_all(vertex_lists members, label_rule rule, Score least_gain = 0)
    {
        m_rule = rule;
        m_bar = Score(m_problem.piece_cost + least_gain);
        m_gain = 0;
        while (open(members))
        {
            const std::size_t left = std::min(members[0].size(), members[1].size());
            const found_piece<Score> heaviest = solve({none, none});
            if (heaviest.weight <= m_bar)
                break;
            take(heaviest);
            if (left > most_singly && heaviest.pairs.size() < left / 4)
                take_in_rounds(members, heaviest.weight);
        }
        return m_gain;
    }

    /// Removes the pairs of `members` and pairs them anew, at first under `first_rule`. Returns the
    /// change in weight.
    sum retake(const vertex_lists& members, label_rule first_rule)
    {
        sum gain = 0;
        for (const int u : members[0])
            if (!m_pairs.is_free(0, u))
                gain -= remove_pair(m_problem, m_pairs, u);
        if (first_rule != m_problem.widest_rule())
            gain += take_all(members, first_rule);
        return gain + take_all(members, m_problem.widest_rule());
    }

    /// The piece's vertices must be free.
    void take(const found_piece<Score>& piece)
    {
        if (m_problem.is_embedding)
        {
            m_pairs.set_pairs(piece.pairs);
            embeddings.weight =
                embeddings.pairs.empty()
                    ? piece.weight
                    : Score(embeddings.weight + (piece.weight - m_problem.piece_cost));
            append_piece(embeddings.pairs, piece.pairs);
        }
        else
            for (const embedded_pair& pair : piece.pairs)
                m_gain += add_pair(m_problem, m_pairs, pair.vertices[0], pair.vertices[1]);
    }

private:
    /// With no more vertices than this, every piece gets a solve of its own.
    static constexpr std::size_t most_singly = 24;

    /// Opens the window on the members that can still be of use. Returns false if there are none.
    bool open(vertex_lists& members)
    {
        m_finder.keep_useful(members, m_rule);
        if (members[0].empty() || members[1].empty())
            return false;
        m_window.open(members, m_rule);
        m_progress.next_pass(m_window.pair_count());
        return true;
    }

    /// Solves the open window. The piece has the problem's vertices.
    found_piece<Score> solve(std::array<int, 2> tops)
    {
        found_piece<Score> piece;
        const auto weight = m_engine.find(m_window.input(m_progress.control(), tops), &piece.pairs);
        piece.weight = weight.value_or(piece.weight);
        rename_vertices(piece.pairs, m_window.members());
        return piece;
    }

    /// Each round takes the pieces that gain at least half as much as those of the round before.
    /// Where many vertices want the same partner, later rounds let them have a worse one.
    void take_in_rounds(vertex_lists& members, Score heaviest)
    {
        start_rule<Score> rule{heaviest, 0, 0};
        for (int idle_rounds = 0; idle_rounds < 2 && open(members); ++rule.round)
        {
            const Score half = Score((rule.least - m_bar) / 2);
            const bool is_last_bar =
                half <= (heaviest - m_bar) / 64 || half <= Score(is_exact<Score>);
            rule.least = is_last_bar ? next_above(m_bar) : Score(m_bar + half);
            plain_vector<piece_start<Score>> starts = find_starts(rule);
            const std::size_t taken = take_starts(starts, rule.least);
            const auto waiting = std::count_if(starts.begin(), starts.end(), [&](const auto& s) {
                return m_pairs.is_free(0, s.u);
            });
            if (taken < static_cast<std::size_t>(waiting) / 8)
                rule.slack = std::min(2 * rule.slack + 1.0 / 16, 1.0);
            idle_rounds = taken == 0 && is_last_bar ? idle_rounds + 1 + (waiting == 0) : 0;
        }
    }

    static Score next_above(Score value)
    {
        if constexpr (is_exact<Score>)
            return Score(value + 1);
        else
            return std::nextafter(value, infinite_score<Score>());
    }

    plain_vector<piece_start<Score>> find_starts(const start_rule<Score>& rule)
    {
        const engine_input<Score> input = m_window.input(m_progress.control());
        std::optional<plain_vector<piece_start<Score>>> starts;
        try
        {
            if (m_window.lists_candidates() && !m_problem.is_embedding)
                starts = starts_of_few_pairs(input, rule);
        }
        catch (const memory_limit_exceeded&) // The other way keeps no table.
        {
        }
        if (!starts)
            starts = starts_of_all_pairs(input, m_engine.recurrence, rule);
        for (piece_start<Score>& start : *starts)
        {
            start.u = m_window.members()[0][start.u];
            start.x = start.x == none ? none : m_window.members()[1][start.x];
        }
        return std::move(*starts);
    }

    /// Returns the number of pieces that it took.
    std::size_t take_starts(const plain_vector<piece_start<Score>>& starts, Score least)
    {
        std::size_t taken = 0;
        std::priority_queue<piece_start<Score>, plain_vector<piece_start<Score>>> heap(
            starts.begin(), starts.end());
        while (!heap.empty())
        {
            const piece_start<Score> start = heap.top();
            heap.pop();
            if (start.x == none || !m_pairs.is_free(0, start.u) || !m_pairs.is_free(1, start.x))
                continue;
            const found_piece<Score> piece = solve_from(start);
            if (piece.weight < least)
                continue;
            if (!heap.empty() && piece.weight < heap.top().value)
                heap.push({piece.weight, start.u, start.x});
            else
            {
                take(piece);
                ++taken;
            }
        }
        return taken;
    }

    /// Looks only so far from the start as pays, so that the time follows the piece.
    found_piece<Score> solve_from(const piece_start<Score>& start)
    {
        found_piece<Score> best;
        for (int depth = 8;; depth *= 4)
        {
            const bool is_whole = m_finder.gather_around(start.u, start.x, depth, m_rule, m_near);
            m_window.open(m_near, m_rule);
            m_progress.next_pass(0);
            const int top = m_window.place_from(start.x);
            found_piece<Score> piece;
            if (m_near[0].size() > 1 && m_near[1].size() > 1)
                piece = solve({0, top});
            else
                piece = {weigh_item(m_window.input(m_progress.control()).weights.vertices, 0, top),
                         {{{start.u, start.x}, none, {}}}};
            if (piece.weight <= best.weight)
                return best;
            best = std::move(piece);
            if (is_whole || best.weight >= start.value)
                return best;
        }
    }

    const piece_problem<Score>& m_problem;
    chosen_pairs& m_pairs;
    piece_engine<Score> m_engine;
    search_progress& m_progress;
    window<Score> m_window;
    member_finder m_finder;

    // Of the current `take_all`.
    label_rule m_rule = label_rule::any;
    Score m_bar = 0; // A piece must weigh more.
    sum m_gain = 0;

    vertex_lists m_near;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
