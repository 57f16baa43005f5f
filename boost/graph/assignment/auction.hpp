// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Estimates duals by an auction with a falling step, after D. P. Bertsekas and D. A. Castañon,
// "A Forward/Reverse Auction Algorithm for Asymmetric Assignment Problems", 1992.
//
// It only gives the exact search a start, so it may stop at any time. It does after a number of
// bids that is linear in the vertices: a price war cannot hang it.

#ifndef BOOST_GRAPH_ASSIGNMENT_AUCTION_HPP
#define BOOST_GRAPH_ASSIGNMENT_AUCTION_HPP

#include <boost/graph/assignment/assignment_poll.hpp>
#include <boost/graph/assignment/offer.hpp>
#include <boost/graph/support/line_vector.hpp>
#include <boost/graph/support/score.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// By how much a buyer usually prefers its best offer to its second best, where it does at all, or
/// else zero. This is the scale of the steps. As a median, it ignores a few huge gains.
template <class Market>
double typical_margin(Market& market, const line_vector<double>& duals)
{
    constexpr std::size_t samples = 256;
    line_vector<double> margins;
    for (std::size_t v = 0; v < duals.size(); v += (duals.size() / samples) | 1)
        if (market.is_buyer(static_cast<int>(v)))
        {
            const offer found = market.best_offer(static_cast<int>(v), duals.data(), 0);
            // The searches leave ties, which rounding may have split.
            if (found.second > offer::no_profit
                && found.best - found.second
                       > 0x1p-40 * (magnitude(found.best) + magnitude(duals[found.head])))
                margins.push_back(found.best - found.second);
        }
    std::sort(margins.begin(), margins.end());
    return margins.empty() ? 0 : margins[margins.size() / 2];
}

/// A `Market` has `is_buyer(v)` for the vertices of one side, `floor(v)` for the dual at which a
/// vertex may stay free, and `best_offer(v, duals, step)`, which may err by half a step, and reads
/// about `offer_length()` entries.
///
/// The duals at the ends of an edge sum to at least its gain less one step, and to exactly its gain
/// if they are paired.
template <class Market>
class auction
{
public:
    /// `duals` has an entry for each vertex. Those of the buyers are not read.
    auction(Market& market, line_vector<double> duals)
        : m_market(market), m_duals(std::move(duals)), m_mates(m_duals.size(), none)
    {
    }

    /// The step rises from `step` until the bidding comes to rest, and then falls to `finest`. A
    /// price war ends it early: where many profits are nearly equal, the exact search does better.
    void run(double step, double finest)
    {
        assert(step > 0);
        for (int rises = 0; rises < most_rises && !run_phase(step, bids_while_rising); ++rises)
            step *= step_ratio;
        while (step > finest && run_phase(step / step_ratio, bids_while_falling))
            step /= step_ratio;
    }

    const line_vector<double>& duals() const { return m_duals; }
    int mate(int v) const { return m_mates[v]; }

private:
    static constexpr double step_ratio = 6;
    static constexpr int bids_while_rising = 4; // For each vertex, in one phase.
    static constexpr int bids_while_falling = 10;
    static constexpr int most_rises = 8;

    int size() const { return static_cast<int>(m_duals.size()); }

    /// Returns whether the bidding came to rest.
    bool run_phase(double step, int bids_per_vertex)
    {
        m_bids_left = std::int64_t(bids_per_vertex) * size();
        m_waiting.clear();
        for (int v = 0; v < size(); ++v)
            if (m_market.is_buyer(v))
                reconsider(v, step);
        note_work(std::int64_t(size()) * m_market.offer_length());
        const bool buyers_rest = serve_waiting(step);
        m_waiting.clear();
        for (int v = 0; v < size(); ++v)
            if (!m_market.is_buyer(v) && m_mates[v] == none && m_duals[v] > m_market.floor(v))
                m_waiting.push_back(v);
        return serve_waiting(step) && buyers_rest;
    }

    /// A buyer bids anew unless its pair is within one step of its best.
    void reconsider(int buyer, double step)
    {
        const offer found = m_market.best_offer(buyer, m_duals.data(), step);
        if (const int mate = m_mates[buyer]; mate != none)
        {
            if (m_duals[buyer] >= found.best - step)
                return;
            m_mates[buyer] = m_mates[mate] = none;
        }
        // A later buyer has its turn still to come.
        if (const int outbid = bid(buyer, found, step); outbid != none && outbid < buyer)
            m_waiting.push_back(outbid);
    }

    /// The last few bidders would wander long, and are left to the exact search.
    bool serve_waiting(double step)
    {
        const std::size_t few = m_duals.size() / 8192;
        while (m_waiting.size() > few && m_bids_left > 0)
        {
            m_bids_left -= static_cast<std::int64_t>(m_waiting.size());
            note_work(static_cast<std::int64_t>(m_waiting.size()) * m_market.offer_length());
            std::size_t kept = 0;
            for (const int v : m_waiting)
                if (const int outbid = bid(v, m_market.best_offer(v, m_duals.data(), step), step);
                    outbid != none)
                    m_waiting[kept++] = outbid;
            m_waiting.resize(kept);
        }
        return m_waiting.size() <= few;
    }

    /// Raises the dual of the best partner until the second best is better by a step. The rise is
    /// bounded, since there may be no second. Returns who is outbid.
    int bid(int bidder, const offer& found, double step)
    {
        const double floor = m_market.floor(bidder);
        if (found.best <= floor + step)
        {
            m_duals[bidder] = floor;
            return none;
        }
        m_duals[bidder] = std::max({floor, found.second - step, found.best - 1024 * step});
        m_duals[found.head] += found.best - m_duals[bidder];
        m_mates[bidder] = found.head;
        const int outbid = std::exchange(m_mates[found.head], bidder);
        if (outbid != none)
            m_mates[outbid] = none;
        return outbid;
    }

    Market& m_market;
    line_vector<double> m_duals;
    line_vector<int> m_mates;
    line_vector<int> m_waiting;
    std::int64_t m_bids_left = 0;
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
