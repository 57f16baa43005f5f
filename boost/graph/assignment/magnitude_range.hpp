// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// When floating entries are so huge that the rounding of their sums drowns the small ones.

#ifndef BOOST_GRAPH_ASSIGNMENT_MAGNITUDE_RANGE_HPP
#define BOOST_GRAPH_ASSIGNMENT_MAGNITUDE_RANGE_HPP

#include <boost/graph/support/score.hpp>

#include <algorithm>

namespace boost::graph::detail::BOOST_GRAPH_ABI
{
/// Bounds on the magnitudes of the entries of a problem, without its zeros and forbidden pairs.
///
/// The smallest of n ordinary entries is about n times below the rest, so an entry is *huge* only
/// if it exceeds the smallest by much more than that. Likelihoods fall to 1e-300 and are ordinary
/// too. So a huge entry must also be large in itself, or else dwarf the whole total.
template <class Score>
struct magnitude_range
{
    static constexpr double margin = 65536;

    /// With default member initialisers in its place, g++ 12 crashes on `long double`.
    magnitude_range(Score least = highest_score<Score>(), Score most = 0)
        : smallest(least), largest(most)
    {
    }

    Score smallest;
    Score largest;

    /// Integers have no use for `smallest`.
    void include(Score entry)
    {
        largest = std::max(largest, magnitude(entry));
        include_in_smallest(entry);
    }

    void include_in_smallest([[maybe_unused]] Score entry)
    {
        if constexpr (!is_exact<Score>)
            smallest = entry == 0 ? smallest : std::min(smallest, magnitude(entry));
    }

    void include(const magnitude_range& other)
    {
        smallest = std::min(smallest, other.smallest);
        largest = std::max(largest, other.largest);
    }

    /// The magnitude above which one of `count` entries is huge.
    Score huge_above(double count) const
    {
        return std::max<Score>(dwarfing(count), largest > margin ? margin : 0);
    }

    /// Whether duals up to `peak` carry the rounding of a huge entry. `paired()` gives the sum of
    /// the magnitudes of the paired entries.
    template <class Paired>
    bool is_drowned(double count, Score peak, Paired paired) const
    {
        const Score reached = std::min(peak, largest);
        return reached > dwarfing(count) && (reached > margin || paired() < reached / margin);
    }

private:
    Score dwarfing(double count) const { return smallest * margin * std::min(count, 0x1p20); }
};
} // namespace boost::graph::detail::BOOST_GRAPH_ABI

#endif
